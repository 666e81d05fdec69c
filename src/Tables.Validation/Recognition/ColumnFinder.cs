using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Index;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Once one column gives the sizes of some rows, finds the series of the numbers beside it.</summary>
/// <param name="text">The stream.</param>
/// <param name="stretch">The known column.</param>
/// <param name="rows">The rows to judge by.</param>
internal sealed class ColumnFinder(ScannedText text, Stretch stretch, Anchor[] rows)
{
    // What a column of another statistic must bring beyond its cost.
    private const double StrangerBits = 8;
    private const int LastSizeByOnes = 20, SlowTries = 3;

    // The sizes across that a book may have, and the index has not.
    private static readonly double[] OtherSizes = [22, 26, 28, 32, 34, 35, 38, 45, 48, 55, 65, 70, 75, 80, 85, 90, 95, 125, 150, 200, 250, 300, 400, 500, 1000];

    private readonly PlacedNumber[] numbers = text.Numbers;
    private readonly Series known = stretch.Series;

    /// <summary>What it takes to name a series beside another: less if it is of the same kin.</summary>
    private static double CostBeside(Series series, Series known) =>
        series.Family.Kin == known.Family.Kin ? Math.Max(2, series.Cost - series.Family.Rarity - 5) : series.Cost + StrangerBits;

    /// <summary>The columns that the index has. The same numbers are also a stride further on, a row lower, and only one of the two is kept.</summary>
    public GridColumn[] Indexed()
    {
        Candidate? Better(int after) => new[] { At(after), At(after - stretch.Stride) }.OfType<Candidate>().MaxBy(Merit);
        IEnumerable<GridColumn> others = Enumerable.Range(1, stretch.Stride - 1).Select(Better).OfType<Candidate>().Select(each => each.Column);
        return [.. others.Append(new GridColumn(0, known)).OrderBy(column => column.Offset)];
    }

    /// <summary>Adds the columns at levels or sizes that the index lacks, by computing them. That is slow, so it is for sure tables alone.</summary>
    public GridColumn[] WithComputed(GridColumn[] indexed)
    {
        List<GridColumn> columns = [.. indexed];
        IEnumerable<int> rightwards = Enumerable.Range(indexed[0].Offset, stretch.Stride);
        IEnumerable<int> leftwards = Enumerable.Range(1, stretch.Stride - 1).Select(distance => indexed[0].Offset - distance);
        foreach (int offset in rightwards.Concat(leftwards).Where(IsOfValues))
        {
            GridColumn? present = columns.Find(column => column.Offset == offset);
            Evidence held = present is null ? default : Weigh(present, computes: true);
            bool hasRoom = offset - columns.Min(column => column.Offset) < stretch.Stride && columns.Max(column => column.Offset) - offset < stretch.Stride;
            if (!hasRoom || (present is not null && (columns.Count == 1 || held.ExactMatches >= (IsAtLargeSize(present) ? 1 : 0.9) * held.Count)))
            {
                continue;
            }

            GridColumn neighbour = columns.Where(column => column != present).MinBy(column => Math.Abs(column.Offset - offset + 0.1)) ?? columns[0];
            Candidate? best = Beside(neighbour, offset, triesLevels: present is null)
                .Select(series => Judged(new GridColumn(offset, series), computes: true))
                .OfType<Candidate>()
                .MaxBy(Merit);
            if (best is not null && best.Evidence.ExactMatches >= Math.Min(Math.Max(held.Count, 1), held.ExactMatches + 1 + (0.2 * held.Count)))
            {
                columns.RemoveAll(column => column == present);
                columns.Add(best.Column);
            }
        }

        return WithoutNearMisses(columns);
    }

    /// <summary>Whether the numbers at an offset could be values: they have decimals, and are neither constant nor evenly spaced, as keys are.</summary>
    public bool IsOfValues(int offset)
    {
        (PlacedNumber Number, double Size)[] cells = [.. Present(offset).Select(row => (numbers[row.Index + offset], row.Size))];
        double[] slopes = [.. cells.Zip(cells.Skip(1), (upper, lower) => (lower.Number.Value - upper.Number.Value) / (lower.Size - upper.Size))];
        bool isStraight = slopes.All(slope => Math.Abs(slope - slopes[0]) < 1e-9);
        return cells.Count(cell => cell.Number.Kind == NumberKind.Decimal && !double.IsInteger(cell.Number.Value)) > 1 && !isStraight;
    }

    /// <summary>
    /// Large sizes give nearly the same values, and so do some statistics.
    /// In a table that is exact elsewhere, a column that only comes near such values is for something else.
    /// </summary>
    private GridColumn[] WithoutNearMisses(List<GridColumn> columns)
    {
        Dictionary<GridColumn, Evidence> found = columns.ToDictionary(column => column, column => Weigh(column, computes: true));
        GridColumn[] exact = [.. columns.Where(column => found[column].ExactMatches >= 0.9 * found[column].Count)];
        bool IsStranger(GridColumn column) => exact.All(other => other.Series.Family.Kin != column.Series.Family.Kin);
        bool IsNearMiss(GridColumn column) => found[column].ExactMatches < 0.6 * found[column].Count && (IsAtLargeSize(column) || IsStranger(column));
        return [.. columns.Where(column => 2 * exact.Length < columns.Count || !IsNearMiss(column)).OrderBy(column => column.Offset)];
    }

    private static bool IsAtLargeSize(GridColumn column) => column.Series.Fixed.Any(each => each.Dimension.IsSize && each.Value > LastSizeByOnes);

