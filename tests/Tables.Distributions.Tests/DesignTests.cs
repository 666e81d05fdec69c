using MathNet.Numerics;

namespace Tables.Distributions.Tests;

public class DesignTests
{
    public static double[] SkewedLeverages(int n, int rank, int seed)
    {
        Random random = new(seed);
        double[] sizes = [.. Enumerable.Range(0, n).Select(_ => 0.1 + Math.Pow(random.NextDouble(), 4))];
        double total = sizes.Sum();
        return Array.ConvertAll(sizes, size => rank * size / total);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(5000)]
    [InlineData(12_000)]
    public void ATailIsTheMeanOverTheRows(int n)
    {
        const int Rank = 4;
        double[] leverages = SkewedLeverages(n, Rank, seed: 2);
        double m = n - Rank, nu = m - 1;
        Dictionary<Statistic, Func<double, double, double>> thresholds = new()
        {
            [Statistic.Hadi] = (x, h) => Math.Max(0, x - (h / (1 - h))) is var q ? q / (Rank + (q * (1 - h))) : 0,
            [Statistic.WelschKuhSquared] = (x, h) => x / (x + (nu * h / (1 - h))),
            [Statistic.Cook] = (x, h) => x * Rank * (1 - h) / (m * h),
            [Statistic.U] = (x, h) => x * x / (m * (1 - h)),
            [Statistic.CovarianceRatio] = (x, h) => 1 - (nu / m * Math.Pow(x * (1 - h), 1.0 / Rank)),
        };
        Design design = new(leverages);
        foreach ((Statistic statistic, Func<double, double, double> threshold) in thresholds)
        {
            foreach (double alpha in (double[])[1e-4, 0.05, 0.6, 0.95])
            {
                double x = InfluenceDistribution.ForDesign(statistic, design).InverseUpperTail(alpha);
                double below = leverages.Average(h => SpecialFunctions.BetaRegularized(0.5, nu / 2, Math.Clamp(threshold(x, h), 0, 1)));
                Expect.Close(alpha, statistic == Statistic.CovarianceRatio ? below : 1 - below, 1e-7, statistic);
            }
        }

        Expect.Close(nu / (nu - 2) * leverages.Average(h => h / (1 - h)), InfluenceDistribution.ForDesign(Statistic.WelschKuhSquared, design).Mean, 1e-12);
    }

    [Fact]
    public void RowsOfLeverageOneCountOnlyTowardsTheSize()
    {
        Design design = new([1, .. Enumerable.Repeat(0.1, 20)]);
        Assert.Equal((21, 2), (design.N, design.P));
        double t = InfluenceDistribution.Exact(Statistic.ExternalResidual, 21, 2).InverseUpperTail(0.05);
        Expect.Close(t / 3, InfluenceDistribution.ForDesign(Statistic.Dffits, design).InverseUpperTail(0.05), 1e-13);
    }

    [Fact]
    public void RowsOfLeverageZeroAreNeverFlaggedByDffits()
    {
        Design design = new([.. Enumerable.Repeat(0.0, 10), .. Enumerable.Repeat(0.1, 10)]);
        double t = InfluenceDistribution.Exact(Statistic.ExternalResidual, 21, 1).InverseUpperTail(0.1);
        Expect.Close(t / 3, InfluenceDistribution.ForDesign(Statistic.Dffits, design).InverseUpperTail(0.05), 1e-13);
        InfluenceDistribution hadi = InfluenceDistribution.ForDesign(Statistic.Hadi, design);
        Expect.Close(0.05, hadi.UpperTail(hadi.InverseUpperTail(0.05)), 1e-12);
    }

    [Fact]
    public void TheLeverageHasNoLaw() =>
        Assert.Throws<ArgumentOutOfRangeException>("statistic", () => InfluenceDistribution.ForDesign(Statistic.Leverage, new Design(SkewedLeverages(30, 2, 1))));
}
