using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>How well the numbers at some place in the stream make a row of a table, at some size.</summary>
internal sealed class RowFit(PlacedNumber[] numbers, GridColumn[] columns, Punctuation punctuation, bool isSure)
{
    public bool IsList => columns.Length == 1;

    public double ValueOf(GridColumn column, double size) =>
        isSure || !column.Series.Family.IsSlow ? column.Series.At(size) : column.Series.Indexed(size);

    public double Weight(int origin, double size)
    {
        double sum = 0;
        foreach (GridColumn column in columns)
        {
            double weight = MatchAt(origin, column, size).Weight();
            sum += weight > 0 && !IsList && IsSmallWhole(origin, column) ? weight / 3 : weight;
        }

        return sum;
    }

    /// <summary>Whether half of the cells that are there match.</summary>
    public bool IsFair(int origin, double size) =>
        Weight(origin, size) is > 0 and var weight && weight >= 0.45 * ColumnsPresent(origin, size).Length;

    /// <summary>Whether most of them match to the last digit, and two at least unless it is a list.</summary>
    public bool IsStrong(int origin, double size)
    {
        int exact = columns.Count(column => MatchAt(origin, column, size) > Match.Near && !IsSmallWhole(origin, column));
        return exact >= Math.Min(2, columns.Length) && Weight(origin, size) >= 0.65 * ColumnsPresent(origin, size).Length;
    }

    /// <summary>Whether most of the numbers pass a test against their values.</summary>
    public bool Most(int origin, double size, Func<PlacedNumber, double, bool> test) =>
        2 * columns.Count(column => Has(origin, column) && test(numbers[origin + column.Offset], ValueOf(column, size))) > columns.Length;

    public Match MatchAt(int origin, GridColumn column, double size) =>
        Has(origin, column) ? numbers[origin + column.Offset].To(ValueOf(column, size)) : Match.None;

    /// <summary>The columns that a row has, which may be short at either end: those that match, and those that its punctuation joins to them.</summary>
    public GridColumn[] ColumnsPresent(int origin, double size)
    {
        int first = Array.FindIndex(columns, column => MatchAt(origin, column, size) > Match.None);
        int last = Array.FindLastIndex(columns, column => MatchAt(origin, column, size) > Match.None);
        if (first < 0)
        {
            return [];
        }

        bool Joins(int left) => punctuation.JoinsCells(origin + columns[left].Offset, origin + columns[left + 1].Offset);
        while (first > 0 && Joins(first - 1))
        {
            first--;
        }

        while (last + 1 < columns.Length && Joins(last))
        {
            last++;
        }

        return Array.FindAll(columns[first..(last + 1)], column => !double.IsNaN(ValueOf(column, size)));
    }

    public bool Has(int origin, GridColumn column) => (uint)(origin + column.Offset) < (uint)numbers.Length;

    /// <summary>Such a number is as likely to be a heading as a value.</summary>
    private bool IsSmallWhole(int origin, GridColumn column) => numbers[origin + column.Offset] is { Kind: NumberKind.Whole, Magnitude: < 100 };
}
