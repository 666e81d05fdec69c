using System.Runtime.CompilerServices;
using Tables.Distributions.Everyday;
using Tables.Distributions.Numerics;

namespace Tables.Distributions;

/// <summary>The standard normal law, Student's t, χ² or F.</summary>
/// <remarks>
/// Degrees of freedom run from 1 to 1e9, need not be whole, and may be infinite. For a tail from 1e-12 on either side, a quantile has a
/// relative error of at most 1e-13 up to 1e4 degrees of freedom, and 1e-11 above. Instances are immutable and thread-safe.
/// </remarks>
public sealed class SamplingDistribution
{
    internal const double MostDf = 1e9;

    private readonly ISamplingLaw law;

    private SamplingDistribution(ISamplingLaw law) => this.law = law;

    /// <summary>The standard normal law.</summary>
    public static SamplingDistribution Normal() => new(new NormalLaw());

    /// <summary>Student's t, with its sign.</summary>
    /// <param name="df">Its degrees of freedom.</param>
    public static SamplingDistribution StudentT(double df) => double.IsFinite(Checked(df)) ? new(new StudentLaw(df)) : Normal();

    /// <summary>The χ² law.</summary>
    /// <param name="df">Its degrees of freedom, which must be finite.</param>
    public static SamplingDistribution ChiSquared(double df)
    {
        Guard.Within(df, 1, MostDf);
        return new(new ScaledRatioLaw(df, double.PositiveInfinity, scale: df));
    }

    /// <summary>The ratio of two independent variances.</summary>
    /// <param name="df">The degrees of freedom of the numerator.</param>
    /// <param name="df2">Those of the denominator.</param>
    public static SamplingDistribution F(double df, double df2) => new(new ScaledRatioLaw(Checked(df), Checked(df2), scale: 1));

    /// <summary>The probability of a value above x.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double UpperTail(double x) => law.Tail(Number(x), Side.Upper);

    /// <summary>The probability of a value below x.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double CumulativeDistribution(double x) => law.Tail(Number(x), Side.Lower);

    /// <summary>The density at x.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double Density(double x) => law.Density(Number(x));

    /// <summary>The value with a probability above it.</summary>
    /// <param name="probability">From 0 to 1.</param>
    public double InverseUpperTail(double probability) => Quantile(probability, Side.Upper);

    /// <summary>The value with a probability below it.</summary>
    /// <param name="probability">From 0 to 1.</param>
    public double InverseCumulativeDistribution(double probability) => Quantile(probability, Side.Lower);

    private static double Checked(double df, [CallerArgumentExpression(nameof(df))] string name = "") =>
        df is (>= 1 and <= MostDf) or double.PositiveInfinity ? df : throw Guard.OutOfRange(name, df, $"from 1 to {MostDf}, or infinite");

    private static double Number(double x)
    {
        Guard.Within(x, double.NegativeInfinity, double.PositiveInfinity);
        return x;
    }

    private double Quantile(double probability, Side side)
    {
        Guard.Within(probability, 0, 1);
        return law.Quantile(probability, side);
    }
}
