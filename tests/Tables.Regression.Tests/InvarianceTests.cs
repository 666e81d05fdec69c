using Tables.Reference;

namespace Tables.Regression.Tests;

/// <summary>The verdict belongs to the data, and not to how they were written down.</summary>
public sealed class InvarianceTests
{
    public static TheoryData<string, int, bool> Designs => new()
    {
        { "gaussian", 25, false },
        { "weights", 25, false },
        { "dummies", 45, true },
        { "mean alone", 30, true },
        { "skewed", 3000, false },
        { "dummies", 6000, true },
    };

    [Theory]
    [MemberData(nameof(Designs))]
    public void NeitherTheOrderOfTheRowsNorAUnitChangesIt(string kind, int n, bool isRounded)
    {
        Random random = new(n);
        Simulated data = Simulated.Clean(kind, n, 2, random).WithOutlier(5);
        AssertInvariant(isRounded ? data with { Y = [.. data.Y.Select(y => Math.Round(2 * y))] } : data, random);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(8000)]
    public void NorDoTheyChangeAFault(int n)
    {
        Random random = new(n);
        AssertInvariant(Simulated.Of((x, z, e) => Math.Exp(0.5 * (x + z + e)), n, random, outliers: 1), random);
        AssertInvariant(Simulated.Of((x, z, e) => (x * x) + (e * Math.Exp(0.6 * z)), n, random, outliers: 1), random);
    }

    [Fact]
    public void TheOrderOfTheColumnsDoesNotChangeIt()
    {
        Simulated data = Simulated.Clean("skewed", 30, 3, new Random(1));
        Simulated reversed = data with { X = [.. data.X.Select(row => Enumerable.Reverse(row).ToArray())] };
        Assert.Equal(data.Fit.TestOutliers().PValue, reversed.Fit.TestOutliers().PValue, 1e-9);
    }

    private static void AssertInvariant(Simulated data, Random random)
    {
        OutlierVerdict verdict = data.Fit.TestOutliers();
        foreach (double unit in (double[])[1, 2.54, 1e-7])
        {
            int[] order = [.. Enumerable.Range(0, data.Y.Length)];
            random.Shuffle(order);
            Simulated other = data with
            {
                X = [.. order.Select(row => data.X[row].Select((x, column) => column == 0 ? x : x / unit).ToArray())],
                Y = [.. order.Select(row => data.Y[row] * unit)],
                Weights = data.Weights is null ? null : [.. order.Select(row => data.Weights[row] * unit)],
            };
            OutlierVerdict again = other.Fit.TestOutliers();
            Assert.Equal(verdict.PValue, again.PValue, 1e-9 * verdict.PValue);
            Assert.Equal((verdict.Fault, verdict.Evidence, verdict.BetterFormula), (again.Fault, again.Evidence, again.BetterFormula));
            Assert.Equal(verdict.Rows, again.Rows.Select(place => order[place]).Order());
            Assert.Equal(order.Select(row => verdict.Kinds[row]), again.Kinds);
        }
    }
}
