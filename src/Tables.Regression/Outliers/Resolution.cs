using Tables.Regression.Fitting;

namespace Tables.Regression.Outliers;

/// <summary>How finely the response was recorded.</summary>
internal static class Resolution
{
    private const int MostDivisions = 1000;
    private const double Trace = 1e-7;

    /// <summary>The step of a response that repeats its values, or that fits so closely that only its rounding is left; or 0.</summary>
    public static double Step(Influence influence)
    {
        Fit fit = influence.Fit;
        int[] sample = influence.Shuffle.Sample();
        double grid = Grid(fit, sample);
        return Math.Max(Step(fit, sample), fit.Variance < grid * grid / 4 && !fit.IsPerfect ? grid : 0);
    }

    /// <summary>The least step between the values of a response that repeats them, on the weighted scale; or 0.</summary>
    public static double Step(Fit fit, int[] sample)
    {
        double[] gaps = Gaps(fit, sample);
        return gaps.Length > 1 && 3 * (gaps.Length + 1) <= 2 * sample.Length ? gaps.Min() : 0;
    }

    /// <summary>The largest step that divides every gap between the values, as 0.01 does for two decimals; or 0.</summary>
    public static double Grid(Fit fit, int[] sample)
    {
        double[] gaps = Gaps(fit, sample);
        double least = gaps.DefaultIfEmpty().Min();
        bool DividesAll(double step) =>
            Array.TrueForAll(gaps, gap => gap < 1e7 * step && Math.Abs(Math.IEEERemainder(gap, step)) < 1e-5 * step);
        return gaps.Length > 2
            ? Enumerable.Range(1, MostDivisions).Select(divisions => least / divisions).FirstOrDefault(DividesAll)
            : 0;
    }

    /// <summary>The least residual variance to believe of a subset.</summary>
    /// <remarks>Half the rows of a coarse response, such as a rating, can fit exactly by chance. That must not make outliers of the rest.</remarks>
    public static double LeastVariance(Fit fit, double step) =>
        Math.Max(step * step / 4, Math.Max(fit.Noise, 1e-22 * fit.ResidualSquares));

    /// <summary>The share of a residual that is left if its response was rounded away from the fit by half a step.</summary>
    public static double SureShare(double residual, double step) =>
        step == 0 ? 1 : Math.Max(0, 1 - (step / 2 / Math.Abs(residual)));

    /// <summary>Residuals spread evenly over their step of rounding, since a search would take the gaps between steps for groups.</summary>
    /// <remarks>Finer residuals get a trace of noise, so that their ties fall the same way in any unit.</remarks>
    public static double[] Untied(Influence influence, int[] rows)
    {
        Random random = Shuffle.Stream(influence.Shuffle.Seed, -1);
        double width = Math.Max(Step(influence), Trace * Math.Sqrt(influence.Fit.Variance));
        return Array.ConvertAll(rows, row => influence.Fit.Residuals[row] + (width * (random.NextDouble() - 0.5)));
    }

    private static double[] Gaps(Fit fit, int[] sample)
    {
        double[] distinct = [.. sample.Select(row => fit.Problem.Response[row]).Distinct().Order()];
        double weighing = Math.Sqrt(sample.Average(fit.Weight));
        return [.. distinct.Zip(distinct.Skip(1), (low, high) => weighing * (high - low))];
    }
}
