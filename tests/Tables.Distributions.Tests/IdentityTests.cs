namespace Tables.Distributions.Tests;

/// <summary>What must hold for every distribution, whatever its statistic and method.</summary>
public class IdentityTests
{
    private static readonly double[] Levels = [1e-6, 0.01, 0.2, 0.45, 0.7, 0.99];

    private static readonly Dictionary<string, (InfluenceDistribution Law, double Tolerance)> Laws = Build();

    public static TheoryData<string> Names => [.. Laws.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void QuantilesAreMonotoneAndRoundTrip(string name)
    {
        (InfluenceDistribution law, double tolerance) = Laws[name];
        double[] upper = Array.ConvertAll(Levels, law.InverseUpperTail), lower = Array.ConvertAll(Levels, law.InverseCumulativeDistribution);
        Assert.Equal(upper.OrderDescending(), upper);
        Assert.Equal(lower.Order(), lower);
        for (int i = 0; i < Levels.Length; i++)
        {
            Expect.Between(law.UpperTail(upper[i] * (1 - 1e-15)), law.UpperTail(upper[i] * (1 + 1e-15)), Levels[i], tolerance, name);
            Expect.Between(law.CumulativeDistribution(lower[i] * (1 - 1e-15)), law.CumulativeDistribution(lower[i] * (1 + 1e-15)), Levels[i], tolerance, name);
            Expect.Close(1, law.UpperTail(upper[i]) + law.CumulativeDistribution(upper[i]), tolerance, name);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void DensityIsTheSlopeOfTheTail(string name)
    {
        InfluenceDistribution law = Laws[name].Law;
        foreach (double level in (double[])[0.03, 0.3, 0.9])
        {
            double x = law.InverseUpperTail(level), step = 1e-4 * Math.Min(level, 1 - level) / law.Density(x);
            Expect.Close((law.UpperTail(x - step) - law.UpperTail(x + step)) / (x + step - (x - step)), law.Density(x), 1e-5, name);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void SamplesFollowTheLaw(string name)
    {
        const int Count = 20_000;
        InfluenceDistribution law = Laws[name].Law;
        Random random = new(7);
        double[] sample = [.. Enumerable.Range(0, Count).Select(_ => law.Sample(random))];
        foreach (double level in (double[])[0.05, 0.4, 0.9])
        {
            double cutOff = law.InverseUpperTail(level);
            Assert.Equal(level, sample.Count(x => x > cutOff) / (double)Count, 4.5 * Math.Sqrt(level * (1 - level) / Count));
        }

        // The sample variance settles only where the fourth moment is small.
        if (name.Contains("n=60", StringComparison.Ordinal))
        {
            Assert.Equal(law.Mean, sample.Average(), 4.5 * law.StdDev / Math.Sqrt(Count));
            double mean = law.Mean;
            Expect.Close(law.Variance, sample.Average(x => (x - mean) * (x - mean)), 0.2, name);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void TheEndsOfTheRangeAreRight(string name)
    {
        InfluenceDistribution law = Laws[name].Law;
        Assert.Equal((1, 0, 0), (law.UpperTail(-1), law.CumulativeDistribution(law.Minimum), law.Density(-1)));
        Assert.Equal((0, 1), (law.UpperTail(law.Maximum), law.CumulativeDistribution(double.PositiveInfinity)));
        Assert.Equal((law.Maximum, law.Minimum), (law.InverseUpperTail(0), law.InverseUpperTail(1)));
    }

    private static Dictionary<string, (InfluenceDistribution, double)> Build()
    {
        Dictionary<string, (InfluenceDistribution, double)> laws = [];
        Design design = new(DesignTests.SkewedLeverages(60, 4, seed: 1));
        foreach (Statistic statistic in Enum.GetValues<Statistic>())
        {
            foreach ((int n, int p) in new[] { (InfluenceDistribution.LeastN(statistic, 2), 2), (7, 1), (60, 5), (100_000, 300) })
            {
                laws[$"{statistic} exact n={n} p={p}"] = (InfluenceDistribution.Exact(statistic, n, p), 1e-11);
            }

            laws[$"{statistic} paper-density n=60 p=3"] = (InfluenceDistribution.PaperDensity(statistic, 60, 3), 1e-11);
            if (statistic is not (Statistic.Leverage or Statistic.V))
            {
                laws[$"{statistic} design n=60"] = (InfluenceDistribution.ForDesign(statistic, design), 1e-11);
            }
        }

        foreach ((int n, int p) in new[] { (5, 2), (60, 5), (100_000, 300) })
        {
            laws[$"Dfbetas n={n} p={p}"] = (InfluenceDistribution.Dfbetas(n, p), 1e-11);
            laws[$"Mahalanobis n={n} p={p}"] = (InfluenceDistribution.Mahalanobis(n, p), 1e-11);
            laws[$"Hadi n={n} p=0"] = (InfluenceDistribution.Exact(Statistic.Hadi, n, 0), 1e-11);
            laws[$"CovarianceRatio n={n} p=0"] = (InfluenceDistribution.Exact(Statistic.CovarianceRatio, n, 0), 1e-11);
        }

        laws["Dfbetas design n=60"] = (InfluenceDistribution.DfbetasForDesign(design.ForCoefficient(Enumerable.Range(0, 60).Select(i => (i - 20.5) / 99))), 1e-11);
        laws["Hadi paper-density n=9 p=1"] = (InfluenceDistribution.PaperDensity(Statistic.Hadi, 9, 1), 1e-11);
        laws["CDR n=60 p=1"] = (InfluenceDistribution.DeterminationRatio(60, 1, 0.3), 1e-6);
        laws["CDR n=12 p=4"] = (InfluenceDistribution.DeterminationRatio(12, 4, 0.7), 1e-6);
        return laws;
    }
}
