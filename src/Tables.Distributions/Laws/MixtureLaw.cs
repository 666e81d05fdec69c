using System.Runtime.CompilerServices;
using Tables.Distributions.Leverage;
using Tables.Distributions.Numerics;
using Tables.Distributions.Statistics;

namespace Tables.Distributions.Laws;

/// <summary>A statistic paired with a law of the leverage: its tail is one beta tail, averaged over that law.</summary>
internal sealed class MixtureLaw(Formula formula, LeverageLaw leverage) : ILaw
{
    private readonly HalfBeta? residual = formula.Nu > 0 ? HalfBeta.OfDegrees(formula.Nu) : null;

    public Support Support { get; } = formula.Range(leverage.Range);

    public double Tolerance => 1e-13;

    // Averaging over a density rounds each kink off to a power of about ν/2.
    public bool IsSmooth => leverage is BetaLeverage && formula.Nu >= 10;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TailPoint Tail(double x, Side side)
    {
        Span<Piece> pieces = stackalloc Piece[Formula.MostPieces];
        return leverage.Average(pieces[..formula.Split(x, pieces)], side, new ResidualTail(formula, residual, x, SideOfCause(side)));
    }

    public double Guess(double probability, Side side)
    {
        // The square of the normal quantile with this two-sided tail, from the first terms of its asymptotic series.
        double level = -2 * Math.Log(probability);
        double square = level - Math.Log(1 + (Math.PI / 2 * level * level / (level + 2)));
        bool high = SideOfCause(side) == Side.Upper;
        if (residual is null)
        {
            return formula.Value(double.PositiveInfinity, leverage.Typical((high ? 0.8 : -0.8) * Math.Sqrt(square)));
        }

        double odds = high
            ? Precise.ExpM1(Math.Min(square / (formula.Nu - 0.5), level / formula.Nu))
            : Math.PI / 2 * probability * probability / (formula.Nu - 0.5);
        return formula.Value(odds, leverage.Typical(side == Side.Upper ? formula.Lean(Math.Sqrt(square)) : -0.1 * Math.Sqrt(square)));
    }

    public Moments Moments()
    {
        // Halving the step squares the error, so agreement to 1e-6 with the coarser rule leaves about 1e-12 or less.
        Moments fine = formula.Moments(leverage, 1), coarse = formula.Moments(leverage, 2);
        static bool Agree(double a, double b) => a == b || Math.Abs(a - b) <= 1e-6 * a;
        return Agree(fine.Mean, coarse.Mean) && Agree(fine.Variance, coarse.Variance)
            ? fine
            : throw new ToleranceException("The moments did not reach their tolerance.");
    }

    public double Sample(Random random) =>
        formula.Value(residual?.Odds.Sample(random) ?? double.PositiveInfinity, leverage.Sample(random));

    private Side SideOfCause(Side side) => formula.Falls == (side == Side.Upper) ? Side.Lower : Side.Upper;

    private readonly struct ResidualTail(Formula formula, HalfBeta? residual, double x, Side side) : IConditionalTail
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Evaluate(in Piece piece, ref Nodes nodes)
        {
            formula.Invert(x, piece, ref nodes);
            residual?.Tails(side, ref nodes);
        }
    }
}
