using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Tabulation;

/// <summary>Turns computed cells into long-form records, and into tables with n down and p across.</summary>
internal static class GridTables
{
    /// <summary>The parameters that have a field only in the records of a statistic that takes them.</summary>
    public static string[] FurtherFields(IEnumerable<Measure> measures) =>
        [.. Measure.AllParameters.Where(each => !each.IsSize && each != Measure.RSquared).Select(each => each.Name).Where(name => measures.Any(measure => measure.Takes(name)))];

    /// <param name="cells">The cells.</param>
    /// <param name="digits">Significant digits, or null for all.</param>
    /// <param name="further">Their <see cref="FurtherFields"/>.</param>
    public static Records CutOffRecords(IEnumerable<(Cell Cell, Answer Answer)> cells, int? digits = null, params string[] further)
    {
        Datum[] Record((Cell Cell, Answer Answer) row) =>
        [
            row.Cell.Measure.Name, row.Cell.Method.Name(), row.Cell["n"], row.Cell["p"], row.Cell.Alpha, row.Cell.Tail.Name(),
            Datum.Rounded(row.Answer.Value, digits), row.Answer.Note, row.Cell.Scope(), row.Cell.R2,
        ];
        Datum[] Longer((Cell Cell, Answer Answer) row) => [.. Record(row), .. further.Select(name => (Datum)row.Cell[name])];
        return new(
            ["statistic", "method", "n", "p", "alpha", "tail", "value", "note", "scope", "r2", .. further],
            further.Length == 0 ? cells.Select(Record) : cells.Select(Longer));
    }

    /// <summary>What a single cell's records say beyond the fields that all have.</summary>
    public static Records Completed(this Records records, Cell cell) => FurtherFields([cell.Measure])
        .Aggregate(records, (longer, name) => longer.With(name, cell[name]))
        .With("note", (cell.Measure.Ends ?? cell.Measure.Sidedness) is null ? null : (Datum?)Calculator.Remark(cell));

    public static Records LimitRecords(IEnumerable<(Cell Cell, ControlLimit Limit)> cells, int? digits = null) => new(
        ["statistic", "method", "n", "p", "mean", "sd", "ucl", "note", "r2"],
        cells.Select(row => new Datum[]
        {
            row.Cell.Measure.Name, row.Cell.Method.Name(), Names.Size(row.Cell.N), row.Cell.P, Datum.Rounded(row.Limit.Mean.Value, digits),
            Datum.Rounded(row.Limit.Deviation, digits), Datum.Rounded(row.Limit.Upper, digits), row.Limit.Mean.Note, row.Cell.R2,
        }));

    /// <summary>The choices that a workbook's look-up sheet offers for some tables.</summary>
    public static Lookup LookupOf(IReadOnlyList<Cell> tables) => new(
        [.. tables.Select(each => each.Measure.Name).Distinct()],
        [.. tables.Select(each => each.Alpha).Distinct()],
        [.. tables.Select(each => each.R2).OfType<double>().Distinct()],
        [.. tables.Select(each => each.Scope()).Distinct()]);

    /// <summary>One table for each of the grid's, from its cells in the order in which they were computed.</summary>
    public static IEnumerable<Table> CutOffTables(Grid grid, IReadOnlyList<(Cell Cell, Answer Answer)> cells, Precision precision)
    {
        if (grid.Tables[0].Measure.Layout.Length < 2)
        {
            return LevelTables.Of(grid, cells, value => precision.Entry(value));
        }

        List<Table> tables = [];
        int start = 0;
        foreach (Cell table in grid.Tables)
        {
            string[] sides = table.Tail == Tail.Both ? ["lower", "upper"] : [""];
            Answer[] answers = [.. cells.Skip(start).Take(sides.Length * grid.Down.Count * grid.Across.Count).Select(cell => cell.Answer)];
            string sheet = $"{table.Measure.Name} {Numbers.Plain(table.Alpha)}" + (table.R2 is { } r2 ? $" R² {Numbers.Plain(r2)}" : "");
            string caption = $"Critical values of {table.Measure.Title}: {table.Level()}";
            tables.Add(Lay(caption, grid.Down, grid.Across, sides, i => precision.Entry(answers[i].Value), table.Measure.Layout[0].Symbol, table.Measure.Layout[1].Symbol) with
            {
                Sheet = sheet,
                Topic = table.Measure.Title + (table.IsBonferroni ? ", for the most extreme row" : ""),
                Note = Legend.Of(table, answers),
            });
            start += answers.Length;
        }

        return tables;
    }

    public static IEnumerable<Table> LimitTables(Grid grid, IReadOnlyList<(Cell Cell, ControlLimit Limit)> cells, Precision precision)
    {
        foreach (((Cell Cell, ControlLimit Limit)[] part, Cell table) in cells.Chunk(grid.Down.Count * grid.Across.Count).Zip(grid.Tables))
        {
            string caption = $"Upper control limit (mean + standard deviation) of {table.Measure.Title}{table.Given()}";
            double? Part(ControlLimit limit, int which) =>
                which switch { 0 => limit.Mean.Value, 1 => limit.Deviation, _ => limit.Upper };
            yield return Lay(caption, grid.Down, grid.Across, ["mean", "sd", "limit"], i => precision.Entry(Part(part[i / 3].Limit, i % 3))) with
            {
                Sheet = $"{table.Measure.Name} limits",
                Topic = $"control limits of {table.Measure.Symbol}",
                Note = $"A control limit has no fixed false-alarm rate. Method: {table.Method.Name()}.{Legend.Dashes(part.Select(cell => cell.Limit.Mean))}"
                    + (part.Any(cell => cell.Limit.Upper is double.PositiveInfinity) ? " ∞: the moment is infinite." : ""),
            };
        }
    }

    /// <summary>Lays out entries that are indexed by n, then p, then part. Several parts share the heading of their p.</summary>
    public static Table Lay(
        string caption, IReadOnlyList<double> ns, IReadOnlyList<double> ps, string[] parts, Func<int, Entry> entry, string down = "n", string across = "p")
    {
        IEnumerable<Column> Under(string heading) =>
            parts.Select(part => parts.Length == 1 ? new Column(heading) : new Column(part, heading));
        Column[] columns = [new(down), .. ps.SelectMany(p => Under($"{across} = {Names.Show(p)}"))];
        int width = columns.Length - 1;
        Entry[] Row(double n, int row) =>
            [Entry.Exactly(n), .. Enumerable.Range(row * width, width).Select(entry)];
        return new Table(caption, columns, [.. ns.Select(Row)]);
    }
}
