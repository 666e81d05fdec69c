using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>A node of a binary tree over sorted, distinct, weighted potentials.</summary>
internal sealed class Cluster
{
    private const int LeafSize = 128;

    private static readonly Lanes Nodes = Each(j => GaussLegendre.Rule.Points[j]);
    private static readonly Lanes Barycentric =
        Each(j => (j % 2 == 0 ? 1 : -1) * Math.Sqrt(Nodes[j] * (1 - Nodes[j]) * GaussLegendre.Rule.Weights[j]));

    public Cluster(ReadOnlyMemory<(double At, double Weight)> rows)
    {
        (Lowest, Highest) = (rows.Span[0].At, rows.Span[^1].At);
        if (rows.Length <= LeafSize)
        {
            Points = rows;
            foreach ((_, double weight) in rows.Span)
            {
                Mass += weight;
            }

            return;
        }

        Cluster lower = new(rows[..(rows.Length / 2)]), upper = new(rows[(rows.Length / 2)..]);
        Halves = (lower, upper);
        Mass = lower.Mass + upper.Mass;
        Points = Proxies(lower, upper);
    }

    public double Lowest { get; }

    public double Highest { get; }

    public double Mass { get; }

    public (Cluster Lower, Cluster Upper)? Halves { get; }

    /// <summary>A leaf's rows. Otherwise 32 proxies, weighted so that any polynomial of degree 31 has the same sum over them as over the rows.</summary>
    public ReadOnlyMemory<(double At, double Weight)> Points { get; }

    /// <summary>Whether the cluster is far enough from g = 0, for its width, that no feature there can hide between the proxies.</summary>
    public bool IsNarrow => Highest <= 3 * Lowest;

    /// <summary>The fewest points that average a function whose only singularities are at g ≤ 0.</summary>
    public IEnumerable<(double At, double Weight)> SmoothPoints() =>
        Halves is var (lower, upper) && !IsNarrow
            ? lower.SmoothPoints().Concat(upper.SmoothPoints())
            : Points.ToArray();

    /// <summary>The potential with so much mass below it.</summary>
    public double Quantile(double mass)
    {
        if (Halves is var (lower, upper))
        {
            return mass < lower.Mass ? lower.Quantile(mass) : upper.Quantile(mass - lower.Mass);
        }

        foreach ((double at, double weight) in Points.Span)
        {
            if ((mass -= weight) < 0)
            {
                return at;
            }
        }

        return Highest;
    }

    private static Lanes Each(Func<int, double> value)
    {
        Lanes lanes = default;
        for (int j = 0; j < Lanes.Count; j++)
        {
            lanes[j] = value(j);
        }

        return lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double At, double Weight)[] Proxies(Cluster lower, Cluster upper)
    {
        Lanes weights = default;
        HandOver(lower.Points.Span, weights.Vectors);
        HandOver(upper.Points.Span, weights.Vectors);
        var proxies = new (double At, double Weight)[Lanes.Count];
        for (int j = 0; j < Lanes.Count; j++)
        {
            proxies[j] = (Lowest + (Nodes[j] * (Highest - Lowest)), weights[j]);
        }

        return proxies;
    }

    // Each source hands its weight to the Gauss points by barycentric Lagrange interpolation (Berrut and Trefethen, 2004).
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandOver(ReadOnlySpan<(double At, double Weight)> sources, Span<Vector<double>> weights)
    {
        Lanes nodes = Nodes, barycentric = Barycentric, room = default;
        Span<Vector<double>> shares = room.Vectors;
        foreach ((double at, double weight) in sources)
        {
            Vector<double> place = new((at - Lowest) / (Highest - Lowest));
            Vector<double> total = default;
            for (int j = 0; j < Lanes.VectorCount; j += 2)
            {
                // The tiny term gives a source that sits on a point all its weight there. One division serves two gaps.
                Vector<double> gap = place - nodes.Vector(j) + new Vector<double>(1e-200);
                Vector<double> nextGap = place - nodes.Vector(j + 1) + new Vector<double>(1e-200);
                Vector<double> inverse = Vector<double>.One / (gap * nextGap);
                shares[j] = barycentric.Vector(j) * nextGap * inverse;
                shares[j + 1] = barycentric.Vector(j + 1) * gap * inverse;
                total += shares[j] + shares[j + 1];
            }

            double factor = weight / Vector.Sum(total);
            for (int j = 0; j < Lanes.VectorCount; j++)
            {
                weights[j] += shares[j] * factor;
            }
        }
    }
}
