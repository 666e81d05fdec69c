using System.Text.Json;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>No record is lost or renumbered, and whatever is left out is said above the verdict.</summary>
public class RecordTests
{
    private const string Values = "16\n7\n9\n15\n3\n6\n3\n9\n19\n3\n8\n";

    public static TheoryData<string> Marks => ["?", "<0.5", "> 100", "9.8*", "6.1 ± 0.2", "n.d.", "<LOD", "#DIV/0!", "#WERT!", "#¡VALOR!", "Err:502", "Inf"];

    [Theory]
    [MemberData(nameof(Marks))]
    public void AMarkedRecordIsNoHeaderUnitOrNote(string mark)
    {
        string[] first = [$"y\n{mark}\n{Values}", Saved($"x,z,y\n{mark},{mark},{mark}", "{1},{2},{3}"), Saved($"name,x,z,y\nplot 0,{mark},{mark},", "{0},{1},{2},{3}")];
        string[] last = [$"y\n{Values}{mark}\n", $"{Clean}plot 13,{mark},{mark},{mark}\n", Saved("x,z,y", "{1},{2},{3}") + $"\n{mark},3,6.9\n"];
        Assert.All(first.Concat(last), file => Diagnose(file).IsRefusal($"'{mark}'"));
        Pipe($"{mark}\n{Values}", "diagnose -").IsRefusal($"line 1, column 1: '{mark}'");
        Assert.All(first, file => Assert.Equal("2", Pipe(file, "diagnose - --response y --format csv --missing", mark).Csv[0]["row"]));
    }

    [Theory]
    [InlineData("NA\n" + Values, "")]
    [InlineData("y\nrefused\n" + Values, "--missing refused")]
    [InlineData("y\n-\n" + Values, "--missing -")]
    public void AMissingFirstValueKeepsItsNumber(string file, string options) => Assert.Equal("2", Pipe(file, $"diagnose - --format csv {options}").Csv[0]["row"]);

    [Fact]
    public void AHashMayNameARecord()
    {
        string file = Saved("name,x,z,y", i => i == 3 ? "#4,,,\n# paused,,," : "#{4},{1},{2},{3}");
        Assert.Equal("12", Pipe(file, "diagnose - --response y --format csv").Csv[^1]["row"]);
        Diagnose(Saved("x,z,y", i => (i == 3 ? "#####" : "{1}") + ",{2},{3}")).IsRefusal("'#####'");
    }

    [Theory]
    [InlineData("16, 7, 9, 15, 3, 6.5")]
    [InlineData("16 7 9 15 3 6,5\n")]
    [InlineData("16;7;9;15;3;6,5;\n\n")]
    [InlineData("# weights\n16\t7\t9\t15\t3\t6.5")]
    [InlineData("mass: 16 7 9 15 3 6.5")]
    public void OneLineOfNumbersIsASample(string line) =>
        Assert.Equal(Pipe("16\n7\n9\n15\n3\n6.5\n", "diagnose - --format csv").Text, Pipe(line, "diagnose - --format csv").Text);

    [Fact]
    public void AWordInThatLineIsPlaced() => Pipe("16, 7, 9, x, 3", "diagnose -").IsRefusal("line 1, column 4: 'x'");

    [Fact]
    public void NistsPreambleIsPassedOver()
    {
        const string Preamble = """
            Dataset Name:  Twelve (Twelve.dat)
            Data:          1 Response Variable (y)
                           2 Predictor Variables (x, z)
            Model:         y = B0 + B1*x + B2*z + e
                           3 Parameters (B0,B1,B2), on lines 31 to 33
                 Parameter          Estimate             of Estimate
                    B0        -0.262323073774029     0.232818234301152
            Source of Degrees of    Sums of               Mean
            Regression    1     4255954.13232369   4255954.13232369   5436385.54079785 and so on
            Residual     34     26.6173985294224   0.782864662630069

            Data:       y          x     z
            """;
        Assert.Equal(Right, Diagnose(Saved(Preamble, "   {3}   {1}   {2}")).Fit);
    }

    [Theory]
    [InlineData("", "{1} {2} {3}", "V3")]
    [InlineData("Field trial", "{0},{1},{2},{3}", "V4")]
    [InlineData("# x;z;y", "{1};{2};{3}", "V3")]
    public void WithNoHeaderTheColumnsAreNumbered(string title, string pattern, string response)
    {
        Outcome outcome = Pipe(Saved(title, pattern), $"diagnose - --format json --no-header --response {response}");
        Assert.Equal(Right, outcome.Fit);
        Assert.Equal(1, JsonElement.Parse(outcome.Text).GetProperty("rows")[0].GetProperty("row").GetInt32());
    }

    [Fact]
    public void AFileWithNoHeaderIsToldOfTheOption() => Diagnose(Saved("", "{1},{2},{3}")).IsRefusal("--no-header");

    [Theory]
    [InlineData("text")]
    [InlineData("md")]
    [InlineData("tex")]
    [InlineData("csv")]
    [InlineData("json")]
    public void WhatWasLeftOutStandsAboveTheVerdict(string format)
    {
        string file = Saved("id,x,z,y,twice", i => i == 3 ? "4,NA,1,2,2" : "{4},{1},{2},{3},{2}") + "Total,65.4,92,109.3,92\nSource: us\n";
        Outcome outcome = Pipe(file, $"diagnose - --response y --exclude 7..8 --format {format}");
        string said = format is "csv" or "json" ? outcome.Error : outcome.Prose;
        Assert.Matches(
            @"Left out of the fit: row 4 \(missing values\); rows 7, 8 \(.*exclude\); row 13 \(summary\); line 15 \(not data\); "
            + @"column .*id.* \(serial number\); term twice \(aliased\)\.(\\medskip|\\noindent|\s)+Verdict",
            said);
    }

    [Fact]
    public void JsonListsItToo()
    {
        JsonElement group = JsonElement.Parse(Diagnose(Clean, "--exclude 2,5").Text).GetProperty("left_out")[0];
        Assert.Equal("""{"kind":"row","reason":"--exclude","count":2,"which":"2, 5"}""", group.GetRawText());
    }

    [Theory]
    [InlineData("--response y")]
    [InlineData("--formula y~x")]
    public void TheLimitAboveTheHeaderIsNamed(string model) => Assert.All(
        ["a remark\n", "line 7 of the log, continued\n"],
        (string line) => Pipe(string.Concat(Enumerable.Repeat(line, 1100)) + Clean, $"diagnose - {model}").IsRefusal("1,000 lines above"));

    [Fact]
    public void AFilePastTheLimitOfLinesIsRefusedBeforeItsRowsAreRead()
    {
        byte[] file = [.. "y\n1\nnot a number\n"u8, .. Enumerable.Repeat((byte)'\n', 25_000_000)];
        Assert.Contains("25,000,000 lines", Assert.Throws<Catalogue.Wording.InputException>(() => Stages.Open(file).Table).Message, StringComparison.Ordinal);
    }
}
