using Tables.Reference;
using static Tables.Reference.ReferenceData;

namespace Tables.Distributions.Tests;

public class ReferenceTests
{
    [Theory]
    [InlineData("grid.csv", 4592, 1e-12)]
    [InlineData("corners.csv", 1179, 1e-11)]
    [InlineData("products.csv", 28, 1e-11)]
    [InlineData("grubbs.csv", 168, 1e-9)]
    public void QuantilesMatch(string file, int count, double tolerance)
    {
        ReferencePoint[] points = Points(file);
        Assert.Equal(count, points.Length);
        Assert.All(points, point => Expect.Close(point.X, point.Quantile(), tolerance, point));
    }

    [Fact]
    public void TheFurtherLawsMatch()
    {
        ReferencePoint[] points = Points("more.csv");
        Assert.Equal(100, points.Length);
        Assert.All(points, point => Expect.Close(point.X, point.Quantile(), point.Grubbs is null ? 1e-11 : 1e-8, point));
    }

    [Fact]
    public void FarTailsKeepTheirRelativeAccuracy()
    {
        // Next to an end of the range, the last bit of x matters more than the integral's error does.
        ReferencePoint[] points = Points("tails.csv");
        Assert.Equal(551, points.Length);
        Assert.All(points, point => Expect.Between(point.Tail(point.X * (1 - 4e-16)), point.Tail(point.X * (1 + 4e-16)), point.Probability, 1e-11, point));
        Assert.All(points.Where(point => point.Probability >= 1e-100), point => Expect.Close(point.X, point.Quantile(), 1e-11, point));
    }

    [Fact]
    public void DffitsIsTheRootOfTheWelschKuhReference() => Assert.All(
        Points("corners.csv").Where(point => point.Statistic == "wk2"),
        point => Expect.Close(Math.Sqrt(point.X), (point with { Statistic = "dffits" }).Quantile(), 1e-11, point));

    [Fact]
    public void ControlLimitsMatch() => Assert.All(Rows("limits.csv"), row =>
    {
        InfluenceDistribution law = Law(row[0], row[1], (int)Number(row[2]), (int)Number(row[3]));
        Expect.Close(Number(row[4]), law.Mean, 1e-10);
        Expect.Close(Number(row[5]), law.StdDev, 1e-10);
        Expect.Close(Number(row[6]), law.UpperControlLimit, 1e-10);
    });

    [Fact]
    public void DeterminationRatioMatchesSimulatedRegressions() => Assert.All(Rows("cdr.csv"), row =>
    {
        double[] cell = Array.ConvertAll(row, Number);
        InfluenceDistribution law = InfluenceDistribution.DeterminationRatio((int)cell[0], (int)cell[1], cell[2]);
        Assert.Equal(cell[4], law.InverseCumulativeDistribution(cell[3]), 3 * cell[6]);
        Assert.Equal(cell[5], law.InverseUpperTail(cell[3]), 3 * cell[7]);
    });

    // By SciPy's adaptive quadrature over the fitted and residual coordinates, a different pair of variables from the library's.
    [Theory]
    [InlineData(20, 5, 0.811, 1.05, 0.05164899424)]
    [InlineData(20, 5, 0.811, 0.95, 0.97009258664)]
    [InlineData(8, 3, 0.3, 2, 0.13218054762)]
    [InlineData(10, 4, 0.05, 0.2, 0.99617457610)]
    public void DeterminationRatioMatchesAnotherIntegral(int n, int p, double r2, double x, double tail) =>
        Expect.Close(x, InfluenceDistribution.DeterminationRatio(n, p, r2).InverseUpperTail(tail), 1e-7);

    [Fact]
    public void DeterminationRatioIsProportionalNearZero()
    {
        // At p = 2 the lower tail is a multiple of x near 0. That holds only if a bend far below the bulk of the outer integral is resolved.
        InfluenceDistribution law = InfluenceDistribution.DeterminationRatio(5, 2, 0.5);
        Assert.All([1e-10, 7e-12, 1e-14], x => Expect.Close(law.CumulativeDistribution(1e-8) / 1e-8, law.CumulativeDistribution(x) / x, 1e-7));
    }

    [Theory]
    [InlineData(Statistic.Hadi, 4, 6)]
    [InlineData(Statistic.WelschKuhSquared, 5, 7)]
    [InlineData(Statistic.Cook, 4, 6)]
    [InlineData(Statistic.CovarianceRatio, 4, 6)]
    [InlineData(Statistic.ExternalResidual, 4, 5)]
    [InlineData(Statistic.Dffits, 4, 5)]
    public void InfiniteMomentsAreReportedAsInfinite(Statistic statistic, int spareForMean, int spareForVariance)
    {
        InfluenceDistribution With(int spare) => InfluenceDistribution.Exact(statistic, 4 + spare, 4);
        Assert.Equal(double.PositiveInfinity, With(spareForMean - 1).Mean);
        Assert.True(double.IsFinite(With(spareForMean).Mean));
        Assert.Equal(double.PositiveInfinity, With(spareForVariance - 1).UpperControlLimit);
        Assert.True(double.IsFinite(With(spareForVariance).Variance));
    }

    [Theory]
    [InlineData(12, 3)]
    [InlineData(2000, 1000)]
    [InlineData(1_000_000_000, 7)]
    public void MomentsMatchClosedForms(int n, int p)
    {
        double a = p / 2.0, b = (n - p - 1) / 2.0, scale = 1 - (1.0 / n);
        InfluenceDistribution leverage = InfluenceDistribution.Exact(Statistic.Leverage, n, p), r = InfluenceDistribution.Exact(Statistic.InternalResidual, n, p);
        Expect.Close((p + 1.0) / n, leverage.Mean, 1e-12);
        Expect.Close(scale * scale * a * b / ((a + b) * (a + b) * (a + b + 1)), leverage.Variance, 1e-11);
        Expect.Close(1, r.Variance + (r.Mean * r.Mean), 1e-12);
    }

    [Fact]
    public void ASpreadFarBelowTheMeanKeepsItsDigits()
    {
        // To first order in 1/n, V = 1 − h/2, and the covariance ratio is 1 + h + (p + 1)(1 − t²)/n.
        Expect.Close(2 * 7 / 4e18, InfluenceDistribution.Exact(Statistic.V, 1_000_000_000, 7).Variance, 1e-7);
        Expect.Close(((2 * 7) + (2 * 64)) / 1e18, InfluenceDistribution.Exact(Statistic.CovarianceRatio, 1_000_000_000, 7).Variance, 1e-6);

        // CDR − 1 is a quadratic form in two normal variables, with the standard deviation 2(1 − R²)/(n·R).
        Expect.Close(2e-15 / Math.Sqrt(0.999999), InfluenceDistribution.DeterminationRatio(1_000_000_000, 1, 0.999999).StdDev, 1e-6);
    }
}
