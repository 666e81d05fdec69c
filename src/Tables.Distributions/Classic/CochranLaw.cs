using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The largest of some variances over their sum, by inclusion and exclusion over the shares beyond C.</summary>
/// <remarks>
/// The shares are gamma variables given their sum. So the chance that some are all beyond C is the inverse Laplace transform of a
/// power of the incomplete gamma function, which is taken on a parabola through the saddle point (Weideman and Trefethen, 2007).
/// </remarks>
internal sealed class CochranLaw(int groups, int df) : IClassicLaw
{
    // Where so many shares are expected beyond C, the chance of none is under exp(−12), and rounding in the series would be as large.
    private const double SureCount = 12;

    private readonly double shape = df / 2.0, total = groups * (df / 2.0);

    public Support Support => new(1.0 / groups, 1);

    public Side Side => Side.Upper;

    public double StartFor(double alpha) => double.Lerp(1.0 / groups, 1, 1 / (1 + (groups / ((5 / Math.Sqrt(df)) + (6.0 / df)))));

    public double Tail(double x)
    {
        double expected = ExpectedSets(1, x);
        if (expected > SureCount)
        {
            return 1;
        }

        // The shares compete, so a term is smaller than it would be if they were independent.
        double sum = expected, last = expected;
        for (int count = 2; count * x < 1 && last * expected / count > 1e-12 * Math.Min(1, expected); count++)
        {
            last = ExpectedSets(count, x);
            sum += count % 2 == 0 ? -last : last;
        }

        return sum;
    }

    /// <summary>The expected number of sets of so many shares that are all beyond x.</summary>
    private double ExpectedSets(int count, double x)
    {
        double power = total - (count * (shape - 1));
        double stretch = x / (1 - (count * x));
        double saddle = Saddle(count, power, stretch);
        double atSaddle = ScaledGammaTail(saddle * stretch).Real;

        Complex Integrand(double u)
        {
            Complex root = new(1, u);
            Complex logRoot = new(Precise.Log1P(u * u) / 2, Math.Atan(u));
            Complex logTails = count * Complex.Log(ScaledGammaTail(saddle * stretch * root * root) / atSaddle);
            return Complex.Exp(new Complex(-saddle * u * u, 2 * saddle * u) - (((2 * power) - 1) * logRoot) + logTails);
        }

        // Γ(total) is written by Stirling's formula, so that its large parts cancel exactly.
        double shift = saddle - total;
        double logWhole = shift + ((power - 1) * (Precise.Log1P(-count * x) - Precise.Log1P(shift / total)));
        double logEach = ((shape - 1) * Math.Log(x * total)) - SpecialFunctions.GammaLn(shape) + Math.Log(atSaddle);
        double logSets = Enumerable.Range(0, count).Sum(i => Math.Log((groups - i) / (i + 1.0)));
        double integral = Trapezoid.OfContour(Integrand, 0.5 / Math.Sqrt(total + count + 4));
        return Math.Exp(logSets + logWhole + (count * logEach)) * BetaOdds.StirlingRatio(total) * Math.Sqrt(8 * total / Math.PI) * integral;
    }

    private double Saddle(int count, double power, double stretch)
    {
        // The power of 1/z at which the scaled tail falls. Its bounds keep rounding out where z is huge.
        double Decay(double z) =>
            Math.Clamp((z / ScaledGammaTail(z).Real) - z + shape - 1, -0.49, Math.Max(0, shape - 1));
        return Brent.FindRoot(s => s - power - (count * Decay(s * stretch)), power - (count / 2.0), total + count, accuracy: 1e-3);
    }

    /// <summary>Γ(shape, z) over z^(shape − 1)·exp(−z), by recurrence from shape 1 or 1/2.</summary>
    private Complex ScaledGammaTail(Complex z)
    {
        bool isWhole = df % 2 == 0;
        Complex scaled = isWhole ? 1 : Complex.Sqrt(Math.PI * z) * Faddeeva.ScaledErfc(Complex.Sqrt(z));
        Complex inverse = Complex.Reciprocal(z);
        for (double reached = isWhole ? 1 : 0.5; reached < shape; reached++)
        {
            scaled = 1 + (reached * inverse * scaled);
        }

        return scaled;
    }
}
