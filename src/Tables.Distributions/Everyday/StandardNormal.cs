using MathNet.Numerics;

namespace Tables.Distributions.Everyday;

internal static class StandardNormal
{
    private static readonly double RootTwo = Math.Sqrt(2), Height = 1 / Math.Sqrt(2 * Math.PI);

    public static double Density(double z) => Height * Math.Exp(-z * z / 2);

    public static double Above(double z) => SpecialFunctions.Erfc(z / RootTwo) / 2;

    /// <summary>The z with a probability above it. One Newton step restores the digits that MathNet's inverse loses near 0.</summary>
    public static double Point(double above)
    {
        if (above is > 0.5 or 0)
        {
            return above == 0 ? double.PositiveInfinity : -Point(1 - above);
        }

        double z = RootTwo * SpecialFunctions.ErfcInv(2 * above);
        double excess = above < 0.25 ? Above(z) - above : 0.5 - above - (SpecialFunctions.Erf(z / RootTwo) / 2);
        return z + (excess / Density(z));
    }

    /// <summary>The same to 5e-4, for a probability of at most one half: Abramowitz and Stegun's 26.2.23.</summary>
    public static double RoughPoint(double above)
    {
        double t = Math.Sqrt(-2 * Math.Log(above));
        return t - ((2.515517 + (t * (0.802853 + (t * 0.010328)))) / (1 + (t * (1.432788 + (t * (0.189269 + (t * 0.001308)))))));
    }
}
