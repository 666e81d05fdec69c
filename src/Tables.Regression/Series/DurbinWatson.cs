using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Series;

/// <summary>Whether a fit's neighbouring residuals are alike. They are weighted, and neighbours whatever gap lies between them.</summary>
internal sealed class DurbinWatson
{
    public const string Name = "durbin-watson";

    /// <param name="fit">A fit that is not perfect.</param>
    /// <param name="times">Each row's place in time, or null if the rows are in order.</param>
    public DurbinWatson(Fit fit, double[]? times)
    {
        Rows = [.. Enumerable.Range(0, fit.N)];
        bool isInOrder = times is null || times.Zip(times.Skip(1)).All(pair => pair.First <= pair.Second);
        if (times is not null && !isInOrder)
        {
            Array.Sort(times.ToArray(), Rows);
        }

        double[] Ordered(double[] column) => isInOrder ? column : Array.ConvertAll(Rows, row => column[row]);
        double[] residuals = Ordered(fit.Residuals);
        Statistic = residuals.Zip(residuals.Skip(1), (before, after) => (after - before) * (after - before)).Sum() / fit.ResidualSquares;
        Correlation = Vectors.Dot(residuals.AsSpan(1), residuals.AsSpan(0, fit.N - 1)) / fit.ResidualSquares;
        Law = new DesignLaw([.. fit.Q.Select(Ordered)]);
        (PValue, UpperPValue) = Law.Tails(Statistic);
    }

    /// <summary>The rows of the fit, in their order.</summary>
    public int[] Rows { get; }

    public double Statistic { get; }

    /// <summary>At lag 1.</summary>
    public double Correlation { get; }

    public DesignLaw Law { get; }

    /// <summary>Against a positive correlation.</summary>
    public double PValue { get; }

    /// <summary>Against a negative one.</summary>
    public double UpperPValue { get; }
}
