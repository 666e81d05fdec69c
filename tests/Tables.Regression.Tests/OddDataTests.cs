using MathNet.Numerics.Distributions;

namespace Tables.Regression.Tests;

/// <summary>Ties, rare levels, exact fits and wild values give a verdict, and never a failure.</summary>
public sealed class OddDataTests
{
    [Fact]
    public void AnyDataGetACoherentVerdict() => Assert.All(Enumerable.Range(0, 60), Check);

    internal static void Check(int seed)
    {
        if (Draw(new Random(seed)) is not { } fit)
        {
            return;
        }

        // A large α needs few simulated samples, and brings on every remedy.
        OutlierVerdict verdict = fit.TestOutliers(0.4);
        Assert.InRange(verdict.PValue, 0, 1);
        Assert.InRange(verdict.Rows.Count, 0, fit.N / 2);
        Assert.Equal(verdict.Fault == ModelFault.None, verdict.Evidence is null);
        Assert.DoesNotMatch("NaN|∞", verdict.Evidence ?? "");
        Assert.Equal(verdict.Rows, Enumerable.Range(0, fit.N).Where(row => verdict.Kinds[row] is RowKind.ResponseOutlier or RowKind.BadLeverage));
    }

    private static LinearFit? Draw(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        double Gauss() => Normal.Sample(random, 0, 1);
        int n = Any(9, 12, 20, 33, 520);
        Func<int, double>[] columns = [.. Enumerable.Range(0, Any(0, 1, 1, 2, 4)).Select(_ => Any<Func<int, double>>(
            _ => Gauss(), row => row + 1, row => row % 2, row => row % 3 == 0 ? 1 : 0, row => row < 1 ? 1 : 0, _ => 5, row => 1.7e9 + row,
            _ => Math.Exp(4 * Gauss()), row => row == 3 ? 1e9 : Gauss(), _ => 1e90 * Math.Abs(Gauss()), _ => random.Next(3)))];
        Func<double, double> link = Any<Func<double, double>>(v => v, Math.Exp, v => v * v, Math.Round, v => Math.Max(0, v), v => Math.Sign(v), v => 1e-90 * Math.Exp(v));
        double noise = Any(0, 1e-9, 0.1, 1, 1), wild = Any(0, 0, 8, 1e12);
        double[][] x = [.. Enumerable.Range(0, n).Select(row => columns.Select(column => column(row)).ToArray())];
        double Signal(int row) => columns.Length == 0 ? 1 : 3 * x[row][0] / (x.Max(each => Math.Abs(each[0])) + 1e-99);
        double[] y = [.. x.Select((_, row) => link(Signal(row) + (noise * Gauss())) + (row % 11 == 2 ? wild : 0))];
        double[]? weights = Any(false, false, true) ? [.. x.Select(_ => Math.Exp(3 * Gauss()))] : null;
        return y.Distinct().Count() > 1 ? new LinearFit(x, y, weights, intercept: columns.Length == 0 || random.Next(5) > 0) : null;
    }
}
