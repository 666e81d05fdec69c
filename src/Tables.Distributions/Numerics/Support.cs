using System.Runtime.CompilerServices;

namespace Tables.Distributions.Numerics;

/// <summary>The range of a statistic, with a coordinate that stretches it over the whole line: log(x − min) − log(max − x).</summary>
internal readonly record struct Support(double Minimum, double Maximum)
{
    private const double SmallestNormal = 2.2250738585072014e-308;

    /// <summary>The nearest normal double strictly inside.</summary>
    public double Clamp(double x) =>
        Math.Min(Math.Max(x, Math.Max(Math.BitIncrement(Minimum), SmallestNormal)), Math.BitDecrement(Maximum));

    /// <summary>The derivative of the coordinate in log x.</summary>
    public double Stretch(double x) => (x / (x - Minimum)) + (x / (Maximum - x));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Distance(double from, double to) =>
        Math.Clamp(Precise.Log((to - Minimum) / (from - Minimum), (to - from) / (from - Minimum)), -700, 700)
        + (double.IsFinite(Maximum) ? Precise.Log((Maximum - from) / (Maximum - to), (to - from) / (Maximum - to)) : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Move(double x, double distance)
    {
        double below = x - Minimum, ratio = below / (Maximum - x), factor = Math.Exp(Math.Clamp(distance, -700, 700));
        if (Math.Abs(distance) < 0.5)
        {
            return x + (below * Precise.ExpM1(distance) / (1 + (ratio * factor)));
        }

        return ratio * factor > 1
            ? Maximum - ((Maximum - Minimum) / (1 + (ratio * factor)))
            : Minimum + (below * factor * (1 + ratio) / (1 + (ratio * factor)));
    }
}
