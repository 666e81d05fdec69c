using Tables.Catalogue.Running;
using Tables.Validation.Judging;

namespace Tables.Validation.Causes;

/// <summary>The mistake that accounts for a table's mismatches.</summary>
/// <param name="Cause">The mistake.</param>
/// <param name="Cells">For each verdict, how near the mistake comes to its cell.</param>
/// <param name="Rivals">Other mistakes that come just as near.</param>
internal sealed record Explanation(Mistake Cause, Nearness[] Cells, Mistake[] Rivals)
{
    private const int SampleSize = 600;

    // Old arithmetic can favour one of two causes that give nearly the same values. Within this factor, the plainer is named.
    private const double AboutAsNear = 1.25;

    public int FitCount => Cells.Count(cell => cell.Fits);

    public int ExactCount => Cells.Count(cell => cell.Miss == 0);

    private double Cost => Cells.Sum(cell => cell.Cost);

    /// <summary>One of the usual mistakes, unless what the table's own values show fits more of its cells.</summary>
    public static Explanation? Find(IReadOnlyList<Verdict> verdicts, Judge judge, Workers workers)
    {
        if (verdicts.All(verdict => verdict.Holds))
        {
            return null;
        }

        Explanation? shown = Departure.Find(verdicts, judge) is { } departure ? Of(departure, verdicts, judge, workers) : null;

        // A table that was placed by its values alone cannot be at another level or size, though it may be an approximation.
        bool isPlaced = shown is null && verdicts.All(verdict => verdict.Claim.IsUnlabelled);
        Explanation? usual = Usual(verdicts, judge, workers, isPlaced ? [.. Mistake.Singles.Where(each => each.IsFlaw)] : null);
        return shown is null || usual?.FitCount >= (shown.Cause.IsOfPart ? 1 : 0.9) * shown.FitCount ? usual : shown;
    }

    private static Explanation Of(Mistake cause, IReadOnlyList<Verdict> verdicts, Judge judge, Workers workers) =>
        new(cause, workers.Map(verdicts, verdict => Nearness.Of(verdict, cause, judge), chunk: 64), []);

    /// <summary>One mistake if it accounts for nearly all the cells, and otherwise two together if they come clearly nearer.</summary>
    private static Explanation? Usual(IReadOnlyList<Verdict> verdicts, Judge judge, Workers workers, Mistake[]? only)
    {
        Verdict[] sample = Spread([.. verdicts.Where(verdict => !verdict.IsFiller)], SampleSize);
        Verdict[] wrong = [.. sample.Where(verdict => !verdict.Holds)];
        if (wrong.Length == 0)
        {
            return null;
        }

        // The more causes are tried, the more digits it takes to rule out chance.
        Explanation? Best(IEnumerable<Mistake> candidates, int probes, double leastDigits)
        {
            Verdict[] probed = Spread(wrong, probes);
            Explanation? Try(Mistake mistake) => probed.Any(verdict => Nearness.Of(verdict, mistake, judge).Explains)
                ? new(mistake, Array.ConvertAll(sample, verdict => Nearness.Of(verdict, mistake, judge)), [])
                : null;
            return Nearest([.. workers.Map([.. candidates], (Mistake each) => Try(each)).OfType<Explanation>().Where(each => each.IsConvincing(leastDigits))], wrong);
        }

        Explanation? best = Best(only ?? Mistake.Singles, probes: 50, leastDigits: 3);
        if (only is null && !(best?.FitCount >= 0.9 * sample.Length) && Best(Mistake.Pairs(), probes: 6, leastDigits: 6) is { } pair)
        {
            best = best is null || (pair.FitCount > 1.1 * best.FitCount && pair.Cost < best.Cost) ? pair : best;
        }

        return best is null ? null : Of(best.Cause, verdicts, judge, workers) with { Rivals = best.Rivals };
    }

    /// <summary>Steps of the golden ratio spread a sample over the file, without falling in with the period of a grid.</summary>
    public static T[] Spread<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most
            ? [.. items]
            : [.. Enumerable.Range(0, most).Select(i => items[(int)(i * 0.6180339887498949 % 1 * items.Count)])];

    private static Explanation? Nearest(Explanation[] convincing, Verdict[] wrong)
    {
        if (convincing.MinBy(each => each.Cost) is not { } nearest)
        {
            return null;
        }

        // What the nearest cause does not fit are misprints, which cost every cause alike.
        double CostOf(Explanation each) => each.Cells.Where((_, i) => nearest.Cells[i].Fits).Sum(cell => cell.Cost);
        Explanation best = convincing.First(each => CostOf(each) <= AboutAsNear * CostOf(nearest));
        bool IsOther(Mistake cause) => cause.Name != best.Cause.Name && wrong.Any(verdict => cause.For(verdict.Claim) != best.Cause.For(verdict.Claim));
        IEnumerable<Explanation> rivals = convincing.Where(each => IsOther(each.Cause) && Math.Abs(CostOf(each) - CostOf(best)) < 1e-6);
        return best with { Rivals = [.. rivals.Select(each => each.Cause).Take(2)] };
    }

    /// <summary>Whether it explains most of the cells where it differs from the right answer, with enough digits, and is nearer in all.</summary>
    private bool IsConvincing(double leastDigits)
    {
        Nearness[] explained = [.. Cells.Where(cell => cell.Explains)];
        int others = Cells.Count(cell => cell is { RightMiss: > 0, Explains: false } && !(cell.Fits && cell.Miss == cell.RightMiss));
        int spoilt = Cells.Count(cell => cell is { RightMiss: 0, Miss: > 0 });
        return explained.Length > Math.Max(others, spoilt)
            && explained.Sum(cell => cell.Digits) >= leastDigits
            && Cost < Cells.Sum(cell => cell.RightCost);
    }
}
