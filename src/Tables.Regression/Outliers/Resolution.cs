using Tables.Regression.Fitting;

namespace Tables.Regression.Outliers;

internal static class Resolution
{
    /// <summary>The least residual variance to believe of a subset.</summary>
    /// <remarks>Half the rows of a coarse response, such as a rating, can fit exactly by chance. That must not make outliers of the rest.</remarks>
    public static double LeastVariance(Fit fit)
    {
        int[] sample = Sampling.Spread(fit.N, Sampling.Enough);
        double[] distinct = [.. sample.Select(row => fit.Problem.Response[row]).Distinct().Order()];
        bool isCoarse = distinct.Length > 2 && 3 * distinct.Length <= 2 * sample.Length;
        double step = isCoarse ? distinct.Zip(distinct.Skip(1), (low, high) => high - low).Min() : 0;
        return Math.Max(sample.Average(fit.Weight) * step * step / 4, Math.Max(fit.Noise, 1e-22 * fit.ResidualSquares));
    }
}
