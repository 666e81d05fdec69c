using Tables.Regression.Numerics;

namespace Tables.Regression.Tests;

public sealed class NumericsTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(1000)]
    public void SelectionAgreesWithSorting(int distinct)
    {
        Random random = new(distinct);
        for (int n = 1; n < 60; n++)
        {
            double[] values = [.. Enumerable.Range(0, n).Select(_ => random.Next(distinct) is var value && value == 2 ? double.MaxValue : value)];
            Assert.Equal(values.Order(), Enumerable.Range(0, n).Select(rank => Selection.ValueOfRank(values.ToArray(), rank)));
        }
    }

    [Fact]
    public void TheLeastFewAreThoseOfAStableSort()
    {
        Random random = new(1);
        double[] keys = [.. Enumerable.Range(0, 500).Select(place => place % 7 == 0 ? double.NaN : random.Next(40))];
        IEnumerable<int> sorted = Enumerable.Range(0, keys.Length).Where(place => !double.IsNaN(keys[place])).OrderBy(place => keys[place]);
        Assert.All([1, 5, 30, 1000], wanted => Assert.Equal(sorted.Take(wanted), Selection.Least(keys.Length, place => keys[place], wanted)));
    }

    [Theory]
    [InlineData(3, 9)]
    [InlineData(37, 4)]
    [InlineData(2051, 7)]
    public void ColumnsTakenTogetherGiveThePlainSums(int n, int count)
    {
        Random random = new(n);
        double[] Whole(int length) => [.. Enumerable.Range(0, length).Select(_ => (double)random.Next(-9, 9))];
        double[][] columns = [.. Enumerable.Range(0, count).Select(_ => Whole(n))];
        double[] factors = Whole(count), combined = new double[n], dots = new double[count];
        Columns.AddCombination(combined, factors, columns, sign: -1);
        Columns.AddDots(dots, combined.AsSpan(1), columns, start: 1);
        Assert.Equal(Enumerable.Range(0, n).Select(row => 0 - factors.Zip(columns, (factor, column) => factor * column[row]).Sum()), combined);
        Assert.Equal(columns.Select(column => Enumerable.Range(1, n - 1).Sum(row => combined[row] * column[row])), dots);
    }
}
