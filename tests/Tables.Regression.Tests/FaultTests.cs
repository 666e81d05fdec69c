using MathNet.Numerics.Distributions;
using Tables.Reference;

namespace Tables.Regression.Tests;

/// <summary>Each fault, and the outliers that look like it. The samples are large enough for the quick test; the benchmarks give the rates.</summary>
public sealed class FaultTests
{
    private const int N = 600, Samples = 10;

    private static readonly Dictionary<string, Func<double, double, double, double>> Models = new()
    {
        ["right"] = (x, z, e) => 15 + x + z + e,
        ["log"] = (x, z, e) => Math.Exp(0.3 * (x + z + e)),
        ["root"] = (x, z, e) => Math.Pow(12 + (1.5 * (x + z)) + (e / 2), 2),
        ["reciprocal"] = (x, z, e) => 1 / (12 + x + z + (e / 2)),
        ["square"] = (x, z, e) => 15 + x + z + (0.7 * x * x) + e,
        ["cube"] = (x, z, e) => z + (0.4 * x * x * x) + e,
        ["interaction"] = (x, z, e) => 15 + x + z + (x * z) + e,
        ["fan"] = (x, z, e) => 30 + x + z + (e * Math.Exp(0.4 * x)),
        ["skewed"] = (x, z, e) => 10 + x + z - Math.Log(Normal.CDF(0, 1, e)),
        ["heavy"] = (x, z, e) => x + z + (Math.Sign(e) * -Math.Log(2 * Normal.CDF(0, 1, -Math.Abs(e)))),
        ["uniform"] = (x, z, e) => 15 + x + z + (3 * Normal.CDF(0, 1, e)),
    };

    [Theory]
    [InlineData("log", ModelFault.Scale, "log(y) ~ x0 + x1")]
    [InlineData("root", ModelFault.Scale, "sqrt(y) ~ x0 + x1")]
    [InlineData("reciprocal", ModelFault.Scale, "I(1/y) ~ x0 + x1")]
    [InlineData("square", ModelFault.Curve, "y ~ x0 + x1 + I(x0^2)")]
    [InlineData("cube", ModelFault.Curve, "y ~ x0 + x1 + I(x0^2) + I(x0^3)")]
    [InlineData("interaction", ModelFault.Curve, "y ~ x0 + x1 + x0:x1")]
    [InlineData("fan", ModelFault.Spread, null)]
    [InlineData("skewed", ModelFault.Tails, null)]
    [InlineData("heavy", ModelFault.Tails, null)]
    [InlineData("uniform", ModelFault.None, null)]
    public void AWrongModelGetsItsFaultAndNoRowIsBlamed(string model, ModelFault fault, string? formula) => AssertUsually(
        random => Simulated.Of(Models[model], N, random),
        verdict => (verdict.Fault, verdict.BetterFormula, verdict.Rows.Count, verdict.Evidence is null) == (fault, formula, 0, fault == ModelFault.None));

    [Theory]
    [InlineData("right", 1, ModelFault.None)]
    [InlineData("right", 20, ModelFault.None)]
    [InlineData("log", 1, ModelFault.Scale)]
    [InlineData("log", 60, ModelFault.Scale)]
    [InlineData("square", 1, ModelFault.Curve)]
    [InlineData("fan", 1, ModelFault.Spread)]
    public void OutliersNeitherMakeAFaultNorHideBehindOne(string model, int outliers, ModelFault fault) =>
        AssertUsually(random => Simulated.Of(Models[model], N, random, outliers), verdict => Finds(verdict, fault, outliers));

    [Fact]
    public void AFarClusterIsNoCurveAndNoFan() => AssertUsually(
        random => Simulated.Of(Models["right"], N, random).WithCluster(60, 10, 10),
        verdict => Finds(verdict, ModelFault.None, 60));

    [Fact]
    public void AnOutlierInATightGroupIsFoundBesideAWideGroup() => AssertUsually(
        random => InGroups(random, (row, group, _, e) => (row == 0 ? 7 : e) * (group == 2 ? 10 : 1)),
        verdict => Finds(verdict, ModelFault.Spread, 1));

    [Fact]
    public void OutliersThatShareALevelAreNoWideGroup() => AssertUsually(
        random => InGroups(random, (row, _, _, e) => row is 0 or 3 or 6 or 9 ? 12 : e),
        verdict => verdict.Fault == ModelFault.None && verdict.Rows.SequenceEqual([0, 3, 6, 9]));

    [Fact]
    public void ALevelWithASlopeOfItsOwnIsAnInteractionAndNoGroupOfOutliers() => AssertUsually(
        random => InGroups(random, (_, group, x, e) => e + (group == 2 ? 50 * x : x)),
        verdict => Finds(verdict, ModelFault.Curve, 0) && verdict.BetterFormula == "y ~ (x0 + x1) + x2 + (x0 + x1):x2");

    [Fact]
    public void TwoFifthsOfTheRowsAreASecondPopulation() => AssertUsually(
        random => InGroups(random, (row, _, _, e) => e + (row % 5 < 2 ? 20 : 0)),
        verdict => Finds(verdict, ModelFault.Tails, 0));

    [Fact]
    public void AMissingInterceptIsAMissingTerm() => AssertUsually(
        random => Simulated.Of((x, z, e) => x + z + e - 2, N, random) with { HasIntercept = false },
        verdict => Finds(verdict, ModelFault.Curve, 0) && verdict.BetterFormula == "y ~ x0 + x1");

    [Fact]
    public void TheRightWeightsLeaveNoFan() => AssertUsually(
        random => Simulated.Of(Models["fan"], N, random) is var data ? data with { Weights = [.. data.X.Select(x => Math.Exp(-0.8 * x[0]))] } : data,
        verdict => Finds(verdict, ModelFault.None, 0));

    [Fact]
    public void AFaultShowsInMoreRowsThanAreSampled() =>
        Assert.True(Finds(Simulated.Of(Models["log"], 30_000, new Random(1), outliers: 2).Fit.TestOutliers(), ModelFault.Scale, 2));

    [Fact]
    public void TheRoundingOfASmoothCurveMakesNoOutliers()
    {
        double[][] x = [.. Enumerable.Range(4, 11).Select(value => new double[] { value })];
        OutlierVerdict verdict = new LinearFit(x, [.. x.Select(row => Math.Round((2.7808 * row[0]) - (0.12671 * row[0] * row[0]) - 6, 2))]).TestOutliers();
        Assert.True(Finds(verdict, ModelFault.Curve, 0));
    }

    private static bool Finds(OutlierVerdict verdict, ModelFault fault, int outliers) =>
        verdict.Fault == fault && verdict.Rows.SequenceEqual(Enumerable.Range(0, outliers));

    /// <summary>Three groups and one measured predictor. y is a function of the row, its group, that predictor and an error.</summary>
    private static Simulated InGroups(Random random, Func<int, int, double, double, double> y)
    {
        Simulated data = Simulated.Clean("dummies", N, 3, random);
        return data with { Y = [.. data.Y.Select((e, row) => y(row, row % 3, data.X[row][2], e))] };
    }

    /// <summary>A false row and a false fault each come in a few per cent of samples.</summary>
    private static void AssertUsually(Func<Random, Simulated> draw, Func<OutlierVerdict, bool> isRight)
    {
        Random random = new(17);
        Assert.InRange(Enumerable.Range(0, Samples).Count(_ => isRight(draw(random).Fit.TestOutliers())), Samples - 2, Samples);
    }
}
