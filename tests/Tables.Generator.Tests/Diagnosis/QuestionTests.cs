using System.Text.Json;
using ClosedXML.Excel;

namespace Tables.Generator.Tests.Diagnosis;

public sealed class QuestionTests
{
    private const string Untidy = """
        name;zip;t;x;y;remark
        =1+1;00501;a;1,5;2,25;
        b;10001;b;2,5;NA;late
        c;10002;a;3,25;3,5;
        d;10003;a;4;5,75;12345678901234567890
        e;10004;a;5;5,5;
        f;10005;a;6,5;0;
        g;10006;a;7;8,25;
        h;10007;a;8,5;8,5;
        """;

    private static readonly string Masked = Case("questions/masked.csv");

    [Fact]
    public void ExcludedRowsGiveTheFitOfAFileWithoutThem()
    {
        Line[] excluded = Run("diagnose --response yield --format csv --exclude", "3,17..19,PLOT 29", Example).Csv;
        Line[] cut = Pipe(string.Join('\n', File.ReadLines(Example).Where((_, line) => line is not (3 or 17 or 18 or 19 or 29))), "diagnose - --response yield --format csv").Csv;
        Assert.Equal(Enumerable.Range(1, 40).Except([3, 17, 18, 19, 29]), excluded.Select(row => (int)row.Number("row")));
        Assert.Equal(cut.Select(row => row.Fields[1..]), excluded.Select(row => row.Fields[1..]));
    }

    [Fact]
    public void TheGroupsDistanceIsCooksForOneRow()
    {
        double single = Run("diagnose --response yield --format csv", Example).Csv[16].Number("cook");
        Near(single, Json("--response yield --exclude 17", Example).GetProperty("excluded")[0].GetProperty("cook").GetDouble(), 1e-10);
        Has(Run("diagnose --response y --exclude 28..30", Masked).Prose, "no outlier", "Excluded 3 rows: 28, 29, 30", "x 0.231397 0.0820432 1.00960");
    }

    [Theory]
    [InlineData("--exclude 41", "run from 1 to 40")]
    [InlineData("--exclude plot29", "The nearest label is 'plot 29'")]
    [InlineData("--exclude 1..37", "after --exclude")]
    [InlineData("--statistics cok", "cook")]
    [InlineData("--cutoff cook", "as in cook=0.5")]
    [InlineData("--cutoff cook=4/m", "4/n, 4/(n-p-1), median-f")]
    [InlineData("--cutoff t=-2", "not negative")]
    [InlineData("--cutoff covratio=1.2", "two rising values")]
    [InlineData("--augment a.pdf", ".csv or .xlsx")]
    [InlineData("--formula yield~age", "one or the other")]
    public void AWrongQuestionIsRefused(string options, string message) => Run($"diagnose --response yield {options}", Example).IsRefusal(message);

