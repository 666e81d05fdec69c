using System.Runtime.CompilerServices;

namespace Tables.Distributions.Everyday;

/// <summary>Temme's uniform expansion of a beta or gamma tail near the mode, where a continued fraction would need √df terms.</summary>
/// <remarks>
/// In a variable ζ for which the log density is −mζ²/2, the tail is that of a normal law plus the density times a polynomial.
/// The excess w of <see cref="VarianceRatio"/> obeys w·w′ = ζ(1 + cw − dw²), which gives the series of ζ/w term by term.
/// Integrating by parts then gives the polynomial, by the backward recurrence of Gil, Segura and Temme (2012).
/// </remarks>
internal sealed class UniformExpansion
{
    public const double LeastShape = 12;

    private const int MostTerms = 30;
    private const double Radius = 3.5, Deviations = 8;

    // Every χ² has the same series.
    private static readonly double[] OfGamma = Series(0, 1, MostTerms);

    private readonly double[] polynomial;

    /// <param name="shape">m = ab/(a + b).</param>
    /// <param name="mode">a/(a + b).</param>
    /// <param name="rest">b/(a + b).</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public UniformExpansion(double shape, double mode, double rest)
    {
        Reach = Math.Min(1, Deviations / Math.Sqrt(shape));
        int terms = Reach == 1 ? MostTerms : (int)(3 + (34 / Math.Log(Radius / Reach)));
        double[] series = rest == 1 ? OfGamma : Series(mode, rest, terms);
        double inverse = 1 / shape;
        polynomial = new double[terms + 1];
        for (int k = terms - 1; k > 0; k--)
        {
            polynomial[k - 1] = (series[k] + ((k + 1) * polynomial[k + 1])) * inverse;
        }
    }

    /// <summary>The greatest |ζ| at which it has all its digits.</summary>
    public double Reach { get; }

    /// <summary>What the upper tail has beyond the normal law's, per unit of density.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Correction(double zeta)
    {
        double sum = 0;
        for (int k = polynomial.Length - 3; k >= 0; k--)
        {
            sum = (sum * zeta) + polynomial[k];
        }

        return sum;
    }

    /// <summary>The series of ζ/w, from those of w/ζ and of its square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Series(double mode, double rest, int terms)
    {
        Span<double> ratio = stackalloc double[MostTerms], square = stackalloc double[MostTerms];
        double[] inverse = new double[terms];
        ratio[0] = square[0] = inverse[0] = 1;
        for (int k = 1; k < terms; k++)
        {
            square[k] = 2 * (((rest - mode) * ratio[k - 1]) - (k > 1 ? mode * rest * square[k - 2] : 0)) / (k + 2);
            double products = 0, quotients = 0;
            for (int j = 1; j < k; j++)
            {
                products += ratio[j] * ratio[k - j];
                quotients += ratio[j] * inverse[k - j];
            }

            ratio[k] = (square[k] - products) / 2;
            inverse[k] = -quotients - ratio[k];
        }

        return inverse;
    }
}
