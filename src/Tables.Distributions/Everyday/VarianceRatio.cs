using System.Runtime.CompilerServices;
using MathNet.Numerics;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Everyday;

/// <summary>The law of F, of which χ²/df and t² are cases. It is a beta law with the shapes a and b, half of each df.</summary>
/// <remarks>MathNet's inverses of all three throw, or lose their digits, at a small α or a large df.</remarks>
internal sealed class VarianceRatio
{
    // So large a shape is infinite to the last digit, and needs no formulas of its own.
    private const double Endless = 1e30;
    private const int MostTerms = 2000, MostSteps = 200, MostSummed = 20;

    private readonly double a, b, mode, rest, shape, peak;
    private UniformExpansion? expansion;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public VarianceRatio(double df, double df2)
    {
        (a, b) = (Math.Min(df / 2, Endless), Math.Min(df2 / 2, Endless));
        (mode, rest) = (a / (a + b), b / (a + b));
        shape = a * rest;
        peak = b == Endless ? Math.Sqrt(shape / (2 * Math.PI)) / BetaOdds.StirlingRatio(a) : BetaOdds.Peak(a, b);
    }

    /// <summary>The probability on one side of a value, and the density of log F there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Tail, double Density) At(double f, Side side)
    {
        if (f is <= 0 or double.PositiveInfinity)
        {
            return (f <= 0 == (side == Side.Upper) ? 1 : 0, 0);
        }

        // The beta variable is mode·up, and one less it is rest·down.
        double down = 1 / (rest + (mode * f)), up = f * down, excess = (f - 1) * down;
        double deviance = -a * Precise.LogLessExcess(up, rest * excess);
        deviance -= b == Endless && a < Endless ? 0 : b * Precise.LogLessExcess(down, -mode * excess);
        double density = peak * Math.Exp(-deviance);
        if (b == Endless && a <= MostSummed && side == Side.Upper && f > 0.5 && double.IsInteger(2 * a))
        {
            return (ChiSquaredSum(a * f, density), density);
        }

        double sign = side == Side.Upper ? 1 : -1;
        expansion ??= shape >= UniformExpansion.LeastShape ? new UniformExpansion(shape, mode, rest) : null;
        if (expansion is not null && Math.CopySign(Math.Sqrt(2 * deviance / shape), excess) is var zeta && Math.Abs(zeta) <= expansion.Reach)
        {
            double normal = SpecialFunctions.Erfc(sign * Math.CopySign(Math.Sqrt(deviance), excess)) / 2;
            return (normal + (sign * density * expansion.Correction(zeta)), density);
        }

        (double x, double y) = (mode * up, rest * down);
        bool isBelow = shape * excess < y - x;
        double near = density == 0 ? 0 : density / (isBelow ? Fraction(a, b, x, y, -shape * excess) : Fraction(b, a, y, x, shape * excess));
        return (isBelow == (side == Side.Lower) ? near : 1 - near, density);
    }

    /// <summary>The log of a tail is concave in log F, so Newton's method converges from anywhere. One or two steps are usual.</summary>
    /// <param name="probability">The tail.</param>
    /// <param name="side">Its side.</param>
    /// <param name="start">A guess, if the caller has a better one than Paulson's.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Quantile(double probability, Side side, double? start = null)
    {
        if (probability > 0.5)
        {
            return Quantile(1 - probability, side == Side.Upper ? Side.Lower : Side.Upper);
        }

        if (probability == 0 || Math.Min(a, b) == Endless)
        {
            return probability > 0 ? 1 : side == Side.Upper ? double.PositiveInfinity : 0;
        }

        double sign = side == Side.Upper ? 1 : -1;
        double f = start ?? (side == Side.Upper ? Guess(a, b, probability) : 1 / Guess(b, a, probability));
        for (int step = 0; step < MostSteps; step++)
        {
            f = f is > 0 and < double.PositiveInfinity ? f : throw new OverflowException("The quantile is beyond the range of a double.");
            (double tail, double density) = At(f, side);
            if (tail == 0 || density == 0)
            {
                f = Math.Sqrt(f);
                continue;
            }

            double hazard = density / tail, newton = Math.Log(tail / probability) / hazard;
            (double sharpened, double size) = Sharpen(newton, hazard, f, sign);
            f *= Math.Exp(sign * sharpened);
            if (size < 1.5e-3)
            {
                return f;
            }
        }

        throw new ToleranceException("The quantile did not reach its tolerance.");
    }

