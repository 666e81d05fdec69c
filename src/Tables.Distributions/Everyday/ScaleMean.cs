using Tables.Distributions.Numerics;

namespace Tables.Distributions.Everyday;

/// <summary>The mean of a function of s, the root of χ²(df)/df, by the trapezoid rule in log s.</summary>
/// <remarks>Halving the step squares the rule's error. So the sum over every other node shows whether the step is small enough.</remarks>
internal sealed class ScaleMean(double df)
{
    private const double Negligible = 1e-13, CoarseError = 3e-6;
    private const int MostHalvings = 6, MostNodes = 100_000;

    private readonly double shape = df / 2, peak = Math.Sqrt(df / Math.PI) / BetaOdds.StirlingRatio(df / 2);

    /// <param name="function">Its product with the density must have one peak.</param>
    /// <param name="centre">An s near that peak.</param>
    /// <param name="width">About how far in log s the function takes to change.</param>
    public double Of(Func<double, double> function, double centre, double width)
    {
        double step = 0.6 / Math.Sqrt((2 * df) + 20 + (1 / (width * width)));
        for (int halvings = 0; halvings < MostHalvings; halvings++, step /= 2)
        {
            (double even, double odd) = Sums(function, Math.Log(centre), step);
            if (Math.Abs(even - odd) <= CoarseError * (even + odd) || even + odd < 1e-290)
            {
                return (even + odd) * step * peak;
            }
        }

        throw new ToleranceException("The mean over s did not reach its tolerance.");
    }

    private (double Even, double Odd) Sums(Func<double, double> function, double start, double step)
    {
        Span<double> sums = [0, 0];
        foreach (int direction in (ReadOnlySpan<int>)[1, -1])
        {
            for (int node = Math.Min(direction, 0); Math.Abs(node) < MostNodes; node += direction)
            {
                double log = start + (node * step), s = Math.Exp(log);
                double term = Math.Exp(-shape * Deviance(2 * log, s * s)) * function(s);
                sums[node & 1] += term;
                if (term <= Negligible * (sums[0] + sums[1]))
                {
                    break;
                }
            }
        }

        return (sums[0], sums[1]);
    }

    /// <summary>exp(x) − 1 − x.</summary>
    private static double Deviance(double x, double exp) => Math.Abs(x) > 0.02
        ? exp - 1 - x
        : x * x * (0.5 + (x * ((1.0 / 6) + (x * ((1.0 / 24) + (x * ((1.0 / 120) + (x * ((1.0 / 720) + (x / 5040))))))))));
}
