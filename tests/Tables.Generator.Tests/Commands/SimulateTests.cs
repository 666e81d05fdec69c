namespace Tables.Generator.Tests.Commands;

public class SimulateTests
{
    [Theory]
    [InlineData("hadi")]
    [InlineData("wk2")]
    [InlineData("r")]
    [InlineData("v")]
    [InlineData("dffits")]
    [InlineData("t")]
    [InlineData("u")]
    [InlineData("leverage")]
    [InlineData("cook")]
    [InlineData("covratio")]
    [InlineData("cdr --r2 0.6")]
    [InlineData("dfbetas")]
    [InlineData("mahalanobis")]
    [InlineData("hadi --tail lower")]
    public void ExactCutOffsFlagAlphaOfTheRowsOfRealRegressions(string statistic)
    {
        AssertHoldsItsLevel($"{statistic} --n 30 --p 5");
        AssertHoldsItsLevel($"{statistic} --n 5 --p 2 --alpha 0.1");
    }

    [Theory]
    [InlineData("hadi", "skewed")]
    [InlineData("cook", "binary")]
    [InlineData("dffits", "heavy-tailed")]
    [InlineData("covratio", "skewed")]
    [InlineData("dfbetas", "skewed")]
    public void DesignCutOffsDoSoForAnyPredictors(string statistic, string predictors) => AssertHoldsItsLevel($"{statistic} --n 25 --p 3 --method design --predictors {predictors}");

    [Theory]
    [InlineData("hadi --method paper-formula", 0.41)]
    [InlineData("wk2 --method paper-density", 0.072)]
    [InlineData("r --method paper-density", 0.019)]
    [InlineData("v --method paper-density", 0.098)]
    public void ThePapersCutOffsDoNot(string choice, double rate) => Assert.Equal(rate, Simulate($"{choice} --n 30 --p 5")[0].Number("rate"), 0.04 * rate);

    [Theory]
    [InlineData("grubbs --n 15 --alpha 0.4")]
    [InlineData("grubbs-one-sided --n 40 --alpha 0.4")]
    [InlineData("hadi --n 12 --p 0")]
    [InlineData("cook --n 12 --p 0")]
    [InlineData("covratio --n 12 --p 0 --alpha 0.2")]
    public void SoDoThoseOfAPlainSample(string arguments) => AssertHoldsItsLevel(arguments);

    [Fact]
    public void FamilywiseCountsSamplesAndKeepsItsBound()
    {
        Line line = Simulate("t --n 20 --p 2 --familywise")[0];
        Assert.InRange(line.Number("rate"), 0.04, 0.05 + (3 * line.Number("se")));
    }

    [Fact]
    public void TheStandardErrorIsTheSpreadBetweenSeeds()
    {
        // The rows of one fit are so dependent here that the binomial error would be far too large.
        Line[] runs = [.. Enumerable.Range(1, 150).Select(seed => Run($"simulate r --n 12 --p 1 --cutoff 1 --reps 200 --seed {seed} --format csv").Csv[0])];
        double mean = runs.Average(run => run.Number("rate"));
        Near(Math.Sqrt(runs.Average(run => Math.Pow(run.Number("rate") - mean, 2))), runs.Average(run => run.Number("se")), 0.2);
    }

    [Fact]
    public void ASeedGivesOneResultAtAnyThreadCount()
    {
        const string Command = "simulate cook --n 30 --p 5 --reps 5000 --format csv --predictors binary";
        Assert.Equal(Run(Command, "--threads", "1").Text, Run(Command, "--threads", "4").Text);
        Assert.NotEqual(Run(Command).Csv[0]["rate"], Run(Command, "--seed", "2").Csv[0]["rate"]);
    }

    [Theory]
    [InlineData("simulate cook --n 1000000000 --p 5", "--n")]
    [InlineData("simulate cook --n 2000 --p 1000 --reps 100000", "limit for --reps")]
    [InlineData("simulate leverage --n 30 --p 5 --method design", "no law")]
    public void WhatCannotBeSimulatedIsRefused(string command, string phrase) => Run(command).IsRefusal(phrase);

    private static Line[] Simulate(string arguments) => Run($"simulate {arguments} --reps 10000 --format csv").Csv;

    private static void AssertHoldsItsLevel(string arguments) => Assert.All(Simulate(arguments), line =>
    {
        Assert.InRange(line.Number("se"), 1e-5, 0.03 * line.Number("alpha"));
        Assert.Equal(line.Number("alpha"), line.Number("rate"), 4 * line.Number("se"));
    });
}
