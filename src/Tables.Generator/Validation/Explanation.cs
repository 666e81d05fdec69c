using Tables.Generator.Hosting;
using Tables.Generator.Input.Syntax;

namespace Tables.Generator.Validation;

/// <summary>The mistake that accounts for a table's mismatches.</summary>
/// <param name="Cause">The mistake.</param>
/// <param name="Fits">For each verdict, whether its cell is what the mistake gives.</param>
/// <param name="Rivals">Other mistakes that fit as many cells.</param>
internal sealed record Explanation(Mistake Cause, bool[] Fits, Mistake[] Rivals)
{
    private const int SampleSize = 600;

    public int FitCount => Fits.Count(fit => fit);

    /// <summary>One mistake if it accounts for nearly all the cells, and otherwise two together if they account for clearly more.</summary>
    public static Explanation? Find(IReadOnlyList<Verdict> verdicts, Judge judge, Workers workers)
    {
        Verdict[] sample = Spread(verdicts, SampleSize);
        Verdict[] wrong = [.. sample.Where(verdict => !verdict.Holds)];
        if (wrong.Length == 0)
        {
            return null;
        }

        // The more causes are tried, the more digits it takes to rule out chance.
        Explanation? Best(IEnumerable<Mistake> candidates, int probes, double leastDigits)
        {
            Verdict[] probed = Spread(wrong, probes);
            int Score(Mistake mistake) =>
                probed.Any(verdict => judge.Fits(verdict.Claim, mistake))
                    ? sample.Count(verdict => judge.Fits(verdict.Claim, mistake))
                    : 0;
            (Mistake Mistake, int Score)[] scores =
                workers.Map([.. candidates], (Mistake mistake) => (mistake, Score(mistake)));
            (Mistake best, int top) = scores.MaxBy(item => item.Score);
            Mistake[] rivals = [.. scores.Where(item => item.Score == top && item.Mistake != best).Select(item => item.Mistake).Take(2)];
            Explanation? found = top == 0
                ? null
                : new(best, workers.Map(verdicts, verdict => judge.Fits(verdict.Claim, best), chunk: 64), rivals);
            return found?.IsConvincing(verdicts, leastDigits) == true ? found : null;
        }

        Explanation? single = Best(Mistake.Singles(wrong), probes: 50, leastDigits: 3);
        if (single?.FitCount >= 0.9 * verdicts.Count)
        {
            return single;
        }

        Explanation? pair = Best(Mistake.Pairs(), probes: 6, leastDigits: 6);
        return single is null || pair?.FitCount > 1.1 * single.FitCount ? pair : single;
    }

    /// <summary>Steps of the golden ratio spread a sample over the file, without falling in with the period of a grid.</summary>
    public static T[] Spread<T>(IReadOnlyList<T> items, int most) =>
        items.Count <= most
            ? [.. items]
            : [.. Enumerable.Range(0, most).Select(i => items[(int)(i * 0.6180339887498949 % 1 * items.Count)])];

    /// <summary>Whether it gives most of the wrong cells, more cells in all than the right answer does, and enough digits between them.</summary>
    private bool IsConvincing(IReadOnlyList<Verdict> verdicts, double leastDigits)
    {
        Numeral[] explained = [.. verdicts.Where((verdict, i) => Fits[i] && !verdict.Holds).Select(verdict => verdict.Claim.Given)];
        int holding = verdicts.Count(verdict => verdict.Holds);
        double digits = explained.Where(given => double.IsFinite(given.Value))
            .Sum(given => Math.Log10(Math.Max(1, given.Value / given.Unit)));
        return 2 * explained.Length > verdicts.Count - holding && FitCount > holding && digits >= leastDigits;
    }
}
