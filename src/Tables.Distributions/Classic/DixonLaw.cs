using MathNet.Numerics;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>Dixon's ratio of a gap to a range, as a double integral over the range's lower end and its width.</summary>
/// <remarks>
/// Given the two ends, the values between them are independent, and the ratio exceeds r when too few lie in the top r of the range.
/// The integrand is a marginal of a Gaussian on a convex cone, so it has one peak.
/// </remarks>
/// <param name="n">The size of the sample.</param>
/// <param name="suspects">How many values lie above the gap: 1 or 2.</param>
/// <param name="skipped">How many of the smallest values the range leaves out.</param>
/// <param name="isOfEitherEnd">Whether the larger ratio of the two ends is taken. Only for one suspect, with none skipped.</param>
internal sealed class DixonLaw(int n, int suspects, int skipped, bool isOfEitherEnd) : IClassicLaw
{
    private readonly int between = n - skipped - 2;

    // An extreme of n normal values lies this far out, with a spread of about the reciprocal.
    private readonly double extreme = Math.Sqrt(1 + (2 * Math.Log(n)));

    public Support Support => new(0, 1);

    public Side Side => Side.Upper;

    public double StartFor(double alpha) => Math.Min(0.9, (1 + (0.3 * (suspects - 1)) + (0.15 * skipped)) / Math.Log(between + 2));

    public double Tail(double x)
    {
        // The width is log(1 + exp(s)), which takes the end at 0 to −∞.
        double OverWidth(double s)
        {
            double width = Precise.Log1P(Math.Exp(s));
            return s - width + Trapezoid.LogOfPeak(low => LogIntegrand(low, width, x), -(1 - x) * width / 2, 1 / extreme);
        }

        double logOrders = Enumerable.Range(0, skipped + 2).Sum(i => Math.Log(n - i)) - SpecialFunctions.FactorialLn(skipped);
        return Math.Exp(logOrders + Trapezoid.LogOfPeak(OverWidth, 1.5 * extreme, 2 / extreme)) / (2 * Math.PI);
    }

    /// <summary>The normal probability of an interval, without cancellation.</summary>
    private static double Mass(double low, double width)
    {
        double middle = Math.Abs(low + (width / 2));
        if (width > 0.01)
        {
            return Above(middle - (width / 2)) - Above(middle + (width / 2));
        }

        // Taylor's series about the middle, whose coefficients are Hermite's polynomials.
        double square = middle * middle;
        double second = (square - 1) / 24;
        double fourth = ((square * (square - 6)) + 3) / 1920;
        return width * Math.Exp(-square / 2) / Constants.Sqrt2Pi * (1 + (width * width * (second + (width * width * fourth))));
    }

    private static double Above(double z) => SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2;

    private double LogIntegrand(double low, double width, double ratio)
    {
        double high = low + width;
        double gap = ratio * width;
        double belowGap = Mass(low, (1 - ratio) * width);
        double log = (-((low * low) + (high * high)) / 2) + ((between - suspects + 1) * Math.Log(belowGap));
        if (skipped > 0)
        {
            log += skipped * Math.Log(Above(-low));
        }

        if (suspects == 2)
        {
            return log + Math.Log(belowGap + (between * Mass(high - gap, gap)));
        }

        // Either end has twice the chance of one, less that of both.
        double both = isOfEitherEnd && ratio < 0.5
            ? Math.Pow(Mass(low + gap, width - (2 * gap)) / belowGap, between)
            : 0;
        return isOfEitherEnd ? log + Math.Log(2 - both) : log;
    }
}
