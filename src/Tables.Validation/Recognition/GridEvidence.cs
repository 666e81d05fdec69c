using Tables.Validation.Headers;
using Tables.Validation.Index;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Weighs a whole grid against chance, in bits. A cell counts only for what its neighbours do not predict, so a smooth grid gains little.</summary>
internal static class GridEvidence
{
    // A column costs little if it differs from the one before in just its level or one size, and less if that is the next size.
    private const double NextColumnCost = 0.5, OrderlyColumnCost = 4;
    private const double KeyBits = 6, WholeBits = 6, SlipBits = 4, SecondingBits = 3;

    // Against a table speak a start or a step of any size, columns that fit nothing, rows that go on and fit nothing,
    // and rows that the text does not mark, or that cut across its own.
    private const double FreeStartCost = 3, FreeStepCost = 25, UnknownCost = 9, RunOnCost = 12, CrookedCost = 30, FoldedCost = 10;

    // A logistic curve is close to the normal one from some z on, so a table of areas must start near 0 unless it has keys.
    private const double AreaStartFactor = 8;

    public static double Of(Grid grid, Shape shape, ColumnFinder finder)
    {
        bool lacksRows = grid.Stretch.Series.Family.NeedsRows && grid.Keys is null && (grid.Columns.Length == 1 || !shape.Punctuation.MarksRows);
        if (lacksRows || grid.Cells.GroupBy(cell => cell.Column).Any(column => HasWrongSign([.. column], shape.Numbers)))
        {
            return double.NegativeInfinity;
        }

        return EvenRuns.Of(grid).Max(even => OfValues(grid, even, shape.Numbers) - (grid.Keys is null ? CostOfSizes(grid, even) : 0))
            + OfForm(grid, shape.Numbers)
            - Against(grid, shape, finder);
    }

    private static double OfValues(Grid grid, GridRow[] even, PlacedNumber[] numbers)
    {
        // An old table's errors add up over its columns, and must not outweigh what one column shows and the others second.
        Grid first = grid with { Cells = Array.FindAll(grid.Cells, cell => cell.Column.Offset == 0) };
        double byOne = OfCells(first, even, numbers) - grid.Stretch.Series.Cost;
        byOne += byOne > 0 ? Math.Min(byOne, SecondingBits * grid.Columns.Count(column => IsAtOtherLevel(column.Series, grid.Stretch.Series))) : 0;
        return Math.Max(byOne, OfCells(grid, even, numbers) - CostOfColumns(grid));
    }

    private static bool IsAtOtherLevel(Series series, Series known) =>
        series.Family == known.Family && series.Fixed.Except(known.Fixed).ToArray() is [{ Dimension.Name: Dimension.Level }];

    private static bool HasWrongSign(GridCell[] column, PlacedNumber[] numbers) =>
        2 * column.Count(cell => numbers[cell.Index].Value < 0) > column.Length
        && column[0].Column.Series.Ask(column[0].Row.Seen) is not { Cell.Measure.IsSymmetric: true, Quantity: Quantity.CutOff };

