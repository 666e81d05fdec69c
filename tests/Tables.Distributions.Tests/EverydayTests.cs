using Tables.Reference;

namespace Tables.Distributions.Tests;

public class EverydayTests
{
    [Theory]
    [InlineData("everyday.csv")]
    [InlineData("everyday-corners.csv")]
    [InlineData("everyday-ranges.csv")]
    public void EveryReferenceValueIsMet(string file) => Assert.All(ReferenceData.Rows(file), row =>
    {
        EverydayPoint point = new(row);
        Expect.Close(point.Value, point.Ours(), point.Tolerance, string.Join(',', row));
    });

    [Fact]
    public void SoIsEveryConstant() => Assert.All(ReferenceData.Rows("constants.csv"), row =>
    {
        ControlChartConstants ours = ControlChartConstants.For((int)ReferenceData.Number(row[0]));
        double[] values = [ours.RangeMean, ours.RangeDeviation, ours.C4, ours.A2, ours.A3, ours.B3, ours.B4, ours.D3, ours.D4];
        Assert.All(values.Zip(row.Skip(1)), pair => Expect.Close(ReferenceData.Number(pair.Second), pair.First, 1e-9, row[0]));
    });

    [Fact]
    public void AQuantileGivesItsTailBackAnywhereInTheDomain()
    {
        Random random = new(1);
        double Df() => random.Next(4) switch { 0 => random.Next(1, 60), 1 => 1 + (60 * random.NextDouble()), _ => Math.Pow(10, 9 * random.NextDouble()) };
        for (int trial = 0; trial < 30_000; trial++)
        {
            (double df, double df2) = (Df(), trial % 10 == 2 ? double.PositiveInfinity : Df());
            double alpha = Math.Pow(10, -(trial % 7 == 0 ? 100 : 12) * random.NextDouble());
            SamplingDistribution law = (trial % 3) switch { 0 => SamplingDistribution.StudentT(df), 1 => SamplingDistribution.ChiSquared(df), _ => SamplingDistribution.F(df, df2) };
            Expect.Close(alpha, law.UpperTail(law.InverseUpperTail(alpha)), 1e-9, $"{trial % 3} {df} {df2} upper {alpha}");
            Expect.Close(alpha, law.CumulativeDistribution(law.InverseCumulativeDistribution(alpha)), 1e-9, $"{trial % 3} {df} {df2} lower {alpha}");
        }
    }

    [Fact]
    public void SoDoesACriticalValueOfTheRangeOrOfTolerance()
    {
        Random random = new(2);
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        for (int trial = 0; trial < 900; trial++)
        {
            (double alpha, int n, double coverage) = (Between(1e-6, 0.5), (int)Between(2, trial % 2 == 0 ? 1e6 : 30), 1 - Between(1e-4, 0.5));
            ClassicDistribution law = (trial % 3) switch
            {
                0 => ClassicDistribution.StudentizedRange(2 + (n % 999), Between(1, trial % 2 == 0 ? 1e16 : 100)),
                1 => ClassicDistribution.Tolerance(n, coverage),
                _ => ClassicDistribution.ToleranceOneSided(n, coverage),
            };
            double value = law.CriticalValue(alpha);
            Expect.Close(alpha, law.PValue(value), 1e-7, $"{trial % 3} {n} {coverage} {alpha}");

            // No value is too far out for a p-value, and they fall as it grows.
            double[] tails = [.. new[] { 1e-300, 1e-3, 0.5, 1, 2, 30, 1e6, 1e200 }.Select(factor => law.PValue(factor * value))];
            Assert.All(tails.Zip(tails.Skip(1)), pair => Assert.True(pair.Second <= pair.First * (1 + 1e-9), $"{trial} {string.Join(' ', tails)}"));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(17.5)]
    [InlineData(1e9)]
    public void TheRangeOfTwoIsRootTwoTimesTheSizeOfT(double df) => Assert.All([1e-6, 0.01, 0.5], alpha => Expect.Close(
        Math.Sqrt(2) * SamplingDistribution.StudentT(df).InverseUpperTail(alpha / 2),
        ClassicDistribution.StudentizedRange(2, df).CriticalValue(alpha),
        1e-10));

    [Fact]
    public void TheEndsAndTheCentreAreExact()
    {
        SamplingDistribution t = SamplingDistribution.StudentT(1), chi = SamplingDistribution.ChiSquared(2);
        Assert.Equal([0, double.PositiveInfinity, double.NegativeInfinity, 0.5], [t.InverseUpperTail(0.5), t.InverseUpperTail(0), t.InverseUpperTail(1), t.UpperTail(0)]);
        Assert.Equal([0, 1, 0, 0.5], [chi.InverseUpperTail(1), chi.UpperTail(-1), chi.UpperTail(double.PositiveInfinity), chi.Density(0)]);
        Assert.Equal(1, SamplingDistribution.F(double.PositiveInfinity, double.PositiveInfinity).InverseUpperTail(0.05));
        Assert.Equal(0, ClassicDistribution.ToleranceOneSided(5, 0.5).CriticalValue(0.5));
        Assert.All([0, -1, 30], x => Expect.Close(1 / (Math.PI * (1 + (x * x))), t.Density(x), 1e-13));
        Expect.Close(Math.Exp(-1.5) / 2, chi.Density(3), 1e-14);
    }

    [Fact]
    public void WhatIsOutsideADomainIsRefused() => Assert.All(
        new Func<object>[]
        {
            () => SamplingDistribution.StudentT(0.9), () => SamplingDistribution.F(3, double.NaN), () => SamplingDistribution.ChiSquared(double.PositiveInfinity),
            () => SamplingDistribution.Normal().UpperTail(double.NaN), () => ClassicDistribution.StudentizedRange(1001, 5),
            () => ClassicDistribution.Tolerance(5, 0.4), () => ClassicDistribution.Tolerance(5, 0.9).CriticalValue(1e-7), () => ControlChartConstants.For(1),
        },
        call => Assert.Throws<ArgumentOutOfRangeException>(call));
}
