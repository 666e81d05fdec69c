using Tables.Distributions.Numerics;

namespace Tables.Distributions.Everyday;

/// <summary>What stands behind a SamplingDistribution.</summary>
internal interface ISamplingLaw
{
    double Tail(double x, Side side);

    double Quantile(double probability, Side side);

    double Density(double x);
}

internal sealed class NormalLaw : ISamplingLaw
{
    public double Tail(double x, Side side) => StandardNormal.Above(side == Side.Upper ? x : -x);

    public double Quantile(double probability, Side side) =>
        side == Side.Upper ? StandardNormal.Point(probability) : 0 - StandardNormal.Point(probability);

    public double Density(double x) => StandardNormal.Density(x);
}

/// <summary>Student's t, by the law of its square.</summary>
internal sealed class StudentLaw(double df) : ISamplingLaw
{
    private readonly VarianceRatio square = new(1, df);

    public double Tail(double x, Side side)
    {
        double beyond = square.At(x * x, Side.Upper).Tail / 2;
        return x > 0 == (side == Side.Upper) ? beyond : 1 - beyond;
    }

    public double Quantile(double probability, Side side)
    {
        double smaller = Math.Min(probability, 1 - probability);
        double size = Math.Sqrt(smaller < 0.25 ? square.Quantile(2 * smaller, Side.Upper, Guess(smaller)) : square.Quantile(1 - (2 * smaller), Side.Lower));
        return probability <= 0.5 == (side == Side.Upper) ? size : 0 - size;
    }

    // The density is flat at 0, where that of the log vanishes.
    public double Density(double x) => Math.Max(Math.Abs(x), 1e-20) is var size && double.IsFinite(size) ? square.At(size * size, Side.Upper).Density / size : 0;

    /// <summary>log(1 + t²/df) is nearly a multiple of the normal point's square.</summary>
    private double? Guess(double tail) => df > 2 && tail > 1e-30
        ? df * Precise.ExpM1(Math.Pow(StandardNormal.RoughPoint(tail) / (df - 1), 2) * (df - 1.5))
        : null;
}

/// <summary>A multiple of F. χ² is df times F with a denominator that is known.</summary>
internal sealed class ScaledRatioLaw(double df, double df2, double scale) : ISamplingLaw
{
    private readonly VarianceRatio ratio = new(df, df2);

    public double Tail(double x, Side side) => ratio.At(x / scale, side).Tail;

    public double Quantile(double probability, Side side) => scale * ratio.Quantile(probability, side);

    public double Density(double x) => x switch
    {
        0 => df < 2 ? double.PositiveInfinity : df == 2 ? 1 / scale : 0,
        < 0 or double.PositiveInfinity => 0,
        _ => ratio.At(x / scale, Side.Upper).Density / x,
    };
}
