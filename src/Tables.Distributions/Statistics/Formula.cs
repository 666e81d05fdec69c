using Tables.Distributions.Leverage;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>
/// A statistic as a function of two independent variables: the potential g = h/(1 − h), and the odds ω = θ/(1 − θ) of the
/// residual share θ = r²/(n − p − 1), which is Beta(1/2, ν/2) with ν = n − p − 2.
/// </summary>
/// <param name="residualDegrees">ν, or 0 for a statistic in which the residual plays no part.</param>
internal abstract class Formula(double residualDegrees)
{
    public const int MostPieces = 4;

    public double Nu { get; } = residualDegrees;

    /// <summary>Whether the statistic falls as ω rises or, if it is free of ω, as g rises.</summary>
    public virtual bool Falls => false;

    public abstract double Value(double odds, double g);

    /// <summary>The values that the statistic can take, given those of g.</summary>
    public abstract Support Range(Support potentials);

    /// <summary>For a first guess: how many deviations out the leverage typically is, when the upper tail is that of a normal |z|.</summary>
    public virtual double Lean(double z) => 0.1 * z;

    /// <summary>Splits the range of g at the kinks of the conditional tail at x, and returns the number of pieces.</summary>
    public virtual int Split(double x, Span<Piece> pieces)
    {
        pieces[0] = Piece.Smooth(0, double.PositiveInfinity);
        return 1;
    }

    /// <summary>
    /// At each g of a smooth piece, writes the ω at which the statistic equals x into <see cref="Nodes.Tail"/>,
    /// and |d log ω / d log x| into <see cref="Nodes.Slope"/>.
    /// </summary>
    public virtual void Invert(double x, in Piece piece, ref Nodes nodes) =>
        throw new InvalidOperationException("A statistic that is free of the residual has no smooth piece.");

    /// <summary>The mean and variance, by rules of the given spacing. See <see cref="MomentRule.Trapezoid"/>.</summary>
    public abstract Moments Moments(LeverageLaw leverage, double spacing);

    protected MomentRule ResidualRule(double growth, double spacing) =>
        Nu > 0
            ? MomentRule.Trapezoid(new BetaOdds(0.5, Nu / 2), growth, spacing)
            : new MomentRule([(double.PositiveInfinity, 1)], 2);
}
