using System.Numerics;
using System.Runtime.CompilerServices;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Numerics;

/// <summary>The 32-point Gauss-Legendre rule on (0, 1), with null rules that measure how well it resolves an integrand.</summary>
/// <remarks>MathNet's rules call a scalar function at each node, and have no null rules.</remarks>
internal sealed class GaussLegendre
{
    public static readonly GaussLegendre Rule = new();

    public readonly Lanes Points, Weights;

    // Each gives one Legendre coefficient of the integrand: an even and an odd one, since symmetry can hide either.
    private readonly Lanes degree22, degree23, degree30, degree31;

    private GaussLegendre()
    {
        const int N = Lanes.Count;
        double[] legendre = new double[N + 1];
        for (int i = 0; i < N; i++)
        {
            double x = -Math.Cos(Math.PI * (i + 0.75) / (N + 0.5)), derivative = 0;
            for (int newtonStep = 0; newtonStep < 5; newtonStep++)
            {
                (legendre[0], legendre[1]) = (1, x);
                for (int k = 2; k <= N; k++)
                {
                    legendre[k] = ((((2 * k) - 1) * x * legendre[k - 1]) - ((k - 1) * legendre[k - 2])) / k;
                }

                derivative = N * (legendre[N - 1] - (x * legendre[N])) / ((1 - x) * (1 + x));
                x -= legendre[N] / derivative;
            }

            Points[i] = (1 + x) / 2;
            double weight = Weights[i] = 1 / ((1 - x) * (1 + x) * derivative * derivative);
            degree22[i] = weight * Math.Sqrt(45) * legendre[22];
            degree23[i] = weight * Math.Sqrt(47) * legendre[23];
            degree30[i] = weight * Math.Sqrt(61) * legendre[30];
            degree31[i] = weight * Math.Sqrt(63) * legendre[31];
        }
    }

    /// <summary>The integral, an estimate of its error, and the size of the last Legendre coefficients, which is the error of interpolation.</summary>
    /// <remarks>
    /// The integral's error is the coefficient of degree 64. The decay seen from degree 22 to 30 is trusted for only half of the way
    /// there, and for at most five digits, after Berntsen and Espelid (1991).
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Value, double Error, double InterpolationError) Integrate(in Lanes values)
    {
        Vector<double> sum = default, c22 = default, c23 = default, c30 = default, c31 = default;
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> value = values.Vector(i);
            sum = Fma(value, Weights.Vector(i), sum);
            (c22, c23) = (Fma(value, degree22.Vector(i), c22), Fma(value, degree23.Vector(i), c23));
            (c30, c31) = (Fma(value, degree30.Vector(i), c30), Fma(value, degree31.Vector(i), c31));
        }

        double earlier = Math.Abs(Vector.Sum(c22)) + Math.Abs(Vector.Sum(c23));
        double last = Math.Abs(Vector.Sum(c30)) + Math.Abs(Vector.Sum(c31));
        double decay = last < earlier ? last / earlier : 1;
        return (Vector.Sum(sum), last * double.MaxNative(decay * decay, 1e-5), last);
    }
}