    /// <summary>The density over the lower tail of a beta law: DiDonato and Morris's (1992) fraction, where λ = a − (a + b)x comes with all its digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Fraction(double a, double b, double x, double y, double lambda)
    {
        // Each convergent is value/1, and the one before it is earlier/earlierBelow.
        double value = a * (lambda + 1) / (a + 1), earlier = 1, earlierBelow = 0, inverse = 1 / (a + 1);
        for (int m = 1; m < MostTerms; m++)
        {
            double next = 1 / (a + (2 * m) + 1), shared = m * (b - m) * x * inverse;
            double numerator = (a + m - 1) * inverse * (a + b + m - 1) * x * shared;
            double denominator = m + shared + ((a + m) * next * (lambda + 1 + (m * (1 + y))));
            double scale = 1 / (denominator + (numerator * earlierBelow)), last = value;
            value = ((denominator * value) + (numerator * earlier)) * scale;
            (earlier, earlierBelow, inverse) = (last * scale, scale, next);
            if (Math.Abs(value - last) <= 5e-16 * value)
            {
                return value;
            }
        }

        throw new ToleranceException("The continued fraction did not converge.");
    }

    /// <summary>A Newton step with three more terms of the inverse series, and its size beside that series' radius.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Step, double Size) Sharpen(double newton, double hazard, double f, double sign)
    {
        // The log of the hazard has these three derivatives, outwards in log F.
        double down = 1 / (rest + (mode * f)), curvature = shape * f * down * down;
        double first = hazard - (sign * shape * (f - 1) * down), second = (hazard * first) - curvature;
        double third = (hazard * ((first * first) + second)) - (sign * curvature * (rest - (mode * f)) * down);

        double two = first / 2, three = ((first * first) + second) / 6, four = ((first * ((first * first) + (3 * second))) + third) / 24;
        double size = Math.Abs(newton) * Math.Sqrt(Math.Max(1, Math.Max(first * first, Math.Abs(second))));
        double series = (newton * ((2 * two * two) - three + (newton * ((5 * two * (three - (two * two))) - four)))) - two;
        return (size < 0.5 ? newton * (1 + (newton * series)) : newton, size);
    }

    /// <summary>For a whole df, the upper tail of χ²/2 is a finite sum, and a normal tail if df is odd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ChiSquaredSum(double half, double density)
    {
        double inverse = 1 / half, term = density * inverse, sum = 0;
        for (double left = a - 1; left >= 0; left--)
        {
            sum += term;
            term *= left * inverse;
        }

        return double.IsInteger(a) ? sum : sum + SpecialFunctions.Erfc(Math.Sqrt(half));
    }

    /// <summary>An upper point by Paulson's (1942) cube roots, or by the power law of the far tail where those fail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Guess(double top, double bottom, double probability)
    {
        (double z, double one, double other) = (StandardNormal.RoughPoint(probability), 1 / (9 * top), 1 / (9 * bottom));
        double whole = (1 - other) * (1 - other), lead = whole - (z * z * other);
        if (lead < 0.3 * whole)
        {
            double power = (Math.Log(peak / (bottom * probability)) + (top * Precise.Log1P(bottom / top))) / bottom;
            return Math.Exp(power) * (1 + (bottom / top));
        }

        double root = (((1 - one) * (1 - other)) + (z * Math.Sqrt((one * lead) + (other * (1 - one) * (1 - one))))) / lead;
        return root * root * root;
    }
}
