using System.Numerics;
using MathNet.Numerics.RootFinding;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The ratio Σλz²/Σz² for independent normal z, over a run of the eigenvalues λ of the matrix of first differences.</summary>
/// <remarks>
/// The ratio is below d when Σ(λ − d)z² is below 0. That is Imhof's integral, moved to the saddle point so that a small tail keeps
/// its relative accuracy.
/// </remarks>
/// <param name="n">The number of rows.</param>
/// <param name="first">The index of the least eigenvalue, from 1.</param>
/// <param name="count">How many there are.</param>
internal sealed class DurbinWatsonLaw(int n, int first, int count) : IClassicLaw
{
    private readonly double[] eigenvalues =
        [.. Enumerable.Range(first, count).Select(j => 4 * Math.Pow(Math.Sin(Math.PI * j / (2 * n)), 2))];

    public Support Support => new(eigenvalues[0], eigenvalues[^1]);

    public Side Side => Side.Lower;

    public double StartFor(double alpha) => double.Lerp(eigenvalues.Average(), eigenvalues[0], 1 / Math.Sqrt(count));

    public double Tail(double x)
    {
        // Scaled so that the transform's nearest singularity is at a tilt of 1.
        double[] weights = Array.ConvertAll(eigenvalues, eigenvalue => (eigenvalue - x) / (x - eigenvalues[0]));
        double tilt = Brent.FindRoot(each => Slope(weights, each), 0, (count + 3.0) / (count + 4), accuracy: 1e-9, maxIterations: 200);
        double[] tilted = Array.ConvertAll(weights, weight => tilt * weight / (1 + (tilt * weight)));
        double spread = 1 / Math.Sqrt(1 + (tilted.Sum(weight => weight * weight) / 2));

        // With few terms the integrand falls only as a power of y, and sinh makes that exponential.
        Complex Integrand(double t)
        {
            double y = spread * Math.Sinh(t);
            return InverseRootOfProduct(tilted, y) * Math.Cosh(t) / new Complex(1, y);
        }

        double logTransform = -weights.Sum(weight => Precise.Log1P(tilt * weight)) / 2;
        return Math.Exp(logTransform) * spread * Trapezoid.OfContour(Integrand, 0.25) / Math.PI;
    }

    /// <summary>Zero at the saddle point.</summary>
    private static double Slope(double[] weights, double tilt)
    {
        double sum = 2;
        foreach (double weight in weights)
        {
            sum += tilt * weight / (1 + (tilt * weight));
        }

        return sum;
    }

    /// <summary>Π(1 + iyw)^(−1/2). The root changes sign whenever the product crosses the negative axis, which spares a log for each factor.</summary>
    private static Complex InverseRootOfProduct(double[] weights, double y)
    {
        Complex product = 1;
        int sign = 1;
        foreach (double weight in weights)
        {
            bool wasBelow = product.Imaginary < 0;
            product *= new Complex(1, y * weight);
            bool isBelow = product.Imaginary < 0;
            if (isBelow != wasBelow && isBelow == weight > 0)
            {
                sign = -sign;
            }

            if (Math.Abs(product.Real) > 1e100)
            {
                return 0;
            }
        }

        return sign / Complex.Sqrt(product);
    }
}
