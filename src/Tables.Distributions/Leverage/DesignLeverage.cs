using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>The leverage of a row picked at random from one given design.</summary>
/// <remarks>
/// An average is a sum over the rows, taken by a tree code so that it costs log n: wherever the conditional tail is a polynomial
/// to within tolerance, a whole <see cref="Cluster"/> of rows is replaced by its 32 proxies.
/// </remarks>
internal sealed class DesignLeverage : LeverageLaw
{
    private readonly Cluster root;

    /// <param name="points">Distinct potentials in ascending order, each with its share of the rows.</param>
    public DesignLeverage(ReadOnlyMemory<(double At, double Weight)> points) => root = new Cluster(points);

    public override Support Range => new(root.Lowest, root.Highest);

    public static DesignLeverage Fixed(double potential) => Of([potential]);

    /// <summary>From one potential for each row, which it sorts in place.</summary>
    public static DesignLeverage Of(Span<double> potentials) => new(Tally.Exactly(potentials, potentials.Length));

    public override double Typical(double deviations) => root.Quantile(1 / (1 + Math.Exp(-1.7 * deviations)));

    public override TailPoint Average<T>(ReadOnlySpan<Piece> pieces, Side side, T conditional)
    {
        TailPoint sum = default;
        Nodes nodes = default;
        foreach (Piece piece in pieces)
        {
            if (piece.Feeds(side))
            {
                Add(root, piece, conditional, ref nodes, ref sum);
            }
        }

        return sum;
    }

    public override MomentRule Rule(double growth, double spacing) => new([.. root.SmoothPoints()], 2);

    public override double Sample(Random random) => root.Quantile(random.NextDouble());

    private static void Add<T>(Cluster cluster, in Piece piece, T conditional, ref Nodes nodes, ref TailPoint sum)
        where T : struct, IConditionalTail
    {
        if (cluster.Highest < piece.Start || cluster.Lowest >= piece.End)
        {
            return;
        }

        bool inside = cluster.Lowest >= piece.Start && cluster.Highest < piece.End;
        if (inside && piece.Certain is not null)
        {
            sum += new TailPoint(cluster.Mass, 0);
        }
        else if (cluster.Halves is not var (lower, upper))
        {
            sum += Sum(cluster.Points.Span, piece, conditional, ref nodes);
        }
        else if (inside && cluster.IsNarrow
            && Sum(cluster.Points.Span, piece, conditional, ref nodes) is var part
            && IsResolved(cluster, nodes, sum + part))
        {
            sum += part;
        }
        else
        {
            Add(upper, piece, conditional, ref nodes, ref sum);
            Add(lower, piece, conditional, ref nodes, ref sum);
        }
    }

    private static bool IsResolved(Cluster cluster, in Nodes proxies, TailPoint total) =>
        cluster.Mass * GaussLegendre.Rule.Integrate(proxies.Tail).InterpolationError <= Tolerance * total.Tail
        && cluster.Mass * GaussLegendre.Rule.Integrate(proxies.Slope).InterpolationError <= 100 * Tolerance * total.Slope;

    /// <summary>The weighted sum over those of some sorted points that lie in the piece.</summary>
    private static TailPoint Sum<T>(ReadOnlySpan<(double At, double Weight)> points, in Piece piece, T conditional, ref Nodes nodes)
        where T : struct, IConditionalTail
    {
        while (!points.IsEmpty && points[0].At < piece.Start)
        {
            points = points[1..];
        }

        while (!points.IsEmpty && points[^1].At >= piece.End)
        {
            points = points[..^1];
        }

        double tail = 0, slope = 0;
        for (int start = 0; start < points.Length; start += Lanes.Count)
        {
            int count = Math.Min(Lanes.Count, points.Length - start);
            if (piece.Certain is null)
            {
                for (int i = 0; i < Lanes.Count; i++)
                {
                    double g = points[start + Math.Min(i, count - 1)].At;
                    (nodes.At[i], nodes.FromStart[i], nodes.ToEnd[i]) = (g, g - piece.Start, piece.End - g);
                }

                conditional.Evaluate(piece, ref nodes);
            }

            for (int i = 0; i < count; i++)
            {
                tail += points[start + i].Weight * (piece.Certain is null ? nodes.Tail[i] : 1);
                slope += points[start + i].Weight * (piece.Certain is null ? nodes.Slope[i] : 0);
            }
        }

        return new TailPoint(tail, slope);
    }
}
