using MathNet.Numerics.RootFinding;
using Tables.Distributions;
using Tables.Generator.Grids;

namespace Tables.Generator.Papers;

/// <summary>What the papers computed: marginal α points put into each statistic's formula. These are not quantiles.</summary>
internal static class Recipes
{
    public static bool Covers(Measure measure) => measure == Measure.Hadi || measure == Measure.Wk2 || measure == Measure.R || measure == Measure.V;

    public static double CutOff(Measure measure, int n, int p, double alpha)
    {
        if (measure == Measure.R)
        {
            // The papers keep the 5% point of the leverage in the 1% table too.
            return StudentPoint(n - p - 1, alpha) / LeveragePoint(n, p, 0.05).V;
        }

        (double h, double v) = LeveragePoint(n, p, alpha);
        if (measure == Measure.V)
        {
            return v;
        }

        double g = h / (v * v);
        if (measure == Measure.Wk2)
        {
            return g * Math.Pow(StudentPoint(n - p - 2, alpha), 2);
        }

        // Hadi's tables take the lower α point of the residual, where a critical value needs the upper.
        double odds = n == p + 2 ? double.PositiveInfinity : Math.Pow(Student(n - p - 2).InverseCumulativeDistribution(alpha), 2) / (n - p - 2);
        return ((p + 1) / ((1 / odds) + h)) + g;
    }

    /// <summary>The table of WK² limits multiplies the standard deviation by this, although the paper's equation 31 does not.</summary>
    public static double DeviationFactor(Measure measure, int n, int p) => measure == Measure.Wk2 ? (n - p - 1.0) / (n - p - 2) : 1;

    /// <summary>The smallest α at which the recipe gives a value, if there is one. Hadi's recipe is not monotone in α.</summary>
    public static double? Level(Measure measure, int n, int p, double value)
    {
        static double Alpha(double logit) => 1 / (1 + Math.Exp(-logit));
        double Miss(double logit) => CutOff(measure, n, p, Alpha(logit)) - value;
        double low = -230, before = Miss(low);
        while (low < 14)
        {
            double high = low + (low < -12 ? 2 : 1.0 / 64), after = Miss(high);
            if (Math.Sign(before) != Math.Sign(after))
            {
                return Alpha(Bisection.FindRoot(logit => Math.Sign(Miss(logit)) * 1e-15, low, high, accuracy: 1e-13, maxIterations: 200));
            }

            (low, before) = (high, after);
        }

        return null;
    }

    /// <summary>The two-sided α point of Student's t.</summary>
    public static double StudentPoint(int degrees, double alpha) => Student(degrees).InverseUpperTail(alpha);

    // A degree of freedom more or less at a thousand million is below rounding.
    private static InfluenceDistribution Student(int degrees) => InfluenceDistribution.Exact(Statistic.ExternalResidual, Math.Min(degrees + 3, Domain.MostRows), 1);

    /// <summary>The leverage at the upper α point of the papers' F(p − 1, n − p), which is the true law for p − 1 predictors.</summary>
    private static (double H, double V) LeveragePoint(int n, int p, double alpha) => p == 1
        ? (1.0 / n, Math.Sqrt((n - 1.0) / n))
        : (InfluenceDistribution.Exact(Statistic.Leverage, n, p - 1).InverseUpperTail(alpha), InfluenceDistribution.Exact(Statistic.V, n, p - 1).InverseCumulativeDistribution(alpha));
}
