using System.Numerics;

namespace Tables.Distributions.Numerics;

/// <summary>The trapezoid rule over the whole line, with its step halved until it settles.</summary>
/// <remarks>For an analytic integrand, each halving squares the error (Trefethen and Weideman, 2014), so the last change overstates it by far.</remarks>
internal static class Trapezoid
{
    private const double Settled = 2e-6, LogNegligible = -26, Negligible = 1e-17;
    private const int MostHalvings = 12;

    /// <summary>The log of the integral of a function with one peak, which need not be near the start.</summary>
    /// <param name="log">The log of the function, which must be finite at the start.</param>
    /// <param name="start">Where to look first.</param>
    /// <param name="step">The first step.</param>
    public static double LogOfPeak(Func<double, double> log, double start, double step)
    {
        Peak peak = new(log, start);
        peak.Walk(start + step, step);
        peak.Walk(start - step, -step);
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            double before = peak.LogSum + Math.Log(step);
            double top = peak.Top;
            peak.Walk(top + (step / 2), step);
            peak.Walk(top - (step / 2), -step);
            step /= 2;
            double after = peak.LogSum + Math.Log(step);
            if (Math.Abs(after - before) < Settled)
            {
                return after;
            }
        }

        throw Unsettled();
    }

    /// <summary>The integral from 0 of the real part of a function that is 1 there, is conjugate about it, and dies away.</summary>
    public static double OfContour(Func<double, Complex> function, double step)
    {
        double SumFrom(double first)
        {
            double sum = 0;
            for (int node = 0; function(first + (node * step)) is var value && value.Magnitude > Negligible; node++)
            {
                sum += value.Real;
            }

            return sum;
        }

        double integral = step * (0.5 + SumFrom(step));
        for (int halving = 0; halving < MostHalvings; halving++, step /= 2)
        {
            double before = integral;
            integral = (before + (step * SumFrom(step / 2))) / 2;
            if (Math.Abs(integral - before) < Settled * integral)
            {
                return integral;
            }
        }

        throw Unsettled();
    }

    private static ToleranceException Unsettled() => new("An integral did not reach its tolerance.");

    /// <summary>A sum of values, kept relative to the highest so that it cannot underflow.</summary>
    private sealed class Peak(Func<double, double> log, double start)
    {
        private double highest = log(start), sum = 1;

        public double Top { get; private set; } = start;

        public double LogSum => highest + Math.Log(sum);

        /// <summary>Adds values at equal steps, until they are past the peak and negligible.</summary>
        public void Walk(double x, double step)
        {
            for (; log(x) is var value && value > highest + LogNegligible; x += step)
            {
                if (value > highest)
                {
                    sum *= Math.Exp(highest - value);
                    highest = value;
                    Top = x;
                }

                sum += Math.Exp(value - highest);
            }
        }
    }
}
