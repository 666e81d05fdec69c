using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Grows a stretch into a whole table: first the columns beside it, then the rows above and below.</summary>
internal sealed class GridGrower(ScannedText text)
{
    private const int MostProbes = 24;

    private readonly PlacedNumber[] numbers = text.Numbers;

    public Grid Grow(Stretch stretch)
    {
        ColumnFinder finder = new(text, stretch, Probes(stretch.Anchors));
        GridColumn[] columns = finder.Indexed();
        return Build(new Shape(numbers, stretch, columns, KeyColumn.Find(text, stretch, columns), UsualSizes: [], IsSure: false), finder);
    }

    /// <summary>Grows a sure table again, by all its rows, with the columns that the index lacks, and with the sizes of the lists beside it.</summary>
    public Grid Complete(Grid grid, double[] usualSizes)
    {
        IEnumerable<GridRow> regular = grid.Rows.Where(row => !row.IsDoubtful && grid.Rows.Any(other => Math.Abs(other.Origin - row.Origin) == grid.Stretch.Stride));
        Anchor[] anchors = Probes([.. regular.Take(4 * MostProbes).Select(row => new Anchor(row.Origin, row.Seen))]);
        ColumnFinder finder = new(text, grid.Stretch, anchors.Length > 2 ? anchors : grid.Stretch.Anchors);
        GridColumn[] indexed = finder.Indexed();
        GridColumn[] columns = finder.WithComputed(indexed.Length >= grid.Columns.Length ? indexed : grid.Columns);
        return Build(new Shape(numbers, grid.Stretch, columns, grid.Keys, usualSizes, IsSure: true), finder);
    }

    /// <summary>The first rows tell series apart best, and the last show a wrong size.</summary>
    private static Anchor[] Probes(Anchor[] rows) => rows.Length <= MostProbes ? rows : [.. rows[..(MostProbes - 6)], .. rows[^6..]];

    private Grid Build(Shape shape, ColumnFinder finder)
    {
        GridRow[] rows = Rows(shape);
        GridCell[] cells = [.. rows.Index()
            .SelectMany(each => Cells(shape, rows, each.Index))
            .OrderByDescending(cell => cell.Match)
            .DistinctBy(cell => cell.Index)
            .OrderBy(cell => cell.Index)];
        Grid grid = new(shape.Stretch, shape.Columns, rows, cells, shape.Keys, Extent(shape, cells));
        return grid with { Bits = GridEvidence.Of(grid, shape, finder) };
    }

    private static GridRow[] Rows(Shape shape)
    {
        (Anchor[] anchors, int stride) = (shape.Stretch.Anchors, shape.Stretch.Stride);
        static double Change((Anchor First, Anchor Second) pair) => (pair.Second.Size - pair.First.Size) / (pair.Second.Index - pair.First.Index);
        (Anchor, Anchor) closest = anchors.Zip(anchors.Skip(1)).MinBy(pair => Math.Abs(Change(pair)));
        double step = Math.Sign(Change(closest)) * Math.Max(1, Math.Round(Math.Abs(Change(closest)) * stride));
        GridRow start = new(closest.Item1.Index, closest.Item1.Size, shape.Keys is null ? Placing.ByNeighbours : Placing.ByKey);
        GridRow[] Walk(int way) => new DoubtfulRows(shape).Settle([start, .. new RowWalk(shape, start, way, way * step).Rows()]);
        return [.. Walk(-1).Reverse(), .. Walk(1).Skip(1)];
    }

    private IEnumerable<GridCell> Cells(Shape shape, GridRow[] rows, int place)
    {
        (GridRow row, RowFit fit) = (rows[place], shape.Fit);
        int? DistanceTo(int other) => (uint)other < (uint)rows.Length ? Math.Abs(rows[other].Origin - row.Origin) : null;
        (int? above, int? below, int stride) = (DistanceTo(place - 1), DistanceTo(place + 1), shape.Stretch.Stride);
        bool isFull = row.IsDoubtful || (above == stride && below == stride);
        GridColumn[] present = row.Placing == Placing.Unknown ? [] : isFull ? shape.Columns : fit.ColumnsPresent(row.Origin, row.Seen);

        // A short row that has its own key among its cells is out of line.
        bool IsOwnKey(int index) => numbers[index] is { Kind: NumberKind.Whole } number && number.Value == row.Size && text.StartsLine(index);
        bool isShifted = shape.Keys is { IsInRow: true } && present.Any(column => fit.Has(row.Origin, column) && IsOwnKey(row.Origin + column.Offset));
        foreach (GridColumn column in present.Where(column => fit.Has(row.Origin, column) && !double.IsNaN(fit.ValueOf(column, row.Seen))))
        {
            PlacedNumber number = numbers[row.Origin + column.Offset];
            Match match = fit.MatchAt(row.Origin, column, row.Seen);

            // In a row of another length, a number that does not match may be a key, or the value of another column.
            bool isOdd = (above ?? stride) < stride || (below ?? stride) != stride;
            bool isAstray = isOdd && (number.Kind == NumberKind.Whole || shape.Columns.Any(other => number.To(fit.ValueOf(other, row.Seen)) > Match.Near));
            isAstray |= present.Length < shape.Columns.Length && !number.Resembles(fit.ValueOf(column, row.Seen));
            isAstray |= number is { Kind: NumberKind.Decimal, Value: < 0.5 } && TableValue.IsLevel(number.Value) && !number.IsSlipFor(fit.ValueOf(column, row.Seen));
            isAstray |= isShifted || (match == Match.None && IsComputedForOtherRow(number, rows.Select(other => fit.ValueOf(column, other.Seen))));
            if (match > Match.None || !(isAstray || number.Kind == NumberKind.Infinity))
            {
                yield return new GridCell(row.Origin + column.Offset, row, column, fit.ValueOf(column, row.Seen), match);
            }
        }
    }

    /// <summary>Nobody mistypes ten digits into those of another row.</summary>
    private static bool IsComputedForOtherRow(PlacedNumber number, IEnumerable<double> values) =>
        number.Unit < 1e-9 * number.Magnitude && values.Any(value => number.To(value) > Match.Near);

    /// <summary>From the first cell to the last, and on for as long as the punctuation repeats, up to as many numbers again.</summary>
    private static Range Extent(Shape shape, GridCell[] cells)
    {
        (int start, int end) = cells.Length > 0 ? (cells[0].Index, cells[^1].Index + 1) : (0, 0);
        int reach = end - start;
        for (int left = reach; left > 0 && shape.Punctuation.Precedes(start); left--)
        {
            start--;
        }

        for (int left = reach; left > 0 && shape.Punctuation.Precedes(end); left--)
        {
            end++;
        }

        return start..end;
    }
}
