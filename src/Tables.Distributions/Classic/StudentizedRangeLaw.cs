using Tables.Distributions.Everyday;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The range of some normal values, over an independent estimate of their standard deviation.</summary>
internal sealed class StudentizedRangeLaw(int groups, double df) : IClassicLaw
{
    // With more degrees of freedom, s is 1 to the digits that are kept.
    private const double Endless = 1e14;

    private readonly NormalRange range = NormalRange.Of(groups);
    private readonly ScaleMean? scale = df < Endless ? new(df) : null;

    public Support Support => new(0, double.PositiveInfinity);

    public Side Side => Side.Upper;

    /// <summary>Between the point of one pair and Bonferroni's bound, and nearer the bound the more degrees of freedom there are.</summary>
    public double StartFor(double alpha)
    {
        double pairs = Math.Pow(groups * (groups - 1) / 2.0, 1 / (1.2 + (6 / df)));
        return Math.Sqrt(2 * new VarianceRatio(1, df).Quantile(alpha / pairs, Side.Upper));
    }

    public double Tail(double x) =>
        scale?.Of(s => range.QuickTail(x * s), centre: 1 / double.Hypot(1, x / Math.Sqrt(2 * df)), width: 0.33 / Math.Log(groups)) ?? range.QuickTail(x);
}
