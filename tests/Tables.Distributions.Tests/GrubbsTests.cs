using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Tables.Distributions.Tests;

public class GrubbsTests
{
    public static TheoryData<int> Sizes => [3, 4, 5, 8, 13, 24, 60, 400];

    [Theory]
    [MemberData(nameof(Sizes))]
    public void TheWholeLawIsThatOfSimulatedSamples(int n)
    {
        const int Count = 20_000;
        Random random = new(n);
        double[] sample = new double[n], one = new double[Count], two = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            Normal.Samples(random, sample, 0, 1);
            (double mean, double deviation) = ArrayStatistics.MeanStandardDeviation(sample);
            one[i] = (sample.Max() - mean) / deviation;
            two[i] = Math.Max(one[i], (mean - sample.Min()) / deviation);
        }

        foreach (double below in (double[])[0.002, 0.05, 0.3, 0.6, 0.95])
        {
            double error = 4.5 * Math.Sqrt(below * (1 - below) / Count);
            Assert.Equal(1 - below, GrubbsDistribution.OneSided(n).UpperTail(one.Quantile(below)), error);
            Assert.Equal(1 - below, GrubbsDistribution.TwoSided(n).UpperTail(two.Quantile(below)), error);
        }
    }

    [Fact]
    public void EveryCellRoundTripsAndLiesUnderBonferronisBound()
    {
        Random random = new(1);
        for (int trial = 0; trial < 400; trial++)
        {
            int n = (int)(2 + Math.Pow(999_998, Math.Pow(random.NextDouble(), 2)));
            double alpha = 0.5 * Math.Pow(2e-12, Math.Pow(random.NextDouble(), 2));
            bool isTwoSided = trial % 2 == 0;
            GrubbsDistribution law = isTwoSided ? GrubbsDistribution.TwoSided(n) : GrubbsDistribution.OneSided(n);
            double x = law.InverseUpperTail(alpha);
            Expect.Between(law.UpperTail(x * (1 - 1e-10)), law.UpperTail(x * (1 + 1e-10)), alpha, 0, (n, alpha));

            // Independent rows would give the second bound.
            double expected = n * InfluenceDistribution.Exact(Statistic.U, n, 0).UpperTail(x) / (isTwoSided ? 1 : 2);
            if (x < 0.999 * law.Maximum)
            {
                Expect.Between(expected, expected - (expected * expected / 2), law.UpperTail(x), 1e-9, (n, alpha));
            }
        }
    }

    // The series then sums a score of large terms of either sign, so this checks every one of them.
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(7)]
    [InlineData(12)]
    [InlineData(19)]
    [InlineData(30)]
    [InlineData(150)]
    [InlineData(1_000_000)]
    public void TheTailRisesSteadilyToOne(int n) => Assert.All([GrubbsDistribution.OneSided(n), GrubbsDistribution.TwoSided(n)], law =>
    {
        double median = law.InverseUpperTail(0.5), before = 0.5;
        foreach (double share in (double[])[0.97, 0.9, 0.85, 0.8, 0.7, 0.6, 0.4, 0.2, 1e-9])
        {
            double tail = law.UpperTail(double.Lerp(law.Minimum, median, share));
            Assert.InRange(tail, before - 1e-7, 1);
            before = tail;
        }

        Assert.Equal(1, before, 1e-7);
    });

    [Theory]
    [MemberData(nameof(Sizes))]
    public void TheDensityIsTheSlopeOfTheTail(int n)
    {
        GrubbsDistribution law = GrubbsDistribution.TwoSided(n);
        double x = law.InverseUpperTail(0.4), step = 1e-5;
        Expect.Close((law.UpperTail(x - step) - law.UpperTail(x + step)) / (2 * step), law.Density(x), 1e-6);
        Assert.Equal((1, 0, 0), (law.UpperTail(law.Minimum), law.UpperTail(law.Maximum), law.Density(0)));
    }
}
