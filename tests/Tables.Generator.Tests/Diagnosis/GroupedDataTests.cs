using System.Text.Json;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>The tests of laboratories, and a diagnosis within each group.</summary>
public sealed class GroupedDataTests
{
    // The variances are 1, 1, 4 and 25, and the means 2, 3, 4 and 11.
    private const string Laboratories = "lab,y\nA,1\nA,2\nA,3\nB,2\nB,3\nB,4\nC,2\nC,4\nC,6\nD,6\nD,11\nD,16\n";

    // Three materials with their rows interleaved. Row 14 is off, and "tin" has one row.
    private static readonly string Materials = Csv(
        "material,year,x,y",
        Enumerable.Range(0, 37).Select(row => new object[] { row == 36 ? "tin" : ((string[])["iron", "lead", "zinc"])[row % 3], row / 3, Math.Cos(row), Math.Sin(row * row) + (row == 13 ? 9 : 0) }));

    [Fact]
    public void CochranAndMandelAreTheirDefinitions()
    {
        JsonElement[] tests = List(Laboratories, "--formula y~lab --statistics cochran,mandel-h,mandel-k", "tests");
        double[] Of(string test, string field) => [.. tests.Where(each => each.GetProperty("test").GetString() == test).Select(each => each.GetProperty(field).GetDouble())];
        Near(25.0 / 31, Of("cochran", "statistic").Single(), 1e-14);

        // Above one half, no two groups can both hold the share, so Bonferroni's bound is exact.
        Near(4 * Math.Pow(6.0 / 31, 3), Of("cochran", "p_value").Single(), 1e-6);
        Assert.Equal([-3, -2, -1, 6], Of("mandel-h", "statistic").Select(h => Math.Round(h * Math.Sqrt(50.0 / 3), 12)));
        Assert.Equal([1, 1, 4, 25], Of("mandel-k", "statistic").Select(k => Math.Round(k * k * 31 / 4, 12)));
        Near(Math.Pow(6.0 / 31, 3), Of("mandel-k", "p_value")[3], 1e-9);

        // With four groups, h is uniform on ±1.5.
        Near(1.425, Of("mandel-h", "cutoff")[0], 1e-9);
        Assert.Equal("D", tests[0].GetProperty("level").GetString());
    }

    [Fact]
    public void UnequalGroupsTakeTheCommonestSizeAndSaySo() => Has(
        Pipe(Laboratories + "D,11\nE,5\n", "diagnose - --formula y~lab --statistics cochran").Prose, "the commonest size, 3", "leave out 1 group of one value");

    [Theory]
    [InlineData("--formula y~1", "a model of one factor")]
    [InlineData("--formula y~lab --weights y", "with no weights")]
    public void AnotherModelIsRefused(string options, string phrase) => Pipe(Laboratories, $"diagnose - --statistics cochran {options}").IsRefusal(phrase);

    [Fact]
    public void TheReportDrawsMandelsCharts()
    {
        using PdfDocument report = PdfDocument.Open(Pipe(Laboratories, "diagnose - --formula y~lab --statistics mandel-h,mandel-k --format pdf").Bytes);
        Has(string.Join(' ', report.GetPages().SelectMany(page => page.GetWords())), "Mandel's h:", "Mandel's k:", "5%: 1.425", "1%: 1.485");
    }

    [Fact]
    public void EachGroupGetsTheDiagnosisThatItWouldGetAlone()
    {
        const string Options = "--formula y~x --statistics t,cook,durbin-watson";
        string lead = string.Join('\n', Materials.Split('\n').Where((line, number) => number == 0 || line.StartsWith("lead", StringComparison.Ordinal)));
        foreach ((string list, string field) in ((string, string)[])[("verdict", "p_value"), ("coefficients", "estimate"), ("rows", "cook_p"), ("tests", "p_value"), ("cutoffs", "upper")])
        {
            IEnumerable<JsonElement> ofLead = List(Materials, Options + " --by material", list).Where(each => each.GetProperty("group").GetString() == "lead");
            Assert.Equal(List(lead, Options, list).Select(each => each.GetProperty(field).GetDouble()), ofLead.Select(each => each.GetProperty(field).GetDouble()));
        }
    }

    [Fact]
    public void TheTextHasALineForEachGroupAndTheDetailsOfAFinding()
    {
        string text = Pipe(Materials, "diagnose - --formula y~x --by material").Prose;
        Has(text, "1 of 3 groups has a finding", "By chance alone, up to 0.15 groups", "outlier 14", "not diagnosed: too few rows", "material = lead", "row 14: y is");
        Assert.DoesNotContain("material = iron", text, StringComparison.Ordinal);
        Has(Pipe(Materials, "diagnose - --formula y~x --by material --exclude 14").Prose, "0 of 3 groups have a finding");
    }

    [Fact]
    public void RowsKeepTheirNumbersInEveryFile()
    {
        using Scratch scratch = new();
        Outcome outcome = Pipe(Materials, "diagnose - --formula y~x --by material --format csv --augment", scratch["all.csv"], "--report", scratch["report"]);
        Assert.Equal([("14", "lead")], outcome.Csv.Where(row => row["outlier"] == "1").Select(row => (row["row"], row["group"])));
        Line[] lines = Line.Parse(File.ReadAllText(scratch["all.csv"]));
        Assert.Equal(("1", "its group was not diagnosed"), (lines[13]["outlier"], lines[36]["dropped"]));
        Assert.True(File.Exists(Path.Combine(scratch["report"], "group-1-verdict.svg")));
    }

    [Fact]
    public void GroupsThatAreAllTooSmallAreAnError() => Pipe(Materials, "diagnose - --formula y~x --by year").IsRefusal("no group of --by could be diagnosed");

    private static JsonElement[] List(string file, string options, string list) =>
        [.. JsonElement.Parse(Pipe(file, $"diagnose - --format json {options}").Text).GetProperty(list).EnumerateArray()];
}
