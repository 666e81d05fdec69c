using System.Text.Json;
using MathNet.Numerics.Distributions;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>Weights as arithmetic, and the weights that the verdict advises.</summary>
public sealed class WeightsTests
{
    private const string Small = "x,y,g,w,1/x\n1,1.1,a,1,3\n2,2.3,b,0.25,1\n4,3.6,a,0.0625,2\n5,5.9,b,0.04,1\n8,7.1,a,0.015625,2\n10,11,b,0.01,5\n";

    [Theory]
    [InlineData("1/x^2")]
    [InlineData("x ** -2")]
    [InlineData("exp(-2 * log(x))")]
    [InlineData("w * (g %in% c('a', 'b'))")]
    public void ArithmeticGivesTheFitOfItsColumn(string weights) => Near(Slope("w"), Slope(weights), 1e-12);

    [Fact]
    public void AColumnsNameIsNotArithmetic() => Assert.Equal(Slope("`1/x`"), Slope("1/x"));

    [Fact]
    public void AColumnInTheWeightsStaysAPredictor() => Has(Pipe("x,y\n1,1\n3,2\n4,5\n7,6\n9,11\n", "diagnose - --response y --weights 1/x").Prose, "Weighted", "p = 1");

    [Theory]
    [InlineData("1/(x - 1)", "in --weights at character 2", "no value in row 1: it divides by 0")]
    [InlineData("x - 3", "row 1 has the weight -2", "negative")]
    [InlineData("1/z", "in --weights at character 3", "no column 'z'")]
    [InlineData("1/x^", "in --weights", "but it ends")]
    [InlineData("1/2", "in --weights", "name no column")]
    [InlineData("1/g", "'g'", "Weights must be numeric")]
    [InlineData("my weight", "no column 'my weight'", "nearest")]
    public void BadWeightsAreRefusedByTheirCause(string weights, string where, string why) =>
        Assert.All([where, why], Pipe(Small, "diagnose - --formula y~x --weights", weights).IsRefusal);

    [Theory]
    [InlineData("in proportion", "^1/x\\^2$")]
    [InlineData("by level", "g %in% c\\(\"North\", \"north\"\\)")]
    [InlineData("by year", "^exp\\(-0\\.\\d+ \\* \\(year - 19\\d\\d(\\.\\d+)?\\)\\)$")]
    [InlineData("both ways", "z")]
    [InlineData("by a switch", "on [<>] 0.5")]
    public void TheAdvisedWeightsCanBePastedAndThenClearTheFault(string spread, string pattern)
    {
        string file = Data(spread);
        JsonElement verdict = Diagnose(file).GetProperty("verdict")[0];
        string weights = verdict.GetProperty("weights").GetString()!;
        Assert.Equal("spread", verdict.GetProperty("model_fault").GetString());
        Assert.Matches(pattern, weights);
        Assert.Null(Diagnose(file, "--weights", weights).GetProperty("verdict")[0].GetProperty("model_fault").GetString());
    }

    [Fact]
    public void AdviceBuildsOnTheWeightsThatWereGiven()
    {
        string file = Data("in proportion");
        string weights = Diagnose(file, "--weights", "1/x").GetProperty("verdict")[0].GetProperty("weights").GetString()!;
        Assert.Equal("(1/x) / x", weights);
        Assert.Null(Diagnose(file, "--weights", weights).GetProperty("verdict")[0].GetProperty("model_fault").GetString());
    }

    [RFact("sandwich")]
    public void TheRobustStandardErrorsAreThoseOfR()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["data.csv"], Data("both ways"));
        string code = "d <- transform(read.csv(commandArgs(TRUE)), g = tolower(g)); fit <- lm(y ~ x + z + year + on + g, d, weights = x); "
            + "cat(sprintf('%.12g', sqrt(diag(sandwich::vcovHC(fit)))))";
        string[] expected = Programs.Run("Rscript", "-e", code, scratch["data.csv"]).Split(' ');
        JsonElement[] ours = [.. Diagnose(Data("both ways"), "--weights", "x").GetProperty("coefficients").EnumerateArray()];
        Assert.All(Enumerable.Range(1, 4), term =>
            Near(double.Parse(expected[term], System.Globalization.CultureInfo.InvariantCulture), ours[term].GetProperty("se_robust").GetDouble(), 1e-8));
    }

    private static double Slope(string weights) =>
        JsonElement.Parse(Pipe(Small, "diagnose - --formula y~x --format json --weights", weights).Text).GetProperty("coefficients")[1].GetProperty("estimate").GetDouble();

    private static JsonElement Diagnose(string file, params string[] more) =>
        JsonElement.Parse(Pipe(file, "diagnose - --format json --statistics t --method design --formula y~x+z+year+on+g", more).Text);

    private static string Data(string spread)
    {
        Random random = new(4);
        object[] Row(int row)
        {
            (double x, double z, int year, int on) = (Math.Exp(3 * random.NextDouble()), Normal.Sample(random, 0, 1), random.Next(1950, 1990), random.Next(2));
            double deviation = spread switch
            {
                "in proportion" => x,
                "by level" => 1 + (2 * (row % 3)),
                "by year" => Math.Exp(0.06 * (year - 1950)),
                "both ways" => Math.Sqrt(0.2 + (z * z)),
                _ => 1 + (3 * on),
            };
            return [z + Normal.Sample(random, 0, deviation), x, z, year, on, row == 0 ? "north" : ((string[])["North", "South", "it's"])[row % 3]];
        }

        return Csv("y,x,z,year,on,g", Enumerable.Range(0, 600).Select(Row));
    }
}
