using Tables.Generator.Hosting;

namespace Tables.Generator.Validation;

/// <summary>The mistake that accounts for a table's mismatches.</summary>
/// <param name="Cause">The mistake.</param>
/// <param name="Fits">For each verdict, whether its cell is what the mistake gives.</param>
/// <param name="Rivals">Other mistakes that fit as many cells.</param>
internal sealed record Explanation(Mistake Cause, bool[] Fits, Mistake[] Rivals)
{
    private const int SampleSize = 600;

    /// <summary>
    /// Names a cause only if it gives most of the wrong cells, and more cells in all than the right answer does.
    /// Those cells must also show enough digits between them that chance is no explanation.
    /// </summary>
    public static Explanation? Find(IReadOnlyList<Verdict> verdicts, Judge judge, Workers workers)
    {
        // Steps of the golden ratio spread the sample over the file, without falling in with the period of a grid.
        Verdict[] sample = verdicts.Count <= SampleSize ? [.. verdicts]
            : [.. Enumerable.Range(0, SampleSize).Select(i => verdicts[(int)(i * 0.6180339887498949 % 1 * verdicts.Count)])];
        Verdict[] wrong = [.. sample.Where(verdict => !verdict.Holds)];
        if (wrong.Length == 0)
        {
            return null;
        }

        int Score(Mistake mistake) => wrong.Take(40).Any(verdict => judge.Fits(verdict.Claim, mistake)) || wrong.TakeLast(10).Any(verdict => judge.Fits(verdict.Claim, mistake))
            ? sample.Count(verdict => judge.Fits(verdict.Claim, mistake)) : 0;
        (Mistake Mistake, int Score)[] scores = workers.Map([.. Mistake.All(wrong)], (Mistake mistake) => (mistake, Score(mistake)));
        (Mistake best, int top) = scores.MaxBy(item => item.Score);
        if (top == 0)
        {
            return null;
        }

        bool[] fits = workers.Map(verdicts, verdict => judge.Fits(verdict.Claim, best), chunk: 64);
        Claim[] explained = [.. verdicts.Where((verdict, i) => fits[i] && !verdict.Holds).Select(verdict => verdict.Claim)];
        int holding = verdicts.Count(verdict => verdict.Holds);
        double digits = explained.Where(claim => double.IsFinite(claim.Given.Value)).Sum(claim => Math.Log10(Math.Max(1, claim.Given.Value / claim.Given.Unit)));
        return 2 * explained.Length > verdicts.Count - holding && fits.Count(fit => fit) > holding && digits >= 3
            ? new Explanation(best, fits, [.. scores.Where(item => item.Score == top && item.Mistake != best).Select(item => item.Mistake)])
            : null;
    }
}
