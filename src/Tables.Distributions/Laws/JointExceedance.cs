using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Laws;

/// <summary>The chance that given rows of a normal sample of n are all more than G standard deviations from its mean: some above, some below.</summary>
/// <remarks>
/// The deviations are uniform on a sphere in 2a = n − 1 dimensions. Were they Gaussian, they would be independent normals plus one
/// shared imaginary normal ζ, so the chance would be a product of normal tails averaged over ζ. That is the Laplace transform, in the
/// squared radius, of the chance on the sphere. The tails' exponential factors come out in closed form as the share q of the squared
/// radius that these rows need, and leave
/// (1 − q)^(a − 1)·Γ(a)/(2πi)·∫ exp(s)·s^(−a)·H(y) ds, where y = G·√(s/(a(1 − q))) and H averages a product of scaled erfc.
/// On the parabola s = b(1 + iu)² through the saddle point, the integrand falls like a Gaussian in both u and ζ, so the trapezoid
/// rule converges geometrically at every n (Weideman and Trefethen, 2007).
/// </remarks>
internal readonly struct JointExceedance(int n, int above, int below)
{
    private readonly int count = above + below;
    private readonly double others = n - above - below, half = (n - 1) / 2.0;

    /// <summary>How far the other rows' mean moves, in units of G, to balance these.</summary>
    private double Imbalance => (above - below) / others;

    /// <summary>The chance and its slope, times the number of ways to choose the rows.</summary>
    /// <param name="limit">G.</param>
    /// <param name="precision">The relative error allowed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TailPoint ExpectedCount(double limit, double precision)
    {
        double share = (count + ((above - below) * Imbalance)) * limit * limit / (n - 1);
        if (count >= n || share >= 1)
        {
            return default;
        }

        // In standard deviations of the integrand, this sets both how far the rule reaches and how fine it is.
        double reach = Math.Sqrt(-2 * Math.Log(precision)) + 0.5;
        double lift = count / 2.0, saddle = half + lift;
        double spread = 1 / Math.Sqrt(2 * (half + saddle));
        double step = 2 * Math.PI * spread / (reach * (1 + (0.3 * reach * spread)));
        double height = limit * Math.Sqrt(saddle / (half * (1 - share)));

        double chance = 0, slope = 0;
        for (int node = 0; LogKernel(saddle, node * step) is var log && log.Real > -reach * reach / 2; node++)
        {
            double u = node * step;
            Complex term = (node == 0 ? 1 : 2) * Complex.Exp(log) * AverageOfTails(new Complex(height, height * u), reach);
            Complex excess = new(lift + 1 + (share * (half - 1)) - (saddle * u * u), 2 * saddle * u);
            chance += term.Real;
            slope += 2 * (term * excess).Real / (1 - share);
        }

        double logFactor = LogChoices() + ((half - 1) * Precise.Log1P(-share)) + lift - (half * Precise.Log1P(lift / half));
        double factor = Math.Exp(logFactor) * BetaOdds.StirlingRatio(half) * Math.Sqrt(2 / (Math.PI * half)) * saddle * step;
        return new TailPoint(factor * chance, factor * slope);
    }

    private static Complex Power(Complex value, int exponent)
    {
        Complex result = 1;
        for (; exponent > 0; exponent >>= 1, value *= value)
        {
            result = exponent % 2 == 1 ? result * value : result;
        }

        return result;
    }

    /// <summary>log(exp(s)·s^(−a)·ds/du), less its value at u = 0.</summary>
    private Complex LogKernel(double saddle, double u)
    {
        // u − atan u is multiplied by n, and would cancel.
        double square = u * u;
        double bend = u < 0.02
            ? u * square * ((1.0 / 3) - (square * (0.2 - (square * ((1.0 / 7) - (square / 9))))))
            : u - Math.Atan(u);
        return new Complex((-saddle * square) - ((half - 0.5) * Precise.Log1P(square)), ((count + 1) * u) + (((2 * half) - 1) * bend));
    }

    /// <summary>H(y), with the path of ζ moved to its own saddle point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Complex AverageOfTails(Complex y, double reach)
    {
        double widening = Math.Sqrt(n / others);
        double frequency = count / Math.Sqrt(others) / (y.Real + 0.5);
        double step = 2 * Math.PI / ((reach * widening) + frequency);
        Complex high = y * ((1 + Imbalance) / Math.Sqrt(2)), low = y * ((1 - Imbalance) / Math.Sqrt(2));
        Complex sum = 0;
        for (int node = -(int)(reach / step); node * step <= reach; node++)
        {
            double zeta = node * step;
            Complex shift = new(0, zeta / Math.Sqrt(2 * others));
            Complex product = Power(Faddeeva.ScaledErfc(high + shift) * 0.5, above);
            product = below > 0 ? product * Power(Faddeeva.ScaledErfc(low - shift) * 0.5, below) : product;
            sum += product * Math.Exp(-zeta * zeta / 2);
        }

        return sum * (step * widening / Math.Sqrt(2 * Math.PI));
    }

    private double LogChoices()
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += Math.Log((n - i) / (i < above ? i + 1.0 : i + 1.0 - above));
        }

        return sum;
    }
}
