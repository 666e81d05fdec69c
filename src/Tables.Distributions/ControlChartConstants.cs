using Tables.Distributions.Everyday;
using Tables.Distributions.Numerics;

namespace Tables.Distributions;

/// <summary>The constants of Shewhart's charts for subgroups of normal values, each to a relative error of 1e-9. Immutable and thread-safe.</summary>
public sealed class ControlChartConstants
{
    internal const int MostValues = 10_000;

    private readonly int n;

    /// <summary>The others follow from the first three, which a printed table may have rounded.</summary>
    internal ControlChartConstants(int n, double rangeMean, double rangeDeviation, double c4) =>
        (this.n, RangeMean, RangeDeviation, C4) = (n, rangeMean, rangeDeviation, c4);

    /// <summary>d2: the mean of the range, in units of σ.</summary>
    public double RangeMean { get; }

    /// <summary>d3: the standard deviation of the range, in units of σ.</summary>
    public double RangeDeviation { get; }

    /// <summary>c4: the mean of s, in units of σ.</summary>
    public double C4 { get; }

    /// <summary>The limits for a mean lie so many mean ranges from the centre.</summary>
    public double A2 => 3 / (RangeMean * Math.Sqrt(n));

    /// <summary>The limits for a mean lie so many mean s from the centre.</summary>
    public double A3 => 3 / (C4 * Math.Sqrt(n));

    /// <summary>The lower limit for s over its mean, or 0.</summary>
    public double B3 => Math.Max(0, 2 - B4);

    /// <summary>The upper limit for s over its mean.</summary>
    public double B4 => 1 + (3 * Math.Sqrt((1 - C4) * (1 + C4)) / C4);

    /// <summary>The lower limit for the range over its mean, or 0.</summary>
    public double D3 => Math.Max(0, 2 - D4);

    /// <summary>The upper limit for the range over its mean.</summary>
    public double D4 => 1 + (3 * RangeDeviation / RangeMean);

    /// <summary>The constants for subgroups of one size.</summary>
    /// <param name="n">From 2 to 10,000.</param>
    public static ControlChartConstants For(int n)
    {
        Guard.Within(n, 2, MostValues);
        (double mean, double deviation) = new NormalRange(n).Moments();
        double shape = (n - 1) / 2.0, excess = 1.0 / (n - 1);
        double gammas = BetaOdds.StirlingRatio(shape + 0.5) / BetaOdds.StirlingRatio(shape);
        return new(n, mean, deviation, gammas * Math.Exp(shape * Precise.LogLessExcess(1 + excess, excess)));
    }
}
