namespace Tables.Distributions.Tests;

/// <summary>Seeded walks over the whole stated domain, and its edges.</summary>
public class DomainTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void EveryCellHasAQuantileThatRoundTrips(int seed)
    {
        Random random = new(seed);
        for (int trial = 0; trial < 2500; trial++)
        {
            var statistic = (Statistic)random.Next(10);
            (int n, int p) = Size(random, p => InfluenceDistribution.LeastN(statistic, p));
            double alpha = 0.5 * Math.Pow(10, -random.NextDouble() * (trial % 3 == 0 ? 99 : 12));
            Check(InfluenceDistribution.Exact(statistic, n, p), alpha, random.Next(2) == 0, 1e-11, (statistic, n, p, alpha));
        }
    }

    [Fact]
    public void SoHaveDfbetasMahalanobisAndAMeanAlone()
    {
        Random random = new(5);
        for (int trial = 0; trial < 1500; trial++)
        {
            (int n, int p) = Size(random, p => p + 3);
            double alpha = 0.5 * Math.Pow(10, -random.NextDouble() * (trial % 3 == 0 ? 99 : 12));
            var statistic = (Statistic)random.Next(10);
            bool upper = random.Next(2) == 0;
            Check(InfluenceDistribution.Dfbetas(n, p), alpha, upper, 1e-11, ("dfbetas", n, p, alpha, upper));
            Check(InfluenceDistribution.Mahalanobis(n - 1, p), alpha, upper, 1e-11, ("mahalanobis", n - 1, p, alpha, upper));
            Check(InfluenceDistribution.Exact(statistic, n - p, 0), alpha, upper, 1e-11, (statistic, n - p, alpha, upper));
        }
    }

    [Fact]
    public void SoHasEveryDeterminationRatio()
    {
        Random random = new(4);
        for (int trial = 0; trial < 25; trial++)
        {
            (int n, int p) = Size(random, p => p + 3);
            (double alpha, double r2) = (0.5 * Math.Pow(10, -12 * random.NextDouble()), 1 / (1 + Math.Exp(13 * Math.Pow((2 * random.NextDouble()) - 1, 3))));
            Check(InfluenceDistribution.DeterminationRatio(n, p, r2), alpha, trial % 2 == 0, 1e-6, (n, p, r2, alpha));
        }
    }

    [Fact]
    public void AQuantileBeyondADoubleIsAnError() =>
        Assert.Throws<OverflowException>(() => InfluenceDistribution.Exact(Statistic.CovarianceRatio, 1003, 1000).InverseCumulativeDistribution(0.01));

    [Fact]
    public void ATailIsFoundAtAPoleOfTheDensity()
    {
        // The two roots in Hadi's tail meet at x = p + 1 + 2√(p + 1), and CDR has a pole at 1.
        foreach ((InfluenceDistribution law, double x) in new[] { (InfluenceDistribution.Exact(Statistic.Hadi, 6, 3), 8.0), (InfluenceDistribution.DeterminationRatio(20, 3, 0.5), 1.0) })
        {
            Expect.Between(law.UpperTail(x - 1e-9), law.UpperTail(x + 1e-9), law.UpperTail(x), 0, x);
            Assert.Equal(double.PositiveInfinity, law.Density(x));
        }
    }

    [Fact]
    public void AConstantStatisticHasThatConstantForEveryQuantile()
    {
        InfluenceDistribution law = InfluenceDistribution.PaperDensity(Statistic.V, 25, 1);
        Expect.Close(Math.Sqrt(24.0 / 25), law.InverseCumulativeDistribution(0.05), 1e-15);
        Assert.Equal(0, law.Variance);
    }

    [Fact]
    public void BadArgumentsAreNamedWithTheirValueAndRange()
    {
        InfluenceDistribution law = InfluenceDistribution.Exact(Statistic.Cook, 30, 5);
        (string Name, string Value, string Range, Func<object> Call)[] cases =
        [
            ("n", "7", "from 8 to 1000000000", () => InfluenceDistribution.Exact(Statistic.Cook, 7, 5)),
            ("n", "1000000001", "from 7 to 1000000000", () => InfluenceDistribution.PaperDensity(Statistic.Hadi, 1_000_000_001, 5)),
            ("p", "-1", "from 0 to 1000", () => InfluenceDistribution.Exact(Statistic.Hadi, 30, -1)),
            ("p", "0", "from 1 to 1000", () => InfluenceDistribution.PaperDensity(Statistic.Hadi, 30, 0)),
            ("p", "0", "from 1 to 1000", () => InfluenceDistribution.Dfbetas(30, 0)),
            ("n", "3", "from 4 to", () => InfluenceDistribution.Mahalanobis(3, 2)),
            ("n", "1000001", "from 3 to 1000000", () => GrubbsDistribution.TwoSided(1_000_001)),
            ("probability", "0.6", "to 0.5", () => GrubbsDistribution.OneSided(9).InverseUpperTail(0.6)),
            ("x", "NaN", "Infinity", () => GrubbsDistribution.OneSided(9).UpperTail(double.NaN)),
            ("statistic", "99", "from 0 to 9", () => InfluenceDistribution.Exact((Statistic)99, 30, 1)),
            ("rSquared", "NaN", "to 0.999999", () => InfluenceDistribution.DeterminationRatio(30, 2, double.NaN)),
            ("probability", "NaN", "to 1", () => law.InverseUpperTail(double.NaN)),
            ("probability", "1.5", "to 1", () => law.InverseCumulativeDistribution(1.5)),
            ("x", "NaN", "Infinity", () => law.UpperTail(double.NaN)),
            ("x", "NaN", "Infinity", () => law.Density(double.NaN)),
            ("leverages", "NaN", "from 0 to 1", () => new Design([0.5, double.NaN])),
            ("leverages", "1.5", "whole number", () => new Design([0.5, 0.5, 0.25, 0.25])),
        ];
        Assert.All(cases, each =>
        {
            ArgumentOutOfRangeException failure = Assert.Throws<ArgumentOutOfRangeException>(each.Name, each.Call);
            Assert.Contains($"{each.Range}", failure.Message, StringComparison.Ordinal);
            Assert.Contains($"but is {each.Value}", failure.Message, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void SolvingAllocatesNothing()
    {
        InfluenceDistribution law = InfluenceDistribution.Exact(Statistic.Hadi, 30, 5);
        law.InverseUpperTail(0.05);
        long before = GC.GetAllocatedBytesForCurrentThread();
        law.InverseUpperTail(0.01);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static (int N, int P) Size(Random random, Func<int, int> least)
    {
        int p = (int)Math.Pow(1001, random.NextDouble());
        return ((int)Math.Min(1e9, least(p) - 1 + Math.Exp(21 * Math.Pow(random.NextDouble(), 2))), p);
    }

    private static void Check(InfluenceDistribution law, double alpha, bool upper, double tolerance, object cell)
    {
        Func<double, double> tail = upper ? law.UpperTail : law.CumulativeDistribution, quantile = upper ? law.InverseUpperTail : law.InverseCumulativeDistribution;
        double x;
        try
        {
            x = quantile(alpha);
        }
        catch (OverflowException)
        {
            Assert.True(tail(upper ? 1e299 : 3e-308) > alpha, $"{cell} has a quantile after all");
            return;
        }

        Expect.Between(tail(x * (1 - tolerance)), tail(x * (1 + tolerance)), alpha, 0, cell);
        Assert.True(upper ? quantile(1.5 * alpha) <= x : quantile(1.5 * alpha) >= x, $"{cell} is not monotone");
    }
}
