using System.Runtime.CompilerServices;

namespace Tables.Distributions.Numerics;

/// <summary>A continuous law, as far as solving for a quantile needs it.</summary>
internal interface ITailFunction
{
    Support Support { get; }

    /// <summary>The relative error to which <see cref="Tail"/> is computed.</summary>
    double Tolerance { get; }

    /// <summary>Whether the tail has four continuous derivatives, so that the error of a cubic can be trusted.</summary>
    bool IsSmooth => false;

    TailPoint Tail(double x, Side side);

    /// <summary>A rough quantile to start from.</summary>
    double Guess(double probability, Side side);
}

/// <summary>Finds the x with a given tail probability, by Newton's method inside a bracket that falls back on bisection.</summary>
/// <remarks>
/// The residual is log(log tail / log α), and x is measured in the coordinate of <see cref="Support"/>: that pair is nearly linear
/// for exponential tails. From the second step on, cubic Hermite interpolation of the inverse sharpens the Newton step, and its size
/// estimates the error. MathNet's root finders need a bracket beforehand, and take the value and the slope in separate calls.
/// </remarks>
internal static class QuantileSolver
{
    private const int MostSteps = 300;
    private const double Epsilon = 1.1e-16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Solve(ITailFunction law, double probability, Side side)
    {
        Support support = law.Support;
        double target = Math.Log(probability), x = support.Clamp(law.Guess(probability, side));
        double low = double.NaN, high = double.NaN, reach = 4, lastStep = double.PositiveInfinity;
        Iterate previous = new(double.NaN, double.NaN, double.NaN);
        for (int count = 0; count < MostSteps; count++)
        {
            TailPoint point = law.Tail(x, side);
            int direction = (point.Tail > probability) == (side == Side.Upper) ? 1 : -1;
            (low, high) = direction > 0 ? (x, high) : (low, x);

            double logRatio = Math.Log(point.Tail / probability), stretch = support.Stretch(x);
            double run = (side == Side.Upper ? -1 : 1) * (target + logRatio) * (point.Tail / point.Slope) * stretch;
            Iterate current = new(x, Precise.Log1P(logRatio / target), run);
            double newton = -current.Residual * run, step = newton;
            bool settled = Math.Abs(logRatio) < 1e3 * law.Tolerance;
            if (!settled && Math.Abs(current.Residual) < 0.5 * Math.Abs(previous.Residual))
            {
                double correction = HermiteCorrection(previous, current, support.Distance(x, previous.X));
                if (Math.Abs(correction) < 0.5 * Math.Abs(newton))
                {
                    // The error allowed in the coordinate keeps both x and its tail within tolerance, as far as a double can.
                    double allowed = Math.Max(law.Tolerance * Math.Min(stretch, Math.Abs(run / target)), Epsilon * stretch);
                    double product = previous.Residual * current.Residual;
                    double cubicError = product * product * Math.Abs(run);

                    // Where a smooth inverse bends little, its fourth derivative is small too.
                    bool isGentle = law.IsSmooth && Math.Abs(correction) < 0.25 * Math.Abs(newton * current.Residual);
                    settled = isGentle
                        ? cubicError < 10 * allowed
                        : Math.Abs(correction) < 100 * allowed && cubicError < 0.01 * allowed;
                    step += correction;
                }
            }

            if (settled && Math.Abs(step) < 1e-3)
            {
                return support.Move(x, step);
            }

            if (high == Math.BitIncrement(low) || logRatio == 0)
            {
                // Always taking the same one of two neighbouring doubles keeps quantiles monotone next to an end of the range.
                return logRatio == 0 ? x : high;
            }

            double bracket = support.Distance(x, direction > 0 ? high : low);
            if (double.IsNaN(low + high))
            {
                step = step * direction > 0 && Math.Abs(step) < reach ? step : direction * (reach *= 2) / 2;
            }
            else if (!(step / bracket is > 0 and < 1 && Math.Abs(step) < 0.75 * lastStep))
            {
                step = bracket / 2;
            }

            (previous, lastStep) = (current, Math.Abs(step));
            double least = support.Clamp(double.IsNaN(low) ? 0 : Math.BitIncrement(low));
            double most = support.Clamp(double.IsNaN(high) ? double.MaxValue : Math.BitDecrement(high));
            x = Math.Clamp(support.Move(x, step), least, most);
            if (x == previous.X)
            {
                double edge = direction > 0 ? support.Maximum : support.Minimum;
                return edge is > 0 and < double.PositiveInfinity
                    ? edge
                    : throw new OverflowException("The quantile is beyond the range of a double.");
            }
        }

        throw new ToleranceException("The quantile did not reach its tolerance.");
    }

    /// <summary>What the cubic through two iterates, with their slopes, adds to the Newton step from the second.</summary>
    private static double HermiteCorrection(Iterate previous, Iterate current, double distanceBack)
    {
        double span = previous.Residual - current.Residual, secant = distanceBack / span;
        double second = (secant - current.Run) / span;
        double third = (previous.Run - (2 * secant) + current.Run) / (span * span);
        return current.Residual * current.Residual * (second - (third * previous.Residual));
    }

    /// <summary>A trial x, its residual, and the change of the coordinate per unit of residual.</summary>
    private readonly record struct Iterate(double X, double Residual, double Run);
}
