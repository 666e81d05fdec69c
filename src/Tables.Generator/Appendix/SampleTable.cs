using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Documents;

namespace Tables.Generator.Appendix;

/// <summary>The usual layout for a test of a plain sample: n down, and α across.</summary>
internal static class SampleTable
{
    /// <param name="grid">One statistic, at several levels.</param>
    /// <param name="cells">Its cells, in the order in which they were computed.</param>
    /// <param name="decimals">How many are shown.</param>
    public static Table Of(Grid grid, (Cell Cell, Answer Answer)[] cells, int decimals)
    {
        Measure measure = grid.Tables[0].Measure;
        Entry Value(int level, int row) => Entry.Fixed(cells[(level * grid.Down.Count) + row].Answer.Value, decimals);
        return new Table(
            $"Critical values of {measure.Title}, for the whole sample{measure.Ends()}",
            [new("n"), .. grid.Tables.Select(head => new Column($"{100 * head.Alpha:0.#}%"))],
            [.. grid.Down.Select((n, row) => (Entry[])[Entry.Exactly(n), .. grid.Tables.Select((_, level) => Value(level, row))])])
        {
            Sheet = measure.Name,
            Topic = measure.Title,
        };
    }

    /// <summary>A long, narrow table as two blocks side by side, to fill the width of a page.</summary>
    public static Table Folded(Table table)
    {
        int half = (table.Rows.Count + 1) / 2;
        Entry[] blank = [.. table.Columns.Select(_ => new Entry(""))];
        return table with
        {
            Columns = [.. table.Columns, .. table.Columns],
            Rows = [.. table.Rows.Take(half).Select((row, i) => (Entry[])[.. row, .. table.Rows.ElementAtOrDefault(half + i) ?? blank])],
        };
    }
}
