using Tables.Catalogue.Cells;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Papers;

namespace Tables.Generator.Appendix;

/// <summary>The printed tables beside their reproductions and corrections, laid out as in the papers.</summary>
internal static class ComparisonTables
{
    private const string Legend = $"{Entry.Mark} and shading: more than 0.1% from the recipe, or the recipe has no finite value. "
        + "A dash: not printed, or no value exists.";

    /// <summary>For a page: three columns under each p.</summary>
    public static Table SideBySide(PrintedTable table, Comparison[] cells) => Lay(
        $"{table.Title}: printed, reproduced and corrected",
        cells,
        ["printed", "recipe", "corrected"],
        (cell, part) => part == 0 ? cell.PrintedEntry : Results.Precision.Entry(part == 1 ? cell.Reproduced : cell.Exact)) with
    { Note = Legend, Topic = $"{table.Measure.Symbol}, as printed and corrected" };

    /// <summary>For a sheet: one grid for each column of the CSV file.</summary>
    public static IEnumerable<Table> Stacked(PrintedTable table, Comparison[] cells)
    {
        string[] statuses = ["digits", "0.1%", "differs", "not finite"];
        Table Part(string caption, string note, Func<Comparison, Entry> entry) =>
            Lay(caption, cells, [""], (cell, _) => entry(cell)) with { Sheet = table.Name, SharesSheet = true, Note = note };
        return
        [
            Part($"{table.Title}: as printed (reproduced and corrected values are below)", Legend, cell => cell.PrintedEntry) with { SharesSheet = false },
            Part("Reproduced by the paper's recipe (paper-formula)", table.Recipe, cell => Results.Precision.Entry(cell.Reproduced)),
            Part("Under the papers' densities (paper-density)", "Real regressions do not follow these densities.",
                cell => Results.Precision.Entry(cell.PaperDensity)),
            Part("Corrected (exact)", "These are the values to use.", cell => Results.Precision.Entry(cell.Exact)),
            Part("True false-alarm rate of the printed value", "The share of clean rows that the printed value flags.", cell => Entry.Rate(cell.Size)),
            Part("Status of the printed value against the recipe", string.Join("; ", statuses.Zip(Comparison.Statuses, (a, b) => $"{a}: {b}"))
                + ".", cell => new Entry(statuses[(int)cell.Agreement], null, !cell.IsReproduced)),
        ];
    }

    public static Table Examples(WorkedExample[] examples)
    {
        Entry[] Row(WorkedExample example, Comparison cell) =>
        [
            $"{example.Source.Subject}, {example.Table}", example.Quantity == WorkedExample.RuleOfThumb ? "dffits rule" : example.Quantity,
            Entry.Exactly(example.Alpha), cell.P, cell.PrintedEntry,
            Results.Precision.Entry(cell.Reproduced), Results.Precision.Entry(cell.PaperDensity), Results.Precision.Entry(cell.Exact), Entry.Rate(cell.Size),
        ];
        Column[] columns = [Column.Text("paper, table"), Column.Text("quantity"), new("α"), new("p"),
            new("printed"), new("recipe"), new("paper-density"), new("corrected"), new("false alarms")];
        return new Table("Cut-offs of the worked examples (n = 275)", columns, [.. examples.Select(example => Row(example, example.Comparison))])
        {
            Stubs = 4,
            Sheet = WorkedExample.Name,
            Note = $"{Entry.Mark} and shading: more than 0.1% from the recipe. ucl is the upper control limit. "
                + "The DFFITS rule of thumb states no level, and stands beside the 5% points.",
        };
    }

    private static Table Lay(string caption, Comparison[] cells, string[] parts, Func<Comparison, int, Entry> entry)
    {
        int[] ns = [.. cells.Select(cell => cell.N).Distinct().Order()];
        int[] ps = [.. cells.Select(cell => cell.P).Distinct().Order()];
        Dictionary<(int, int), Comparison> byPlace = cells.ToDictionary(cell => (cell.N, cell.P));
        return GridTables.Lay(caption, [.. ns.Select(Names.Size)], [.. ps], parts, index =>
            byPlace.TryGetValue((ns[index / parts.Length / ps.Length], ps[index / parts.Length % ps.Length]), out Comparison? cell)
                ? entry(cell, index % parts.Length)
                : Entry.Dash);
    }
}