    [Fact]
    public void ChosenStatisticsAreTheOnlyOnesAndKeepTheirValues()
    {
        using Scratch scratch = new();
        Line[] few = Run("diagnose --response y --format csv --statistics cook,t --report", scratch.Folder, Masked).Csv;
        Assert.Equal("row t cook t_p cook_p t_flag cook_flag label method scope note outlier kind fitted residual", string.Join(' ', few[0].Names));
        Assert.Equal(Run("diagnose --response y --format csv", Masked).Csv.Select(row => row["cook_p"]), few.Select(row => row["cook_p"]));
        Assert.Equal(["index-cook.svg", "index-t.svg"], Directory.GetFiles(scratch.Folder, "index-*").Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData("cook=4/n", 0.1)]
    [InlineData("cook=3*(p+1)/n", 0.3)]
    [InlineData("cook=0.05", 0.05)]
    public void AnOwnCutOffFlagsTheRowsBeyondIt(string choice, double cutOff) => Assert.All(
        Run($"diagnose --response yield --format csv --cutoff {choice}", Example).Csv,
        row => Assert.Equal(row.Number("cook") > cutOff, row["cook_flag"] == "1"));

    [Fact]
    public void AnOwnCutOffStatesItsTrueRate()
    {
        JsonElement CutOff(string choice) => Json($"--response yield --statistics {choice.Split('=')[0]} --cutoff {choice}", Example).GetProperty("cutoffs")[0];
        Near(2 * MathNet.Numerics.Distributions.StudentT.CDF(0, 1, 35, -3), CutOff("t=3").GetProperty("true_rate").GetDouble(), 1e-9);
        Near(0.5, MathNet.Numerics.Distributions.FisherSnedecor.CDF(4, 36, CutOff("cook=median-f").GetProperty("upper").GetDouble()), 1e-9);
        Has(Run("diagnose --response yield --cutoff t=3 --cutoff cook=1", Example).Prose, "true false-alarm rate on this design is 0.495%");
    }

    [Fact]
    public void TheAugmentedFileHasEveryRowAndKeepsText()
    {
        using Scratch scratch = new();
        Outcome Augment(string name) => Pipe(Untidy, "diagnose - --formula log(y)~x --exclude 5,f --statistics t --augment", scratch[name]);
        Assert.Equal((0, 0), (Augment("a.csv").Code, Augment("a.xlsx").Code));
        Line[] rows = Line.Parse(File.ReadAllText(scratch["a.csv"]));
        Assert.Equal(["", "missing y", "", "", "excluded", "excluded", "", ""], rows.Select(row => row["dropped"]));
        Assert.Equal(["'=1+1", "00501", "a", "1,5", "2,25", "", "1"], rows[0].Fields[..7]);
        Near(Math.Log(8.25), rows[6].Number("fitted") + rows[6].Number("residual"), 1e-12);
        Assert.Equal("", rows[1]["influence_t"]);

        using XLWorkbook workbook = new(scratch["a.xlsx"]);
        IXLWorksheet sheet = workbook.Worksheet(1);
        Assert.Equal(["=1+1", "00501", "12345678901234567890"], ((string[])["A2", "B2", "F5"]).Select(cell => sheet.Cell(cell).GetText()));
        Assert.Equal(1.5, sheet.Cell("D2").GetDouble());
    }

    [Theory]
    [InlineData("mass\n1.5\n2.5\n2.0\n1.8\n9.5\n", "")]
    [InlineData("1.5\n2.5\n2.0\n1.8\n9.5\n", "")]
    [InlineData("mass\n1,5\n2,5\n2,0\n1,8\n9,5\n", "")]
    [InlineData("id,who,mass\n1,a,1.5\n2,b,2.5\n3,c,2.0\n4,d,1.8\n5,e,9.5\n", "")]
    [InlineData("mass\n1.5\n2.5\n2.0\n1.8\n9.5\n", "--response mass")]
    [InlineData("mass,x\n1.5,1\n2.5,5\n2.0,2\n1.8,7\n9.5,3\n", "--formula mass~1")]
    public void APlainSampleGetsGrubbsExactPValue(string data, string options)
    {
        JsonElement verdict = JsonElement.Parse(Pipe(data, $"diagnose - --format json {options}").Text).GetProperty("verdict")[0];
        double g = (9.5 - 3.46) / Math.Sqrt(46.132 / 4);
        Near(g, verdict.GetProperty("grubbs").GetDouble(), 1e-12);

        // At n = 5 only one value can be so far out, and Bonferroni's bound is exact.
        Near(verdict.GetProperty("bonferroni_p").GetDouble(), verdict.GetProperty("grubbs_p").GetDouble(), 1e-6);
    }

    [Fact]
    public void DecimalCommasThatCouldBeRowNamesAreRefused() => Pipe("y\n1,5\n2,25\n3,0\n4,8\n5,5\n", "diagnose -").IsRefusal("--separator semicolon");

    [Fact]
    public void SeveralNumericColumnsNeedAResponse() => Run("diagnose", Example).IsRefusal("--response");

    [Fact]
    public void AModelThatIsProbablyWrongGetsAWarning()
    {
        string data = Csv("y,x,site", Enumerable.Range(0, 24).Select(i => new object[] { i * 7 % 5 % 2, Math.Sin(i), 1 + (i % 3) }));
        Has(Pipe(data, "diagnose - --formula y~x^2+site").Prose, "only two values", "logistic", "whole numbers 1, 2, 3", "factor(site)", "write I(x^2)");
        Assert.DoesNotContain("Warning", Pipe(data, "diagnose - --formula x~y+factor(site)").Text, StringComparison.Ordinal);
    }

    private static JsonElement Json(string options, string file) => JsonElement.Parse(Run($"diagnose --format json {options}", file).Text);
}
