namespace Tables.Distributions.Numerics;

/// <summary>A mean and a variance, either of which may be infinite.</summary>
internal readonly record struct Moments(double Mean, double Variance)
{
    /// <summary>The moments of the product of two independent positive variables, in a form free of cancellation.</summary>
    public static Moments operator *(Moments a, Moments b) => new(
        a.Mean * b.Mean,
        double.IsInfinity(a.Variance + b.Variance)
            ? double.PositiveInfinity
            : (a.Variance * b.Variance) + (a.Variance * b.Mean * b.Mean) + (b.Variance * a.Mean * a.Mean));
}

/// <summary>Weighted points that stand for a law when smooth functions are averaged over it.</summary>
/// <param name="Points">The points and their weights, which sum to 1.</param>
/// <param name="FiniteMoments">How many of the first two moments of the function exist.</param>
internal sealed record MomentRule(IReadOnlyList<(double At, double Weight)> Points, int FiniteMoments)
{
    /// <summary>The trapezoid rule in log odds, which converges geometrically because the integrand is analytic in a strip.</summary>
    /// <param name="law">The law of the odds.</param>
    /// <param name="growth">The power of the odds at which the function to be averaged grows.</param>
    /// <param name="spacing">A multiple of the usual step: 2 gives the coarser rule that checks it.</param>
    public static MomentRule Trapezoid(BetaOdds law, double growth, double spacing)
    {
        int finite = law.B > 2 * growth ? 2 : law.B > growth ? 1 : 0;
        double step = spacing / (4 + (2 * Math.Sqrt(law.A * law.B / (law.A + law.B))));
        List<(double, double)> points = [];
        foreach (int direction in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int k = Math.Min(direction, 0); ; k += direction)
            {
                double odds = law.Mode * Math.Exp(k * step), weight = step * law.Density(odds);
                if (weight * Math.Pow(Math.Max(1, odds / law.Mode), finite * growth) < 1e-19)
                {
                    break;
                }

                points.Add((odds, weight));
            }
        }

        return new MomentRule(points, finite);
    }

    /// <summary>The moments of a variable whose moments at each point are given, by the law of total variance.</summary>
    public Moments Average(Func<double, Moments> given)
    {
        var values = new Moments[Points.Count];
        double mean = 0, variance = 0;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = given(Points[i].At);
            mean += Points[i].Weight * values[i].Mean;
        }

        for (int i = 0; i < values.Length; i++)
        {
            double deviation = values[i].Mean - mean;
            variance += (Points[i].Weight * values[i].Variance) + (Points[i].Weight * deviation * deviation);
        }

        return new Moments(FiniteMoments > 0 ? mean : double.PositiveInfinity, FiniteMoments > 1 ? variance : double.PositiveInfinity);
    }

    /// <summary>The moments of exp(log(x)). A function that stays near 1 is averaged as its distance from 1, to keep its variance.</summary>
    public Moments AverageExp(Func<double, double> log)
    {
        Moments plain = Average(at => new Moments(Math.Exp(log(at)), 0));
        return Math.Abs(plain.Mean - 1) < 0.5
            ? plain with { Variance = Average(at => new Moments(Precise.ExpM1(log(at)), 0)).Variance }
            : plain;
    }
}
