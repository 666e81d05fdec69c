using System.Numerics;
using System.Runtime.CompilerServices;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Numerics;

/// <summary>Both tails of θ ~ Beta(1/2, a) for a batch of points: the kernel under every statistic.</summary>
/// <remarks>
/// MathNet's incomplete beta function is off by 1e-6 at a = 5e8, and is not vectorised.
/// With z = −log(1 − θ), the upper tail is ∫ exp(−a·u)·u^(−1/2)·G(u) du / B(a, 1/2) from z on, where G(u) = √(u/(1 − exp(−u))).
/// Integrating G's Taylor series term by term gives erfc(√(a·z)) plus a polynomial in z, as in DiDonato and Morris's BGRAT (1992).
/// That needs a ≥ 10, which the first terms of the power series in 1 − θ reach. For large z that series alone converges,
/// and a small lower tail has its own series in θ. All the coefficients depend on a only, so they are set up once.
/// </remarks>
internal sealed class HalfBeta
{
    private const int LeastExpandedShape = 10, ExpansionTerms = 28, LowerTerms = 16;
    private const double LargestExpandedZ = 1.2, LowerSeriesReach = 0.1, LargestOdds = 1e300, UnderflowingDecay = 710;

    // A table has the same n − p in ten cells or so, close together, and setting up costs a tenth of a quantile.
    private const int MostRecent = 64;

    private static readonly double[] TaylorOfG = ExpandG();

    [ThreadStatic]
    private static HalfBeta?[]? recent;

    private readonly double shape, normaliser;
    private readonly int shift;
    private readonly Lanes upperSeries, expansion, lowerSeries;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private HalfBeta(double a)
    {
        shape = a;
        shift = (int)Math.Max(0, Math.Ceiling(LeastExpandedShape - a));
        normaliser = BetaOdds.InverseBetaFunction(a, 0.5);

        // For a large a, the tail has underflowed where this series would begin.
        upperSeries[0] = 1 / a;
        for (int k = 1; k < Lanes.Count && a * LargestExpandedZ < UnderflowingDecay; k++)
        {
            upperSeries[k] = upperSeries[k - 1] * ((a + k - 0.5) / (a + k));
        }

        lowerSeries[0] = 2;
        for (int k = 1; k < LowerTerms; k++)
        {
            lowerSeries[k] = lowerSeries[k - 1] * ((a + k - 0.5) / (k + 0.5));
        }

        double shiftedNormaliser = normaliser * upperSeries[shift] * (a + shift), inverse = 1 / (a + shift), term = 0;
        double[] taylor = TaylorOfG;
        for (int k = ExpansionTerms; k > 0; k--)
        {
            term = (taylor[k] + ((k + 0.5) * term)) * inverse;
            expansion[k - 1] = shiftedNormaliser * term;
        }
    }

    public BetaOdds Odds => new(0.5, shape);

    /// <summary>The kernel for ν = 2a, which this thread may have set up a moment ago.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static HalfBeta OfDegrees(double nu)
    {
        recent ??= new HalfBeta[MostRecent];
        ref HalfBeta? kept = ref recent[(int)nu % MostRecent];
        return kept?.shape == nu / 2 ? kept : kept = new HalfBeta(nu / 2);
    }

    /// <summary>
    /// Takes the odds θ/(1 − θ) in <see cref="Nodes.Tail"/> and a rate in <see cref="Nodes.Slope"/>. Leaves there
    /// the probability on that side of each point, and the rate times the density of the log odds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tails(Side side, ref Nodes nodes)
    {
        Unsafe.SkipInit(out Lanes theta);
        Unsafe.SkipInit(out Lanes z);
        Unsafe.SkipInit(out Lanes decay);
        Unsafe.SkipInit(out Lanes front);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> odds = Vector.MinNative(nodes.Tail.Vector(i), All(LargestOdds));
            z.Vectors[i] = All(1) + odds;
            theta.Vectors[i] = odds / (All(1) + odds);
        }

