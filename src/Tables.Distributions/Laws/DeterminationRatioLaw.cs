using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Laws;

/// <summary>The law of CDR = R²(i)/R² given R², for jointly Gaussian data.</summary>
/// <remarks>
/// With S² = 1 − R², 1 − R²(i) = S²(1 − θ)/(1 − c²), where c = R·sin φ + S·√(θC)·cos φ. Three variables are independent:
/// θ ~ Beta(1/2, ν/2), C ~ Beta((n − p − 1)/2, (p − 1)/2), and φ with sin²φ ~ Beta(1/2, (n − 2)/2).
/// Given θ and C, CDR exceeds x when φ + δ is within γ of a multiple of π, for two angles δ and γ; that is a pair of beta tails.
/// They are averaged over the odds ω of θ, split at the kinks, and then over the odds of 1 − C.
/// </remarks>
internal sealed class DeterminationRatioLaw(int n, int p, double rSquared) : ILaw
{
    private readonly double explained = rSquared, unexplained = 1 - rSquared;
    private readonly HalfBeta direction = HalfBeta.OfDegrees(n - 2);
    private readonly BetaOdds residual = new(0.5, (n - p - 2) / 2.0);
    private readonly BetaOdds? others = p > 1 ? new BetaOdds((p - 1) / 2.0, (n - p - 1) / 2.0) : null;

    public Support Support => new(0, 1 / explained);

    public double Tolerance => 1e-8;

    // Roughly the standard deviation: a term of order 1/√n from the fitted direction, and one from the residual.
    private double Spread => 2 * unexplained * Math.Sqrt(1 + (unexplained / explained)) / n;

    // CDR − 1 is close to a difference of two squares, so the density has a logarithmic pole at 1.
    public TailPoint Tail(double x, Side side) =>
        x == 1
            ? Tail(new Ratio(1, -1e-12 * Math.Min(1, Spread)), side) with { Slope = double.PositiveInfinity }
            : Tail(new Ratio(x, x - 1), side);

    public double Guess(double probability, Side side) =>
        Support.Move(1, (side == Side.Upper ? 1 : -1) * Math.Asinh(-Math.Log(1.9 * probability) * Spread / unexplained));

    /// <summary>Integrates the tails on each side of 1, by the trapezoid rule in the logit of the distance from 1.</summary>
    public Moments Moments()
    {
        const double Step = 0.25;
        double first = 0, second = 0;
        foreach ((Side side, double room) in (ReadOnlySpan<(Side, double)>)[(Side.Lower, -1), (Side.Upper, unexplained / explained)])
        {
            double share = 0, square = 0;
            for (double logit = Math.Log(1e-8 * Math.Min(1, Spread / Math.Abs(room))); logit < 20; logit += Step)
            {
                double fraction = 1 / (1 + Math.Exp(-logit)), distance = room * fraction;
                double term = Step * distance * (1 - fraction) * Tail(new Ratio(1 + distance, distance), side).Tail;
                (share, square) = (share + term, square + (2 * distance * term));
                if (2 * distance * term <= 1e-10 * square)
                {
                    break;
                }
            }

            (first, second) = (first + share, second + square);
        }

        return new Moments(1 + first, second - (first * first));
    }

    public double Sample(Random random)
    {
        double odds = residual.Sample(random);
        double tangent = Math.Sqrt(direction.Odds.Sample(random)) * ((2 * random.Next(2)) - 1);
        double across = Math.Sqrt(unexplained * odds / (1 + odds) / (1 + (others?.Sample(random) ?? 0)));
        double c = ((Math.Sqrt(explained) * tangent) + across) / Math.Sqrt(1 + (tangent * tangent));
        return Math.Max(0, 1 - (unexplained / (1 + odds) / (1 - (c * c)))) / explained;
    }

    private TailPoint Tail(Ratio x, Side side)
    {
        if (others is not { } law)
        {
            return TailGiven(0, x, side);
        }

        // The integrand bends where 1 − C is about R², or x·R². Far below the bulk, one panel from 0 would not notice that.
        double bend = explained * Math.Min(1, x.Value), cut = bend < 1e-3 * law.Mode ? bend : 0;
        return new BetaQuadrature<GivenOthers>(law, 0, 1, new GivenOthers(this, x, side), 10 * Tolerance)
            .Integrate([Piece.Smooth(cut, double.PositiveInfinity), Piece.Smooth(0, cut)], side);
    }

