using MathNet.Numerics.RootFinding;
using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>What the papers computed: marginal α points put into a statistic's formula. These are not quantiles.</summary>
/// <param name="SpareRows">The least n − p.</param>
/// <param name="Formula">The printed value at n, p and α.</param>
/// <param name="ControlLimit">The mean and the deviation behind the printed control limit, if there is one.</param>
internal sealed record Recipe(int SpareRows, Func<int, int, double, double> Formula, Func<int, int, (double, double)>? ControlLimit = null) : ISource
{
    public static readonly Recipe Hadi = new(2, HadiPoint, HadiLimit);
    public static readonly Recipe WelschKuh = new(3, WelschKuhPoint, WelschKuhLimit);
    public static readonly Recipe V = new(1, (n, p, alpha) => LeveragePoint(n, p, alpha).V);

    // The papers keep the 5% point of the leverage in the 1% table too.
    public static readonly Recipe Residual =
        new(2, (n, p, alpha) => StudentPoint(n - p - 1, alpha) / LeveragePoint(n, p, 0.05).V);

    /// <summary>The two-sided α point of Student's t.</summary>
    public static double StudentPoint(int degrees, double alpha) => Student(degrees).InverseUpperTail(alpha);

    public double CutOff(in Setting setting, double alpha, Tail tail) => Formula(setting.N, setting.P, alpha);

    /// <summary>The smallest α at which the recipe gives a value, if there is one. Hadi's recipe is not monotone in α.</summary>
    public double? Probability(in Setting setting, Tail tail, double value)
    {
        (int n, int p) = (setting.N, setting.P);
        static double Alpha(double logit) => 1 / (1 + Math.Exp(-logit));
        int SideOfValue(double logit) => Math.Sign(Formula(n, p, Alpha(logit)) - value);

        double low = -230;
        int start = SideOfValue(low);
        while (low < 14)
        {
            double high = low + (low < -12 ? 2 : 1.0 / 64);
            if (SideOfValue(high) != start)
            {
                return Alpha(Bisection.FindRoot(logit => SideOfValue(logit) * 1e-15, low, high, accuracy: 1e-13, maxIterations: 200));
            }

            low = high;
        }

        return null;
    }

    public (double Mean, double Deviation) Moments(in Setting setting) =>
        ControlLimit?.Invoke(setting.N, setting.P)
            ?? throw new InvalidOperationException("The papers print no such control limit.");

    private static double HadiPoint(int n, int p, double alpha)
    {
        (double h, double v) = LeveragePoint(n, p, alpha);

        // The tables take the lower α point of the residual, where a critical value needs the upper.
        int nu = n - p - 2;
        double odds = nu == 0
            ? double.PositiveInfinity
            : Math.Pow(Student(nu).InverseCumulativeDistribution(alpha), 2) / nu;
        return ((p + 1) / ((1 / odds) + h)) + (h / (v * v));
    }

    private static double WelschKuhPoint(int n, int p, double alpha)
    {
        (double h, double v) = LeveragePoint(n, p, alpha);
        return h / (v * v) * Math.Pow(StudentPoint(n - p - 2, alpha), 2);
    }

    private static (double, double) HadiLimit(int n, int p)
    {
        InfluenceDistribution law = InfluenceDistribution.PaperDensity(Statistic.Hadi, n, p);
        return (law.Mean, law.StdDev);
    }

    // The table enlarges the standard deviation, although the paper's equation 31 does not.
    private static (double, double) WelschKuhLimit(int n, int p)
    {
        InfluenceDistribution law = InfluenceDistribution.PaperDensity(Statistic.WelschKuhSquared, n, p);
        return (law.Mean, law.StdDev * ((n - p - 1.0) / (n - p - 2)));
    }

    // A degree of freedom more or less at a thousand million is below rounding.
    private static InfluenceDistribution Student(int degrees) =>
        InfluenceDistribution.Exact(Statistic.ExternalResidual, Math.Min(degrees + 3, Parameter.MostRows), 1);

    /// <summary>The leverage at the upper α point of the papers' F(p − 1, n − p), which is the true law for p − 1 predictors.</summary>
    private static (double H, double V) LeveragePoint(int n, int p, double alpha)
    {
        if (p == 1)
        {
            return (1.0 / n, Math.Sqrt((n - 1.0) / n));
        }

        double h = InfluenceDistribution.Exact(Statistic.Leverage, n, p - 1).InverseUpperTail(alpha);
        double v = InfluenceDistribution.Exact(Statistic.V, n, p - 1).InverseCumulativeDistribution(alpha);
        return (h, v);
    }
}
