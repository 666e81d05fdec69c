using MathNet.Numerics.Distributions;

namespace Tables.Regression.Tests;

/// <summary>A row must not choose the model that clears it, and a far row that the others predict is left alone.</summary>
public sealed class FarRowTests
{
    private const int N = 40;

    private static readonly Dictionary<string, Func<double, double, double>> Curves = new()
    {
        ["line"] = (x, e) => x + (0.2 * e),
        ["parabola"] = (x, e) => x - 15 + (0.1 * (x - 15) * (x - 15)) + (0.2 * e),
        ["cubic"] = (x, e) => (0.05 * Math.Pow(x - 15, 3)) - x + (0.2 * e),
        ["growth"] = (x, e) => Math.Exp((0.3 * x) + (0.05 * e)),
        ["fan"] = (x, e) => x - 15 + (0.02 * e * Math.Exp(0.4 * (x - 10))),
    };

    [Theory]
    [InlineData("line", 1)]
    [InlineData("parabola", 1)]
    [InlineData("cubic", 1)]
    [InlineData("growth", 1)]
    [InlineData("fan", 1)]
    [InlineData("parabola", 2)]
    [InlineData("growth", 2)]
    public void ASlippedDecimalPointIsNamedWhateverTheModelLacks(string curve, int slips)
    {
        (double[][] x, double[] y) = Draw(curve);
        Array.ForEach(x[..slips], row => row[0] *= 10);
        Assert.Equal(Enumerable.Range(0, slips), new LinearFit(x, y).TestOutliers().Rows);
    }

    [Theory]
    [InlineData("line")]
    [InlineData("parabola")]
    public void SoIsAValueOfAnySize(string curve) => Assert.All((double[])[1e3, 1e5, 1e7, 99999999, 1e12, 1e20], value =>
    {
        (double[][] x, double[] y) = Draw(curve);
        x[0][0] = value;
        OutlierVerdict verdict = new LinearFit(x, y).TestOutliers();
        Assert.Equal([0], verdict.Rows);
        Assert.InRange(verdict.PValue, 0, 0.05);
        Assert.Distinct((verdict.BetterFormula ?? "").Split(" + "));
    });

    [Theory]
    [InlineData("line", ModelFault.None)]
    [InlineData("parabola", ModelFault.Curve)]
    [InlineData("growth", ModelFault.Scale)]
    public void AFarRowOnTheTrueCurveIsNotableAndNoOutlier(string curve, ModelFault fault)
    {
        (double[][] x, double[] y) = Draw(curve);
        (x[0][0], y[0]) = (35, Curves[curve](35, 0.5));
        OutlierVerdict verdict = new LinearFit(x, y).TestOutliers();
        Assert.Equal((fault, 0), (verdict.Fault, verdict.Rows.Count));
        Assert.Contains(verdict.Notable, fact => fact is { Row: 0, Reason: NotableReason.FarValue });
    }

    [Fact]
    public void NoCubicRestsOnAFewRows()
    {
        double[][] x = [.. Enumerable.Range(0, N).Select(row => new[] { row < 3 ? 21 + (row / 2.0) : 10 + (row / 4.0) })];
        double[] y = [.. x.Select((at, row) => Curves["parabola"](at[0], row < 3 ? 4.5 + (2.25 * row) : 1.5 * Math.Sin(row * row)))];
        Assert.Equal("y ~ x0 + I(x0^2)", new LinearFit(x, y).TestOutliers().BetterFormula);
    }

    [Fact]
    public void AReciprocalIsPreferredToACubic()
    {
        Random random = new(1);
        double[][] x = [.. Enumerable.Range(0, N).Select(_ => new[] { 2.5 + (7.5 * random.NextDouble()) })];
        double[] y = [.. x.Select(row => 1 - (7 / row[0]) + Normal.Sample(random, 0, 0.05))];
        Assert.Equal("y ~ I(1/x0)", new LinearFit(x, y).TestOutliers().BetterFormula);
    }

    private static (double[][] X, double[] Y) Draw(string curve)
    {
        Random random = new(1);
        double[][] x = [.. Enumerable.Range(0, N).Select(_ => new[] { 10 + (10 * random.NextDouble()) })];
        return (x, [.. x.Select(row => Curves[curve](row[0], Normal.Sample(random, 0, 1)))]);
    }
}
