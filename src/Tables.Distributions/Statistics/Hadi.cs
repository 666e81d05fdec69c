using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Distributions.Leverage;
using Tables.Distributions.Numerics;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Statistics;

/// <summary>Hadi's H² = (p + 1)·θ/(1 − (1 − h)·θ) + g.</summary>
/// <remarks>
/// It equals x at ω = (x − g)(1 + g)/D(g), where D(g) = g² − (x − p − 1)·g + (p + 1). So it is above x for all g ≥ x,
/// and below x between the roots of D. At ν = 0, θ is 1 and those roots alone decide.
/// </remarks>
internal sealed class Hadi(double nu, int p) : Formula(nu)
{
    private readonly double count = p + 1, rootCount = Math.Sqrt(p + 1);

    public override double Value(double odds, double g) => (count / ((1 / odds) + Share(g))) + g;

    public override Support Range(Support potentials)
    {
        double Largest(double g) => Value(double.PositiveInfinity, g);
        return new Support(
            Nu > 0 ? potentials.Minimum : Largest(Math.Clamp(rootCount, potentials.Minimum, potentials.Maximum)),
            Math.Max(Largest(potentials.Minimum), Largest(potentials.Maximum)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int Split(double x, Span<Piece> pieces)
    {
        (double first, double second, double gap, _) = Factor(x);
        if (Nu == 0)
        {
            pieces[0] = Piece.Always(Side.Upper, 0, first, endSpeed: first * (x / gap));
            pieces[1] = new Piece(first, second, gap, Side.Lower, second * (x / gap));
            pieces[2] = Piece.Always(Side.Upper, second, double.PositiveInfinity);
            return 3;
        }

        pieces[0] = Piece.Smooth(0, first);
        pieces[1] = new Piece(first, second, Math.Max(gap, 0), Side.Lower);
        pieces[2] = new Piece(second, x, second > 0 ? count + first : x, null);
        pieces[3] = Piece.Always(Side.Upper, x, double.PositiveInfinity);
        return 4;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        (double first, _, double gap, double floor) = Factor(x);
        bool beforeRoots = piece.End == first;
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> g = nodes.At.Vector(i), rest = All(1) / (All(1) + g);
            Vector<double> toRoot = beforeRoots ? nodes.ToEnd.Vector(i) : nodes.FromStart.Vector(i), toX = All(x - piece.End) + nodes.ToEnd.Vector(i);
            Vector<double> inverse = All(1) / ((toRoot * ((toRoot + All(gap)) * rest)) + (rest * floor));
            nodes.Tail.Vectors[i] = toX * inverse;
            nodes.Slope.Vectors[i] = (All(x) / toX) + (g * rest * inverse * x);
        }
    }

    public override Moments Moments(LeverageLaw leverage, double spacing)
    {
        // With a row of leverage 0, the residual part is (p + 1)·ω, which is unbounded.
        MomentRule residual = ResidualRule(leverage.Range.Minimum > 0 ? 0 : 1, spacing);
        (double InverseOdds, double Weight)[] points =
            [.. residual.Points.Select(point => (1 / point.At, point.Weight))];
        MomentRule rule = leverage.Rule(1, spacing);
        return (rule with { FiniteMoments = Math.Min(rule.FiniteMoments, residual.FiniteMoments) })
            .Average(g => MomentsGiven(g, points));
    }

    private static double Share(double g) => 1 / (1 + (1 / g));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Moments MomentsGiven(double g, (double InverseOdds, double Weight)[] points)
    {
        double h = Share(g), first = 0, second = 0;
        foreach ((double inverseOdds, double weight) in points)
        {
            double part = count / (inverseOdds + h);
            first += weight * part;
            second += weight * part * part;
        }

        return new Moments(g + first, second - (first * first));
    }

    /// <summary>Writes D as d·(d + gap) + floor, where d is the distance from the nearer of two points, so that nothing cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double First, double Second, double Gap, double Floor) Factor(double x)
    {
        double sum = x - count, excess = x - (count + (2 * rootCount));
        if (excess > 0)
        {
            double gap = Math.Sqrt(excess) * Math.Sqrt(sum + (2 * rootCount)), second = (sum / 2) + (gap / 2);
            return (count / second, second, gap, 0);
        }

        // Complex roots near the axis bend the integrand almost as a kink does, so it is split at the vertex.
        return sum > rootCount ? (sum / 2, sum / 2, 0, -excess * (sum + (2 * rootCount)) / 4) : (0, 0, -sum, count);
    }
}
