using System.Numerics;
using System.Runtime.CompilerServices;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Numerics;

/// <summary>Averages a conditional tail over the variable offset + scale·odds, where the odds are those of a beta variable.</summary>
/// <remarks>
/// The integral runs in u = √odds, in which the density has no singular end. Gauss-Legendre panels walk outwards from the bulk
/// until the mass left over cannot matter, and each is halved until its error estimate passes. A panel that touches a kink is
/// mapped by t², which turns the half-integer power there into a polynomial.
/// </remarks>
internal ref struct BetaQuadrature<T>(BetaOdds law, double offset, double scale, T conditional, double tolerance)
    where T : struct, IConditionalTail
{
    // How far the log density may fall across one panel, and the largest relative step in u.
    private const double PanelFall = 60, LongestStride = 7;
    private const double KinkedReach = 0.7, Underflow = 1e-300;
    private const int MostPanels = 4000, MostHalvings = 400;

    private Piece piece;
    private Place bottom, top;
    private TailPoint rough, accepted;
    private int panels;

    public TailPoint Integrate(scoped ReadOnlySpan<Piece> pieces, Side side)
    {
        foreach (Piece next in pieces)
        {
            if (next.Feeds(side) && next.End > offset && double.IsFinite(next.Start))
            {
                piece = next;
                Cover();
            }
        }

        return accepted;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cover()
    {
        bottom = piece.Start > offset
            ? new Place(Math.Sqrt((piece.Start - offset) / scale), 0, piece.Width)
            : new Place(0, offset - piece.Start, piece.End - offset);
        top = new Place(Math.Sqrt((piece.End - offset) / scale), piece.Width, 0);

        // Upper tails draw on the high side of the mode, so the walk starts there. It starts at an end that is close by.
        double centre = Math.Sqrt((law.A + 1 + Math.Sqrt(law.A)) / law.B);
        if (bottom.U > 0 && centre - bottom.U < Math.Min(0.5 * centre, 0.25 * Step(centre, -1)))
        {
            Walk(bottom, +1, IsKink(bottom));
        }
        else if (top.U - centre < Math.Min(centre, 0.25 * Step(centre, +1)))
        {
            Walk(top, -1, IsKink(top));
        }
        else
        {
            Walk(At(centre), -1, false);
            Walk(At(centre), +1, false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(Place from, int direction, bool fromKink)
    {
        double odds = from.U * from.U;
        if (direction * (odds - law.Mode) > 0)
        {
            double beyond = law.MassBeyond(odds);
            if (piece.Certain is not null && double.IsInfinity(top.U) && direction > 0 && odds > 1e30)
            {
                accepted += new TailPoint(beyond, 0);
                return;
            }

            if (beyond <= (0.01 * tolerance * rough.Tail) + Underflow || odds > 1 / Underflow)
            {
                return;
            }
        }

        Place end = direction > 0 ? top : bottom;
        double gap = direction > 0 ? from.ToEnd : from.FromStart;
        double remaining = double.IsInfinity(end.U) || end.U == 0
            ? Math.Abs(end.U - from.U)
            : gap / scale / (from.U + end.U);
        double step = Step(from.U, direction) * (fromKink && end.U > 0 ? KinkedReach : 1);
        if (remaining > step * (IsKink(end) ? KinkedReach : 1))
        {
            double length = direction * (IsKink(end) ? Math.Min(step, 0.6 * remaining) : step);
            Place next = At(from.U + length);
            Panel panel = fromKink || direction > 0
                ? Evaluate(from, next.U - from.U, fromKink)
                : Evaluate(next, from.U - next.U, false);

            // Refining last means that the total, which sets the tolerance, is nearly complete.
            Walk(next, direction, false);
            Refine(panel);
        }
        else if (fromKink && IsKink(end))
        {
            Panel near = Evaluate(from, direction * remaining / 2, true);
            Refine(Evaluate(end, -direction * remaining / 2, true));
            Refine(near);
        }
        else
        {
            bool fromEnd = IsKink(end) || (direction < 0 && !fromKink);
            Refine(fromEnd ? Evaluate(end, -direction * remaining, IsKink(end)) : Evaluate(from, direction * remaining, fromKink));
        }
    }

    /// <summary>The length of a panel, from a quadratic model of the log density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Step(double u, int direction)
    {
        // Near zero the density is a power of u, which one panel integrates exactly if it is low enough.
        if (direction < 0 && law.A <= 16 && u <= 3)
        {
            return u;
        }

        double fall = Math.Abs(law.LogSlope(u * u));
        double stride = Math.Min(LongestStride, PanelFall / (fall + Math.Sqrt((fall * fall) + (2 * PanelFall * law.LogCurvature(u * u)))));
        return direction > 0 ? u * stride : u * stride / (1 + stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refine(in Panel panel, int depth = 0)
    {
        // Rounding in an exponent of size |log tail| is noise that no refinement removes.
        double allowed = tolerance * (1 - (Math.ILogB(Math.Max(rough.Tail, Underflow)) / 32.0));
        bool slopeSettled = panel.Error.Slope <= (allowed * ((10 * rough.Slope) + (0.01 * rough.Tail))) + Underflow;
        if (panel.Error.Tail <= (allowed * rough.Tail) + Underflow && (slopeSettled || depth > MostHalvings))
        {
            // Where two kinks meet, the density has a logarithmic pole, and its integral never settles.
            accepted += slopeSettled ? panel.Value : panel.Value with { Slope = double.PositiveInfinity };
            return;
        }

        double half = panel.Length / 2, moved = scale * half * ((2 * panel.Origin.U) + half);
        Panel near = Evaluate(panel.Origin, half, panel.Kinked);
        Panel far = Evaluate(new Place(panel.Origin.U + half, panel.Origin.FromStart + moved, panel.Origin.ToEnd - moved), half, false);
        rough = new TailPoint(
            Math.Max(rough.Tail - panel.Value.Tail, near.Value.Tail + far.Value.Tail),
            Math.Max(rough.Slope - panel.Value.Slope, near.Value.Slope + far.Value.Slope));
        Refine(near, depth + 1);
        Refine(far, depth + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Panel Evaluate(Place origin, double length, bool kinked)
    {
        GaussLegendre rule = GaussLegendre.Rule;
        Unsafe.SkipInit(out Nodes nodes);
        Unsafe.SkipInit(out Lanes weight);
        Unsafe.SkipInit(out Lanes stretch);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> t = rule.Points.Vector(i), along = (kinked ? t * t : t) * length, u = All(origin.U) + along;
            Vector<double> moved = along * (u + All(origin.U)) * scale;
            nodes.At.Vectors[i] = All(offset) + (u * u * scale);
            nodes.FromStart.Vectors[i] = All(origin.FromStart) + moved;
            nodes.ToEnd.Vectors[i] = All(origin.ToEnd) - moved;
            stretch.Vectors[i] = (kinked ? t + t : All(1)) * (2 * Math.Abs(length)) / u;
            weight.Vectors[i] = u * u;
        }

        law.Density(ref weight);
        weight.MultiplyBy(stretch);
        (double Value, double Error, double) tail, slope = default;
        if (piece.Certain is null)
        {
            conditional.Evaluate(piece, ref nodes);
            nodes.Tail.MultiplyBy(weight);
            nodes.Slope.MultiplyBy(weight);
            (tail, slope) = (rule.Integrate(nodes.Tail), rule.Integrate(nodes.Slope));
        }
        else
        {
            tail = rule.Integrate(weight);
        }

        if (++panels > MostPanels || !double.IsFinite(tail.Value + slope.Value))
        {
            throw new ToleranceException("The integral did not reach its tolerance.");
        }

        TailPoint value = new(tail.Value, slope.Value);
        rough += value;
        return new Panel(origin, length, kinked, value, new TailPoint(tail.Error, slope.Error));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool IsKink(Place end) => piece.Certain is null && end.U > 0 && end.U < double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Place At(double u) =>
        new(u, bottom.FromStart + (scale * (u - bottom.U) * (u + bottom.U)), scale * (top.U - u) * (top.U + u));

    private readonly record struct Place(double U, double FromStart, double ToEnd);

    /// <summary>The stretch of u from an origin over a signed length, and its integral.</summary>
    private readonly record struct Panel(Place Origin, double Length, bool Kinked, TailPoint Value, TailPoint Error);
}
