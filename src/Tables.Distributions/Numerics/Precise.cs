namespace Tables.Distributions.Numerics;

/// <summary>Kahan's log(1 + x) and exp(x) − 1. The framework's LogP1 and ExpM1 are the naive formulas, which lose small x.</summary>
internal static class Precise
{
    public static double Log1P(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : x > 1e16 ? Math.Log(x) : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary>The logarithm of a ratio whose excess over 1 is known to more digits than the ratio holds.</summary>
    public static double Log(double ratio, double excess) => Math.Abs(excess) < 0.5 ? Log1P(excess) : Math.Log(ratio);

    public static double ExpM1(double x)
    {
        double power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) > 1 ? power - 1 : (power - 1) * (x / Math.Log(power));
    }
}
