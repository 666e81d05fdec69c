using System.Runtime.CompilerServices;
using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults.Checks;

/// <summary>The skewness and kurtosis of the kept rows' standardised residuals, and their tests.</summary>
internal sealed record Shape(double Count, double Skewness, double Kurtosis)
{
    public const int Fewest = 15;

    // No symmetric law with one peak has a lower kurtosis than the uniform. The other number is √n times the standard error there.
    private const double UniformKurtosis = 1.8, UniformError = 1.15;

    public static Shape Normal { get; } = new(0, 0, 3);

    /// <summary>Jarque and Bera's distance from the normal law, for one row.</summary>
    public double Departure => (Skewness * Skewness / 6) + (Math.Pow(Kurtosis - 3, 2) / 24);

    /// <summary>D'Agostino's test (1970), of either side.</summary>
    public double SkewedPValue
    {
        get
        {
            double n = Count;
            double y = Math.Abs(Skewness) * Math.Sqrt((n + 1) * (n + 3) / (6 * (n - 2)));
            double beta = 3 * ((n * n) + (27 * n) - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
            double w = Math.Sqrt(2 * (beta - 1)) - 1;
            return n < Fewest ? 1 : 2 * UpperTail(Math.Asinh(y * Math.Sqrt((w - 1) / 2)) / Math.Sqrt(Math.Log(w) / 2));
        }
    }

    /// <summary>Anscombe and Glynn's test (1983), of the upper side. Light tails make no outliers.</summary>
    public double HeavyPValue
    {
        get
        {
            double n = Count;
            double variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) * (n + 1) * (n + 3) * (n + 5));
            double x = (Kurtosis - (3 * (n - 1) / (n + 1))) / Math.Sqrt(variance);
            double skew = 6 * ((n * n) - (5 * n) + 2) / ((n + 7) * (n + 9)) * Math.Sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)));
            double a = 6 + (8 / skew * ((2 / skew) + Math.Sqrt(1 + (4 / (skew * skew)))));
            double root = Math.Cbrt((1 - (2 / a)) / (1 + (x * Math.Sqrt(2 / (a - 4)))));
            return n < Fewest || x <= 0 ? 1 : UpperTail((1 - (2 / (9 * a)) - root) / Math.Sqrt(2 / (9 * a)));
        }
    }

    /// <summary>Whether the residuals are flatter than a law with one peak can be.</summary>
    public double MixedPValue =>
        Count < Fewest ? 1 : UpperTail((UniformKurtosis - Kurtosis) * Math.Sqrt(Count) / UniformError);

    /// <summary>Normal errors next to never look mixed, so only the other two tests share the level.</summary>
    public double PValue => Math.Min(2 * Math.Min(SkewedPValue, HeavyPValue), MixedPValue);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Shape Of(SettledFit fit)
    {
        if (fit.IsCoarse)
        {
            return Normal;
        }

        MathNet.Numerics.Statistics.RunningStatistics moments = new();
        for (int row = 0; row < fit.N; row++)
        {
            if (fit.IsKept[row] && fit.Standardised(row) is var residual && !double.IsNaN(residual))
            {
                moments.Push(Math.Abs(residual) < 2 ? residual : Untrimmed(residual, fit.Alpha / fit.N / 2));
            }
        }

        return new Shape(moments.Count, moments.PopulationSkewness, 3 + moments.PopulationKurtosis);
    }

    /// <summary>Stretches a kept residual to where it would lie had no tail been cut off, since the tests assume a whole normal law.</summary>
    private static double Untrimmed(double residual, double tailCutOff)
    {
        double tail = Math.Max(UpperTail(Math.Abs(residual)) - tailCutOff, tailCutOff / 10);
        return Math.CopySign(MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, tail), residual);
    }

    private static double UpperTail(double z) => MathNet.Numerics.Distributions.Normal.CDF(0, 1, -z);
}