        Log(ref z, nodes.Tail);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<long> finite = Vector.LessThan(nodes.Tail.Vector(i), All(LargestOdds));
            decay.Vectors[i] = Vector.ConditionalSelect(finite, z.Vector(i) * -shape, All(double.NegativeInfinity));
            front.Vectors[i] = Vector.SquareRoot(theta.Vector(i)) * normaliser;
        }

        Exp(ref decay);
        ScaledUpperTail(theta, z, front, out nodes.Tail);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            nodes.Tail.Vectors[i] *= decay.Vector(i);
            front.Vectors[i] *= decay.Vector(i);
            nodes.Slope.Vectors[i] = front.Vector(i) * Vector.MinNative(nodes.Slope.Vector(i), All(LargestOdds));
        }

        if (side == Side.Lower)
        {
            Polynomial(lowerSeries[..LowerTerms], theta, out Lanes series);
            for (int i = 0; i < Lanes.VectorCount; i++)
            {
                Vector<long> small = Vector.LessThan(theta.Vector(i), All(LowerSeriesReach / (shape + 0.5)));
                nodes.Tail.Vectors[i] = Vector.ConditionalSelect(small, front.Vector(i) * series.Vector(i), All(1) - nodes.Tail.Vector(i));
            }
        }
    }

    /// <summary>The upper tail over (1 − θ)^a.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScaledUpperTail(in Lanes theta, in Lanes z, in Lanes front, out Lanes sum)
    {
        Unsafe.SkipInit(out Lanes rest);
        Unsafe.SkipInit(out sum);
        double reach = Reach(z);
        Polynomial(expansion[..TermsFor(reach)], z, out Lanes series);
        Vector<double> rootShape = All(Math.Sqrt(shape + shift));
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> root = Vector.SquareRoot(z.Vector(i));
            sum.Vectors[i] = root * rootShape;
            series.Vectors[i] *= root;
            rest.Vectors[i] = All(1) - theta.Vector(i);
        }

        ScaledErfc(ref sum);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            sum.Vectors[i] += series.Vector(i);
        }

        for (int k = shift - 1; k >= 0; k--)
        {
            Vector<double> coefficient = All(upperSeries[k]);
            for (int i = 0; i < Lanes.VectorCount; i++)
            {
                sum.Vectors[i] = Fma(sum.Vector(i), rest.Vector(i), front.Vector(i) * coefficient);
            }
        }

        if (reach > LargestExpandedZ)
        {
            Polynomial(upperSeries, rest, out series);
            for (int i = 0; i < Lanes.VectorCount; i++)
            {
                sum.Vectors[i] = Vector.ConditionalSelect(Vector.GreaterThan(z.Vector(i), All(LargestExpandedZ)),
                    front.Vector(i) * series.Vector(i), sum.Vector(i));
            }
        }
    }

    /// <summary>The largest z of a batch at which (1 − θ)^a has not underflowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Reach(in Lanes z)
    {
        Vector<double> largest = default;
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            largest = Vector.MaxNative(largest, z.Vector(i));
        }

        double reach = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            reach = double.MaxNative(reach, largest[lane]);
        }

        return double.MinNative(reach, UnderflowingDecay / shape);
    }

    /// <summary>The terms of the expansion fall by z/2π each, and an even number of them must give 54 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TermsFor(double z)
    {
        int bitsEach = -1 - Math.ILogB(double.MaxNative(z, 1e-9) / (2 * Math.PI));
        return bitsEach <= 2 ? ExpansionTerms : 2 * ((26 + bitsEach) / bitsEach);
    }

    // J. C. P. Miller's recurrence raises the series of (1 − exp(−u))/u to the power −1/2.
    private static double[] ExpandG()
    {
        double[] g = new double[ExpansionTerms + 1];
        g[0] = 1;
        for (int k = 1; k < g.Length; k++)
        {
            double coefficient = 1;
            for (int j = 1; j <= k; j++)
            {
                coefficient /= -(j + 1);
                g[k] += ((0.5 * j) - k) * coefficient * g[k - j] / k;
            }
        }

        return g;
    }
}
