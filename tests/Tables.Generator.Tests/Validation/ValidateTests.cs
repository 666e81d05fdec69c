using System.Globalization;

namespace Tables.Generator.Tests.Validation;

public class ValidateTests
{
    private const string Sizes = "--n 10,15,20,40 --p 1..3";

    [Theory]
    [InlineData("table hadi,v,covratio,t --n 3..7,1000000000,inf --p 1,2 --alpha 1e-12,0.05")]
    [InlineData("table cdr --n 9 --p 1,2 --r2 0.3,0.8")]
    [InlineData("table cook,r --n 9,50 --p 2 --tail both --familywise --digits 2")]
    [InlineData("table hadi,wk2,r,v --n 4..9 --p 1..3 --method paper-formula")]
    [InlineData("limits wk2,u --n 5..12 --p 2")]
    [InlineData("pvalue covratio 0.4 --n 30 --p 2")]
    public void WhatWeWriteValidatesAsItIs(string command) => Assert.All(
        ["csv", "json", "xlsx"],
        format => Has(Pipe(Run(command, "--format", format).Bytes, "validate -").Text, "PASS"));

    [Theory]
    [InlineData("format-1.csv")]
    [InlineData("format-1.json")]
    [InlineData("format-1.xlsx")]
    public void StoredTablesOpenWhole(string file) => Has(Run("validate", Path.Combine(Root, "tests/Tables.Generator.Tests/Stored", file)).Text, "PASS: 30 cells");

    [Theory]
    [InlineData("format-1-7da326c.csv")]
    [InlineData("format-1-7da326c.json")]
    [InlineData("format-1-7da326c.xlsx")]
    [InlineData("format-1-bc40eed.csv")]
    [InlineData("format-1-bc40eed.json")]
    [InlineData("format-1-bc40eed.xlsx")]
    [InlineData("format-1-f3fab60.csv")]
    [InlineData("format-1-f3fab60.json")]
    [InlineData("format-1-f3fab60.xlsx")]
    public void SoDoThoseOfLaterReleases(string file) =>
        Has(Run("validate", Path.Combine(Root, "tests/Tables.Generator.Tests/Stored", file)).Text, "PASS: 36 cells");

    [Theory]
    [InlineData("hadi-2", "hadi", "0.05")]
    [InlineData("hadi-3", "hadi", "0.01")]
    [InlineData("welsch-kuh-2", "wk2", "0.05")]
    [InlineData("welsch-kuh-3", "wk2", "0.01")]
    [InlineData("residual-1", "r", "0.05")]
    [InlineData("residual-2", "r", "0.01")]
    [InlineData("residual-3", "v", "0.05")]
    [InlineData("residual-4", "v", "0.01")]
    public void ThePapersTablesFailAndTheirRecipeIsNamed(string name, string statistic, string alpha)
    {
        Outcome outcome = Run($"validate --statistic {statistic} --alpha {alpha} --format csv", Path.Combine(Root, "src/Tables.Generator/Papers/Printed", name + ".csv"));
        Assert.Equal(1, outcome.Code);
        Has(outcome.Error, "Likely cause: paper-formula.");
        Assert.Equal(name == "welsch-kuh-3" ? 9 : 0, outcome.Csv.Count(line => line["cause"] == "misprint"));
    }

    [Theory]
    [InlineData("cook", "cook", "", 1, 1, "p counts the intercept")]
    [InlineData("t", "t", "--alpha 0.1", 0, 1, "one tail for two")]
    [InlineData("t", "t", "--alpha 0.025", 0, 1, "two tails for one")]
    [InlineData("hadi", "hadi", "--tail lower", 0, 1, "the wrong tail")]
    [InlineData("hadi", "hadi", "--alpha 0.01", 0, 1, "another α")]
    [InlineData("hadi", "hadi", "--alpha 0.037", 0, 1, null)]
    [InlineData("dffits", "wk2", "", 0, 1, "squared for unsquared")]
    [InlineData("wk2", "dffits", "", 0, 1, "unsquared for squared")]
    [InlineData("t", "r", "", 0, 1, "internal for external residual")]
    [InlineData("r", "t", "", 0, 1, "external for internal residual")]
    [InlineData("t", "t", "--familywise", 0, 1, "a Bonferroni table")]
    [InlineData("r", "r", "--method paper-density", 0, 1, "paper-density")]
    [InlineData("hadi", "hadi", "", 0, 1.07, null)]
    public void ASystematicMistakeIsNamedOnlyIfItFits(string claimed, string real, string options, int shift, double factor, string? cause)
    {
        Line[] lines = Run($"table {real} {Sizes} {options} --format csv").Csv;
        string file = Csv("n,p,value", lines.Select(line => new object[] { line["n"], line.Number("p") + shift, (line.Number("value") * factor).ToString("G5", CultureInfo.InvariantCulture) }));
        Outcome outcome = Pipe(file, $"validate - --statistic {claimed} --alpha 0.05");
        Assert.Equal(1, outcome.Code);
        Has(outcome.Prose, cause is null ? "None of the usual mistakes" : $"Likely cause: {cause}.");
    }

