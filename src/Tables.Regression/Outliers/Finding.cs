using Tables.Distributions;
using Tables.Regression.Fitting;

namespace Tables.Regression.Outliers;

/// <summary>How the work is to be done. Neither the threads nor the progress changes a result.</summary>
internal sealed record TestSettings(double Alpha, int Threads, Action<double>? Progress = null)
{
    /// <summary>False if only the decision at α is wanted, which takes fewer simulated samples.</summary>
    public bool NeedsPValue { get; init; } = true;
}

/// <summary>The result of one test: a p-value for the sample, and the rows named if it is at most α.</summary>
internal sealed record Finding(double PValue, int[] Rows)
{
    /// <summary>Whether the p-value is the least that the simulation can give.</summary>
    public bool IsBound { get; init; }
}

/// <summary>Bonferroni's test of the largest studentized residual.</summary>
internal static class Bonferroni
{
    public static double PValue(double t, int n, int rank) =>
        Math.Min(1, n * InfluenceDistribution.Exact(Statistic.ExternalResidual, n, rank - 1).UpperTail(Math.Abs(t)));

    public static double CutOff(int n, int rank, double alpha) => Quantile(n - rank - 1, alpha / n);

    /// <summary>The |t| that is exceeded with a probability.</summary>
    public static double Quantile(int freedom, double tail) =>
        InfluenceDistribution.Exact(Statistic.ExternalResidual, freedom + 2, 0).InverseUpperTail(tail);

    public static Finding Test(Influence influence, double alpha)
    {
        Fit fit = influence.Fit;
        double cutOff = CutOff(fit.N, fit.Rank, alpha);
        return new Finding(PValue(influence), [.. Enumerable.Range(0, fit.N).Where(row => Math.Abs(influence.Studentized(row)) > cutOff)]);
    }

    public static double PValue(Influence influence) =>
        influence.MostExtremeRow is { } row
            ? PValue(influence.Studentized(row), influence.Fit.N, influence.Fit.Rank)
            : 1;

    /// <summary>For a coarse response, each row gets the benefit of half a step.</summary>
    public static double PValue(Influence influence, double step)
    {
        Fit fit = influence.Fit;
        double Sure(int row) => Math.Abs(influence.Studentized(row)) * Resolution.SureShare(fit.Residuals[row], step);
        return step == 0
            ? PValue(influence)
            : PValue(Enumerable.Range(0, fit.N).Select(Sure).Append(0).Max(), fit.N, fit.Rank);
    }
}
