using Tables.Catalogue.Wording;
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
        int[] rows = [.. Enumerable.Range(0, fit.N)];
        bool isInOrder = times is null || times.Zip(times.Skip(1)).All(pair => pair.First <= pair.Second);
        if (times is not null && !isInOrder)
        {
            Array.Sort(times.ToArray(), rows);
        }

        double[] Ordered(double[] column) => isInOrder ? column : Array.ConvertAll(rows, row => column[row]);
        double[] residuals = Ordered(fit.Residuals);
        Statistic = residuals.Zip(residuals.Skip(1), (before, after) => (after - before) * (after - before)).Sum() / fit.ResidualSquares;
        Correlation = Vectors.Dot(residuals.AsSpan(1), residuals.AsSpan(0, fit.N - 1)) / fit.ResidualSquares;
        Law = new DesignLaw([.. fit.Q.Select(Ordered)]);
        (PValue, UpperPValue) = Law.Tails(Statistic);
    }

    public double Statistic { get; }

    /// <summary>At lag 1.</summary>
    public double Correlation { get; }

    public DesignLaw Law { get; }

    /// <summary>Against a positive correlation.</summary>
    public double PValue { get; }

    /// <summary>Against a negative one.</summary>
    public double UpperPValue { get; }

    /// <summary>In the order of the fit's own times, or else of its rows.</summary>
    public static DurbinWatson Of(Fit fit) => fit.IsPerfect
        ? throw new InputException($"the fit is perfect, so {Name} has no residuals to test.")
        : new DurbinWatson(fit, fit.Problem.Times);
}
