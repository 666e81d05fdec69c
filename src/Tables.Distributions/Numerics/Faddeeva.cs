using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tables.Distributions.Numerics;

/// <summary>exp(z²)·erfc(z) for Re z ≥ 0, by Weideman's rational series (1994), to about 1e-15. MathNet has it for real z only.</summary>
internal static class Faddeeva
{
    private const int Terms = 40;

    private static readonly double Scale = Math.Sqrt(Terms / Math.Sqrt(2));
    private static readonly double[] Coefficients = [.. Enumerable.Range(1, Terms).Select(FourierCoefficient)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Complex ScaledErfc(Complex z)
    {
        double shifted = Scale + z.Real;
        Complex inverse = new Complex(shifted, -z.Imaginary) * (1 / ((shifted * shifted) + (z.Imaginary * z.Imaginary)));
        Complex ratio = (Scale - z) * inverse;

        // Horner's rule on the even and the odd terms at once, since each step waits for the last.
        Complex square = ratio * ratio, even = 0, odd = 0;
        double[] coefficients = Coefficients;
        for (int k = Terms - 2; k >= 0; k -= 2)
        {
            even = (even * square) + coefficients[k];
            odd = (odd * square) + coefficients[k + 1];
        }

        return ((2 * (even + (odd * ratio)) * inverse) + (1 / Math.Sqrt(Math.PI))) * inverse;
    }

    /// <summary>Of (L² + t²)·exp(−t²) in the angle θ, where t = L·tan(θ/2), by the trapezoid rule.</summary>
    private static double FourierCoefficient(int order)
    {
        const int Points = 2 * Terms;
        double sum = Scale * Scale / 2;
        for (int k = 1; k < Points; k++)
        {
            double t = Scale * Math.Tan(Math.PI * k / (2 * Points));
            sum += ((Scale * Scale) + (t * t)) * Math.Exp(-t * t) * double.CosPi(order * k % (2 * Points) / (double)Points);
        }

        return sum / Points;
    }
}
