namespace Tables.Generator.Tests.Validation;

/// <summary>Whatever <c>table</c> writes is read back, whole and with no option.</summary>
public class ReadBackTests
{
    private static readonly string[] Commands =
    [
        "table hadi --n 30 --p 5",
        "table covratio --n 30 --p 5 --alpha 0.01 --familywise",
        "table cdr --n 20 --p 2 --r2 0.811",
        "table grubbs --n 30",
        "table t --n 30 --p 1,2",
        "table t,r --n 30,40 --p 0 --tail both",
        "table hadi,wk2,r,v,dffits,t,u,leverage,cook,covratio,dfbetas,mahalanobis --n 3..6,1000000,inf --p 0..2 --alpha 0.05,1e-12",
        "table covratio,cdr --n 9,12 --p 1..3 --r2 0.3,0.000001 --alpha 0.1,0.95 --familywise --digits 3",
        "table cook,covratio --n 5..90 --p 1..25 --alpha 0.025",
        "table hadi,wk2,r,v --n 4..9 --p 1..3 --method paper-formula",
        "table r,v --n 4..9 --p 3,1 --method paper-density --tail lower --digits 17",
        "table t,mahalanobis --n 3..9 --p 1..3 --digits 1",
        "table grubbs,grubbs-one-sided,t --n 3..12 --p 0,1 --alpha 0.1,0.01",
        "table dixon,dixon-r21,grubbs-pair --n 3..6 --alpha 0.05,0.01",
        "table cochran,mandel-k --n 2..5 --df 1,2,30",
        "table durbin-watson-lower,durbin-watson-upper --n 5..8,100 --p 1..3",
        "table cochran --n 4 --df 3",
        "table normal",
        "table normal --alpha 0.05,0.9,1e-12",
        "table normal --alpha 0.05,0.01 --tail both",
        "table student-t --df 7.5 --tail both",
        "table student-t,chi-squared --df 1..4,2.5,1e9,inf --alpha 0.05,0.975,1e-12",
        "table student-t,chi-squared --df 3,30 --alpha 0.05,0.01 --tail both",
        "table student-t --df 1..3 --tail lower",
        "table f --df 1..14,inf --df2 1,7.5,inf --alpha 0.05,0.01",
        "table f --df 2,3 --df2 9,10 --tail both",
        "table studentized-range --n 2..4,100 --df 1,20,inf",
        "table tolerance,tolerance-one-sided --n 2,10 --coverage 0.5,0.99 --alpha 0.05,0.001",
        "table tolerance-one-sided --n 10 --coverage 0.9",
    ];

    private static readonly string[] Title = ["--title", "Bonferroni, one-sided: Cook's distance at 10%, n = 7, p = 3"];

    public static TheoryData<string> Tables => [.. Commands];

    [Theory]
    [MemberData(nameof(Tables))]
    public void InEveryFormatOfText(string command) => Assert.All(
        ["text", "md", "tex", "tex --standalone", "csv", "json", "c", "cs", "js", "py", "r", .. command.Contains("5..90") ? [] : (string[])["java"]],
        format => AssertWhole(command, Run($"{command} --format {format}", command.Length % 2 == 0 ? Title : []).Bytes));

    [ProgramFact("pdftotext")]
    public void AndAsTheTextOfItsPdf() => Assert.All(Commands, command =>
    {
        using Scratch scratch = new();
        Assert.Equal(0, Run(command, [.. Title, "--out", scratch["a.pdf"]]).Code);
        Programs.Run("pdftotext", "-layout", scratch["a.pdf"], scratch["a.txt"]);
        AssertWhole(command, File.ReadAllBytes(scratch["a.txt"]));
    });

    [Theory]
    [InlineData("constants --n 2..8", "text md tex csv json xlsx c cs java js py r", 63)]
    [InlineData("limits wk2,t --n 4,9,30 --p 2", "c py", 12)]
    [InlineData("pvalue student-t -2.1 --df 5", "csv json", 1)]
    [InlineData("table f --df 1,2 --df2 5,inf", "xlsx", 4)]
    public void SoAreOtherResults(string command, string formats, int cells) => Assert.All(
        formats.Split(' '),
        format => Has(Pipe(Run(command, "--format", format).Bytes, "validate -") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cell"));

    [Fact]
    public void SoIsOneSheetOfItsWorkbook() =>
        Has(Pipe(Run("table covratio --n 9,20 --p 1,2 --alpha 0.01 --familywise --format xlsx").Bytes, "validate - --sheet 3").Text, "PASS: 8 cells");

    private static void AssertWhole(string command, byte[] file)
    {
        static string Question(Line line) => string.Join(' ', line["statistic"], line["method"], line["n"], line["p"], line["alpha"], line["tail"], Further(line));
        static string Further(Line line) => string.Join(' ', line.Names.Where(name => name is "df" or "df2" or "coverage").Select(name => line[name]));
        Outcome outcome = Pipe(file, "validate - --format csv");
        Assert.True(outcome.Code == 0, outcome.Error);
        Assert.Equal(Run(command, "--format", "csv").Csv.Where(line => line["value"].Length > 0).Select(Question).Order(), outcome.Csv.Select(Question).Order());
    }
}
