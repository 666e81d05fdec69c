using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Judging;

namespace Tables.Validation.Witnesses;

/// <summary>Where labels and values differ, tells whether the labels really say so. What they left open, the values decide.</summary>
/// <param name="judge">The standard.</param>
/// <param name="doubts">What the labels left open.</param>
internal sealed class Disagreement(Judge judge, Doubts doubts)
{
    private const int Probes = 5;

    /// <summary>Statistics that books call by one name.</summary>
    public static bool AreKin(Cell first, Cell second) => KinOf(first.Measure) == KinOf(second.Measure);

    /// <summary>Whether most of a column's labelled cells are wrong as labelled, and differ from what their values say only in what was left open.</summary>
    /// <param name="column">The cells, each with its sighting.</param>
    /// <param name="isUnderItsLevel">Whether the number over the column is that of its values, so that any other level was misread.</param>
    public bool IsExcused(Claim[] column, bool isUnderItsLevel)
    {
        Claim[] probes = Explanation.Spread(column, Probes);
        bool IsExcused(Claim claim) => claim.Sighting is { Question: var seen }
            && (claim.Cell != seen.Cell || claim.IsFromZero != seen.IsFromZero || claim.Quantity != seen.Quantity)
            && IsOpen(claim.Cell, seen.Cell, isUnderItsLevel)
            && judge.Miss(claim, new Slip(claim.Cell)) > judge.Miss(claim, new Slip(seen.Cell) { Instead = seen });
        return 2 * probes.Count(IsExcused) > probes.Length;
    }

    private static string KinOf(Measure measure) => measure switch
    {
        { Exact: ChartConstant } => "constants",
        _ when measure == Measure.T => "student",
        _ when measure == Measure.U => "grubbs",
        _ => measure.Name.Split('-')[0],
    };

    private bool IsOpen(Cell labelled, Cell seen, bool isUnderItsLevel)
    {
        if (doubts.HasFlag(Doubts.Statistic) || !AreKin(labelled, seen))
        {
            return doubts.HasFlag(Doubts.Statistic);
        }

        bool IsTimes(double factor) => Math.Abs((factor * labelled.Alpha) - seen.Alpha) < 1e-9 || Math.Abs((factor * (1 - labelled.Alpha)) - seen.Alpha) < 1e-9;
        bool isSameLevel = labelled.Alpha == seen.Alpha && labelled.Tail == seen.Tail && labelled.Measure == seen.Measure;
        bool isOtherSides = !isSameLevel && (IsTimes(1) || IsTimes(2) || IsTimes(0.5));
        bool isLevelOpen = isSameLevel
            || doubts.HasFlag(Doubts.Level)
            || (isOtherSides ? (doubts & (Doubts.Sides | Doubts.BothSidesNamed)) != 0 : isUnderItsLevel);
        bool areSameSizes = labelled.Measure.Parameters.Zip(seen.Measure.Parameters).All(pair => labelled[pair.First.Name] == seen[pair.Second.Name]);
        bool isResidual = labelled.Measure == Measure.T || seen.Measure == Measure.T;
        bool isSameMethod = labelled.Method == seen.Method && (labelled.Familywise == seen.Familywise || seen.Measure == Measure.U);
        return isLevelOpen && isSameMethod && (areSameSizes || (doubts.HasFlag(Doubts.Sizes) && !isResidual));
    }
}
