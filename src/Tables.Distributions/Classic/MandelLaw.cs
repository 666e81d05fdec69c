using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The root of one variance over the mean of all. Its square over the number of groups is Beta(df/2, (groups − 1)·df/2).</summary>
/// <param name="groups">The number of variances.</param>
/// <param name="betaTail">The upper tail of that beta law.</param>
internal sealed class MandelLaw(int groups, Func<double, double> betaTail) : IClassicLaw
{
    public Support Support => new(0, Math.Sqrt(groups));

    public Side Side => Side.Upper;

    public double StartFor(double alpha) => 1;

    public double Tail(double x) => betaTail(x * x / groups);
}
