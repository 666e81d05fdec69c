using Tables.Reference;

namespace Tables.Regression.Tests;

/// <summary>The facts about rows, which no verdict may hide.</summary>
public sealed class NotableTests
{
    private const int Trials = 60;

    private static readonly Func<double, double, double, double>[] Truths =
    [
        (x, z, e) => 15 + x + z + e,
        (x, z, e) => Math.Exp(x + (0.3 * e)),
        (x, z, e) => (3 * x * x * x) + e,
        (x, z, e) => z + (e * Math.Exp(x)),
        (x, z, e) => x + (e * e * e),
    ];

    [Fact]
    public void NoRowThatARulePicksIsMissingAndNoOtherIsListed()
    {
        Random random = new(27);
        HashSet<NotableReason> reasons = [];
        HashSet<ModelFault> faults = [];
        for (int trial = 0; trial < Trials; trial++)
        {
            Simulated data = Spoilt(Simulated.Of(Truths[trial % Truths.Length], random.Next(7, 45), random), random);
            OutlierVerdict verdict = data.Fit.TestOutliers();
            Assert.Equal(ByDeletion(data).Order(), verdict.Notable.Select(fact => (fact.Row, fact.Reason)).Order());
            reasons.UnionWith(verdict.Notable.Select(fact => fact.Reason));
            faults.Add(verdict.Fault);

            // Nor does a verdict with no fault ever contradict its p-value.
            Assert.True(verdict.Fault != ModelFault.None || (verdict.PValue <= 0.05) == (verdict.Rows.Count > 0));
        }

        Assert.Equal(3, reasons.Count);
        Assert.InRange(faults.Count, 4, 5);
    }

    [Theory]
    [InlineData("1 2 3 4 5 9.1", "5")]
    [InlineData("-3.1 1 2 3 4 5", "0")]
    [InlineData("1 2 3 4 5 9", "")]
    [InlineData("1 2 4 8 16 32", "5")]
    [InlineData("0 1 2 4 8 16", "")]
    [InlineData("1 1 2 3 4 100", "")]
    [InlineData("1 2 3 4 5 6 999 999", "6 7")]
    [InlineData("0 0 0 0 101 102 103 104 105", "")]
    public void AValueIsFarOnlyBeyondTheRangeOfSixOrMore(string values, string rows)
    {
        double[][] x = [.. values.Split(' ').Select(value => new[] { double.Parse(value, System.Globalization.CultureInfo.InvariantCulture) })];
        OutlierVerdict verdict = new LinearFit(x, [.. x.Select((_, row) => Math.Sin(row))]).TestOutliers();
        Assert.Equal(rows, string.Join(' ', verdict.Notable.Where(fact => fact.Reason == NotableReason.FarValue).Select(fact => fact.Row).Order()));
    }

    [Fact]
    public void AFactQuotesTheValueAndTheSlopeOfARefit()
    {
        double[][] x = [[1], [2], [3], [4], [5], [6], [7], [80]];
        double[] y = [2.1, 3.9, 6.1, 7.9, 10.1, 11.9, 14.1, 16];
        Assert.Equal((0.12, 2.0), (Math.Round(new LinearFit(x, y).Coefficients[1], 2), Math.Round(new LinearFit(x[..^1], y[..^1]).Coefficients[1], 2)));
        Assert.Equal(
            [
                "x0 is 80, and the others run from 1 to 7.",
                "y is 16, where the other rows predict 160 (t = -85).",
                "Without it, the slope of x0 goes from 0.12 to 2.0.",
            ],
            new LinearFit(x, y).TestOutliers().Notable.Where(fact => fact.Row == 7).Select(fact => fact.Description));
    }

    [Fact]
    public void IdenticalRowsGetTheSameAnswer()
    {
        Random random = new(3);
        int withRows = 0;
        for (int trial = 0; trial < 30; trial++)
        {
            double[] y = [.. Enumerable.Range(0, 100).Select(row => row < 1 + (trial % 4) ? 2.0 : random.Next(5) == 0 ? 1 : 0)];
            OutlierVerdict verdict = new LinearFit([.. y.Select(_ => Array.Empty<double>())], y).TestOutliers();
            Assert.All(Enumerable.Range(0, y.Length).GroupBy(row => y[row]), twins => Assert.Single(twins.DistinctBy(verdict.Rows.Contains)));
            withRows += verdict.Rows.Count > 1 ? 1 : 0;
        }

        Assert.NotEqual(0, withRows);
    }

    /// <summary>Perhaps weighted, and perhaps with one predictor's value ten times too large.</summary>
    private static Simulated Spoilt(Simulated data, Random random)
    {
        data.X[0][random.Next(2)] *= random.Next(2) == 0 ? 10 : 1;
        return random.Next(3) == 0 ? data with { Weights = [.. data.Y.Select(_ => 0.2 + random.NextDouble())] } : data;
    }

    /// <summary>The three rules, by sorting and by refitting without each row.</summary>
    private static IEnumerable<(int Row, NotableReason Reason)> ByDeletion(Simulated data)
    {
        LinearFit whole = data.Fit;
        double cutOff = MathNet.Numerics.Distributions.StudentT.InvCDF(0, 1, whole.N - 4, 1 - (0.025 / whole.N));
        for (int row = 0; row < whole.N; row++)
        {
            T[] Others<T>(T[] values) => [.. values[..row], .. values[(row + 1)..]];
            LinearFit rest = new(Others(data.X), Others(data.Y), data.Weights is null ? null : Others(data.Weights));
            double ratio = rest.ResidualStdDev / whole.ResidualStdDev;
            bool Moves(int slope) => Math.Abs(whole.Coefficients[slope] - rest.Coefficients[slope]) > ratio * whole.StandardErrors[slope];
            bool IsFar(int column) => Others(data.X).Select(x => x[column]).Order().ToArray() is [var least, .., var most]
                && Math.Max(data.X[row][column] - most, least - data.X[row][column]) > most - least;
            double tSquared = ((whole.N - 3) / ratio / ratio) - (whole.N - 4);
            (bool Holds, NotableReason Reason)[] rules =
            [
                (Moves(1) || Moves(2), NotableReason.Influential),
                (IsFar(0) || IsFar(1), NotableReason.FarValue),
                (tSquared > cutOff * cutOff, NotableReason.LargeResidual),
            ];
            foreach ((_, NotableReason reason) in rules.Where(rule => rule.Holds))
            {
                yield return (row, reason);
            }
        }
    }
}
