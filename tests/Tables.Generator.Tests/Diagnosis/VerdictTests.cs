using System.Text.Json;
using Tables.Regression;

namespace Tables.Generator.Tests.Diagnosis;

public sealed class VerdictTests
{
    private static readonly string Masked = Case("questions/masked.csv"), Cubic = Case("questions/cubic.csv");

    [Fact]
    public void TheTerminalOpensWithTheAnswer()
    {
        Outcome result = Run("diagnose --response y", Masked);
        Assert.StartsWith("Verdict: 3 rows are outliers", result.Text.Split('\n')[3], StringComparison.Ordinal);
        Has(result.Prose, "off the fit: rows 28, 29, 30.", "The other rows show", "x 0.231397 0.0820432 1.00960");
        Assert.DoesNotMatch("(?i)delet|remov|approach", result.Text);
        Has(Run("diagnose --response y --compare", Masked).Text, "How many rows each approach flags");
    }

    [Fact]
    public void WithNothingFoundItNamesTheMostExtremeRow() =>
        Has(Run("diagnose --response y", Case("questions/negative.csv")).Prose, "no outlier was found", "row is 11, with t = -2.8216", "p-value of 0.2932");

    [Fact]
    public void RecordsCarryTheVerdict()
    {
        Line[] rows = Run("diagnose --response y --format csv", Masked).Csv;
        Assert.Equal(["28 bad leverage", "29 bad leverage", "30 bad leverage"], rows.Where(row => row["outlier"] == "1").Select(row => $"{row["row"]} {row["kind"]}"));
        Assert.InRange(Json(Masked, "").GetProperty("verdict")[0].GetProperty("p_value").GetDouble(), 0, 0.01);
    }

    [Fact]
    public void ThreadsChangeNothing() => Assert.Equal(Json(Masked, "--threads 1").GetRawText(), Json(Masked, "--threads 5").GetRawText());

    [Fact]
    public void ADesignThatIsNotGaussianGetsItsOwnCutOffsAndKeepsEveryColumn()
    {
        Has(Run("diagnose --response y --familywise --details", Cubic).Prose, "no outlier", "The method is design", "times as often as it claims", "Gaussian comparison");
        Line Row(string method) => Run($"diagnose --response y --familywise --format csv {method}", Cubic).Csv[0];
        (Line usual, Line exact, Line design) = (Row(""), Row("--method exact"), Row("--method design"));
        Assert.All(["leverage_p", "v_p", "leverage_flag", "cdr_p", "cdr_flag"], (string name) => Assert.Equal(exact.Number(name), usual.Number(name)));
        Assert.All(["cook_p", "hadi_p", "covratio_p"], (string name) => Assert.Equal(design.Number(name), usual.Number(name)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("--method exact")]
    [InlineData("--method paper-formula")]
    public void ByChanceIsTheCountInCleanSamplesOnThisDesign(string method)
    {
        const int Samples = 3000;
        Line[] data = Line.Parse(File.ReadAllText(Cubic));
        double[][] x = [.. data.Select(row => row.Names.Where(name => name != "y").Select(row.Number).ToArray())];
        Random random = new(5);
        LinearFit[] fits = [.. Enumerable.Range(0, Samples).Select(_ => new LinearFit(x, [.. x.Select(_ => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1))]))];
        JsonElement[] cutOffs = [.. Json(Cubic, method).GetProperty("cutoffs").EnumerateArray()];
        foreach ((string name, Diagnostic diagnostic) in new[] { ("hadi", Diagnostic.Hadi), ("wk2", Diagnostic.WelschKuhSquared), ("dfbetas_intercept", Diagnostic.Dfbetas(0)) })
        {
            JsonElement entry = cutOffs.Single(each => each.GetProperty("statistic").GetString() == name);
            double[] counts = [.. fits.Select(fit => (double)fit.Values(diagnostic).Count(value => Math.Abs(value) > entry.GetProperty("upper").GetDouble()))];
            double error = MathNet.Numerics.Statistics.Statistics.StandardDeviation(counts) / Math.Sqrt(Samples);
            Assert.InRange(entry.GetProperty("by_chance").GetDouble(), counts.Average() - (4 * error) - 1e-3, counts.Average() + (4 * error) + 1e-3);
        }
    }

    [Fact]
    public void DfbetasHasPValuesAndFlagsForEachTerm()
    {
        Line[] rows = Run("diagnose --response yield --format csv", Example).Csv;
        Assert.Contains(rows, row => row["dfbetas_age_flag"] == "1");
        Assert.All(rows, row => Assert.Equal(row.Number("dfbetas_age_p") < 0.05, row["dfbetas_age_flag"] == "1"));
    }

    [Fact]
    public void TheListedRowsAreThoseWithTheLeastPValues()
    {
        string[] names = [.. Diagnostic.All.Select(each => each.Measure.Name)];
        double Least(Line row) => names.Where(name => row[name + "_flag"] == "1").Select(name => row.Number(name + "_p")).DefaultIfEmpty(2).Min();
        IEnumerable<string> expected = Run("diagnose --response y --format csv", Cubic).Csv.OrderBy(Least).Take(4).Select(row => row["row"]);
        IEnumerable<string> listed = Run("diagnose --response y --top 4", Cubic).Text.Split('\n').SkipWhile(line => !line.StartsWith("row ", StringComparison.Ordinal));
        Assert.Equal(expected, listed.Skip(1).Take(4).Select(line => line.Trim().Split(' ')[0]));
    }

    [Fact]
    public void ALevelThatLiesApartInAPredictorHasNoHighLeverage()
    {
        string data = Csv("y,x,group", Enumerable.Range(0, 60).Select(i => new object[] { Math.Sin(3 * i), Math.Cos(i) + (i < 18 ? 30 : 0), i < 18 ? "a" : "b" }));
        Assert.All(Pipe(data, "diagnose - --response y --format csv").Csv, row => Assert.Equal("regular", row["kind"]));
    }

    private static JsonElement Json(string file, string options) => JsonElement.Parse(Run($"diagnose --response y --format json {options}", file).Text);
}
