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

    /// <summary>The same less that excess, which is never positive. For a small excess it is the series of 2·artanh.</summary>
    public static double LogLessExcess(double ratio, double excess)
    {
        if (Math.Abs(excess) > 0.25)
        {
            return Math.Log(ratio) - excess;
        }

        double r = excess / (2 + excess), square = r * r, sum = 0;
        foreach (double inverse in (ReadOnlySpan<double>)[1.0 / 19, 1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9, 1.0 / 7, 1.0 / 5, 1.0 / 3])
        {
            sum = (sum * square) + inverse;
        }

        return r * ((2 * square * sum) - excess);
    }

    public static double ExpM1(double x)
    {
        double power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) > 1 ? power - 1 : (power - 1) * (x / Math.Log(power));
    }
}
