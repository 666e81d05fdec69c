using MathNet.Numerics;
using MathNet.Numerics.Integration;
using Tables.Distributions.Laws;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The sum of squares without the two largest values, over that of all.</summary>
/// <remarks>
/// In units of the root sum of squares of the other m values, a pair is a point (u, v) of a bivariate t law, and the ratio is
/// 1/(1 + u² + v²). The axes are turned so that the smaller of the pair lies v·√(1 + 1/m) above the others' mean. The pair is the
/// largest if Grubbs' one-sided statistic of the others is below that. The integral over u is a beta tail, which leaves one over v.
/// </remarks>
internal sealed class GrubbsPairLaw : IClassicLaw
{
    // Where so many of the others are expected above the pair, the chance of none is under 4e-7.
    private const double SureCount = 14.9;
    private const double Tolerance = 2e-6;

    private readonly int n;

    // The pair's two values are equal on the line v = slope·u.
    private readonly double slope;

    /// <summary>The chance that all the others lie below the pair, in v. It is 1 from <see cref="sureFrom"/>.</summary>
    private readonly ChebyshevPiece[] chance = [];
    private readonly double sureFrom;

    /// <param name="n">The size of the sample.</param>
    /// <param name="bonferroni">The deviation above which so many of the other values are expected.</param>
    public GrubbsPairLaw(int n, Func<double, double> bonferroni)
    {
        this.n = n;
        int others = n - 2;
        slope = Math.Sqrt((double)n / others);
        sureFrom = Math.Sqrt((others - 1.0) / (others + 1));
        if (others > 2)
        {
            LargestDeviationLaw largest = new(others, isTwoSided: false, bonferroni, Tolerance);
            double scale = largest.Support.Maximum / sureFrom;
            double least = Math.Max(largest.Support.Minimum, bonferroni(SureCount)) / scale;
            chance = ChebyshevPiece.Cover(v => 1 - largest.Tail(v * scale, Side.Upper).Tail, least, sureFrom, Tolerance);
        }
    }

    public Support Support => new(0, 1);

    public Side Side => Side.Lower;

    public double StartFor(double alpha) => (n - 3) / (n + (4 * Math.Log(n)));

    public double Tail(double x)
    {
        double radius = Math.Sqrt(1 - x) / Math.Sqrt(x);

        // Here the circle meets the line, and the integrand has a kink.
        double corner = radius * slope / double.Hypot(1, slope);
        double Density(double v) =>
            MassBeyond(v, v < corner ? Math.Sqrt(radius - v) * Math.Sqrt(radius + v) : v / slope);
        double Across(Func<double, double> integrand, double low, double high)
        {
            double kink = Math.Clamp(corner, low, high);
            return Integral(integrand, low, kink) + Integral(integrand, kink, high);
        }

        double far = Math.Max(corner, sureFrom);
        double sum = chance.Sum(piece => Across(v => piece.At(v) * Density(v), piece.Low, piece.High))
            + Integral(Density, sureFrom, far)
            + Integral(share => Density(far / share) * far / (share * share), 0, 1);
        return SpecialFunctions.Binomial(n, 2) * (n - 3) * SpecialFunctions.Beta((n - 2) / 2.0, 0.5) / (2 * Math.PI) * sum;
    }

    private static double Integral(Func<double, double> integrand, double low, double high) =>
        low < high ? GaussKronrodRule.Integrate(integrand, low, high, out _, out _, targetRelativeError: 1e-8, maximumDepth: 10) : 0;

    /// <summary>The density of v, with u above a bound, but for a constant.</summary>
    private double MassBeyond(double v, double leastU)
    {
        double spread = double.Hypot(1, v);
        double cosine = spread / double.Hypot(spread, leastU);
        return Math.Pow(spread, 2 - n) * SpecialFunctions.BetaRegularized((n - 2) / 2.0, 0.5, cosine * cosine);
    }
}
