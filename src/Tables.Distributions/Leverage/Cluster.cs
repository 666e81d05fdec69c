using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>A node of a binary tree over sorted, distinct, weighted potentials.</summary>
internal sealed class Cluster
{
    private const int LeafSize = 128;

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
        Points = Proxies([.. lower.Points.Span, .. upper.Points.Span]);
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
        Halves is var (lower, upper) && !IsNarrow ? lower.SmoothPoints().Concat(upper.SmoothPoints()) : Points.ToArray();

    // Each source hands its weight to the Gauss points by barycentric Lagrange interpolation (Berrut and Trefethen, 2004).
    private (double At, double Weight)[] Proxies(ReadOnlySpan<(double At, double Weight)> sources)
    {
        GaussLegendre rule = GaussLegendre.Rule;
        Lanes barycentric = default, shares = default;
        var proxies = new (double At, double Weight)[Lanes.Count];
        for (int j = 0; j < Lanes.Count; j++)
        {
            double t = rule.Points[j];
            barycentric[j] = (j % 2 == 0 ? 1 : -1) * Math.Sqrt(t * (1 - t) * rule.Weights[j]);
            proxies[j].At = Lowest + (t * (Highest - Lowest));
        }

        foreach ((double at, double weight) in sources)
        {
            double t = (at - Lowest) / (Highest - Lowest), total = 0;
            for (int j = 0; j < Lanes.Count; j++)
            {
                // The tiny term gives a source that sits on a point all its weight there.
                total += shares[j] = barycentric[j] / (t - rule.Points[j] + 1e-200);
            }

            double factor = weight / total;
            for (int j = 0; j < Lanes.Count; j++)
            {
                proxies[j].Weight += factor * shares[j];
            }
        }

        return proxies;
    }
}
