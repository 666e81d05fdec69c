using System.Text.RegularExpressions;
using CsCheck;

namespace Tables.Generator.Tests.Validation;

public class AdviceTests
{
    private const string Cochran = "3\t0.967\t0.871\n4\t0.906\t0.768\n5\t0.841\t0.684\n";

    [Fact]
    public void EveryCommandThatAnErrorSuggestsRuns()
    {
        Gen<string> heading = Property.OneOf("n", "m", "Anzahl", "p", "df", "n = 2", "n = 3", "p=1", "0.05", "1%", "df=1", "value", "dL", "alpha", "");
        Gen<string> options = Property.OneOf("", "--statistic cochran", "--statistic t", "--statistic t --p 1", "--statistic grubbs", "--statistic cook --n 30");
        int suggested = 0;
        Property.Check(Gen.Select(heading.Array[2], options, Property.OneOf("n", "m", "Anzahl", "")), 300, chosen =>
        {
            string file = $"{chosen.Item3}\t{string.Join('\t', chosen.Item1)}\n{Cochran}";
            if (Suggestion(Pipe(file, $"validate - {chosen.Item2}")) is { } command)
            {
                suggested++;
                Assert.InRange(Pipe(file, command).Code, 0, 1);
            }
        });
        Assert.True(suggested > 10);
    }

    [Fact]
    public void TheHintForGroupsUnderAnUnknownLetterPassesARightTable()
    {
        string file = $"Cochran limits, 5% level\nm\tn = 2\tn = 3\n{Cochran}";
        string? command = Suggestion(Pipe(file, "validate -"));
        Assert.Equal("validate - --columns n,df=1,df=2", command);
        Has(Pipe(file, command ?? "").Prose, "PASS: 6 cells");
        Has(Pipe(file, "validate - --columns n,n=2,n=3").Prose, "PASS: 6 cells");
    }

    [Theory]
    [InlineData("n,n=10\n7,2.365\n", "--p 1", "column 1")]
    [InlineData(",n,value\n7,10,2.365\n", "--p 1", "column 1")]
    [InlineData("n,df,value\n10,4,2.365\n", "--p 1", "column 2")]
    [InlineData("n,alpha,0.05\n10,0.2,2.365\n", "--p 1", "column 2")]
    [InlineData("n,r2,value\n10,0.2,2.365\n", "--p 1", "column 2")]
    [InlineData("A,B,C\n10,4,2.365\n", "--p 1 --columns n,skip,value", "column 2")]
    public void AColumnOfNumbersThatPlaysNoPartGetsANote(string file, string options, string column) =>
        Has(Pipe(file, $"validate - --statistic t {options}").Prose, "PASS", $"The numbers in {column} play no part");

    [Theory]
    [InlineData("table cochran --n 3,4 --df 2")]
    [InlineData("table grubbs,dixon --n 5")]
    [InlineData("pvalue cdr 1.05 --n 20 --p 5 --r2 0.8")]
    [InlineData("limits hadi --n 30 --p 2")]
    public void OurOwnFilesHaveNone(string command) =>
        Assert.DoesNotContain("no part", Pipe(Run(command, "--format", "csv").Bytes, "validate -").Prose, StringComparison.Ordinal);

    [Theory]
    [InlineData("Dixon's critical values\nn 0.05\n4 0.830\n5 0.710\n", "", 2)]
    [InlineData("Dixon's test, one-sided\nn 0.05\n4 0.766\n5 0.642\n", "", 2)]
    [InlineData("Dixon's critical values of r11\nn 0.05\n8 0.554\n", "", 1)]
    [InlineData("Cochran, 5%\ngroups 2 replicates 3 replicates\n3 0.967 0.871\n", "", 2)]
    [InlineData("n\n0,05\n0,01\n10\n2,365\n3,499\n15\n2,179\n3,055\nSource: a book\n", "--statistic t --p 1", 4)]
    [InlineData("0.05\n0.01\n10\n2.365\n3.499\n15\n2.179\n-\n", "--statistic t --p 1", 3)]
    [InlineData("n\np\nvalue\n10\n1\n2.365\n10\n2\n2.447\n", "--statistic t", 2)]
    [InlineData("A\nB\n10\n2.365\n15\n2.179\n", "--statistic t --p 1 --columns n,value", 2)]
    [InlineData("n | 0.05\n10 | 2.365\n15 | 2.179\n\nSee also\nthe notes, and\nthe index, 2nd ed.\n", "--statistic t --p 1", 2)]
    [InlineData("      DATA T /2*1.960, 2*1.960/\n", "--statistic t --p 1 --n 100000..100003", 4)]
    public void ARightTablePasses(string text, string options, int cells) =>
        Has(Pipe(text, $"validate - {options}") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cell");

    [Fact]
    public void AProductInCIsNoRepeat() =>
        Pipe("double t[] = {2*1.960, 1.960, 1.960};", "validate - --statistic t --p 1 --n 100000..100003").IsRefusal("has 3 values");

    [Fact]
    public void ACellOnItsOwnLineIsPlacedThere() =>
        Has(Pipe("n\n5%\n10\n2.365\n15\n2.719\n", "validate - --statistic t --p 1").Prose, "line 6 t 15");

    private static string? Suggestion(Outcome refusal) =>
        Regex.Match(refusal.Error, "run: influence-tables (.*)") is { Success: true } found ? found.Groups[1].Value.Replace("'", "") : null;
}
