using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Settles the rows whose values fit no size. Such a row is a misprint only if something else says what it should be.</summary>
internal sealed class DoubtfulRows(Shape shape)
{
    private readonly RowFit fit = shape.Fit;

    /// <param name="rows">A known row, and those that a walk found from it.</param>
    public GridRow[] Settle(GridRow[] rows)
    {
        rows = [.. rows.SelectMany((row, place) => place > 0 && Skipped(rows[place - 1], row) is { } skipped ? [skipped, row] : new[] { row })];
        for (int place = 1; place < rows.Length; place++)
        {
            if (rows[place].IsDoubtful)
            {
                int next = Array.FindIndex(rows, place, row => !row.IsDoubtful);
                rows[place] = next < 0 ? AtEnd(rows[place], rows[place - 1]) : Within(rows[place], rows[place - 1], rows[next], next - place);
            }
        }

        return rows;
    }

    /// <summary>The one value between two of a list that are two sizes apart, where a comment hid it from the walk.</summary>
    private GridRow? Skipped(GridRow before, GridRow after)
    {
        if (!fit.IsList || Math.Abs(after.InOrder - before.InOrder) != 2)
        {
            return null;
        }

        (int first, int last) = (Math.Min(before.Origin, after.Origin), Math.Max(before.Origin, after.Origin));
        int[] between = [.. Enumerable.Range(first + 1, Math.Max(0, last - first - 1)).Where(index => shape.Numbers[index].Kind is NumberKind.Decimal or NumberKind.Garbled)];
        double size = (before.InOrder + after.InOrder) / 2;
        double value = fit.ValueOf(shape.Columns[0], size);
        return between is [int only] && shape.Numbers[only].To(value) == Match.None && shape.Numbers[only].Resembles(value)
            ? new GridRow(only, size, Placing.ByNeighbours) { IsDoubtful = true }
            : null;
    }

    private GridRow Within(GridRow row, GridRow before, GridRow after, int rowsLeft)
    {
        double step = row.Size - before.InOrder;
        if (row.Placing != Placing.Unknown || row.Size + (rowsLeft * step) == after.InOrder)
        {
            return row with { Placing = row.Placing == Placing.Unknown ? Placing.ByNeighbours : row.Placing };
        }

        (double low, double high) = (Math.Min(before.InOrder, after.InOrder), Math.Max(before.InOrder, after.InOrder));
        return ByItsDigits(row, shape.Sizes.RoundFirst.Where(size => size > low && size < high));
    }

    private GridRow AtEnd(GridRow row, GridRow before)
    {
        bool resembles = fit.Most(row.Origin, row.Size, (number, value) => number.Resembles(value));
        if (before.Placing == Placing.Unknown || row.Placing != Placing.Unknown)
        {
            bool isNextKey = row.Placing == Placing.ByKey && fit.Most(row.Origin, row.Size, (number, _) => number.Unit == UnitBeside(before));
            bool isSure = before.Placing != Placing.Unknown && (resembles || isNextKey);
            return row with { Placing = isSure ? row.Placing : Placing.Unknown };
        }

        // Tables change their step at round sizes, and nowhere else.
        bool isRising = row.Size > before.InOrder;
        bool mustBeNext = Math.Abs(row.Size - before.InOrder) == 1 && (!isRising || before.InOrder % 5 != 0);
        bool isAlike = shape.Numbers[row.Origin].Unit == UnitBeside(before);
        bool isSlip = before.Placing != Placing.ByOwnValue && fit.Most(row.Origin, row.Size, (number, value) => number.IsSlipFor(value));
        return isSlip || (mustBeNext && resembles && isAlike)
            ? row with { Placing = Placing.ByNeighbours }
            : ByItsDigits(row, shape.Sizes.RoundFirst.Where(size => isRising && size > before.InOrder && !(size % 10 > 0)));
    }

    private float UnitBeside(GridRow row) => shape.Numbers[Math.Clamp(row.Origin, 0, shape.Numbers.Length - 1)].Unit;

    /// <summary>A row is placed if just one of some sizes has values that a slip of the hand would turn into its own.</summary>
    private GridRow ByItsDigits(GridRow row, IEnumerable<double> sizes)
    {
        bool IsSlip(double size) => fit.Most(row.Origin, size, (number, value) => number.Kind == NumberKind.Decimal && number.IsSlipFor(value));
        return sizes.Where(IsSlip).Take(2).ToArray() is [double only]
            ? new GridRow(row.Origin, only, Placing.ByOwnValue) { IsDoubtful = true }
            : row;
    }
}
