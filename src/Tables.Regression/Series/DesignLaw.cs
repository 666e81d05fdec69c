using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace Tables.Regression.Series;

/// <summary>The law of Durbin and Watson's d on one design, for independent normal errors.</summary>
/// <remarks>d is below x when Σ(μ − x)z² is below 0. That is Imhof's integral, moved to the saddle point so that a small tail keeps its digits.</remarks>
internal sealed class DesignLaw
{
    public const int MostExactRows = 100_000;
    public const double MostExactWork = 1e8;

    private const double Nudge = 1e-7, Probe = 1e-3, MostTilt = 1e13, NearSaddle = 0.5;
    private const double FirstStep = 0.25, LeastStep = 1e-4, Settled = 2e-6, Negligible = 1e-11;
    private const int MostTries = 200;

    private readonly DifferenceForm form;
    private readonly double mean, deviation;

    /// <param name="basis">Orthonormal columns that span the design, with the rows in their order.</param>
    public DesignLaw(double[][] basis)
    {
        form = new DifferenceForm(basis);
        (double sum, double squares) = form.Moments();
        mean = sum / form.Freedom;
        deviation = Math.Sqrt(2 * Math.Max(squares - (sum * mean), 1e-30) / form.Freedom / (form.Freedom + 2));
        IsExact = basis[0].Length <= MostExactRows && (double)basis[0].Length * basis.Length * basis.Length <= MostExactWork;
    }

    /// <summary>If not, it is the beta law on 0 to 4 with the exact mean and variance (Durbin and Watson, 1971).</summary>
    public bool IsExact { get; }

    public string Description => IsExact
        ? "The law of d is exact for this design."
        : "At this size, the law of d is an approximation: the beta law with its exact mean and variance on this design.";

    /// <summary>The chances of a d below x, and above it.</summary>
    public (double Lower, double Upper) Tails(double x)
    {
        int side = x <= mean ? 1 : -1;
        double smaller = IsExact ? Tail(x, side) : BetaTail(x, side);
        return side > 0 ? (smaller, 1 - smaller) : (1 - smaller, smaller);
    }

    /// <summary>The d with a tail of α below it, or with a side of −1 above it.</summary>
    public double CutOff(double alpha, int side)
    {
        // The probit of a tail is nearly linear in d.
        double target = Normal.InvCDF(0, 1, alpha);
        double Excess(double x) => Normal.InvCDF(0, 1, Math.Clamp(side > 0 ? Tails(x).Lower : Tails(x).Upper, 1e-300, 1 - 1e-16)) - target;
        double guess = Math.Clamp(mean + (side * target * deviation), 0, 4), root = guess;
        for (double reach = deviation / 8; reach < 32; reach *= 4)
        {
            if (Brent.TryFindRoot(Excess, Math.Max(0, guess - reach), Math.Min(4, guess + reach), 1e-9, MostTries, out root))
            {
                break;
            }
        }

        return root;
    }

    /// <summary>The trapezoid rule from 0, where the function is 1. For an analytic function, halving the step squares the error.</summary>
    private static double Integral(Func<double, Complex> function, double noise)
    {
        double Sum(double first, double step) => Enumerable.Range(0, int.MaxValue)
            .Select(node => function(first + (node * step)))
            .TakeWhile(value => value.Magnitude > Negligible)
            .Sum(value => value.Real);

        double integral = FirstStep * (0.5 + Sum(FirstStep, FirstStep));
        for (double step = FirstStep; step > LeastStep; step /= 2)
        {
            double before = integral;
            integral = (before + (step * Sum(step / 2, step))) / 2;
            if (Math.Abs(integral - before) < (Settled + noise) * integral)
            {
                return integral;
            }
        }

        throw new ArithmeticException("The law of Durbin and Watson's d did not reach its tolerance on this design.");
    }

    private double BetaTail(double x, int side)
    {
        double size = (mean * (4 - mean) / (deviation * deviation)) - 1;
        (double near, double at) = side > 0 ? (mean / 4, x / 4) : (1 - (mean / 4), 1 - (x / 4));
        return Beta.CDF(size * near, size * (1 - near), Math.Clamp(at, 0, 1));
    }

    private double Tail(double x, int side)
    {
        Complex Log(double tilt, double y) => form.LogDeterminant(side * tilt * new Complex(1, y), x);
        if (x is <= 0 or >= 4 || Saddle(tilt => Log(tilt, Nudge).Imaginary / Nudge, x) is not { } saddle)
        {
            return 0;
        }

        double atSaddle = Log(saddle, Nudge).Real;
        double curvature = 2 * (Log(saddle, Probe).Real - atSaddle) / (Probe * Probe);
        double spread = 1 / Math.Sqrt(1 + (Math.Max(0, curvature) / 2));

        // With few terms the integrand falls only as a power of y, and sinh makes that exponential.
        Complex Integrand(double t)
        {
            double y = spread * Math.Sinh(t);
            return Complex.Exp((atSaddle - Log(saddle, y)) / 2) * Math.Cosh(t) / new Complex(1, y);
        }

        // At a large tilt, x is so near the last eigenvalue that its own rounding limits the digits.
        double height = Math.Exp(-atSaddle / 2);
        return height == 0 ? 0 : height * spread * Integral(Integrand, noise: saddle / MostTilt) / Math.PI;
    }

    /// <summary>A tilt at which the slope is near −2, or null if x is beyond every eigenvalue. Past a singularity, the slope is hugely negative.</summary>
    private double? Saddle(Func<double, double> slope, double x)
    {
        double scale = deviation * form.Freedom;
        double tilt = (2 + (2 * Math.Abs(x - mean) / deviation)) / scale;
        double low = 0, high = double.PositiveInfinity;
        for (int tries = 0; tries < MostTries && tilt < MostTilt; tries++)
        {
            double excess = slope(tilt) + 2;
            if (Math.Abs(excess) < NearSaddle || high - low < 1e-9 * low)
            {
                return tilt;
            }

            (low, high) = excess > 0 ? (tilt, high) : (low, tilt);
            tilt = double.IsFinite(high) ? (low + high) / 2 : 2 * tilt;
        }

        return null;
    }
}
