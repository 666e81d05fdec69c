namespace Tables.Generator.Tests.Validation;

/// <summary>Tables as they come from web pages and standards.</summary>
public class PastedPageTests
{
    private const string T = "--statistic t --p 1";

    [Theory]
    [InlineData("n alpha n alpha\n0.05 0.01 0.05 0.01\n10 2.365 3.499 60 2.002 2.665\n", T, 4)]
    [InlineData(",Significance level,,,Significance level,\n,0.05,0.01,,0.05,0.01\nn,,,n,,\n10,2.365,3.499,60,2.002,2.665\n", T, 4)]
    [InlineData("n,p=1,,,n,p=2,\n,5%,1%,,,5%,1%\n10,2.365,3.499,,15,2.201,3.106\n", "--statistic t", 4)]
    [InlineData("n,p,α,\n,,0.05,0.01\n10,2,2.447,3.707\n", "--statistic t", 2)]
    [InlineData("n,α = 0.05,,α = 0.01,\n,p,,p,\n,1,2,1,2\n10,2.365,2.447,3.499,3.707\n", "--statistic t", 4)]
    [InlineData("Sample size α = 0.05 α = 0.01\n10\t2.365\t3.499\n15\t2.179\t3.055\n", T, 4)]
    [InlineData("n\t0.05 0.01\n10\t2.365\t3.499\n15\t2.179\t3.055\n", T, 4)]
    [InlineData("n p value\n10\t1\t2.365\n15\t2\t2.201\n", "--statistic t", 2)]
    [InlineData("n tcrit α=0.05 tcrit α=0.01\n10 2.365 3.499\n", T, 2)]
    [InlineData("n,t(0.05),t_{0.01}\n10,2.365,3.499\n", T, 2)]
    [InlineData("n,G crit (alpha = 0.05),G crit (alpha = 0.01)\n10,2.290,2.482\n", "--statistic grubbs", 2)]
    [InlineData("n,T 5%,T 1%\n10,2.290,2.482\n", "--statistic grubbs", 2)]
    [InlineData("n,t 5%,r 5%\n10,2.365,1.885\n", "--p 1", 2)]
    [InlineData("n↓ α→,0.05,0.01\n10,2.365,3.499\n", T, 2)]
    [InlineData("α→ n↓ 0.05 0.01\n10 2.365 3.499\n", T, 2)]
    [InlineData("α⇒ 0.05 0.01\nn⇓\n10 2.365 3.499\n", T, 2)]
    [InlineData("α→,0.05,0.01\n10,2.365,3.499\n", T, 2)]
    [InlineData("α\\n,0.05,0.01\n10,2.365,3.499\n", T, 2)]
    [InlineData("n →\t10\t15\np ↓\t\t\n1\t2.365\t2.179\n2\t2.447\t2.201\n", "--statistic t", 4)]
    [InlineData("n,tau\n10,1.7984\n", "", 1)]
    [InlineData("n G\n10 2.290\n", "--statistic grubbs", 1)]
    [InlineData("N,Q\n5,0.710\n", "--statistic dixon", 1)]
    [InlineData("Mandel's h at the 1% level\nNumber of laboratories,h\n10,2.18\n", "", 1)]
    [InlineData("p,1%,5%\n10,2.482,2.290\n", "--statistic grubbs", 2)]
    [InlineData("df,0.05,0.001\n2,5.991,13.82\n", "--statistic mahalanobis --n inf", 2)]
    [InlineData("Number of cases (N),Regressors (k),Sig. level,Cut-off value\n10,2,0.01,3.707\n", "--statistic t", 1)]
    [InlineData("Number of values:\t3\t4\t5\nQ90%:\t0.941\t0.766\t0.642\nQ95%:\t0.970\t0.830\t0.710\n", "--statistic dixon", 6)]
    [InlineData("Number of values: 3 4 5\nQ90%: 0.941 0.766 0.642\nQ95%: 0.970 0.830 0.710\n", "--statistic dixon", 6)]
    [InlineData("N,Q90,Q95\n5,0.642,0.710\n", "--statistic dixon", 2)]
    [InlineData("N,Qcrit (CL: 90%),Qcrit (CL: 95%)\n5,0.642,0.710\n", "--statistic dixon", 2)]
    [InlineData("Statistic,n,.05,.01\nr10,6,.562,.698\n,7,.507,.637\nr11,8,.554,.681\n", "", 6)]
    [InlineData("n .01 .05 .10 .90 .95\n3 .988 .941 .886 .114 .059\n", "--statistic dixon-r10", 3)]
    [InlineData("n,k,dL,dU\n10,1,0.879,1.320\n", "--statistic durbin-watson", 2)]
    [InlineData("Dixon's r10, two-sided\nn,0.10,0.05\n5,0.642,0.710\n", "", 2)]
    [InlineData("n,alpha_two_sided,value\n5,0.10,0.0183\n", "--statistic grubbs-pair", 1)]
    [InlineData("Cochran's test\np,n = 2,,n = 3,\n,1%,5%,1%,5%\n3,0.993,0.967,0.942,0.871\n", "", 4)]
    [InlineData("k\\ν 1 2 3\n3 0.9669 0.8709 0.7977\n", "--statistic cochran", 3)]
    [InlineData("k 1 2 3\n3 0.9669 0.8709 0.7977\n", "--statistic cochran", 3)]
    [InlineData("p 2 3 4\n3 0.9669 0.8709 0.7977\n", "--statistic cochran", 3)]
    [InlineData("df\\k,3,4\n1,0.9669,0.9065\n", "--statistic cochran", 2)]
    [InlineData("Laboratories,Replicates,value\n3,3,0.871\n", "--statistic cochran", 1)]
    [InlineData("p,n,k\n10,2,1.90\n", "--statistic mandel-k", 1)]
    [InlineData("k'=1 k'=2\nn dL dU dL dU\n10 0.879 1.320 0.697 1.641\n", "", 4)]
    [InlineData("k=1 k=2\nn dL dU dL dU\n10\t0.879\t1.320\t0.697\t1.641\n15\t1.077\t1.361\t0.946\t1.543\n", "", 8)]
    [InlineData("n\\k,1,,2,\n,d_L,d_U,d_L,d_U\n10,0.879,1.320,0.697,1.641\n", "", 4)]
    [InlineData("n k = 1 k = 2\ndL dU dL dU\n10 0.879 1.320 0.697 1.641\n", "", 4)]
    [InlineData("Durbin-Watson test: 5% significance level\nK includes intercept\nT K dL dU\n10. 2. 0.879 1.320\n10. 3. 0.697 1.641\n", "", 4)]
    [InlineData("k'=1 k'=2\nn dL dU dL dU\n6 0.610 1.400 ----- -----\n7 0.700 1.356 0.467 1.896\n", "", 6)]
    [InlineData("Level of significance α = 0.05\nk\\ν\t1\t2\n2\t.9985\t.9750\n3\t.9669\t.8709\n", "--statistic cochran", 4)]
    [InlineData("Critical values for Grubb’s test\nn,0.05\n4,1.481\n5,1.715\n", "", 2)]
    [InlineData("alpha\\df,1,2,∞\n0.05,12.706,4.303,1.960\n", "--statistic t", 3)]
    [InlineData("Upper 0.01 significance level critical values\nk 2 3\n3 .9933 .9423\n4 .9676 .8643\n", "--statistic cochran", 4)]
    [InlineData("k α k α\n.1 .01 .1 .01\n2 0.9938 0.9999 3 0.9344 0.9933\n", "--statistic cochran --df 1", 4)]
    [InlineData("k 5% 1%\ndf = 1 df = 2 df = 1 df = 2\n4 0.9065 0.7679 0.9676 0.8643\n", "--statistic cochran", 4)]
    [InlineData("\tk = 1\tk = 2\nn\tdL\tdU\tdL\tdU\n10\t0.879\t1.320\t0.697\t1.641\n", "", 4)]
    [InlineData("n\tk = 1\tk = 2\ndL\tdU\tdL\tdU\n10\t0.879\t1.320\t0.697\t1.641\n", "", 4)]
    [InlineData("n\tα\tn\tα\n0.05\t0.01\t0.05\t0.01\n10\t2.365\t3.499\t11\t2.306\t3.355\n", "--statistic t --p 1", 4)]
    [InlineData("n\tα\tn\tα\n\t0.05\t0.01\t\t0.05\t0.01\n10\t2.365\t3.499\t11\t2.306\t3.355\n", "--statistic t --p 1", 4)]
    [InlineData("n\tSignificance level\n0.05\t0.01\n10\t2.365\t3.499\n", "--statistic t --p 1", 2)]
    [InlineData("n\tp=1\tp=2\n5%\t1%\t5%\t1%\n10\t2.365\t3.499\t2.447\t3.707\n", "--statistic t", 4)]
    [InlineData("\tp = 1\tp = 2\nn\t0.05\t0.01\n10\t2.365\t3.707\n", "--statistic t", 2)]
    [InlineData("n\\k\t1\t2\n10\t0.879\t1.320\t0.697\t1.641\n", "--statistic durbin-watson", 4)]
    [InlineData("n\\k,1,,2,\n10,0.879,1.320,0.697,1.641\n", "--statistic durbin-watson", 4)]
    [InlineData(",k=1,,k=2,\nn,Lower,Upper,Lower,Upper\n10,0.879,1.320,0.697,1.641\n", "--statistic durbin-watson", 4)]
    [InlineData(",p - 1 = 1,,p - 1 = 2,\nn,dL,dU,dL,dU\n10,0.879,1.320,0.697,1.641\n", "", 4)]
    [InlineData("n\t$G_{0.05}$\t$G_{0.01}$\n4\t1.481\t1.496\n5\t1.715\t1.764\n", "--statistic grubbs", 4)]
    [InlineData("n,k=1,k=1,k=2,k=2\n10,0.879,1.320,0.697,1.641\n", "--statistic durbin-watson", 4)]
    public void ARightTablePasses(string text, string options, int cells) =>
        Has(Pipe(text, $"validate - {options}") is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {cells} cell");

    [Theory]
    [InlineData("Umfang,Anzahl,Niveau,Schranke\n10,1,0.05,2.365\n15,2,0.01,3.106\n", "'Niveau' (not understood)", "n,p,alpha,value")]
    [InlineData("Tabelle 4\nn;Anzahl;Niveau;Schranke;Quelle\n10;1;0,05;2,365;A\n15;2;0,01;3,106;B\n", "'n' (n)", "n,p,alpha,value,skip")]
    [InlineData("n,Anzahl,value\n10,1,2.365\n15,2,2.201\n", "give --p", "n,p,value")]
    [InlineData("10 1 2.365\n15 2 2.201\n", "No headings stand above line 1", "n,p,value")]
    public void ATableThatCannotBePlacedGetsACommandThatWorks(string text, string phrase, string roles)
    {
        Outcome refusal = Pipe(text, "validate - --statistic t");
        refusal.IsRefusal(phrase);
        Assert.EndsWith($"run: influence-tables validate - --statistic t --columns {roles}\n", refusal.Error, StringComparison.Ordinal);
        Has(Pipe(text, $"validate - --statistic t --columns {roles}").Prose, "PASS: 2 cells");
    }

    [Theory]
    [InlineData("Umfang,0.05,0.01\n10,2.365,3.499\nUmfang,0.05,0.01\n15,2.179,3.055\n", "--columns n,0.05,0.01")]
    [InlineData("Umfang,A,B\n10,2.365,3.499\n15,2.179,3.055\n", "--columns n,value,value --alpha 0.05,0.01")]
    [InlineData("0.05 0.01\n10 2.365 3.499\n15 2.179 3.055\n", "--columns n,5%,1%")]
    [InlineData("10,2.365,20,2.110\n15,2.179,30,2.052\n", "--columns n,value,n,value")]
    public void ColumnsTakeThePlaceOfHeadings(string text, string options) =>
        Has(Pipe(text, $"validate - {T} {options}") is var outcome ? outcome.Text + outcome.Error : "", "PASS: 4 cells");

    [Theory]
    [InlineData("--columns n,value", "--columns gives 2 roles, but line 2 has 3 columns")]
    [InlineData("--columns n,p,alpha,value", "--columns gives 4 roles, but line 2 has 3 columns")]
    [InlineData("--columns n,wibble,value", "is no role")]
    [InlineData("--columns n,p,skip", "no column of values")]
    [InlineData("--columns n,value,value --alpha 0.1,0.05,0.01", "2 columns of values, but --alpha has 3")]
    public void RolesThatDoNotFitAreRefused(string options, string phrase) =>
        Pipe("A,B,C\n10,2.365,3.499\n", $"validate - {T} {options}").IsRefusal(phrase);

    [Theory]
    [InlineData("grubbs", "grubbs --n 3..20", 1, "a shifted n. That is, each value is the one for n − 1")]
    [InlineData("dixon", "dixon --n 6..20", -3, "a shifted n. That is, each value is the one for n + 3")]
    [InlineData("dixon", "dixon-r10 --n 3..30", 0, "one end for two")]
    [InlineData("dixon-r11", "dixon-r11 --n 4..20 --alpha 0.025", 0, "two ends for one")]
    [InlineData("grubbs-pair", "grubbs-pair --n 4..12 --alpha 0.025", 0, "two ends for one")]
    [InlineData("grubbs-pair", "grubbs-pair --n 4..12 --alpha 0.1", 0, "one end for two")]
    public void ANewCauseIsNamed(string claimed, string real, int shift, string cause)
    {
        Line[] lines = Run($"table {real} --digits 4 --format csv").Csv;
        string file = Csv("n,value", lines.Select(line => new object[] { line.Number("n") + shift, line["value"] }));
        Has(Pipe(file, $"validate - --statistic {claimed} --alpha 0.05").Prose, $"Likely cause: {cause}");
    }

    [Fact]
    public void SoIsBonferronisBoundForCochran()
    {
        int[] groups = [10, 20, 40, 60];
        double Bound(int n) => MathNet.Numerics.Distributions.Beta.InvCDF(5, 5 * (n - 1), 1 - (0.05 / n));
        string file = Csv("n,df,value", groups.Select(n => new object[] { n, 10, Math.Round(Bound(n), 6) }));
        Has(Pipe(file, "validate - --statistic cochran").Prose, "Likely cause: Bonferroni's bound.");
    }

    [Fact]
    public void AndDixonsRatioForEachN() => Has(
        Pipe("n,value\n5,0.710\n8,0.615\n9,0.570\n12,0.592\n15,0.569\n20,0.492\n", "validate - --statistic dixon").Prose,
        "Likely cause: Dixon's ratio for each n.");

    [Fact]
    public void AOneSidedGrubbsTableIsRefusedForItsSide()
    {
        const string Text = "n,0.95,0.99\n5,1.671,1.749\n10,2.176,2.410\n20,2.557,2.884\n";
        Pipe(Text, "validate - --statistic grubbs").IsRefusal("grubbs-one-sided");
        Has(Pipe(Text, "validate - --statistic grubbs-one-sided").Prose, "PASS: 6 cells");
    }

    [Fact]
    public void AColumnWithNoHeadingIsNotPassedOverInSilence()
    {
        const string Note = "column 3 play no part";
        Has(Pipe("n,1,,2,\n7,0.700,1.356,0.467,1.896\n", "validate - --statistic durbin-watson-lower").Prose, "PASS: 2 cells", Note);
        Assert.DoesNotContain(Note, Pipe(",n,1,,2\n1,7,0.700,,0.467\n", "validate - --statistic durbin-watson-lower").Prose, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("k 1 2 ∞\n2 .9985 .9750 .5000\n3 .9669 .8709 .3333\n∞ 0 0 0\n")]
    [InlineData("n\\df,1,2,inf\n2,.9985,.9750,.5\n3,.9669,.8709,.3333\n")]
    public void CochransRowAndColumnForInfinityArePassedOverWithANote(string text) =>
        Has(Pipe(text, "validate - --statistic cochran").Prose, "PASS: 4 cells", "Infinite sizes are not computed");

    [Fact]
    public void ATableOfThoseAloneIsRefused() => Pipe("n,df,value\n2,inf,.5\n", "validate - --statistic cochran").IsRefusal("df up to 1,000");

    [Fact]
    public void ATailThatAStatisticLacksGetsACommand() =>
        Pipe("n,Upper 5%,Lower 5%\n5,1.715,0.009\n", "validate - --statistic grubbs").IsRefusal("--columns");

    [Fact]
    public void ATableWithManyWrongCellsIsNotSaidToHaveNoMisprint()
    {
        string report = Pipe("n,value\n10,2.366\n11,2.9\n12,2.1\n", "validate - --statistic t --p 1").Prose;
        Has(report, "Off by one unit");
        Assert.DoesNotContain("no gross misprint", report, StringComparison.Ordinal);
    }

    [Fact]
    public void OurOwnAppendixIsReadWhole()
    {
        string path = Path.Combine(Root, "output", "corrected.md");
        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split('|', StringSplitOptions.TrimEntries)).Where(cells => cells is ["", [(>= '0' and <= '9') or '∞', ..], ..])];
        int printed = rows.Sum(cells => cells.Skip(cells[^2].EndsWith('%') ? 3 : 2).Count(cell => cell is [(>= '0' and <= '9') or '∞', ..]));
        Has(Run("validate", path) is var outcome ? outcome.Text + outcome.Error : "", $"PASS: {printed:N0} cells");
    }
}
