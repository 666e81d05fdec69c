using Tables.Reference;

namespace Tables.Regression.Tests;

public sealed class OutlierTests
{
    [Theory]
    [InlineData(15, 2, 240)]
    [InlineData(600, 3, 240)]
    public void CleanDataAreRejectedAtTheStatedRate(int n, int p, int samples)
    {
        // A large α makes a wrong rate show in few samples. The benchmark measures the rate at 5%.
        const double Alpha = 0.3;
        Random random = new(n);
        OutlierVerdict[] verdicts = [.. Enumerable.Range(0, samples).Select(i => Simulated.Clean(Simulated.Kinds[i % 6], n, p, random).Fit.TestOutliers(Alpha))];
        double error = Math.Sqrt(Alpha * (1 - Alpha) / samples);
        Assert.InRange(verdicts.Average(verdict => verdict.PValue <= Alpha ? 1.0 : 0), Alpha - (3 * error), Alpha + (3 * error));
        Assert.InRange(verdicts.Average(verdict => verdict.Rows.Count > 0 ? 1.0 : 0), Alpha / 3, Alpha + (3 * error));
        Assert.InRange(verdicts.Average(verdict => verdict.Fault != ModelFault.None ? 1.0 : 0), Alpha / 10, Alpha);
        Assert.DoesNotContain(verdicts, verdict => verdict is { Fault: ModelFault.None, PValue: > Alpha, Rows.Count: > 0 });
    }

    [Fact]
    public void WholeNumbersAreNotTakenForGroups()
    {
        Random random = new(6);
        int rejected = Enumerable.Range(0, 40).Count(_ => Simulated.Clean("mean alone", 40, 0, random).Rounded().Fit.TestOutliers().PValue <= 0.05);
        Assert.InRange(rejected, 0, 5);
    }

    [Theory]
    [InlineData(40, 6)]
    [InlineData(2000, 300)]
    public void AClusterThatHidesItselfIsFound(int n, int count)
    {
        LinearFit fit = Simulated.Clean("gaussian", n, 3, new Random(2)).WithCluster(count, 10, 20).Fit;
        OutlierVerdict verdict = fit.TestOutliers();
        Assert.Equal(Enumerable.Range(0, count), verdict.Rows);
        Assert.All(verdict.Rows, row => Assert.Equal(RowKind.BadLeverage, verdict.Kinds[row]));
        Assert.DoesNotContain(fit.Screen(Diagnostic.ExternalResidual, familywise: true).FlaggedRows, row => row < count);
    }

    [Fact]
    public void WhateverBonferroniFindsAtHalfOfAlphaIsFound()
    {
        Random random = new(3);
        LinearFit[] fits = [.. Enumerable.Range(0, 20).Select(_ => Simulated.Clean("gaussian", 20, 1, random).WithOutlier(4.5).Fit)];
        LinearFit[] found = [.. fits.Where(fit => fit.Screen(Diagnostic.ExternalResidual, 0.025, familywise: true).FlaggedRows.Contains(0))];
        Assert.NotEmpty(found);
        Assert.All(found, fit => Assert.Contains(0, fit.TestOutliers().Rows));
    }

    [Fact]
    public void TheUnitAndTheTrueCoefficientsChangeNothing()
    {
        Simulated data = Simulated.Clean("skewed", 25, 2, new Random(4));
        Simulated moved = data with { Y = [.. data.Y.Select((y, row) => (-300 * y) + (7 * data.X[row][1]) + 40)] };
        Assert.Equal(data.Fit.TestOutliers().PValue, moved.Fit.TestOutliers().PValue, 1e-9);
    }

    [Fact]
    public void ALevelWithTwoRowsFallsBackAndSaysSo()
    {
        Simulated data = Simulated.Clean("gaussian", 30, 1, new Random(5)).WithOutlier(9);
        LinearFit fit = (data with { X = [.. data.X.Select((row, i) => new[] { row[0], i >= 28 ? 1 : 0 })] }).Fit;
        OutlierVerdict verdict = fit.TestOutliers();
        Assert.Contains("falls back to Bonferroni's t", verdict.Method, StringComparison.Ordinal);
        Assert.Equal([0], verdict.Rows);
        Assert.Equal(fit.Screen(Diagnostic.ExternalResidual, familywise: true).PValues[0], verdict.PValue, 1e-12);
    }
}