    private static double OfCells(Grid grid, GridRow[] even, PlacedNumber[] numbers)
    {
        Dictionary<int, (Evidence Evidence, double Above)> columns = [];
        (double before, double twoBefore, double aboveBefore, GridRow? row) = (double.NaN, double.NaN, double.NaN, null);
        bool IsFiller(GridCell cell) => cell.Match == Match.None && numbers[cell.Index].Value is 0 or -1;
        bool isRough = IsRough(grid);
        HashSet<GridRow> witnesses = [.. grid.Rows.Where(row => row.Placing == Placing.ByKey), .. even];
        HashSet<GridColumn> distinct = [.. grid.Columns.OrderBy(column => Math.Abs(column.Offset)).DistinctBy(column => column.Series)];
        foreach (GridCell cell in grid.Cells.Where(cell => distinct.Contains(cell.Column) && (witnesses.Contains(cell.Row) || cell.Match == Match.None) && !IsFiller(cell)))
        {
            (Evidence evidence, double above) = columns.GetValueOrDefault(cell.Column.Offset, (new Evidence { IsRough = isRough }, double.NaN));
            double alongText = Math.Abs(cell.Value - (2 * before) + twoBefore);
            double byCorner = cell.Row == row ? Math.Abs(cell.Value - before - above + aboveBefore) : double.NaN;
            evidence.Add(numbers[cell.Index], cell.Value, double.MinNumber(double.MinNumber(alongText, byCorner), double.PositiveInfinity));
            columns[cell.Column.Offset] = (evidence, cell.Value);
            (before, twoBefore, aboveBefore, row) = (cell.Value, before, above, cell.Row);
        }

        // A slip of the hand is no sign of another curve.
        static bool IsWideSlip(PlacedNumber number, double value) => Math.Abs(number.Magnitude - value) > 10 * number.Unit && number.IsSlipFor(value);
        int slips = grid.Cells.Count(cell => cell.Match == Match.None && IsWideSlip(numbers[cell.Index], cell.Value));
        int loose = grid.Rows.Count(row => !witnesses.Contains(row) && !row.IsDoubtful)
            + grid.Cells.Count(cell => cell.Match is Match.Near or Match.CutOff && !witnesses.Contains(cell.Row));
        return columns.Values.Sum(column => column.Evidence.Bits) + (SlipBits * slips) - loose;
    }

    /// <summary>A table that is not rough has nearly all its cells rounded, or all but a few rounded or cut off.</summary>
    private static bool IsRough(Grid grid)
    {
        double matches = grid.Cells.Count(cell => cell.Match > Match.None);
        return grid.Cells.Count(cell => cell.Match == Match.Rounded) < 0.85 * matches && grid.Cells.Count(cell => cell.Match > Match.Near) < 0.97 * matches;
    }

    /// <summary>Keys speak for a table, and so does filling its brackets or its lines.</summary>
    private static double OfForm(Grid grid, PlacedNumber[] numbers)
    {
        bool isWhole = numbers[grid.Extent].Count(number => number.LooksLikeValue()) <= grid.Cells.Length;
        return (grid.Keys is { Shift: 0 } ? KeyBits : 0) + (isWhole ? WholeBits : 0);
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
            _ when left.Family != right.Family => Math.Min(right.Cost, 2 * OrderlyColumnCost),
            [1] => NextColumnCost,
            [] or [_] => OrderlyColumnCost,
            _ => right.Cost,
        };

    /// <summary>A table without keys starts where its series does, or soon after, and goes up by one.</summary>
    private static double CostOfSizes(Grid grid, GridRow[] even)
    {
        Series series = grid.Stretch.Series;
        double least = even.Select(row => row.InOrder).DefaultIfEmpty(1).Min();
        int skipped = series.Sizes.Listed.Count(size => size < least && !double.IsNaN(series.Indexed(size)));
        bool isByOne = even is [var first, var second, ..] && Math.Abs(second.InOrder - first.InOrder) == 1;
        return (FreeStartCost * Math.Log2(1 + skipped) * (series.Sizes.SizesPerKey > 1 ? AreaStartFactor : 1)) + (isByOne ? 0 : FreeStepCost);
    }

    private static double Against(Grid grid, Shape shape, ColumnFinder finder)
    {
        IEnumerable<int> offsets = Enumerable.Range(grid.Columns[0].Offset, grid.Stretch.Stride);
        int unknown = offsets.Except(grid.Columns.Select(column => column.Offset)).Count(finder.IsOfValues);
        static bool RunsOn(IEnumerable<GridRow> rows) => rows.TakeWhile(row => row.IsDoubtful).Count() >= RowWalk.MostDoubtful;
        return (UnknownCost * Math.Log2(1 + (4.0 * unknown / grid.Columns.Length)))
            + (grid.Stretch.IsCrooked(shape.Numbers) ? CrookedCost : 0)
            + (shape.Punctuation.MarksRows ? 0 : FoldedCost)
            + (RunsOn(grid.Rows) ? RunOnCost : 0)
            + (RunsOn(grid.Rows.Reverse()) ? RunOnCost : 0);
    }
}
