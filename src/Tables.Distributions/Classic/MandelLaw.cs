using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The root of one variance over the mean of all. Its square over the number of groups is Beta(df/2, (groups − 1)·df/2).</summary>
internal sealed class MandelLaw(int groups, int df) : IClassicLaw
{
    // Mahalanobis' D² of so many rows, in df dimensions, is a multiple of that same beta variable.
    private readonly InfluenceDistribution share = InfluenceDistribution.Mahalanobis((groups * df) + 1, df);

    public Support Support => new(0, Math.Sqrt(groups));

    public Side Side => Side.Upper;

    public double Start => 1;

    public double Tail(double x) => share.UpperTail(x * x / groups * share.Maximum);
}
