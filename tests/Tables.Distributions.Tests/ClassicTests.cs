using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using Tables.Reference;

namespace Tables.Distributions.Tests;

public class ClassicTests
{
    private static readonly string[] Statistics =
        ["dixon", "dixon-r10", "dixon-r11", "dixon-r12", "dixon-r20", "dixon-r21", "dixon-r22", "grubbs-pair", "cochran", "mandel-k", "durbin-watson-lower", "durbin-watson-upper"];

    public static TheoryData<double> Levels => [1e-12, 1e-6, 0.05, 0.5];

    [Fact]
    public void EveryReferenceValueIsMetWithinItsOwnError() => Assert.All(ReferenceData.Rows("classic.csv"), row =>
    {
        double tolerance = row[0] switch { "grubbs-pair" => 2e-6, "cochran" => 1e-8, "mandel-k" => 1e-11, _ => 1e-10 };
        ClassicDistribution law = Law(row[0], (int)ReferenceData.Number(row[2]), (int)ReferenceData.Number(row[4] == "" ? row[3] : row[4]));
        Expect.Close(ReferenceData.Number(row[7]), law.CriticalValue(ReferenceData.Number(row[5])), tolerance, string.Join(',', row));
    });

    [Theory]
    [MemberData(nameof(Levels))]
    public void DixonsRatioOfThreeValuesIsThatOfAUniformAngle(double alpha)
    {
        static double Ratio(double tail) => 0.5 + (Math.Sqrt(3) / 2 * Math.Tan(Math.PI / 3 * (0.5 - tail)));
        Expect.Close(Ratio(alpha), ClassicDistribution.DixonRatio(3, 1, 0).CriticalValue(alpha), 1e-10);
        Expect.Close(Ratio(alpha / 2), ClassicDistribution.Dixon(3).CriticalValue(alpha), 1e-10);
    }

    // A midpoint sum over the angle of the pair, with the law of the two or three other values in closed form.
    [Theory]
    [InlineData(4, 1e-6)]
    [InlineData(4, 0.05)]
    [InlineData(4, 0.5)]
    [InlineData(5, 1e-6)]
    [InlineData(5, 0.05)]
    [InlineData(5, 0.5)]
    public void ThePairOfTheSmallestSamplesAgreesWithPolarIntegration(int n, double alpha)
    {
        const int Steps = 2000;
        double ratio = ClassicDistribution.GrubbsPair(n).CriticalValue(alpha);
        double c = Math.Sqrt(0.5 + (1.0 / (n - 2))), widest = Math.Atan(c * Math.Sqrt(2));
        double[] middles = [.. Enumerable.Range(0, Steps).Select(step => (step + 0.5) / Steps)];
        double[] largest = n == 4 ? [Math.Sqrt(0.5)] : [.. middles.Select(share => Math.Sqrt(2.0 / 3) * Math.Cos(share * Math.PI / 3))];
        double Beyond(double angle) => largest.Average(y =>
            Math.Pow(Math.Max(1 / ratio, 1 + Math.Pow(y / ((c * Math.Cos(angle)) - (Math.Sin(angle) / Math.Sqrt(2))), 2)), -(n - 3) / 2.0));

        // The nodes crowd towards the widest angle, where the integrand drops steeply.
        double mean = middles.Average(share => 3 * share * share * Beyond(widest * (1 - Math.Pow(share, 3))));
        Expect.Close(alpha, n * (n - 1) / (2 * Math.PI) * widest * mean, 2e-6);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void CochransStatisticOnTwoDegreesIsFishersG(double alpha) => Assert.All([3, 10, 100, 1000], groups =>
    {
        double c = ClassicDistribution.Cochran(groups, 2).CriticalValue(alpha);
        double Term(int j) => SpecialFunctions.Binomial(groups, j) * Math.Pow(1 - (j * c), groups - 1) * (j % 2 == 1 ? 1 : -1);
        Expect.Close(alpha, Enumerable.Range(1, Math.Min(30, (int)(1 / c))).Sum(Term), 1e-8, groups);
    });

    [Theory]
    [InlineData(1000, 1000)]
    [InlineData(1000, 1)]
    [InlineData(40, 7)]
    public void FarOutCochransTailIsBonferronisBoundFromMandelsLaw(int groups, int df)
    {
        double k = ClassicDistribution.MandelK(groups, df).CriticalValue(1e-8 / groups);
        Expect.Close(1e-8, ClassicDistribution.Cochran(groups, df).PValue(k * k / groups), 2e-8);
        Expect.Close(1e-8 / groups, Beta.CDF((groups - 1.0) * df / 2, df / 2.0, 1 - (k * k / groups)), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Levels))]
    public void WithTwoResidualDegreesDurbinWatsonsBoundsFollowTheArcsineLaw(double alpha) => Assert.All([0, 3, 200], p =>
    {
        double Eigenvalue(int j) => 4 * Math.Pow(Math.Sin(Math.PI * j / (2 * (p + 3))), 2);
        double Bound(int first) => double.Lerp(Eigenvalue(first), Eigenvalue(first + 1), Math.Pow(Math.Sin(Math.PI * alpha / 2), 2));
        Expect.Close(Bound(1), ClassicDistribution.DurbinWatsonLower(p + 3, p).CriticalValue(alpha), 1e-11);
        Expect.Close(Bound(p + 1), ClassicDistribution.DurbinWatsonUpper(p + 3, p).CriticalValue(alpha), 1e-11);
    });

