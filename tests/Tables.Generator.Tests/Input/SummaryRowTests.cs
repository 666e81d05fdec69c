using System.Globalization;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

public class SummaryRowTests
{
    private static readonly string Bare = Saved("x,z,y", "{1},{2},{3}");

    [Theory]
    [InlineData("Yekun,75.9,106,125", "the total")]
    [InlineData("Jumla,76,106,125", "the total")]
    [InlineData("Ortalama,6.3,8.8,10.4", "the mean")]
    [InlineData("Keskihajonta,2.97,5.29,4.37", "the standard deviation")]
    [InlineData("Pienin,1.3,3,2.4\nSuurin,10.5,19,17.7", "the maximum")]
    [InlineData("Min,1.3,3,2.4", "the minimum")]
    [InlineData("中央値,6.25,8,9.9", "the median")]
    [InlineData("N,12,12,12\nMean,6.325,8.833,10.417\nSkewness,-0.1,0.8,0.0\nSE,0.857,1.527,1.260", "by its label")]
    [InlineData("Total,6.3,106,125", "the total")]
    [InlineData("Total,,,125", "the total")]
    [InlineData(",75.9,106,125\n\nSource: our lab", "the total")]
    public void ASummaryIsKnownByItsArithmeticAndReported(string rows, string report)
    {
        Outcome outcome = Diagnose(Clean + rows);
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Error, "line 14", report, "--summary-rows 0");
    }

    [Fact]
    public void ItMayStandAnywhereThatPeoplePutOne()
    {
        string[] subtotals = ["\nVäli,29.5,47,51.6", "\nVäli,23.7,21,31.9", "\nVäli,22.7,38,41.5\nKaikki,75.9,106,125"];
        string[] means = ["\nmean,7.38,11.75,12.9\nmax,10.5,16,17.7", "\nmean,5.93,5.25,7.98\nmax,9.3,9,9.2", "\nmean,5.68,9.5,10.38\nmax,8.5,19,15.8"];
        string[] files =
        [
            Saved("name,x,z,y\nWhole farm,75.9,106,125", "{0},{1},{2},{3}"),
            Saved("name,x,z,y", i => "{0},{1},{2},{3}" + (i % 4 == 3 ? subtotals[i / 4] : "")),
            Saved("name,x,z,y", i => "{0},{1},{2},{3}" + (i % 4 == 3 ? means[i / 4] : "")),
            Saved("Obs,x,z,y", "{4},{1},{2},{3}") + "Total,75.9,106,125",
            Saved("Obs,x,z,y", "{4},{1},{2},{3}") + "13,75.9,106,125",
            Bare + "6.325,8.833,10.417",
            Saved("name x z y", "p{4} {1} {2} {3}") + "Total 75.9 106 125",
        ];
        Assert.All(files, file => Assert.Equal(Right, Diagnose(file).Fit));
    }

    [Theory]
    [InlineData("Total,7.1,9,11.3")]
    [InlineData("Max,3.3,12,8.5")]
    [InlineData("plot 13,10.5,19,17.7")]
    [InlineData("plot 13,6.1,16,133.0")]
    [InlineData("plot 13,80,100,130")]
    public void ARealRowIsNeverDropped(string row) => Has(Diagnose(Clean + row).Fit, "n=13");

    [Theory]
    [InlineData("Total,70.2,99,118.4")]
    [InlineData("Wastani,6.325,8.833,10.417\nUpotofu,-0.1,0.8,0.01")]
    public void WhatTheFileDoesNotShowIsAsked(string rows)
    {
        Diagnose(Clean + rows).IsRefusal("--summary-rows");
        Assert.Equal(Right, Diagnose(Clean + rows, $"--summary-rows {rows.Split('\n').Length}").Fit);
        Has(Diagnose(Clean + rows, "--summary-rows 0").Fit, $"n={12 + rows.Split('\n').Length}");
    }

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
