using Tables.Reference;

namespace Tables.Generator.Tests.Commands;

public class EverydayTableTests
{
    private static readonly string[] Parameters = ["n", "df", "df2", "coverage", "alpha"];

    [Fact]
    public void TheCommandsGiveEachReferenceValueAndItsLevel() => Assert.All(ReferenceData.Rows("everyday.csv"), row =>
    {
        string[] options = [.. Parameters.Zip(row.Skip(1)).Where(each => each.Second.Length > 0).Select(each => $"--{each.First} {each.Second}")];
        EverydayPoint point = new(row);
        Near(point.Value, Run($"table {row[0]} {string.Join(' ', options)} --format csv").Csv.Single().Number("value"), point.Tolerance);
        Near(ReferenceData.Number(row[5]), Run($"pvalue {row[0]} {row[6]} {string.Join(' ', options[..^1])} --format csv").Csv.Single().Number("pvalue"), 1e-8);
    });

    [Fact]
    public void TheConstantsHaveTheirColumns()
    {
        Line line = Run("constants --n 200 --format csv").Csv.Single();
        Assert.Equal("n,d2,d3,c4,A2,A3,B3,B4,D3,D4", string.Join(',', line.Names));
        Assert.All(ReferenceData.Rows("constants.csv").Single(row => row[0] == "200").Zip(line.Fields), pair => Near(ReferenceData.Number(pair.First), ReferenceData.Number(pair.Second), 1e-9));
    }

    [Theory]
    [InlineData("normal --tail lower")]
    [InlineData("student-t --df 2.5 --tail both")]
    [InlineData("chi-squared --df 4")]
    [InlineData("f --df 3 --df2 inf")]
    [InlineData("studentized-range --n 5 --df 3")]
    [InlineData("tolerance --n 4 --coverage 0.9")]
    [InlineData("tolerance-one-sided --n 4 --coverage 0.9")]
    public void ASimulationBearsEachLawOut(string cell) => Assert.All(
        Run($"simulate {cell} --reps 40000 --format csv").Csv,
        line => Assert.InRange(line.Number("rate") - line.Number("alpha"), -4 * line.Number("se"), 4 * line.Number("se")));

    [Fact]
    public void TheSignOfTCounts()
    {
        double PValue(string tail) => Run($"pvalue student-t -2.570581835636 --df 5 --tail {tail} --format csv").Csv.Single().Number("pvalue");
        Assert.All([("upper", 0.975), ("lower", 0.025), ("both", 0.05)], each => Near(each.Item2, PValue(each.Item1), 1e-11));
        Near(-2.01504837333302, Run("table student-t --df 5 --tail lower --format csv").Csv.Single().Number("value"), 1e-13);
    }

    [Fact]
    public void NalimovIsROfAMeanAlone() => Assert.Equal(Run("table r --n 5,9 --p 0").Text, Run("table nalimov --n 5,9").Text);

    [Theory]
    [InlineData("normal --alpha 5%,1%", "one-sided")]
    [InlineData("student-t --df 1,2 --tail both", "two-sided")]
    [InlineData("f --df 1 --df2 5,6", "one-sided")]
    [InlineData("tolerance --n 5 --coverage 0.9", "two-sided")]
    public void EachTableSaysItsSides(string cell, string sides) => Has(Run($"table {cell}").Text, sides);

    [Theory]
    [InlineData("chi-squared --df inf", "grows without bound")]
    [InlineData("tolerance --n 1 --coverage 0.9", "needs n >= 2")]
    public void ACellThatDoesNotExistIsEmptyWithANote(string cell, string note) =>
        Assert.Equal(("", note), Run($"table {cell} --format csv").Csv.Select(line => (line["value"], line["note"])).Single());

    [Theory]
    [InlineData("table student-t --n 5", "student-t has no --n")]
    [InlineData("table student-t --df 0.5", "--df must be from 1 to")]
    [InlineData("table f --df 2", "'--df2' is required")]
    [InlineData("table student-t,f --df 2 --df2 3", "in two commands")]
    [InlineData("table studentized-range --n 1001 --df 5", "from 2 to 1,000")]
    [InlineData("table studentized-range --n 3 --df 5 --alpha 1e-7", "for α from 1e-06 to 0.5")]
    [InlineData("table tolerance --n 5 --coverage 0.99999", "--coverage must be from 0.5 to 0.9999")]
    [InlineData("table tolerance --n 5 --coverage 0.9 --tail lower", "an upper tail only")]
    [InlineData("table normal --familywise", "no family-wise level")]
    [InlineData("table d2 --n 5", "control-chart constants")]
    [InlineData("limits normal", "has no control limit")]
    [InlineData("pvalue chi-squared -1 --df 2", "not negative")]
    [InlineData("simulate chi-squared --df inf --cutoff 3", "grows without bound")]
    [InlineData("constants --n 1..5", "from 2 to 10000")]
    [InlineData("pvalue normal 1 --format c", "--format must be one of")]
    public void WhatIsOutsideADomainIsRefused(string command, string phrase) => Run(command).IsRefusal(phrase);
}
