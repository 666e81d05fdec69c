using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>A law of one row's leverage h, expressed in the potential g = h/(1 − h).</summary>
internal abstract class LeverageLaw
{
    /// <summary>The relative error allowed in an average.</summary>
    public const double Tolerance = 5e-14;

    public abstract Support Range { get; }

    /// <summary>A rough value of g, so many standard deviations above its centre.</summary>
    public abstract double Typical(double deviations);

    /// <summary>The mean of a conditional tail. The pieces say where it is 0, 1 or smooth.</summary>
    public abstract TailPoint Average<T>(ReadOnlySpan<Piece> pieces, Side side, T conditional)
        where T : struct, IConditionalTail;

    /// <summary>Points in g for averaging a function that grows as a given power of g. See <see cref="MomentRule.Trapezoid"/>.</summary>
    public abstract MomentRule Rule(double growth, double spacing);

    public abstract double Sample(Random random);
}
