namespace Tables.Generator.Tests.Validation;

/// <summary>Tables as books print them.</summary>
public class PrintedFormTests
{
    [Theory]
    [InlineData("Table 3. The 1% points of the externally studentized residual\nn p=1 p=2\n10 3.499 3.707\n", "", 2)]
    [InlineData("Critical values of t at the .01 level for 2 predictors\nn,value\n10,3.707\n15,3.106\n", "", 2)]
    [InlineData("Student's t, one-tailed, α = 0.005\nn p=1 p=2\n10 3.499 3.707\n", "", 2)]
    [InlineData("Values of t (99% confidence)\nn;p=1;p=2\n10;3,499;3,707\n", "", 2)]
    [InlineData("n,p=1,p=2\n10,3.499,3.707\nNote: alpha = 0.01\n", "--statistic t", 2)]
    [InlineData("Points of t, α = 0.05\nn p=1 p=2\n10 3.499 3.707\n", "--alpha 0.01", 2)]
    [InlineData("n,p=1,p=2\nα = 0.05,,\n10,2.365,2.447\nα = 0.01,,\n10,3.499,3.707\n", "--statistic t", 4)]
    [InlineData("p = 1\nn 5% 1%\n10 2.365 3.499\np = 2\nn 5% 1%\n10 2.447 3.707\n", "--statistic t", 4)]
    [InlineData("α = 0.05 α = 0.01\nn p=1 p=2 p=1 p=2\n10 2.365 2.447 3.499 3.707\n", "--statistic t", 4)]
    [InlineData("n,0.05,,0.01,\n,1,2,1,2\n10,2.365,2.447,3.499,3.707\n", "--statistic t", 4)]
    [InlineData(",p = 1,,p = 2,\nn,5%,1%,5%,1%\n10,2.365,3.499,2.447,3.707\n", "--statistic t", 4)]
    [InlineData(",Significance level (%),\nn,5,1\n10,2.365,3.499\n", "--statistic t --p 1", 2)]
    [InlineData("one-tail,0.025,0.005\ntwo-tails,0.05,0.01\ndf,,\n7,2.365,3.499\n∞,1.960,2.576\n", "--statistic t", 4)]
    [InlineData("p\\n,10,15,∞\n1,2.365,2.179,1.960\n", "--statistic t", 3)]
    [InlineData("p 10 15\n1 2.365 2.179\n2 2.447 2.201\n", "--statistic t", 4)]
    [InlineData("n 5% 1% n 5% 1%\n10 2.365 3.499 20 2.110 2.898\n15 2.179 3.055\n", "--statistic t --p 1", 6)]
    [InlineData("n,p,t,,n,p,t\n10,1,2.365,,15,1,2.179\n10,2,2.447,,,,\n", "", 3)]
    [InlineData("alpha n p value\n0.05 10 1 2.365\n2 2.447\n15 1 2.179\n0.01 10 1 3.499\n", "--statistic t", 4)]
    [InlineData("Sample size (n) Predictors (p) Critical value\n10 1 ± 2.365\n15 2 +/-2.201\n", "--statistic t", 2)]
    [InlineData("Number of observations,Number of parameters,Alpha (%),Cut-off\n10,2,1,3.499\n", "--statistic t", 1)]
    [InlineData("n,p,confidence,value\n10,1,95,2.365\n10,1,0.99,3.499\n", "--statistic t", 2)]
    [InlineData("n,0.95\n10,0.06499\n", "--statistic t --p 1", 1)]
    [InlineData("n-p-1,p,value\n8,1,2.365\n", "--statistic t", 1)]
    [InlineData("Residual df,0.05\n8,1.8848\n", "--statistic r --p 4", 1)]
    [InlineData("\"p=1\" \"p=2\"\n\"10\" 2.365 2.447\n\"15\" 2.179 2.201\n", "--statistic t", 4)]
    [InlineData("\"\",\"n\",\"X0.05\",\"X0.01\"\n\"1\",10,2.365,3.499\n", "--statistic t --p 1", 2)]
    [InlineData("Critical values for Grubbs' test\nNumber of observations,Upper 10% significance level,Upper 1% significance level\n100,3.017,3.600\n", "", 2)]
    [InlineData("Grubbs' test, two-sided\nn 0.05 0.01\n100 3.382 3.754\n", "", 2)]
    [InlineData("\\begin{table}\\begin{tabular}{|r|rr|}\\hline % a note\n & \\multicolumn{2}{c|}{$p$} \\\\ $n$ & 1 &\n 2 \\\\ \\hline\n10 & $\\pm 3.499$ & \\textbf{3.707}\n\\end{tabular}\n\\caption{Points of $t$, $\\alpha = 1\\%$}\\end{table}", "", 2)]
    public void ARightTablePasses(string text, string options, int cells) =>
        Has(Pipe(text, $"validate - {options}") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cell");

    [Fact]
    public void TheReportSaysWhereEachFactCameFrom()
    {
        Has(Run("validate", Case("alpha-in-caption.txt")).Prose, "The statistic is from the file: t by the caption at line 1", "0.01 by the caption at line 1");
        Has(Run("validate --statistic t", Case("two-row-header.csv")).Prose, "0.05 and 0.01 by the header at line 1");
        Has(Run("validate --alpha 0.05", Case("alpha-in-caption.txt")).Prose, "FAIL", "--alpha was used, although the caption at line 1 says 0.01");
    }

    [Theory]
    [InlineData("df,0.05\n8,2.365\n13,2.179\n", "--statistic t --p 1", "degrees of freedom")]
    [InlineData("d.f.,0.05\n8,0.9\n", "--statistic cook --p 1", "degrees of freedom")]
    [InlineData("0.05 0.01\nν\n8 0.9 1.9\n", "--statistic cook --p 1", "degrees of freedom")]
    [InlineData("n,0.975,0.995\n10,2.365,3.499\n", "--statistic t --p 1", "confidence levels")]
    public void WhatIsNotCertainIsNamedAsTheObstacle(string text, string options, string phrase) => Pipe(text, $"validate - {options}").IsRefusal(phrase);

    [Theory]
    [InlineData("grubbs", "u --p 0 --familywise --alpha 0.1", 0, "Bonferroni's bound")]
    [InlineData("grubbs-one-sided", "u --p 0 --familywise --alpha 0.2", 0, "Bonferroni's bound")]
    [InlineData("grubbs", "grubbs-one-sided --alpha 0.1", 0, "the other Grubbs statistic")]
    [InlineData("r", "r --p 0..3 --familywise --alpha 0.1", 1, "a Bonferroni table and p counts the intercept")]
    [InlineData("r", "t --p 1..3 --alpha 0.2", 0, "one tail for two and external for internal residual")]
    public void ANewCauseIsNamed(string claimed, string real, int shift, string cause)
    {
        Line[] lines = Run($"table {real} --n 10,30,50,100,140 --digits 5 --format csv").Csv;
        string file = Csv("n,p,value", lines.Select(line => new object[] { line["n"], line.Number("p") + shift, line["value"] }));
        Has(Pipe(file, $"validate - --statistic {claimed} --alpha 0.1").Prose, $"Likely cause: {cause}.");
    }

    [Fact]
    public void SoIsChiSquaredForMahalanobis() =>
        Has(Pipe("n,p=2,p=3\n36,13.816,16.266\n100,13.816,16.266\n", "validate - --statistic mahalanobis --alpha 0.001").Prose, "Likely cause: χ² for Mahalanobis.");

    [Fact]
    public void AMissInTheLastDigitIsNoGrossMisprint()
    {
        string file = File.ReadAllText(Case("questions/grubbs.csv")).Replace("9,2.215", "9,2.216");
        Assert.Equal(
            ["7 misprint", "9 last digit", "15 misprint"],
            Pipe(file, "validate - --statistic grubbs --format csv").Csv.Where(line => line["verdict"] != "ok").Select(line => $"{line["n"]} {line["cause"]}"));
    }

    [SharedFact]
    public void ThePublishedTablesHaveTheFaultsThatAreKnownOfThem()
    {
        Line[] Check(string file, string statistic) => Run($"validate --statistic {statistic} --format csv", Path.Combine(Shared, "tables", file)).Csv;
        void MissesInTheLastDigit(int cells, Line[] lines)
        {
            Assert.Equal(cells, lines.Count(line => Math.Abs(line.Number("expected") - line.Number("given")) > 0.0005 + 1e-12));
            Assert.All(lines.Where(line => line["verdict"] != "ok"), line => Assert.Equal("last digit", line["cause"]));
        }

        MissesInTheLastDigit(102, Check("grubbs-beck-1972-one-sided.csv", "grubbs-one-sided"));
        MissesInTheLastDigit(37, Check("bulletin-17b-kn.csv", "grubbs-one-sided"));
        Assert.Equal(Enumerable.Repeat("ok", 37), Check("thompson-tau.csv", "u").Select(line => line["verdict"]));
    }
}
