using System.Globalization;

namespace Tables.Generator.Tests.Validation;

/// <summary>The everyday tables as books print them.</summary>
public class EverydayFormTests
{
    [Theory]
    [InlineData("t distribution\ndf 0.05 0.025\n5 2.015 2.571\n∞ 1.645 1.960\n", "", 4, "student-t")]
    [InlineData("t table\ndf 0.10 0.05\n5 2.015 2.571\n10 1.812 2.228\n", "", 4, "student-t")]
    [InlineData("Student's t\nν t.95 t.975\n5 2.015 2.571\n", "", 2, "student-t")]
    [InlineData("Student's t\nf 95% 99%\n5 2.571 4.032\n", "", 2, "student-t")]
    [InlineData("Student's t, two-tailed\nn 0.9 0.5 0.05\n5 0.132 0.727 2.571\n", "", 3, "student-t")]
    [InlineData("one-tail,0.025,0.005\ntwo-tails,0.05,0.01\ndf,,\n7,2.365,3.499\n", "--statistic student-t", 2, "student-t")]
    [InlineData("Student's t\nn p=1 p=2\n10 2.365 2.447\n", "", 2, "t")]
    [InlineData("Studentized residuals (Student's t)\nn p=1 p=2\n10 2.365 2.447\n", "", 2, "t")]
    [InlineData("const t = {1: 12.706, 2: 4.303, 'infinity': 1.96};", "--statistic student-t --tail both", 3, "student-t")]
    [InlineData("double t[] = {12.706, 4.303, 3.182};", "--statistic student-t --df 1..3 --confidence 95%", 3, "student-t")]
    [InlineData("χ² distribution\nν 0.005 0.05 0.95 0.995\n5 0.412 1.145 11.070 16.750\n", "", 4, "chi-squared")]
    [InlineData("Chi-square table\ndf\\α,0.95,0.05\n5,1.145,11.070\n", "", 2, "chi-squared")]
    [InlineData("Mahalanobis distance, against chi-square\nn,p=2\ninf,5.991\n", "", 1, "mahalanobis")]
    [InlineData("F table, 5%\nν1\nν2 1 2 ∞\n5 6.61 5.79 4.36\n∞ 3.84 3.00 1.00\n", "", 6, "f")]
    [InlineData("F table, 5%\ndf1\n1 2 ∞\n5 6.61 5.79 4.36\n", "", 3, "f")]
    [InlineData("df,1,2\n5,6.61,5.79\n", "--statistic f", 2, "f")]
    [InlineData("n2\\n1,1,2\n5,6.61,5.79\n", "--statistic f", 2, "f")]
    [InlineData("df1\\df2,5,30\n1,6.61,4.17\n", "--statistic f", 2, "f")]
    [InlineData(",Degrees of freedom in the numerator,\nDenominator df,1,2\n5,6.61,5.79\n", "--statistic f", 2, "f")]
    [InlineData("df2 alpha df1=1 df1=2\n5 0.05 6.61 5.79\n0.01 16.26 13.27\n", "--statistic f", 4, "f")]
    [InlineData("df1,df2,alpha,F\n2,5,0.05,5.79\n", "--statistic f", 1, "f")]
    [InlineData("f = [[6.61, 5.79, 5.41], [4.17, 3.32, 2.92]]", "--statistic f --df 1..3 --df2 5,30", 6, "f")]
    [InlineData("Tukey's HSD\ndf 2 3\n5 3.64 4.60\n∞ 2.77 3.31\n", "", 4, "studentized-range")]
    [InlineData("Studentized range\nν\\k,2,3\n5,3.64,4.60\n", "", 2, "studentized-range")]
    [InlineData("Studentized range\nk,5,30\n3,4.60,3.49\n", "", 2, "studentized-range")]
    [InlineData("Two-sided tolerance factors, 95% confidence\nn 90% 95%\n10 2.856 3.393\n∞ 1.645 1.960\n", "", 2, "tolerance")]
    [InlineData("One-sided tolerance factors, P = 0.95\nn γ=0.95 γ=0.99\n10 2.911 3.738\n", "", 2, "tolerance-one-sided")]
    [InlineData("Tolerance factors for 95% coverage\nn 95% 99%\n10 3.393 4.294\n", "", 2, "tolerance")]
    [InlineData(",γ = 0.95,,γ = 0.99,\nn,P=0.90,P=0.95,P=0.90,P=0.95\n10,2.856,3.393,3.617,4.294\n", "--statistic tolerance", 4, "tolerance")]
    [InlineData("n,p,confidence,value\n10,0.95,0.95,3.393\n", "--statistic tolerance", 1, "tolerance")]
    [InlineData("n A A2 c4 1/c4 B5 d2 1/d2 d3 D1 D2 D4\n2 2.121 1.880 0.7979 1.2533 0 1.128 0.8865 0.853 0 3.686 3.267\n", "", 5, "A2")]
    [InlineData("| Sample size | d₂ | $D_4$ |\n|-|-|-|\n| 5 | 2.326 | 2.114 |\n", "", 2, "d2")]
    [InlineData("d2 <- c(NA, 1.128, 1.693, 2.059)", "--statistic d2 --n 1..4", 3, "d2")]
    [InlineData("z 0.00 0.01 0.02\n-0.0 0.5000 0.4960 0.4920\n1.9 0.9713 0.9719 0.9726\n", "", 6, "normal")]
    [InlineData("z,.00,.01,.02\n1.9,.0287,.0281,.0274\n", "", 3, "normal")]
    [InlineData("Z 0.00 0.01 0.02\n0.0 0.0000 0.0040 0.0080\n1.9 0.4713 0.4719 0.4726\n", "", 6, "normal")]
    [InlineData("Standard normal\nconfidence,z\n90%,1.645\n95%,1.960\n", "", 2, "normal")]
    [InlineData("Grubbs' test\nvalues of the normal distribution\nn 0.05\n5 1.715\n", "", 1, "grubbs")]
    [InlineData("Nalimov test\nf 0.05 0.01\n1 1.409 1.414\n8 1.895 2.294\n", "", 4, "r")]
    public void ARightTablePasses(string text, string options, int cells, string statistic)
    {
        Outcome outcome = Pipe(text, $"validate - --format csv {options}");
        Has(outcome.Error, $"PASS: {cells} cell");
        Assert.Equal(statistic, outcome.Csv[0]["statistic"]);
    }

