using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Numerics;

/// <summary>The law of the odds B/(1 − B) of a Beta(a, b) variable, where a and b are multiples of 1/2.</summary>
/// <remarks>
/// Densities are per unit of log odds, where they are log-concave, and are taken relative to the mode as in
/// Loader's (2000) saddle-point form. MathNet's log-gamma differences lose six digits at b = 5e8.
/// </remarks>
internal readonly struct BetaOdds
{
    private const int LeastExpanded = 15;

    private static readonly double[] SmallRatios = FindSmallRatios();

    private readonly double logPeak;

    public BetaOdds(double a, double b)
    {
        A = a;
        B = b;
        Mode = a / b;
        logPeak = Math.Log(Peak(a, b));
    }

    public double A { get; }

    public double B { get; }

    public double Mode { get; }

    /// <summary>1/B(a, b).</summary>
    public static double InverseBetaFunction(double a, double b) =>
        Peak(a, b) * Math.Exp(a * Precise.Log1P(b / a)) * Math.Pow(1 + (a / b), b);

    /// <summary>Replaces each value of the odds by the density there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Density(ref Lanes odds)
    {
        // B and 1 − B as multiples of their values at the mode, each with its excess over 1.
        Unsafe.SkipInit(out Lanes rest);
        Unsafe.SkipInit(out Lanes excess);
        Unsafe.SkipInit(out Lanes restExcess);
        double mode = Mode, inverseMode = B / A;
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> at = odds.Vector(i), inverse = All(1) / (All(1) + at);
            rest.Vectors[i] = inverse * (1 + mode);
            restExcess.Vectors[i] = (All(mode) - at) * inverse;
            excess.Vectors[i] = restExcess.Vector(i) * -inverseMode;
            odds.Vectors[i] = at * rest.Vector(i) * inverseMode;
        }

        Log(ref odds, excess);
        Log(ref rest, restExcess);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            odds.Vectors[i] = Fma(odds.Vector(i), All(A), Fma(rest.Vector(i), All(B), All(logPeak)));
        }

        Exp(ref odds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(double odds)
    {
        double rest = (1 + Mode) / (1 + odds), restExcess = (Mode - odds) / (1 + odds);
        return odds is > 0 and < double.PositiveInfinity
            ? Math.Exp((A * Precise.Log(odds * rest / Mode, -restExcess / Mode)) + (B * Precise.Log(rest, restExcess)) + logPeak)
            : 0;
    }

    /// <summary>The derivative of the log density in log odds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogSlope(double odds) => (A - (B * odds)) / (1 + odds);

    /// <summary>Minus its second derivative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogCurvature(double odds) => (A + B) / (1 + odds) * (odds / (1 + odds));

    /// <summary>An upper bound on the mass beyond these odds, away from the mode. It becomes exact in the far tails.</summary>
    public double MassBeyond(double odds) =>
        Density(odds) is > 0 and double density ? density / Math.Abs(LogSlope(odds)) : 0;

    public double Sample(Random random) => Gamma.Sample(random, A, 1) / Gamma.Sample(random, B, 1);

    /// <summary>The density of the log odds at their mode.</summary>
    public static double Peak(double a, double b) =>
        Math.Sqrt(a * b / (2 * Math.PI * (a + b))) * StirlingRatio(a + b) / (StirlingRatio(a) * StirlingRatio(b));

    /// <summary>Γ(x) over Stirling's approximation to it.</summary>
    public static double StirlingRatio(double x)
    {
        if (x < LeastExpanded)
        {
            return double.IsInteger(2 * x) ? SmallRatios[(int)(2 * x)] : ShiftedRatio(x);
        }

        double s = 1 / (x * x);
        return Math.Exp(((1.0 / 12) - (s * ((1.0 / 360) - (s * ((1.0 / 1260) - (s * ((1.0 / 1680) - (s / 1188)))))))) / x);
    }

    private static double ShiftedRatio(double x)
    {
        double product = 1;
        for (int k = 0; k < LeastExpanded; k++)
        {
            product *= x + k;
        }

        double shifted = x + LeastExpanded;
        return StirlingRatio(shifted) * Math.Pow(shifted, shifted - 0.5) / (Math.Pow(x, x - 0.5) * Math.Exp(LeastExpanded) * product);
    }

    private static double[] FindSmallRatios()
    {
        double[] ratios = new double[2 * LeastExpanded];
        for (int halves = 1; halves < ratios.Length; halves++)
        {
            ratios[halves] = SmallRatio(halves / 2.0);
        }

        return ratios;
    }

    private static double SmallRatio(double x)
    {
        double gamma = double.IsInteger(x) ? 1 : Math.Sqrt(Math.PI);
        for (double factor = x - 1; factor > 0; factor--)
        {
            gamma *= factor;
        }

        return gamma * Math.Exp(x) / (Math.Sqrt(2 * Math.PI) * Math.Pow(x, x - 0.5));
    }
}
