using Tables.Distributions;
using Tables.Reference;

namespace Tables.Regression.Tests;

public class LinearFitTests
{
    private static readonly double[][] X = [[1], [2], [3], [4], [9]];
    private static readonly double[] Y = [2, 1, 4, 3, 7];

    [Fact]
    public void AWeightedFitAgreesWithRsInfluenceMeasures()
    {
        string[] names = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Reference", "influence.csv")).First().Replace("\"", "").Split(',');
        string[][] rows = [.. ReferenceData.Rows("influence.csv").Where(row => !row.Contains("NA"))];
        string Text(string[] row, string name) => row[Array.IndexOf(names, name)].Trim('"');
        double[] Column(string name) => [.. rows.Select(row => ReferenceData.Number(Text(row, name)))];
        string[] levels = [.. rows.Select(row => Text(row, "g")).Distinct().Order().Skip(1)];
        double[][] x = [.. rows.Select((row, i) => (double[])[Column("x")[i], Column("z")[i], .. levels.Select(level => Text(row, "g") == level ? 1.0 : 0)])];

        LinearFit fit = new(x, Column("y"), Column("w"));
        Diagnostic[] compared = [.. Diagnostic.All.Where(diagnostic => names.Contains(diagnostic.ToString()))];
        Assert.InRange(compared.Length, 5, 11);
        Assert.All(compared, diagnostic => Assert.Equal(Column(diagnostic.ToString()), fit.Values(diagnostic), Close));
    }

    [Fact]
    public void ALineHasItsTextbookValues()
    {
        // Sxx = 38.8, Sxy = 26.4 and Syy = 21.2.
        const double Slope = 26.4 / 38.8, Squares = 21.2 - (26.4 * Slope);
        LinearFit fit = new(X, Y);
        Assert.Equal((5, 1), (fit.N, fit.P));
        Assert.Equal([3.4 - (3.8 * Slope), Slope], fit.Coefficients, Close);
        Assert.Equal(Math.Sqrt(Squares / 3 / 38.8), fit.StandardErrors[1], 12);
        Assert.Equal(Math.Sqrt(Squares / 3), fit.ResidualStdDev, 12);
        Assert.Equal(1 - (Squares / 21.2), fit.RSquared, 12);
    }

    [Fact]
    public void FittedValuesAndResidualsAreUnweighted()
    {
        LinearFit fit = new(X, Y, [1, 5, 2, 0.1, 3], intercept: false);
        Assert.Equal(X.Select(row => fit.Coefficients[0] * row[0]), fit.Fitted, Close);
        Assert.Equal(Y.Zip(fit.Fitted, (y, fitted) => y - fitted), fit.Residuals, Close);
    }

    [Fact]
    public void AnAliasedColumnKeepsItsPlace()
    {
        LinearFit fit = new([.. X.Select(row => new[] { row[0], 2 * row[0], row[0] * row[0] })], Y);
        Assert.Equal([false, false, true, false], fit.Coefficients.Select(double.IsNaN));
        Assert.Equal(2, fit.P);
    }

    [Fact]
    public void CutOffsAreThoseOfTheLaws()
    {
        LinearFit fit = new(X, Y);
        Design design = new(fit.Values(Diagnostic.Leverage));
        Assert.Equal(InfluenceDistribution.ForDesign(Statistic.Cook, design).InverseUpperTail(0.1), fit.Screen(Diagnostic.Cook, 0.1).Upper);
        Assert.Equal(
            InfluenceDistribution.Exact(Statistic.Cook, 5, 1).InverseUpperTail(0.05 / 5),
            fit.Screen(Diagnostic.Cook, familywise: true, assumeGaussianPredictors: true).Upper);
        Assert.Equal(InfluenceDistribution.Exact(Statistic.V, 5, 1).InverseCumulativeDistribution(0.05), fit.Screen(Diagnostic.V).Lower);
    }

    [Fact]
    public void ARowIsFlaggedExactlyWhenItsPValueIsBelowAlpha() => Assert.All(Diagnostic.All, diagnostic =>
    {
        Screening screening = new LinearFit(X, Y).Screen(diagnostic, 0.6);
        Assert.NotEmpty(screening.FlaggedRows);
        Assert.Equal(Enumerable.Range(0, 5).Where(row => screening.PValues[row] < 0.6), screening.FlaggedRows);
    });

    [Fact]
    public void TheArgumentsAreCopied()
    {
        double[] y = [.. Y];
        LinearFit fit = new(X, y);
        y[0] = 100;
        Assert.Equal(new LinearFit(X, Y).Values(Diagnostic.Cook), fit.Values(Diagnostic.Cook));
    }

    [Fact]
    public void APerfectFitHasNoCutOff()
    {
        LinearFit fit = new(X, [2, 4, 6, 8, 18]);
        Assert.Contains("perfect fit", Assert.Throws<InvalidOperationException>(() => fit.Screen(Diagnostic.Cook)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void BadArgumentsAreNamedWithTheirCause()
    {
        (string Name, string Cause, Func<object> Call)[] cases =
        [
            ("x", "ragged: x[2] has 2 values", () => new LinearFit([[1], [2], [3, 4], [4], [5]], Y)),
            ("x", "x[1][0] is NaN", () => new LinearFit([[1], [double.NaN], [3], [4], [5]], Y)),
            ("x", "x[1] is null", () => new LinearFit([[1], null!, [3], [4], [5]], Y)),
            ("x", "too few rows: 3", () => new LinearFit(X[..3], Y[..3])),
            ("x", "too few rows: 0", () => new LinearFit([], [])),
            ("x", "change its unit", () => new LinearFit([[1e200], [2], [3], [4], [5]], Y)),
            ("x", "limit of 1000", () => new LinearFit([.. X.Select(_ => new double[1001])], Y)),
            ("x", "no intercept", () => new LinearFit([.. X.Select(_ => new double[1])], Y, intercept: false)),
            ("y", "4 values, but x has 5 rows", () => new LinearFit(X, Y[..4])),
            ("y", "y[4] is Infinity", () => new LinearFit(X, [1, 2, 3, 4, double.PositiveInfinity])),
            ("y", "constant", () => new LinearFit(X, [3, 3, 3, 3, 3])),
            ("y", "null", () => new LinearFit(X, null!)),
            ("weights", "weights[1] is 0", () => new LinearFit(X, Y, [1, 0, 1, 1, 1])),
            ("weights", "2 values", () => new LinearFit(X, Y, [1, 1])),
            ("alpha", "but is NaN", () => new LinearFit(X, Y).Screen(Diagnostic.Cook, double.NaN)),
        ];
        Assert.All(cases, each =>
        {
            ArgumentException failure = Assert.ThrowsAny<ArgumentException>(each.Call);
            Assert.Equal(each.Name, failure.ParamName);
            Assert.Contains(each.Cause, failure.Message, StringComparison.Ordinal);
        });
    }

    private static bool Close(double expected, double actual) => Math.Abs(actual - expected) <= 1e-9 * Math.Abs(expected);
}