    private IEnumerable<Anchor> Present(int offset) => rows.Where(row => (uint)(row.Index + offset) < (uint)numbers.Length);

    private Candidate? At(int offset)
    {
        Anchor[] probes = [.. Present(offset)
            .Where(row => numbers[row.Index + offset] is { Kind: NumberKind.Decimal, Magnitude: > 0 } && known.Sizes.PlaceOf(row.Size) >= 0)];
        if (probes.Length < 2)
        {
            return null;
        }

        HashSet<Series> proposed = [];
        foreach (Anchor row in new[] { probes[0], probes[probes.Length / 2], probes[^1] })
        {
            PlacedNumber number = numbers[row.Index + offset];
            double slack = Math.Max(1.5 * Matching.UnitOf(number), 1e-3 * number.Magnitude);
            proposed.UnionWith(ValueIndex.Shared.Through(row.Size, number.Magnitude - slack, number.Magnitude + slack).ToArray());
        }

        return proposed.Where(series => series.Sizes.Name == known.Sizes.Name && series.Sizes.SizesPerKey == known.Sizes.SizesPerKey)
            .Select(series => Judged(new GridColumn(offset, series), computes: false))
            .OfType<Candidate>()
            .MaxBy(Merit);
    }

    /// <summary>The series next to a known one: at the level that a value implies, at the size that heads the column, at the next size, or at a round one.</summary>
    private IEnumerable<Series> Beside(GridColumn neighbour, int offset, bool triesLevels)
    {
        foreach ((Dimension dimension, double value) in neighbour.Series.Fixed)
        {
            IEnumerable<double> round = neighbour.Series.Family.IsSlow ? OtherSizes.Where(size => size > value).Take(SlowTries) : OtherSizes;
            IEnumerable<double> sizes = [.. HeadingsOf(offset), value + Math.Sign(offset - neighbour.Offset), .. round];
            IEnumerable<double> values = dimension.Name == Dimension.Level && triesLevels ? LevelsOf(neighbour.Series, offset).Distinct()
                : dimension.IsSize ? sizes.Where(size => size >= dimension.Listed[0] && size <= 1000).Distinct()
                : [];
            foreach (double each in values)
            {
                yield return neighbour.Series.With(dimension, each);
            }
        }
    }

    private IEnumerable<double> HeadingsOf(int offset) =>
        new[] { rows[0].Index + offset - stretch.Stride, rows[0].Index + offset - 1 }
            .Where(index => index >= 0 && index < numbers.Length && numbers[index].Kind == NumberKind.Whole)
            .Select(index => numbers[index].Value);

    private IEnumerable<double> LevelsOf(Series series, int offset)
    {
        Anchor[] present = [.. Present(offset)];
        foreach (Anchor row in new[] { present[present.Length / 3], present[2 * present.Length / 3] })
        {
            Claim claim = series.Ask(row.Size);
            double value = numbers[row.Index + offset].Magnitude;
            bool isQuick = claim is { Quantity: Quantity.CutOff, Cell.Method: not Catalogue.Statistics.Method.PaperFormula } && double.IsFinite(value);
            if (isQuick && Calculator.PValue(claim.Cell, value).Value is > 1e-7 and < 1 - 1e-5 and double level)
            {
                foreach (int digits in (int[])[1, 2, 3])
                {
                    yield return level > 0.5 ? Levels.Complement(Numbers.Round(1 - level, digits)) : Numbers.Round(level, digits);
                }
            }
        }
    }

    private Candidate? Judged(GridColumn column, bool computes)
    {
        Evidence evidence = Weigh(column, computes);
        bool isMostlyRight = evidence.ExactMatches >= 0.6 * evidence.Count || (evidence.Matches >= 0.85 * evidence.Count && evidence.ExactMatches >= 0.25 * evidence.Count);

        // A series that was computed is the one that its neighbour leads to, so half of it may be misprinted.
        isMostlyRight = (isMostlyRight && evidence.Matches >= Math.Min(3, rows.Length - 1)) || (computes && evidence.ExactMatches >= Math.Max(2, 0.5 * evidence.Count));
        return isMostlyRight && (evidence.Bits >= CostBeside(column.Series, known) - 2 || (computes && evidence.ExactMatches >= 0.75 * evidence.Count))
            ? new Candidate(column, evidence)
            : null;
    }

    private Evidence Weigh(GridColumn column, bool computes)
    {
        Evidence evidence = default;
        foreach (Anchor row in Present(column.Offset))
        {
            evidence.Add(numbers[row.Index + column.Offset], computes ? column.Series.At(row.Size) : column.Series.Indexed(row.Size));
            if (evidence.Count - evidence.Matches > 3 + evidence.Matches)
            {
                break;
            }
        }

        return evidence;
    }

    /// <summary>Among series that fit alike, the one most like the known column wins, and then the one on its line.</summary>
    private double Merit(Candidate candidate)
    {
        (int offset, Series series) = candidate.Column;
        int differences = series.Family == known.Family ? series.Fixed.Zip(known.Fixed).Count(pair => pair.First != pair.Second) : 4;
        int anchor = rows[rows.Length / 2].Index, other = Math.Clamp(anchor + offset, 0, numbers.Length - 1);
        bool isOnLine = offset == 0 || !text.Between(Math.Min(anchor, other), Math.Max(anchor, other)).Contains('\n');
        return candidate.Evidence.Bits + candidate.Evidence.ExactMatches - CostBeside(series, known) - (2 * differences) + (isOnLine ? 3 : 0);
    }

    private sealed record Candidate(GridColumn Column, Evidence Evidence);
}