    private TailPoint TailGiven(double othersOdds, Ratio x, Side side)
    {
        GivenResidual conditional = new(this, x, side, othersOdds);
        Span<double> cuts = [0, conditional.Opens, conditional.Steepest, conditional.Wraps, conditional.Closes];
        cuts[1] = Math.Max(0, cuts[1]);
        cuts[2] = Math.Clamp(cuts[2], cuts[1], cuts[4]);
        cuts.Sort();
        ReadOnlySpan<Piece> pieces =
        [
            Piece.Always(Side.Lower, 0, cuts[1]),
            Piece.Smooth(cuts[1], cuts[2]),
            Piece.Smooth(cuts[2], cuts[3]),
            Piece.Smooth(cuts[3], cuts[4]),
            Piece.Always(Side.Upper, cuts[4], double.PositiveInfinity),
        ];
        return new BetaQuadrature<GivenResidual>(residual, 0, 1, conditional, Tolerance).Integrate(pieces, side);
    }

    /// <summary>A value of CDR, and its excess over 1, which at large n needs more digits than the value holds.</summary>
    private readonly record struct Ratio(double Value, double Excess);

    private readonly struct GivenOthers(DeterminationRatioLaw law, Ratio x, Side side) : IConditionalTail
    {
        public void Evaluate(in Piece piece, ref Nodes nodes)
        {
            for (int i = 0; i < Lanes.Count; i++)
            {
                (nodes.Tail[i], nodes.Slope[i]) = law.TailGiven(nodes.At[i], x, side);
            }
        }
    }

    private readonly struct GivenResidual : IConditionalTail
    {
        private readonly DeterminationRatioLaw law;
        private readonly Side side;
        private readonly double share, rest, rate;

        public GivenResidual(DeterminationRatioLaw law, Ratio x, Side side, double othersOdds)
        {
            (this.law, this.side, share, rest) = (law, side, 1 / (1 + othersOdds), othersOdds / (1 + othersOdds));
            double left = Math.Max(Math.FusedMultiplyAdd(-x.Excess, law.explained, law.unexplained), 1e-17);
            Opens = law.explained * x.Excess / left;
            Steepest = Opens / (law.explained + (law.unexplained * rest));
            Wraps = x.Value * law.explained / left;
            Closes = Wraps / rest;
            rate = law.unexplained * Wraps / left;
        }

        /// <summary>The ω at which γ = 0. Below it CDR is under x.</summary>
        public double Opens { get; }

        /// <summary>The ω at which γ = δ, where the tail is almost a step if R² is small.</summary>
        public double Steepest { get; }

        /// <summary>The ω at which γ + δ = π/2.</summary>
        public double Wraps { get; }

        /// <summary>The ω at which γ = π/2. Above it CDR is over x.</summary>
        public double Closes { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Evaluate(in Piece piece, ref Nodes nodes)
        {
            // The ends of the arc, δ − γ and δ + γ, as tangents; tan²φ is the odds of sin²φ.
            Nodes near = default, far = default;
            Lanes nearTangent = default, farTangent = default, gammaTangent = default;
            for (int i = 0; i < Lanes.Count; i++)
            {
                double odds = nodes.At[i], opened = piece.Start - Opens + nodes.FromStart[i];
                double unclosed = law.unexplained * (double.IsFinite(Closes) ? rest * (Closes - piece.End + nodes.ToEnd[i]) : Wraps);
                double gamma = gammaTangent[i] = Math.Sqrt(opened / unclosed);
                double delta = Math.Sqrt(law.unexplained * share * odds / (1 + odds) / law.explained);
                double turn = rate / (2 * Math.Sqrt(opened) * Math.Sqrt(unclosed));
                Place(ref near, i, nearTangent[i] = (delta - gamma) / (1 + (delta * gamma)), turn);
                Place(ref far, i, farTangent[i] = (delta + gamma) / (1 - (delta * gamma)), turn);
                nodes.Tail[i] = turn;
            }

            law.direction.Tails(Side.Upper, ref near);
            law.direction.Tails(Side.Upper, ref far);
            for (int i = 0; i < Lanes.Count; i++)
            {
                // Each end cuts off half a two-sided tail. The arc holds φ = 0 if its near end is negative, and wraps if its far end is.
                double nearTail = near.Tail[i] / 2, farTail = far.Tail[i] / 2, slope = near.Slope[i] + far.Slope[i];
                bool holdsZero = nearTangent[i] < 0, wraps = farTangent[i] < 0;
                double small = holdsZero == wraps ? nearTail - farTail : nearTail + farTail;
                if (holdsZero == wraps && small < 1e-4 * nearTail)
                {
                    // The ends are so close that the difference cancels, and the trapezoid rule between them is better.
                    small = slope / nodes.Tail[i] * Math.Atan(wraps ? 1 / gammaTangent[i] : gammaTangent[i]);
                }

                (nodes.Tail[i], nodes.Slope[i]) = (holdsZero == (side == Side.Lower) ? small : 1 - small, slope);
            }
        }

        // The density of φ is that of the log odds times (1 + tan²φ)/|tan φ|.
        private static void Place(ref Nodes end, int i, double tangent, double turn)
        {
            double size = Math.Clamp(Math.Abs(tangent), 1e-100, 1e100);
            (end.Tail[i], end.Slope[i]) = (size * size, turn * (size + (1 / size)));
        }
    }
}