    [Theory]
    [InlineData("student-t --tail both", "student-t --df 2..9", "df", 0, 1, "one side for two")]
    [InlineData("student-t", "student-t --df 2..9 --alpha 0.025", "df", 0, 1, "two sides for one")]
    [InlineData("student-t", "student-t --df 2..9", "df", 1, 1, "df for n")]
    [InlineData("chi-squared", "chi-squared --df 3..9", "df", -2, 1, "a shifted df")]
    [InlineData("tolerance --coverage 0.9", "tolerance-one-sided --n 3..9 --coverage 0.9", "n", 0, 1, "one side for two")]
    [InlineData("tolerance --coverage 0.9", "tolerance --n 3..9 --coverage 0.9", "n", -1, 1, "df for n")]
    [InlineData("f --df 3", "f --df2 3 --df 4..9", "df", 0, 1, "F's two df swapped")]
    [InlineData("studentized-range --n 4", "studentized-range --n 4 --df 4..9", "df", 0, 0.70710678, "the range over √2")]
    public void ACauseIsNamed(string claimed, string real, string key, int shift, double factor, string cause)
    {
        Line[] lines = Run($"table {real} --format csv").Csv;
        string heading = claimed.StartsWith("f ", StringComparison.Ordinal) ? "df2" : key;
        string file = Csv($"{heading},value", lines.Select(line => new object[] { line.Number(key) + shift, (line.Number("value") * factor).ToString("F3", CultureInfo.InvariantCulture) }));
        Has(Pipe(file, $"validate - --statistic {claimed}").Prose, $"Likely cause: {cause}.");
    }

    [Theory]
    [InlineData("df,0.025\n10,1.960\n20,1.960\n", "--statistic student-t", "the normal for t")]
    [InlineData("n,value\n5,5.079\n10,3.379\n20,2.752\n", "--statistic tolerance --coverage 0.95", "the approximate tolerance factor")]
    [InlineData("n,A2,D4\n2,1.8806,3.2686\n3,1.0231,2.5735\n4,0.7285,2.2822\n", "", "rounded constants")]
    public void SoIsAnApproximation(string text, string options, string cause) => Has(Pipe(text, $"validate - {options}").Prose, $"Likely cause: {cause}.");

    [Fact]
    public void OnlyLetterCaseTellsTwoConstantsApart() =>
        Assert.Equal(["ok", "mismatch"], Pipe("n,d3,D3\n8,0.820,0.820\n", "validate - --format csv").Csv.Select(line => line["verdict"]));

    [SharedFact]
    public void TheTranscriptionsHaveTheFaultsThatAreKnownOfThem()
    {
        Line[] Check(string file, string options) => Run($"validate {options} --format csv", Path.Combine(Shared, "tables", file)).Csv;
        static void WithinAUnit(int cells, Line[] lines) => Assert.Equal(cells, lines.Count(line => line["cause"] is "last digit" || line["verdict"] == "ok"));
        WithinAUnit(168, Check("control-kstats.csv", ""));
        WithinAUnit(396, Check("studentized-range-statsmodels.csv", "--statistic studentized-range"));
        WithinAUnit(31, Check("t-benchmarkjs.csv", "--statistic student-t --tail both"));
        Line[] wrong = [.. Check("control-qcc.csv", "").Where(line => line["verdict"] != "ok")];
        Assert.All(wrong, line => Assert.Equal(("d3", "0"), (line["statistic"], line["gross"])));
        Assert.InRange(wrong.Max(line => Math.Abs(line.Number("given") - line.Number("expected"))), 1e-5, 1.8e-5);
    }
}