    [Theory]
    [InlineData("1.395", "", "ok")]
    [InlineData("1.40", "", "ok")]
    [InlineData("1.39", "", "ok")]
    [InlineData("1.400", "", "mismatch")]
    [InlineData("1.396", "", "mismatch")]
    [InlineData("1.394", "", "mismatch")]
    [InlineData("1.39502591368781111111", "", "ok")]
    [InlineData("1.3950259137878", "", "mismatch")]
    [InlineData("NaN", "", "mismatch")]
    [InlineData("1.396", "--tolerance 1e-3", "ok")]
    [InlineData("1.395", "--tolerance 1e-6", "mismatch")]
    public void ACellIsJudgedAtTheDigitsItShows(string value, string options, string verdict) =>
        Assert.Equal(verdict, Pipe($"N, P, Alpha, Critical value\n30,5,5%,{value}\n", $"validate - --statistic hadi --format csv {options}").Csv.Single()["verdict"]);

    [Theory]
    [InlineData("Table 2. Points of t\nn p\n1 2 3\n5 4.303 12.71 –\n10 2.365 2.447 2.571\n551\nn p\n1 2 3\n∞ 1.96 1.96 1.96\np is the number of predictors\n", "", 8)]
    [InlineData("n 1 2\n10 2.365 2.447\n1 Values rounded\n", "", 2)]
    [InlineData("n p = 1 p = 2\n5 4.303 12.71\n4 12.71\n", "", 3)]
    [InlineData("n\tp\t\n\t1\t2\n5\t4.303\t12.706\n4\t12.7\t-\n", "", 3)]
    [InlineData("n;0,05;α=1%\n10;2,365;3,499\ninf;1,960;2,576\n", "--p 1", 4)]
    [InlineData("n,p,0.05,0.01\n10,1,2.365,3.499\n10,2,2.447,3.707\n", "", 4)]
    [InlineData("n,p,t,p-value\n10,1,-2.364624,0.05000\n10,2,2,0.09243\n", "", 2)]
    [InlineData("{\"n\":10,\"p\":1,\"value\":2.3646}\n{\"n\":10,\"p\":2,\"value\":2.4469}\n", "", 2)]
    public void TablesAreReadAsJournalsPrintThem(string text, string options, int cells) =>
        Has(Pipe(text, $"validate - --statistic t {options}") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cells");

    [Fact]
    public void ABoundIsReportedAsUnchecked() =>
        Has(Pipe("n,p,t,pvalue\n10,2,2,0.09243\n10,2,9,<0.001\n", "validate -").Prose, "PASS: 1 cell", "A bound such as <0.001", "1 cell held no value");

    [Fact]
    public void OneSidedPValuesAreExplained() =>
        Has(Pipe("n,p,t,pvalue\n10,1,2.364624,0.02500\n10,2,2,0.04621\n", "validate -").Prose, "Likely cause: one tail for two.");

    [Fact]
    public void ALoneMisprintIsListedWithItsPlaceAndTrueRate()
    {
        const string Text = "n,1,2,3\n10,2.365,2.447,2.571\n20,2.110,2.210,2.131\n";
        Has(Pipe(Text, "validate - --statistic t").Prose, "5 ok, 1 wrong", "Lone misprints", "line 3, column 3 t 20 2 0.05 2.210 2.11991 4.20%");
        Assert.All(["json", "md", "tex", "xlsx", "pdf"], format => Assert.True(Pipe(Text, "validate - --statistic t --format", format) is { Code: 1, Bytes.Length: > 400 }));
    }

    [Theory]
    [InlineData("n,p,value\n", "no cell could be checked")]
    [InlineData("n,p,value\n30,5,\n20,5,-\n", "no cell could be checked")]
    [InlineData("n,p,value\n3,5,1.2\n", "no cell could be checked")]
    [InlineData("a,b\n1,2\n", "found no table")]
    [InlineData("n,value\n30,1.2\n", "give --p")]
    [InlineData("n,p,value\n30,5,1.2\n30,4,small\n", "line 3, column 3: 'small' is not a number")]
    [InlineData("n,p,value\n30,5,1,2\n", "beyond the last heading")]
    [InlineData("n,p,value\n30,-1,1.2\n", "line 2, column 2: p must be")]
    [InlineData("{\"format_version\":2,\"rows\":[]}", "format_version 2")]
    public void WhatCannotBeCheckedIsAnErrorAndNeverAPass(string text, string phrase) => Pipe(text, "validate - --statistic hadi").IsRefusal(phrase);
}
