using System.Globalization;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

public class SummaryRowTests
{
    private static readonly string Bare = Saved("x,z,y", "{1},{2},{3}");

    [Theory]
    [InlineData("Yekun,75.9,106,125", "the total")]
    [InlineData("Sum,76,106,125", "the total")]
    [InlineData("Mittelwert,6.3,8.8,10.4", "the mean")]
    [InlineData("Std. Dev.,2.97,5.29,4.37", "the standard deviation")]
    [InlineData("Mean (n = 12),6.3,8.8,10.4", "the mean")]
    [InlineData("S.D.,2.97,5.29,4.37", "the standard deviation")]
    [InlineData("Min,1.3,3,2.4\nMax,10.5,19,17.7", "the maximum")]
    [InlineData("中央値,6.25,8,9.9", "the median")]
    [InlineData("東京合計,75.9,106,125", "the total")]
    [InlineData("N,12,12,12\nMean,6.325,8.833,10.417\nSkewness,-0.1,0.8,0.0\nSE,0.857,1.527,1.260", "the skewness")]
    [InlineData("Total,6.3,106,125", "the total")]
    [InlineData("Total,,,125", "the total")]
    [InlineData(",75.9,106,125\n\nSource: our lab", "the total")]
    [InlineData(",75.9,106,125\nMean,6.3,8.8,10.4", "the mean")]
    public void ALabelThatAgreesOrAnExactTotalIsLeftOutAndReported(string rows, string report)
    {
        Outcome outcome = Diagnose(Clean + rows);
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Error, "(summary)", "line 14", report, "--summary-rows 0");
        Assert.DoesNotContain("(summary)", Diagnose(Clean + rows, "--summary-rows 0").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ItMayStandAnywhereThatPeoplePutOne()
    {
        string[] subtotals = ["\nVäli,29.5,47,51.6", "\nVäli,23.7,21,31.9", "\nVäli,22.7,38,41.5\nKaikki,75.9,106,125"];
        string[] means = ["\nmean,7.38,11.75,12.9\nmax,10.5,16,17.7", "\nmean,5.93,5.25,7.98\nmax,9.3,9,9.2", "\nmean,5.68,9.5,10.38\nmax,8.5,19,15.8"];
        string[] files =
        [
            Saved("name,x,z,y\nWhole farm,75.9,106,125", "{0},{1},{2},{3}"),
            Saved("name,x,z,y\nAverage,6.3,8.8,10.4", "{0},{1},{2},{3}"),
            Saved("name,x,z,y", i => "{0},{1},{2},{3}" + (i % 4 == 3 ? subtotals[i / 4] : "")),
            Saved("name,x,z,y", i => "{0},{1},{2},{3}" + (i == 3 ? "\nNorth total,29.5,47,51.6" : "")),
            Saved("name,x,z,y", i => "{0},{1},{2},{3}" + (i % 4 == 3 ? means[i / 4] : "")),
            Saved("Obs,x,z,y", "{4},{1},{2},{3}") + "Total,75.9,106,125",
            Saved("Obs,x,z,y", "{4},{1},{2},{3}") + "13,75.9,106,125",
            Saved("name x z y", "p{4} {1} {2} {3}") + "Total 75.9 106 125",
        ];
        Assert.All(files, file => Assert.Equal(Right, Diagnose(file).Fit));
    }

    [Fact]
    public void ColumnsOutsideTheModelCount()
    {
        Has(Diagnose(Saved("Obs,x,z,y", "{4},{1},{2},{3}") + "Mean,6.3,8.8,10.4", "--predictors x").Fit, "n=12");
        Has(Pipe(Bare + "75.9,106,125", "diagnose - --format json --formula y~1").Fit, "n=12");
        Has(Diagnose(Bare + "75.9,11,125", "--predictors x").Fit, "n=13");
    }

    [Theory]
    [InlineData("Total,7.1,9,11.3", "is labelled like the total")]
    [InlineData("Total,70.2,99,118.4", "is labelled like the total")]
    [InlineData("Max,3.3,12,8.5", "is labelled like the maximum")]
    [InlineData("SD,3.0,5,9.5", "is labelled like the standard deviation")]
    [InlineData("Jumla,76,106,125", "resembles the total")]
    [InlineData("Ortalama,6.3,8.8,10.4", "resembles the mean")]
    [InlineData("Keskihajonta,2.97,5.29,4.37", "resembles the standard deviation")]
    public void ALookAlikeIsFittedWithAWordOnIt(string row, string resemblance)
    {
        Outcome outcome = Diagnose(Clean + row);
        Has(outcome.Fit, "n=13");
        Has(outcome.Error, resemblance, "--summary-rows 1 leaves it out");
        Assert.Equal(Right, Diagnose(Clean + row, "--summary-rows 1").Fit);
    }

    [Theory]
    [InlineData("plot 13,10.5,19,17.7")]
    [InlineData("plot 13,6.1,16,133.0")]
    [InlineData("plot 13,80,100,130")]
    [InlineData("Max,10.5,19,17.7\nplot 14,5,5,7")]
    public void ARealRowIsFittedWithoutRemark(string rows)
    {
        Outcome outcome = Diagnose(Clean + rows);
        Has(outcome.Fit, $"n={12 + rows.Split('\n').Length}");
        Assert.DoesNotContain("--summary-rows", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x,y\n1,10\n2,21\n3,31\n5,48\n7,72\n9,88\n", 6)]
    [InlineData("x,y\n1,10\n2,21\n3,31\n5,48\n7,72\n9,88\n27,270\n", 6)]
    [InlineData("x,y\n-1,-2\n1,3\n-1,-3\n1,2\n0,0\n", 5)]
    [InlineData("when,y\nrest,9\nat 5 min,7\nat 10 min,4\nat 20 min,4\nat 40 min,4\n", 5)]
    [InlineData("quarter,y\n2024 Q1,5\n2024 Q2,5\n2024 Q3,5\n2024 Q4,7\n2025 Q1,5\n", 5)]
    public void ARowThatHappensToAddUpStays(string file, int n) => Has(Diagnose(file).Fit, $"n={n} ");

    [Fact]
    public void ASlippedPointIsTheOutlier() => Has(Run("diagnose", Case("slipped-point.csv")).Prose, "Outliers in the response: row 11.", "resembles the total");

    [Theory]
    [InlineData(1, 0, 5)]
    [InlineData(2, 0, 3)]
    [InlineData(2, 1, 10)]
    [InlineData(3, 0, 20)]
    [InlineData(6, 0, 2)]
    public void CoarseRandomDataLoseNoRow(int predictors, int decimals, int size)
    {
        Random random = new(size);
        string[] levels = ["good", "average", "n", "total"];
        string Value() => Math.Round(size * random.NextDouble(), decimals).ToString(CultureInfo.InvariantCulture);
        string header = string.Join(',', Enumerable.Range(0, predictors).Select(j => $"x{j}")) + ",grade,y";
        Assert.All(Enumerable.Range(0, 200), _ =>
        {
            int n = random.Next(16, 60);
            string file = Csv(header, Enumerable.Range(0, n).Select(i => Enumerable.Range(0, predictors).Select(_ => Value()).Append(levels[i % 4]).Append(Value())));
            Assert.Equal(n, Stages.Model(file).Response.Length);
        });
    }
}
