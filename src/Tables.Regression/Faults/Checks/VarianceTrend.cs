using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Tables.Regression.Faults.Checks;

/// <summary>The variance of some replicates, at a value of a predictor.</summary>
internal sealed record SampleVariance(double X, double Variance, int Freedom);

/// <summary>The likelihood ratio test of equal variances, against a + b·x² and against a log that is linear in the rank of x.</summary>
internal static class VarianceTrend
{
    private const int Slopes = 40, Knees = 30;

    // The two alternatives overlap, so together they reject this many times as often as one.
    private const double Allowance = 1.25;

    public static double PValue(SampleVariance[] sets)
    {
        if (sets.Length < 3)
        {
            return 1;
        }

        double least = Alternatives(sets).Min(shape => Deviance(sets, shape));
        double ratio = Deviance(sets, [.. sets.Select(_ => 1.0)]) - least;

        // Heavy tails scatter the variances more than normal errors do, and must not pass for a trend. Bartlett (1937) gives the mean.
        double expected = (sets.Length - 2) * sets.Average(set => 1 + (1.0 / 3 / set.Freedom));
        double scatter = Math.Max(1, least / expected);
        return ratio > 0 ? Allowance * SpecialFunctions.GammaUpperRegularized(0.5, ratio / scatter / 2) : 1;
    }

    private static IEnumerable<double[]> Alternatives(SampleVariance[] sets)
    {
        double[] ranks = sets.Select(set => set.X).Ranks(RankDefinition.Average);
        double largest = sets.Max(set => Math.Abs(set.X));
        for (int step = -Slopes; step <= Slopes; step++)
        {
            // The steps grow, so that slight trends and steep ones are both met closely.
            double slope = step * Math.Abs(step) / 50.0 / sets.Length;
            yield return Array.ConvertAll(ranks, rank => Math.Exp(slope * rank));
        }

        for (int step = 0; step < Knees && largest > 0; step++)
        {
            yield return Array.ConvertAll(sets, set => Math.Pow(2, -step) + Math.Pow(set.X / largest, 2));
        }
    }

    /// <summary>Of the best multiple of some variances, against a variance of its own for each set.</summary>
    private static double Deviance(SampleVariance[] sets, double[] shape)
    {
        double[] ratios = [.. sets.Zip(shape, (set, variance) => set.Variance / variance)];
        double mean = sets.Zip(ratios, (set, ratio) => set.Freedom * ratio).Sum() / sets.Sum(set => set.Freedom);
        return sets.Zip(ratios, (set, ratio) => set.Freedom * Math.Log(mean / ratio)).Sum();
    }
}
