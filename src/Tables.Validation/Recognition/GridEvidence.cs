using Tables.Validation.Headers;
using Tables.Validation.Index;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Weighs a whole grid against chance, in bits. A cell counts only for what its neighbours do not predict, so a smooth grid gains little.</summary>
internal static class GridEvidence
{
    // A column costs little if it differs from the one before in just its level or one size, and less if that is the next size.
    private const double NextColumnCost = 0.5, OrderlyColumnCost = 4, OtherColumnCost = 11, KeyBits = 4;

    // Against a table speak a start at any size, columns that fit nothing, rows that go on and fit nothing, and rows that cut across the text's own.
    private const double FreeStartCost = 4, UnknownCost = 9, RunOnCost = 12, CrookedCost = 30;

    public static double Of(Grid grid, PlacedNumber[] numbers, ColumnFinder finder) =>
        grid.Cells.GroupBy(cell => cell.Column).Any(column => HasWrongSign([.. column], numbers))
            ? double.NegativeInfinity
            : OfCells(grid, numbers) + (grid.Keys is { Shift: 0 } ? KeyBits : 0) - CostOfColumns(grid) - Against(grid, numbers, finder);

    private static bool HasWrongSign(GridCell[] column, PlacedNumber[] numbers) =>
        2 * column.Count(cell => numbers[cell.Index].Value < 0) > column.Length
        && column[0].Column.Series.Ask(column[0].Row.Seen) is not { Cell.Measure.IsSymmetric: true, Quantity: Quantity.CutOff };

    private static double OfCells(Grid grid, PlacedNumber[] numbers)
    {
        Dictionary<int, (Evidence Evidence, double Above)> columns = [];
        (double before, double twoBefore, double aboveBefore, GridRow? row) = (double.NaN, double.NaN, double.NaN, null);
        bool IsFiller(GridCell cell) => cell.Match == Match.None && numbers[cell.Index].Value is 0 or -1;
        foreach (GridCell cell in grid.Cells.Where(cell => cell.Row.Placing != Placing.ByOwnValue && !IsFiller(cell)))
        {
            (Evidence evidence, double above) = columns.GetValueOrDefault(cell.Column.Offset, (default, double.NaN));
            double alongText = Math.Abs(cell.Value - (2 * before) + twoBefore);
            double byCorner = cell.Row == row ? Math.Abs(cell.Value - before - above + aboveBefore) : double.NaN;
            evidence.Add(numbers[cell.Index], cell.Value, double.MinNumber(double.MinNumber(alongText, byCorner), double.PositiveInfinity));
            columns[cell.Column.Offset] = (evidence, cell.Value);
            (before, twoBefore, aboveBefore, row) = (cell.Value, before, above, cell.Row);
        }

        return columns.Values.Sum(column => column.Evidence.Bits);
    }

    private static double CostOfColumns(Grid grid)
    {
        Series[] series = Array.ConvertAll(grid.Columns, column => column.Series);
        return series[0].Cost + series.Index().Skip(1).Sum(right => series[Math.Max(0, right.Index - 2)..right.Index].Min(left => Cost(left, right.Item)));
    }

    private static double Cost(Series left, Series right) =>
        left.Fixed.Zip(right.Fixed, (first, second) => Math.Abs(first.Value - second.Value)).Where(change => change != 0).ToArray() switch
        {
            _ when left.Family.Kin != right.Family.Kin => right.Cost,
            [1] => NextColumnCost,
            [] or [_] => OrderlyColumnCost,
            _ => OtherColumnCost,
        };

    private static double Against(Grid grid, PlacedNumber[] numbers, ColumnFinder finder)
    {
        Series series = grid.Stretch.Series;
        double least = grid.Rows.Where(row => !row.IsDoubtful).Min(row => row.Seen);
        bool startsFreely = grid.Keys is null && series.Sizes.PlaceOf(least) is > 0 and int place && !float.IsNaN(series.Listed[place - 1]);
        IEnumerable<int> offsets = Enumerable.Range(grid.Columns[0].Offset, grid.Stretch.Stride);
        int unknown = offsets.Except(grid.Columns.Select(column => column.Offset)).Count(finder.IsOfValues);
        static bool RunsOn(IEnumerable<GridRow> rows) => rows.TakeWhile(row => row.IsDoubtful).Count() >= RowWalk.MostDoubtful;
        return (startsFreely ? FreeStartCost : 0)
            + (UnknownCost * Math.Log2(1 + (4.0 * unknown / grid.Columns.Length)))
            + (grid.Stretch.IsCrooked(numbers) ? CrookedCost : 0)
            + (RunsOn(grid.Rows) ? RunOnCost : 0)
            + (RunsOn(grid.Rows.Reverse()) ? RunOnCost : 0);
    }
}
