using System.Text.Json;
using MathNet.Numerics.Distributions;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>How the tool words and draws a fault.</summary>
public sealed class ModelFaultTests
{
    [Theory]
    [InlineData("y ~ `body mass` + g", "", "log(y) ~ `body mass` + g")]
    [InlineData("y ~ . - z", "--factors code", "log(y) ~ `body mass` + g + factor(code)")]
    [InlineData("y / 2 ~ `body mass` * g", "", "log(I(y/2)) ~ `body mass` + g + `body mass`:g")]
    [InlineData("sqrt(y) ~ `body mass` + g", "", "log(y) ~ `body mass` + g")]
    [InlineData("I(1/y) ~ `body mass` + g", "", "log(y) ~ `body mass` + g")]
    [InlineData("log(y) ~ z + g", "", null)]
    public void TheFormulaCanBePastedBackAndThenFits(string formula, string options, string? better)
    {
        string file = Data((x, _, group, e) => Math.Exp((0.5 * x) + (0.4 * group) + (0.3 * e)));
        Assert.Equal(better, Verdict(file, formula, options).GetProperty("formula").GetString());
        Assert.Equal(JsonValueKind.Null, Verdict(file, better ?? formula).GetProperty("model_fault").ValueKind);
    }

    [Theory]
    [InlineData("y ~ z + I(z^2)", "y ~ z + I(z^2) + I(z^3)")]
    [InlineData("y ~ poly(z, 2)", "y ~ poly(z, 2) + I(z^3)")]
    public void APolynomialIsOfferedItsNextPower(string formula, string better) =>
        Assert.Equal(better, Verdict(Data((_, z, _, e) => (z * z * z) + e), formula).GetProperty("formula").GetString());

    [Fact]
    public void AllButTheVerdictStaysThatOfTheUsersModel()
    {
        string file = Data((x, _, _, e) => Math.Exp(x + (0.3 * e)));
        Line[] data = Line.Parse(file);
        Regression.LinearFit own = new([.. data.Select(row => new[] { row.Number("body mass") })], [.. data.Select(row => row.Number("y"))]);
        Line[] rows = Pipe(file, "diagnose - --format csv --formula", "y ~ `body mass`").Csv;
        Assert.Equal(own.Residuals, rows.Select(row => row.Number("residual")));
        Assert.Equal(own.TestOutliers().PValue, Verdict(file, "y ~ `body mass`").GetProperty("p_value").GetDouble());
    }

    [Theory]
    [InlineData("scale", "does not fit, because the response needs another scale", "Try --formula 'log(y) ~ z + g'", "smooth line")]
    [InlineData("curve", "does not fit, because a term is missing", "The effect of z changes with g", "no interaction")]
    [InlineData("spread", "does not fit, because the errors' spread is unequal", "changes with g, by a factor of about", "standard deviations from 0")]
    [InlineData("tails", "Verdict: the errors are not normal, but that hardly changes the standard errors", "skewed to the left", "Q-Q plot")]
    public void EachFaultIsWordedAndDrawnOnTheFirstPage(string fault, string headline, string evidence, string caption)
    {
        string file = Data((_, z, group, e) => fault switch
        {
            "scale" => Math.Exp(z + (0.3 * e)),
            "curve" => (z * group) + e,
            "spread" => z + (e * (1 + (2 * group))),
            _ => z + Math.Log(Normal.CDF(0, 1, e)),
        });
        Assert.Equal(fault, Verdict(file, "y ~ z + g").GetProperty("model_fault").GetString());
        using PdfDocument report = PdfDocument.Open(Pipe(file, "diagnose - --format pdf --statistics t --formula", "y ~ z + g").Bytes);
        Has(string.Join(' ', report.GetPage(1).GetWords()), headline, evidence, caption);
    }

    [Fact]
    public void ACleanBillNamesOnlyWhatWasChecked()
    {
        string file = Data((_, z, _, e) => z + e);
        Has(Pipe(file, "diagnose - --formula", "y ~ z").Prose, "The residuals show no curve or interaction, no unequal spread and no skew or heavy tails.");
        Has(Pipe("y\n1\n2\n4\n3\n", "diagnose -").Prose, "The model was not checked, because there are too few rows.");
    }

    private static JsonElement Verdict(string file, string formula, string options = "") =>
        JsonElement.Parse(Pipe(file, $"diagnose - --format json --statistics t {options} --formula", formula).Text).GetProperty("verdict")[0];

    /// <summary>y is a function of two normal predictors, a group from 0 to 2, and an error.</summary>
    private static string Data(Func<double, double, int, double, double> y)
    {
        Random random = new(2);
        double Draw() => Normal.Sample(random, 0, 1);
        object[] Row(int row) => (Draw(), Draw()) is var (x, z) ? [y(x, z, row % 3, Draw()), x, z, $"level {row % 3}", row % 2] : [];
        return Csv("y,body mass,z,g,code", Enumerable.Range(0, 600).Select(Row));
    }
}
