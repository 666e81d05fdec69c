namespace Tables.Distributions.Numerics;

/// <summary>A Chebyshev series that stands for a costly function on an interval.</summary>
internal sealed class ChebyshevPiece
{
    private const int Terms = 14, MostHalvings = 10;

    private readonly double[] coefficients = new double[Terms];

    private ChebyshevPiece(Func<double, double> function, double low, double high)
    {
        Low = low;
        High = high;
        for (int node = 0; node < Terms; node++)
        {
            double angle = Math.PI * (node + 0.5) / Terms;
            double value = function(double.Lerp(low, high, (1 + Math.Cos(angle)) / 2));
            for (int degree = 0; degree < Terms; degree++)
            {
                coefficients[degree] += 2 * value * Math.Cos(degree * angle) / Terms;
            }
        }
    }

    public double Low { get; }

    public double High { get; }

    /// <summary>Halves the interval until each series ends within an absolute tolerance, or its piece is too short to matter to an integral.</summary>
    public static ChebyshevPiece[] Cover(Func<double, double> function, double low, double high, double tolerance, int halvings = 0)
    {
        ChebyshevPiece whole = new(function, low, high);
        if (Math.Abs(whole.coefficients[^1]) + Math.Abs(whole.coefficients[^2]) < tolerance || halvings == MostHalvings)
        {
            return [whole];
        }

        double middle = (low + high) / 2;
        return [.. Cover(function, low, middle, tolerance, halvings + 1), .. Cover(function, middle, high, tolerance, halvings + 1)];
    }

    /// <summary>Clenshaw's recurrence.</summary>
    public double At(double x)
    {
        double place = ((2 * x) - Low - High) / (High - Low);
        double last = 0, beforeLast = 0;
        for (int degree = Terms - 1; degree > 0; degree--)
        {
            (last, beforeLast) = (coefficients[degree] + (2 * place * last) - beforeLast, last);
        }

        return (coefficients[0] / 2) + (place * last) - beforeLast;
    }
}
