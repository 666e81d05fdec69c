using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tables.Distributions.Numerics;

/// <summary>Elementary functions of a whole batch, to about two units in the last place.</summary>
/// <remarks>
/// The framework's vectors have no log1p, expm1 or erfc, and its Log and Exp stall on their own long chains of dependent steps.
/// Short loops over the batch let the processor overlap those chains, which halves the time of a quantile.
/// </remarks>
internal static class VectorMath
{
    // Adding 1.5·2^52 rounds to a whole number, and leaves it in the low bits.
    private const double Shifter = 6755399441055744;
    private const double Ln2High = 0.6931471803691238, Ln2Low = 1.9082149292705877e-10;

    // The degree-23 Chebyshev fit of (x + 4)·exp(x²)·erfc(x) in t = (x − 4)/(x + 4), made with mpmath's chebyfit.
    // The change of variable is Shepherd and Laframboise's (1981).
    private static ReadOnlySpan<double> ScaledErfcFit =>
    [
        1.095995661000491, -0.976548729080882, 0.7732087022652305, -0.5408538313132359,
        0.33085158787832425, -0.1740109372398951, 0.0763815149035804, -0.02637005334114636,
        0.006112055709425008, -0.0002809588561761663, -0.00045505297648525974, 0.0001768127558246703,
        -3.634189815734297e-06, -1.8860623869611058e-05, 4.692357838082307e-06, 1.423490191441101e-06,
        -8.436204025935691e-07, -7.434152285505024e-08, 1.2250562055092748e-07, -3.182121907694927e-10,
        -1.5265540766876378e-08, 7.222424596989434e-10, 1.2056126062974666e-09, -7.944018485510838e-11,
    ];

    // 2·atanh(s)/s, in s².
    private static ReadOnlySpan<double> AtanhSeries =>
        [2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17, 2.0 / 19];

    // (exp(x) − 1)/x: the reciprocal factorials.
    private static ReadOnlySpan<double> ExpM1Series =>
    [
        1, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320,
        1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600,
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> All(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Fma(Vector<double> a, Vector<double> b, Vector<double> c) =>
        Vector.MultiplyAddEstimate(a, b, c);

    /// <summary>A polynomial with an even number of coefficients, lowest first.</summary>
    /// <remarks>Horner's rule on the even and odd terms of four vectors at once: eight chains keep both multipliers busy.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Polynomial(ReadOnlySpan<double> coefficients, in Lanes x, out Lanes result)
    {
        Unsafe.SkipInit(out result);
        for (int i = 0; i < Lanes.VectorCount; i += 4)
        {
            Vector<double> a = x.Vector(i) * x.Vector(i), b = x.Vector(i + 1) * x.Vector(i + 1);
            Vector<double> c = x.Vector(i + 2) * x.Vector(i + 2), d = x.Vector(i + 3) * x.Vector(i + 3);
            Vector<double> evenA = All(coefficients[^2]), evenB = evenA, evenC = evenA, evenD = evenA;
            Vector<double> oddA = All(coefficients[^1]), oddB = oddA, oddC = oddA, oddD = oddA;
            for (int k = coefficients.Length - 4; k >= 0; k -= 2)
            {
                Vector<double> even = All(coefficients[k]), odd = All(coefficients[k + 1]);
                (evenA, evenB, evenC, evenD) =
                    (Fma(evenA, a, even), Fma(evenB, b, even), Fma(evenC, c, even), Fma(evenD, d, even));
                (oddA, oddB, oddC, oddD) = (Fma(oddA, a, odd), Fma(oddB, b, odd), Fma(oddC, c, odd), Fma(oddD, d, odd));
            }

            result.Vectors[i] = Fma(oddA, x.Vector(i), evenA);
            result.Vectors[i + 1] = Fma(oddB, x.Vector(i + 1), evenB);
            result.Vectors[i + 2] = Fma(oddC, x.Vector(i + 2), evenC);
            result.Vectors[i + 3] = Fma(oddD, x.Vector(i + 3), evenD);
        }
    }

    /// <summary>Replaces each x ≥ 0 by exp(x²)·erfc(x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ScaledErfc(ref Lanes x)
    {
        Unsafe.SkipInit(out Lanes t);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> inverse = All(1) / (x.Vector(i) + All(4));
            t.Vectors[i] = (x.Vector(i) - All(4)) * inverse;
            x.Vectors[i] = inverse;
        }

        Polynomial(ScaledErfcFit, t, out t);
        x.MultiplyBy(t);
    }

    /// <summary>Replaces each positive ratio by its logarithm, given its excess over 1 to more digits than the ratio holds.</summary>
    /// <remarks>Writes the ratio as 2^k·(1 + f), with 1 + f within √2 of 1, and sums the series of 2·atanh(f/(2 + f)).</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Log(ref Lanes ratio, in Lanes excess)
    {
        const long One = 0x3FF0_0000_0000_0000, RootHalf = 0x3FE6_A09E_667F_3BCD, Mantissa = (1L << 52) - 1;
        Unsafe.SkipInit(out Lanes s);
        Unsafe.SkipInit(out Lanes series);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<long> bits = Vector.AsVectorInt64(ratio.Vector(i)) + new Vector<long>(One - RootHalf);
            Vector<double> k = Vector.AsVectorDouble((bits >>> 52) | Vector.AsVectorInt64(All(Shifter))) - All(Shifter + 1023);
            Vector<double> reduced = Vector.AsVectorDouble((bits & new Vector<long>(Mantissa)) + new Vector<long>(RootHalf));
            Vector<double> f = Vector.ConditionalSelect(Vector.Equals(k, Vector<double>.Zero), excess.Vector(i), reduced - All(1));
            Vector<double> quotient = f / (All(2) + f);
            s.Vectors[i] = quotient;
            series.Vectors[i] = quotient * quotient;
            ratio.Vectors[i] = k * (Ln2High + Ln2Low);
        }

        Polynomial(AtanhSeries, series, out series);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            ratio.Vectors[i] = Fma(s.Vector(i), series.Vector(i), ratio.Vector(i));
        }
    }

    /// <summary>Replaces each x by exp(x) + addend, where the addend is 0 or −1, by Cody and Waite's reduction.</summary>
    /// <remarks>exp(x) is taken as 0 in place of a subnormal number, and stops growing at 8e307.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exp(ref Lanes x, double addend = 0)
    {
        Unsafe.SkipInit(out Lanes rest);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            // k = −1023 has an exponent field of zero, which reads as 0.
            Vector<double> bounded = Vector.MaxNative(Vector.MinNative(x.Vector(i), All(709)), All(-709));
            Vector<double> shifted = Fma(bounded, All(1 / (Ln2High + Ln2Low)), All(Shifter + 1023)), k = shifted - All(Shifter + 1023);
            rest.Vectors[i] = Fma(k, All(-Ln2Low), Fma(k, All(-Ln2High), bounded));
            x.Vectors[i] = Vector.AsVectorDouble(Vector.AsVectorInt64(shifted) << 52);
        }

        Polynomial(ExpM1Series, rest, out Lanes series);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            x.Vectors[i] = Fma(rest.Vector(i) * series.Vector(i), x.Vector(i), x.Vector(i) + All(addend));
        }
    }
}
