using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Web.Results;

/// <summary>A finished table, laid out for reading and as text to take away.</summary>
internal sealed class TableText(Grid grid, IReadOnlyDictionary<Cell, double?> values)
{
    private Cell Pattern => grid.Tables[0];

    public string Caption => $"Critical values of {Pattern.Measure.Title}: {Pattern.Level()}";

    public string Stub => Pattern.Measure.Parameters.FirstOrDefault()?.Symbol ?? "";

    public IEnumerable<string> Headers =>
        from p in grid.Across from side in Pattern.Sides() select Header(p, side.Tail);

    public IEnumerable<(string N, double?[] Values)> Rows =>
        grid.Down.Select(n => (Names.Show(n), (grid with { Down = [n] }).Cells.Select(cell => values[cell]).ToArray()));

    /// <summary>The same table as the tool's settings, for the worker to write.</summary>
    public IEnumerable<(string Name, string Text)> Settings()
    {
        IEnumerable<double> Values(Parameter each, int place) => place switch { 0 => grid.Down, 1 => grid.Across, _ => [Pattern[each.Name] ?? 0] };
        return
        [
            ("statistic", Pattern.Measure.Name), ("alpha", Numbers.Plain(Pattern.Alpha)), ("tail", Pattern.Tail.Name()),
            ("familywise", Pattern.Familywise ? bool.TrueString : ""),
            .. Pattern.Measure.Parameters.Select((each, place) => (each.Name, string.Join(',', Values(each, place).Select(Numbers.Plain)))),
        ];
    }

    /// <summary>With tabs, and the decimal mark that the reader's spreadsheet expects.</summary>
    public string ForSpreadsheet(string mark)
    {
        string Field(double? value) =>
            value is { } number ? Sentences.Text(number).Replace(".", mark, StringComparison.Ordinal) : "";
        return string.Join('\n',
            [Caption, string.Join('\t', [Stub, .. Headers]), .. Rows.Select(row => string.Join('\t', [row.N, .. row.Values.Select(Field)])), ""]);
    }

    private string Header(double value, Tail side) =>
        (Pattern.Measure.Parameters is [_, var across, ..] ? $"{across.Symbol} = {Names.Show(value)}" : Pattern.Measure.Symbol)
        + (Pattern.Tail == Tail.Both ? " " + side.Name() : "");
}
