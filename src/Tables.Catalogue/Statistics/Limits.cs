using MathNet.Numerics;

namespace Tables.Catalogue.Statistics;

/// <summary>The limit of a statistic that tends to a constant as n grows.</summary>
internal sealed record ConstantLimit(double Value) : ISource
{
    public int SpareRows => 0;

    public double CutOff(in Setting setting, double alpha, Tail tail) => Value;

    public double? Probability(in Setting setting, Tail tail, double value) => null;

    public (double Mean, double Deviation) Moments(in Setting setting) => (Value, 0);
}

/// <summary>The limit of a residual: the size of a standard normal variable.</summary>
internal sealed class HalfNormalLimit : ISource
{
    public int SpareRows => 0;

    public double CutOff(in Setting setting, double alpha, Tail tail)
    {
        // MathNet's ErfInv loses the digits of a small argument, which the first two terms of its series keep.
        double below = tail == Tail.Lower ? alpha : 1 - alpha;
        if (below < 1e-4)
        {
            return Math.Sqrt(Math.PI / 2) * below * (1 + (Math.PI / 12 * below * below));
        }

        return Math.Sqrt(2) * (tail == Tail.Upper ? SpecialFunctions.ErfcInv(alpha) : SpecialFunctions.ErfInv(alpha));
    }

    public double? Probability(in Setting setting, Tail tail, double value) =>
        Tails.Pick(tail, Math.Max(0, value) / Math.Sqrt(2), SpecialFunctions.Erfc, SpecialFunctions.Erf);

    public (double Mean, double Deviation) Moments(in Setting setting) =>
        (Math.Sqrt(2 / Math.PI), Math.Sqrt(1 - (2 / Math.PI)));
}

/// <summary>The limit of a squared distance: χ² on p degrees of freedom.</summary>
internal sealed class ChiSquaredLimit : ISource
{
    public int SpareRows => 0;

    /// <summary>By bisection in log x. MathNet's inverse works through 1 − α, and loses a small upper tail.</summary>
    public static double Point(double degrees, double alpha, Tail tail)
    {
        if (alpha == 0)
        {
            return tail == Tail.Upper ? double.PositiveInfinity : 0;
        }

        double low = 1e-100, high = 1e4;
        while (Math.Sqrt(low * high) is var middle && middle > low && middle < high)
        {
            // The smaller tail is the better conditioned.
            bool isUpperSmaller = tail == Tail.Upper == alpha <= 0.5;
            double smaller = Math.Min(alpha, 1 - alpha);
            bool isTooLow = isUpperSmaller ? Above(degrees, middle) > smaller : Below(degrees, middle) < smaller;
            (low, high) = isTooLow ? (middle, high) : (low, middle);
        }

        return high;
    }

    public double CutOff(in Setting setting, double alpha, Tail tail) => Point(setting.P, alpha, tail);

    public double? Probability(in Setting setting, Tail tail, double value)
    {
        int degrees = setting.P;
        return Tails.Pick(tail, Math.Max(0, value), x => Above(degrees, x), x => Below(degrees, x));
    }

    public (double Mean, double Deviation) Moments(in Setting setting) => (setting.P, Math.Sqrt(2 * setting.P));

    private static double Above(double degrees, double x) =>
        x < 1e-13 ? 1 - Below(degrees, x) : SpecialFunctions.GammaUpperRegularized(degrees / 2, x / 2);

    // MathNet takes a tiny x for 0. There the first term of the series is enough.
    private static double Below(double degrees, double x) => x < 1e-13
        ? Math.Exp((degrees / 2 * Math.Log(x / 2)) - SpecialFunctions.GammaLn((degrees / 2) + 1))
        : SpecialFunctions.GammaLowerRegularized(degrees / 2, x / 2);
}