    // The eigenvalues are symmetric about 2, so dU at α mirrors dL at 1 − α.
    [Theory]
    [InlineData(12, 3, 1.1)]
    [InlineData(10_000, 200, 1.93)]
    public void TheTwoBoundsMirrorEachOther(int n, int p, double d) =>
        Assert.Equal(1, ClassicDistribution.DurbinWatsonLower(n, p).PValue(d) + ClassicDistribution.DurbinWatsonUpper(n, p).PValue(4 - d), 1e-10);

    [Fact]
    public void EveryCellRoundTripsAndEveryValueHasAPValue()
    {
        Random random = new(19);
        for (int trial = 0; trial < 60; trial++)
        {
            string name = Statistics[trial % Statistics.Length];
            int second = (int)Math.Pow(200, random.NextDouble());
            int n = (int)(6 * Math.Pow(166, random.NextDouble())) + (name.StartsWith("durbin", StringComparison.Ordinal) ? second : 0);
            double alpha = 0.5 * Math.Pow(2e-12, Math.Pow(random.NextDouble(), 2));
            ClassicDistribution law = Law(name, n, second);
            double x = law.CriticalValue(alpha);
            Expect.Between(law.PValue(x * (1 - 1e-10)), law.PValue(x * (1 + 1e-10)), alpha, 0, (name, n, second, alpha));

            double[] tails = [.. ((double[])[-1, 1e-300, 1e-6, 0.03, 0.3, 0.9, 1 - 1e-12, 2.5, 100]).Select(law.PValue)];
            double direction = tails[^1] - tails[0];
            Assert.Equal(1, Math.Abs(direction));
            Assert.All(tails.Zip(tails.Skip(1)), pair => Assert.True(direction * (pair.Second - pair.First) > -1e-5, $"{name} {n} {second}"));
        }
    }

    [Theory]
    [InlineData("dixon", 2, 0)]
    [InlineData("dixon", 1001, 0)]
    [InlineData("dixon-r22", 5, 0)]
    [InlineData("dixon-r30", 9, 0)]
    [InlineData("grubbs-pair", 3, 0)]
    [InlineData("cochran", 1, 3)]
    [InlineData("mandel-k", 5, 1001)]
    [InlineData("durbin-watson-lower", 7, 5)]
    [InlineData("durbin-watson-upper", 1000, 201)]
    public void OutsideTheDomainIsRefused(string name, int n, int second) => Assert.Throws<ArgumentOutOfRangeException>(() => Law(name, n, second));

    private static ClassicDistribution Law(string name, int n, int second) => name switch
    {
        "dixon" => ClassicDistribution.Dixon(n),
        "grubbs-pair" => ClassicDistribution.GrubbsPair(n),
        "cochran" => ClassicDistribution.Cochran(n, second),
        "mandel-k" => ClassicDistribution.MandelK(n, second),
        "durbin-watson-lower" => ClassicDistribution.DurbinWatsonLower(n, second),
        "durbin-watson-upper" => ClassicDistribution.DurbinWatsonUpper(n, second),
        _ => ClassicDistribution.DixonRatio(n, name[^2] - '0', name[^1] - '0'),
    };
}
