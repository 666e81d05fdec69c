using Tables.Regression.Fitting;

namespace Tables.Regression.Outliers;

/// <summary>How finely the response was recorded.</summary>
internal static class Resolution
{
    /// <summary>The step between the values of a response that repeats them, on the weighted scale; or 0.</summary>
    public static double Step(Fit fit, int[] sample)
    {
        double[] distinct = [.. sample.Select(row => fit.Problem.Response[row]).Distinct().Order()];
        bool isCoarse = distinct.Length > 2 && 3 * distinct.Length <= 2 * sample.Length;
        double step = isCoarse ? distinct.Zip(distinct.Skip(1), (low, high) => high - low).Min() : 0;
        return step * Math.Sqrt(sample.Average(fit.Weight));
    }

    /// <summary>The least residual variance to believe of a subset.</summary>
    /// <remarks>Half the rows of a coarse response, such as a rating, can fit exactly by chance. That must not make outliers of the rest.</remarks>
    public static double LeastVariance(Fit fit, double step) => Math.Max(step * step / 4, Math.Max(fit.Noise, 1e-22 * fit.ResidualSquares));

    public static double LeastVariance(Influence influence) => LeastVariance(influence.Fit, Step(influence.Fit, influence.Shuffle.Sample()));

    /// <summary>Residuals with a trace of noise, so that their ties fall the same way in any unit, and not as rounding has it.</summary>
    public static double[] Untied(Influence influence, int[] rows)
    {
        const double Trace = 1e-7;
        Random random = Shuffle.Stream(influence.Shuffle.Seed, -1);
        double size = Trace * Math.Sqrt(influence.Fit.Variance);
        return Array.ConvertAll(rows, row => influence.Fit.Residuals[row] + (size * (random.NextDouble() - 0.5)));
    }
}
