namespace Tables.Validation.Recognition;

/// <summary>Runs of rows at one step in size. Any other row without a key chose its size to fit, and proves nothing.</summary>
internal static class EvenRuns
{
    /// <summary>The longest run, and the one of the least sizes, which is the steepest.</summary>
    public static GridRow[][] Of(Grid grid)
    {
        GridRow[][] runs = [.. All(grid.Rows).DefaultIfEmpty([])];
        GridRow[] longest = runs.MaxBy(run => run.Length) ?? [];
        GridRow[] steepest = grid.Rows[0].InOrder < grid.Rows[^1].InOrder ? runs[0] : runs[^1];
        return [.. new[] { longest, steepest }.Distinct().Select(run => Listed(run, grid))];
    }

    private static IEnumerable<GridRow[]> All(GridRow[] rows)
    {
        for (int start = 0, end; start + 1 < rows.Length; start = end - 1)
        {
            double step = rows[start + 1].InOrder - rows[start].InOrder;
            for (end = start + 2; end < rows.Length && rows[end].InOrder - rows[end - 1].InOrder == step;)
            {
                end++;
            }

            yield return rows[start..end];
        }
    }

    /// <summary>Wide steps count only as far as the index lists their sizes.</summary>
    private static GridRow[] Listed(GridRow[] run, Grid grid) => run is [var first, var second, ..] && Math.Abs(second.InOrder - first.InOrder) > 1
        ? Array.FindAll(run, row => grid.Stretch.Series.Sizes.PlaceOf(row.InOrder) >= 0)
        : run;
}
