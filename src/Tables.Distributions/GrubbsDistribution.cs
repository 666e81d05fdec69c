using Tables.Distributions.Laws;
using Tables.Distributions.Numerics;

namespace Tables.Distributions;

/// <summary>The exact law of Grubbs' statistic: the largest deviation of a normal sample from its mean, in standard deviations.</summary>
/// <remarks>
/// The sample has from 3 to 1,000,000 values, and its standard deviation has the divisor n − 1. Critical values and tails up to 0.5
/// have a relative error of at most 1e-7. A larger tail has an absolute error of at most 1e-6. Instances are immutable and thread-safe.
/// </remarks>
public sealed class GrubbsDistribution
{
    internal const int MostRows = 1_000_000;

    private readonly LargestDeviationLaw law;

    private GrubbsDistribution(int n, bool isTwoSided)
    {
        Guard.Within(n, 3, MostRows);
        InfluenceDistribution row = InfluenceDistribution.Exact(Statistic.U, n, 0);
        law = new LargestDeviationLaw(n, isTwoSided, alpha => row.InverseUpperTail((isTwoSided ? alpha : 2 * alpha) / n));
    }

    /// <summary>The smallest value that the statistic can take.</summary>
    public double Minimum => law.Support.Minimum;

    /// <summary>The largest, (n − 1)/√n.</summary>
    public double Maximum => law.Support.Maximum;

    /// <summary>The law of the largest |x − mean|/s.</summary>
    /// <param name="n">The size of the sample.</param>
    public static GrubbsDistribution TwoSided(int n) => new(n, isTwoSided: true);

    /// <summary>The law of (largest − mean)/s, which is also that of (mean − smallest)/s.</summary>
    /// <param name="n">The size of the sample.</param>
    public static GrubbsDistribution OneSided(int n) => new(n, isTwoSided: false);

    /// <summary>P(G &gt; x): the p-value of an observed statistic.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double UpperTail(double x) => At(x).Tail;

    /// <summary>The probability density.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double Density(double x) => At(x).Slope is > 0 and double slope ? slope / x : 0;

    /// <summary>The critical value whose upper tail has the given probability.</summary>
    /// <param name="probability">From 1e-12 to 0.5.</param>
    public double InverseUpperTail(double probability)
    {
        Guard.Within(probability, 1e-12, 0.5);
        double bound = law.Guess(probability, Side.Upper);
        return bound >= law.LoneFrom ? Math.Min(bound, Maximum) : QuantileSolver.Solve(law, probability, Side.Upper);
    }

    private TailPoint At(double x)
    {
        Guard.Within(x, double.NegativeInfinity, double.PositiveInfinity);
        return x > Minimum && x < Maximum ? law.Tail(x, Side.Upper) : new TailPoint(x <= Minimum ? 1 : 0, 0);
    }
}
