using System.Text.Json;

namespace Tables.Generator.Tests.Diagnosis;

public class SampleTestTests
{
    // The mean is 10, and the sum of squares 532.
    private const string Sample = "y\n8\n30\n2\n5\n11\n4\n9\n11\n";

    [Theory]
    [InlineData("grubbs", "both", "2", 2.2941573387056176)]
    [InlineData("grubbs-one-sided", "lower", "3", 0.9176629354822470)]
    [InlineData("dixon", "both", "2", 19.0 / 28)]
    [InlineData("dixon-r11", "upper", "2", 19.0 / 26)]
    [InlineData("dixon-r21", "lower", "3", 3.0 / 9)]
    [InlineData("dixon-r12", "lower", "3", 2.0 / 9)]
    [InlineData("grubbs-pair", "upper", "2 5", 57.5 / 532)]
    public void EachTestHasItsStatisticAndTheCutOffOfItsTable(string name, string end, string rows, double statistic)
    {
        JsonElement test = Tests(Sample, name).Single(each => each.GetProperty("end").GetString() == end);
        Assert.Equal(rows, test.GetProperty("rows").GetString());
        Near(statistic, test.GetProperty("statistic").GetDouble(), 1e-12);
        Assert.Equal(Run($"table {name} --n 8 --format csv").Csv.Single().Number("value"), test.GetProperty("cutoff").GetDouble());
        Near(Run(FormattableString.Invariant($"pvalue {name} {statistic} --n 8 --format csv")).Csv.Single().Number("pvalue"), test.GetProperty("p_value").GetDouble(), 1e-9);
    }

    [SharedFact]
    public void RosnersOwnExampleHasHisStepsAndThreeOutliers()
    {
        JsonElement[] steps = Tests(File.ReadAllText(Path.Combine(Shared, "rosner.csv")), "esd");
        Assert.Equal([1, 1, 1, 0, 0, 0, 0, 0, 0, 0], steps.Select(step => step.GetProperty("outlier").GetDouble()));
        Assert.All(steps.Zip([3.118, 2.942, 3.179, 2.810]), pair => Assert.Equal(pair.Second, pair.First.GetProperty("statistic").GetDouble(), 0.001));
        Assert.All(steps.Zip([3.158, 3.151, 3.143, 3.136]), pair => Assert.Equal(pair.Second, pair.First.GetProperty("cutoff").GetDouble(), 0.001));
    }

    [Fact]
    public void RosnersTrueRateIsThatOfEnvStatsForFiveStepsAndAlphaForOne()
    {
        const string Ten = Sample + "7\n6\n";
        Assert.Equal(0.135, Tests(Ten, "esd")[0].GetProperty("true_rate").GetDouble(), 0.01);
        Assert.Equal(0.05, Tests(Ten, "esd --esd-steps 1").Single().GetProperty("true_rate").GetDouble(), 0.004);
    }

    [Fact]
    public void TiesLeaveAStatisticEmptyAndStopRosnersSteps()
    {
        const string Tied = "y\n5\n5\n5\n5\n5\n9\n";
        Assert.Equal(JsonValueKind.Null, Tests(Tied, "dixon-r11")[1].GetProperty("statistic").ValueKind);
        Assert.Equal("6", Tests(Tied, "esd").Single().GetProperty("rows").GetString());
    }

    [Fact]
    public void AnExcludedRowIsNotTested() => Assert.Equal("3", Tests(Sample, "dixon --exclude 2").Single().GetProperty("rows").GetString());

    [Theory]
    [InlineData("--response yield --statistics dixon", "for a plain sample")]
    [InlineData("--formula yield~1 --esd-steps 2", "needs --statistics esd")]
    [InlineData("--formula yield~1 --statistics esd --esd-steps 99", "--esd-steps")]
    [InlineData("--formula yield~1 --statistics grubbs --alpha 0.7", "0.5")]
    [InlineData("--statistics mahalanobis --report nowhere", "need a response")]
    public void WhatCannotBeTestedIsRefused(string options, string phrase) => Run($"diagnose {options}", Example).IsRefusal(phrase);

    [Fact]
    public void MahalanobisDistancesNeedNoResponse()
    {
        const string Options = "diagnose --statistics mahalanobis --format csv";
        Line[] alone = Run($"{Options} --predictors rainfall,age", Example).Csv;
        Line[] fitted = Run($"{Options} --predictors rainfall,age --response yield", Example).Csv;
        Assert.All(["mahalanobis", "mahalanobis_p"], name => Assert.Equal(fitted.Select(line => line[name]), alone.Select(line => line[name])));
        Assert.DoesNotContain("residual", alone[0].Names);

        // The distances of n rows in p variables add up to (n − 1)p, and the file has four.
        Near(4 * (alone.Length - 1), Run(Options, Example).Csv.Sum(line => line.Number("mahalanobis")), 1e-12);
    }

    private static JsonElement[] Tests(string data, string names) =>
        [.. JsonElement.Parse(Pipe(data, $"diagnose - --format json --statistics {names}").Text).GetProperty("tests").EnumerateArray()];
}
