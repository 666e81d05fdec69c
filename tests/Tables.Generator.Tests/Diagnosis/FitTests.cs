using Tables.Catalogue.Running;
using Tables.Diagnosis;
using Tables.Diagnosis.Modelling;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Generator.Tests.Diagnosis;

public class FitTests
{
    private const string Diagnose = "diagnose - --response y";

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 0)]
    [InlineData(true, 1e6)]
    public void EveryFormulaAgreesWithDeletingTheRowAndRefitting(bool intercept, double outlier)
    {
        Regressions data = new(30, seed: 1);
        data.Y[4] += outlier;
        Line[] lines = Pipe(data.File, $"{Diagnose} --weights w --format csv {(intercept ? "" : "--no-intercept")}").Csv;
        var full = data.Fit(intercept);
        string[] terms = intercept ? ["intercept", "x", "z", "g=b", "g=c"] : ["x", "z", "g=a", "g=b", "g=c"];
        Assert.Equal(30, lines.Length);
        foreach ((int i, Line line) in lines.Index())
        {
            var (less, x, root) = (data.Fit(intercept, i), data.Row(i, intercept), Math.Sqrt(data.Weight(i)));
            var shift = full.Beta - less.Beta;
            double h = root * root * (x * full.Inverse * x), e = root * (data.Y[i] - (x * full.Beta)), share = e * e / (25 * full.Variance);
            double dffits = root * (x * shift) / Math.Sqrt(less.Variance * h);
            (string, double)[] expected =
            [
                ("leverage", h), ("v", Math.Sqrt(1 - h)), ("u", Math.Abs(e) / Math.Sqrt(full.Variance)), ("r", e / Math.Sqrt(full.Variance * (1 - h))),
                ("t", (data.Y[i] - (x * less.Beta)) / Math.Sqrt(less.Variance * ((1 / data.Weight(i)) + (x * less.Inverse * x)))),
                ("dffits", dffits), ("wk2", dffits * dffits), ("cook", shift * full.Inverse.Inverse() * shift / (5 * full.Variance)),
                ("hadi", (h / (1 - h)) + (5 / (1 - h) * share / (1 - share))), ("hadi_potential", h / (1 - h)), ("hadi_residual", 5 / (1 - h) * share / (1 - share)),
                ("covratio", (less.Variance * less.Inverse).Determinant() / (full.Variance * full.Inverse).Determinant()), ("cdr", less.R2 / full.R2),
                .. terms.Select((term, j) => ($"dfbetas_{term}", shift[j] / Math.Sqrt(less.Variance * full.Inverse[j, j]))),
            ];
            Assert.All(expected, item => Near(item.Item2, line.Number(item.Item1), 1e-8));
        }
    }

    [Fact]
    public void TheyAgreeWithRsInfluenceMeasures()
    {
        string file = Path.Combine(AppContext.BaseDirectory, "Reference", "influence.csv");
        Line[] theirs = Line.Parse(File.ReadAllText(file)), ours = Run("diagnose --response y --predictors x,z,g --weights w --format csv", file).Csv;
        string[] columns = File.ReadLines(file).First().Split(',')[5..];
        Assert.Equal((37, 11), (ours.Length, columns.Length));
        Assert.All(ours, line => Assert.All(columns, column => Near(theirs[(int)line.Number("row") - 1].Number(column), line.Number(column), 1e-8)));
    }

    [Fact]
    public void RSquaredWithoutRowsAgreesWithRefitting()
    {
        Regressions data = new(30, seed: 2);
        Fit fit = new(ModelOf(data, data.Y));
        Near(data.Fit(true, 1, 5, 14).R2, fit.RSquaredWithout([1, 5, 14]) ?? 0, 1e-12);

        // Without these rows the level c is gone, and its dummy with it.
        int[] level = [0, 7, 14, 21, 28];
        Problem all = fit.Problem;
        double[] Rest(double[] values) => [.. values.Where((_, i) => !level.Contains(i))];
        Problem rest = all with { Response = Rest(all.Response), Weights = Rest(all.Weights ?? []), Terms = [.. all.Terms.Select(term => term with { Values = Rest(term.Values) })] };
        Near(new Fit(rest).RSquared, fit.RSquaredWithout(level) ?? 0, 1e-10);
    }

    [Fact]
    public void DesignCutOffsFlagAlphaOfTheRowsOnASkewedWeightedDesignWithDummies()
    {
        const int Fits = 4000;
        Regressions data = new(35, seed: 3);
        Screen[] screens = [.. new Findings(new Influence(ModelOf(data, data.Y).Fit()), new Criteria(null, 0.05, false), new Workers(1)).Screens.Where(screen => screen.Band is not null)];
        Random random = new(5);
        Influence[] fits = [.. Enumerable.Range(0, Fits).Select(_ => new Influence(new Fit(ModelOf(data, data.Draw(random)))))];
        Assert.Equal(8, screens.Length);
        Assert.All(screens, screen =>
        {
            double[] shares = Array.ConvertAll(fits, fit => Enumerable.Range(0, 35).Count(row => screen.Band?.Flags(screen.Diagnostic.Value(fit, row)) == true) / 35.0);
            Assert.Equal(0.05, shares.Average(), 4 * Math.Sqrt(shares.Average(share => Math.Pow(share - 0.05, 2)) / Fits));
        });
    }

    [Fact]
    public void MissingRowsAreDroppedAndTheOthersKeepTheirNumbers()
    {
        Outcome outcome = Pipe("x,y,unused\n1,2,\n2,NA,1\n3,7,1\n,4,1\n5,9,1\n#N/A,3,1\n7,1,1\n8,8,1\n", $"{Diagnose} --predictors x --format csv");
        Assert.Equal(["1", "3", "5", "7", "8"], outcome.Csv.Select(line => line["row"]));
        Has(outcome.Error, "Dropped 3 rows with missing values: 2, 4, 6");
    }

    [Fact]
    public void ALevelThatIsSpelledLikeTheResponseIsNotAHeader() => Assert.Equal(
        ["2", "3", "4", "5", "6", "7"],
        Pipe("a,b,y\ny,y,NA\ny,y,1\nn,y,4\nY,n,2\nn,n,8\ny,n,3\nn,y,5\n", $"{Diagnose} --format csv --ignore-case").Csv.Select(line => line["row"]));

    [Theory]
    [InlineData("a,b,c,y\n1,2,3,1\n2,1,3,4\n3,5,8,2\n4,3,7,8\n5,9,14,3\n6,1,7,5\n", "p = 2", "Aliased, and left out because the columns before them determine them: c.")]
    [InlineData("x,g,y\n1,a,1\n2,a,4\n3,a,2\n4,b,8\n5,a,3\n6,a,5\n", "method is design", "Rows of leverage 1: 4.")]
    [InlineData("x,y\n0.1,0.5\n0.2,0.8\n0.3,1.1\n0.4,1.4\n0.7,2.3\n", "R² = 1", "The fit is perfect")]
    [InlineData("x,y\n0.1,0.5\n0.2,0.8\n0.3,5\n0.4,1.4\n0.7,2.3\n", "1 row is an outlier", "Without row 3 the fit is perfect")]
    [InlineData("x,y\n1,1\n1,4\n1,2\n1,8\n", "p = 0", "has no law under exact for a single coefficient")]
    [InlineData("x,y\n-1,1\n1,1\n-1,2\n1,2\n0,5\n", "R² = 0", "cdr has no cut-off")]
    public void ADegenerateFitIsExplainedWithoutNaN(string text, string first, string second)
    {
        Has(Pipe(text, $"{Diagnose} --details").Prose, first, second);
        Assert.All(["text", "csv", "json", "xlsx", "pdf"], format =>
        {
            Outcome outcome = Pipe(text, $"{Diagnose} --nested --format {format}");
            Assert.Equal(0, outcome.Code);
            Assert.True(format is "xlsx" or "pdf" || !outcome.Text.Contains("NaN", StringComparison.Ordinal));
        });
    }

    [Theory]
    [InlineData("x,y\n1,3\n2,3\n3,3\n4,3\n", "", "is constant")]
    [InlineData("x,y\n1,3\n2,4\n3,9\n", "", "too few rows")]
    [InlineData("x,y\n1,3\n2,4\nthree,9\n4,1\n5,2\n", "", "line 4, column 1: 'three'")]
    [InlineData("x,y\n1,3\n2,4\n3,9\n4,1\n5,2\nsix,7\n", "", "line 7, column 1: 'six'")]
    [InlineData("x,w,y\n1,1,3\n2,-1,4\n3,1,9\n4,1,1\n", "--weights w", "cannot be negative")]
    [InlineData("x,z\n1,3\n", "", "The columns seem to be x, z")]
    [InlineData("x,y\n1,3\n", "--predictors q", "no column 'q'")]
    [InlineData("x,y\n1e200,3\n2,4\n3,9\n4,1\n", "", "change its unit")]
    public void AModelThatCannotBeFittedIsRefused(string text, string options, string phrase) => Pipe(text, $"{Diagnose} {options}").IsRefusal(phrase);

    private static Model ModelOf(Regressions data, double[] y) => new(
        "y",
        y,
        [.. Enumerable.Range(0, 5).Select(j => new Term($"x{j}", j, [.. y.Select((_, i) => data.Row(i, true)[j])]))],
        [.. y.Select((_, i) => data.Weight(i))],
        [.. Enumerable.Range(1, y.Length)],
        null);
}
