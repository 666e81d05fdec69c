using System.Globalization;
using CsCheck;

namespace Tables.Generator.Tests.Validation;

/// <summary>Causes in tables whose last digits are out, and how much each error matters.</summary>
public class CauseTests
{
    private static readonly (string Claimed, string Real, string? Cause)[] Tables =
    [
        ("grubbs", "grubbs", null),
        ("grubbs", "grubbs-one-sided", "the other Grubbs statistic|one tail for two"),
        ("grubbs", "grubbs --alpha 0.01", "another α"),
        ("dixon", "dixon", null),
        ("dixon", "dixon-r10", "one end for two|one tail for two"),
        ("t --p 1", "t --p 1", null),
        ("t --p 1", "r --p 1", "internal for external residual"),
        ("r --p 2", "r --p 2 --familywise", "a Bonferroni table"),
        ("durbin-watson-lower --p 2", "durbin-watson-lower --p 2", null),
        ("durbin-watson-lower --p 2", "durbin-watson-lower --p 1", "p counts the intercept"),
    ];

    [Theory]
    [InlineData("one-sided.js --statistic grubbs", "Likely cause: the other Grubbs statistic. That is, the values are those of the one-sided table")]
    [InlineData("dixon-mixed.txt --statistic dixon-r10", "Likely cause: Dixon's ratio for each n.")]
    [InlineData("old-rounding.c --statistic durbin-watson --p 1..3", "7 wrong. Off by one unit in the last digit")]
    [InlineData("cochran-slightly-off.txt", "3 wrong. Slightly off: 1 cell, at worst with a true rate of 4.98% for 5%.")]
    public void AnOldTableGetsItsTrueCause(string arguments, string phrase) => Has(Run($"validate {Case("questions")}/{arguments}").Prose, phrase);

    [Fact]
    public void ACauseSurvivesAFewUnitsOfNoiseAndNoiseAloneHasNone() => Property.Check(Gen.Select(Gen.Int[0, Tables.Length - 1], Gen.Int), 30, chosen =>
    {
        ((string claimed, string real, string? cause), Random random) = (Tables[chosen.Item1], new Random(chosen.Item2));
        int bias = random.Next(-1, 2);
        string Old(Line line) => (line.Number("value") + (0.001 * (bias + random.Next(-2, 3)))).ToString("F3", CultureInfo.InvariantCulture);
        string file = Csv("n,value", Run($"table {real} --n 8..22 --format csv").Csv.Select(line => new object[] { line["n"], Old(line) }));
        string text = Pipe(file, $"validate - --statistic {claimed}").Prose;
        Assert.Matches(cause is null ? "^(?!.*Likely cause)" : $"Likely cause: ({cause})\\.", text);
    });

    [Fact]
    public void ALevelThatNobodyUsesIsNoCauseButShowsInTheRates() => Has(
        Pipe(Run("table hadi --n 10..20 --p 1 --alpha 0.037 --format csv").Text.Replace("0.037", "0.05"), "validate -").Prose,
        "None of the usual mistakes accounts for the wrong cells. Their true rates run from 3.70% to 3.70%.");

    [Fact]
    public void BlundersComeFirstAndAllShowAmongZerosAndSlightErrors()
    {
        double Written(int n, double value) => n switch { > 150 => 0, 20 or 50 or 90 => value + 0.1, _ => value + 0.006 };
        string file = Csv("n,value", Run("table t --n 10..300 --p 1 --format csv").Csv
            .Select(line => new object[] { line["n"], Written((int)line.Number("n"), line.Number("value")).ToString("F3", CultureInfo.InvariantCulture) }));
        Outcome outcome = Pipe(file, "validate - --statistic t --p 1");
        Assert.Equal(1, outcome.Code);
        Has(outcome.Prose, "There are 3 gross", "Not tabulated: 150 cells hold 0.000");
        Assert.Equal(["50", "90", "20"], outcome.Text.Split('\n').Where(line => line.StartsWith("line", StringComparison.Ordinal)).Take(3)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[5]).OrderBy(n => n == "20").ThenBy(n => n));
        Assert.Equal(150, Pipe(file, "validate - --statistic t --p 1 --format csv").Csv.Count(line => line["cause"] == "not tabulated"));
    }

    [Fact]
    public void ZerosDoNotHideACauseAndALoneZeroIsAMisprint()
    {
        Has(Pipe("n,value\n10,1.895\n15,1.782\n20,0\n25,0\n30,0\n", "validate - --statistic t --p 1").Prose, "Likely cause: one tail for two.", "Not tabulated: 3");
        Has(Pipe("n,value\n10,2.365\n15,0\n20,2.110\n30,2.052\n", "validate - --statistic t --p 1").Prose, "There is 1 gross misprint.");
    }

    [Theory]
    [InlineData("--confidence 99%,95%", "PASS: 8 cells")]
    [InlineData("--confidence 99,95", "PASS: 8 cells")]
    [InlineData("--alpha 99%,95%", "give --confidence in place of --alpha")]
    [InlineData("--alpha 1% --confidence 99%", "give --alpha or --confidence, not both")]
    public void ConfidenceLevelsHaveTheirOwnOption(string levels, string phrase) =>
        Has(Run($"validate --statistic t --p 1 --n 10,15,20,30 {levels}", Case("confidence.c")) is var outcome ? outcome.Prose + outcome.Error : "", phrase);

    [Fact]
    public void WhichARefusalNamesToo() => Pipe("n,value\n5,1.715\n", "validate - --statistic grubbs --alpha 95%").IsRefusal("give --confidence");
}
