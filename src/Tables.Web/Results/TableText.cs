using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Web.Questions;

namespace Tables.Web.Results;

/// <summary>A finished table, laid out for reading and as text to take away.</summary>
internal sealed class TableText(Grid grid, IReadOnlyDictionary<Cell, double?> values)
{
    public string Caption => $"Critical values of {grid.Pattern.Measure.Title}: {grid.Pattern.Level()}";

    public string Stub => grid.Pattern.Measure.Parameters.FirstOrDefault()?.Symbol ?? "";

    public IEnumerable<string> Headers =>
        from p in grid.Across from side in grid.Pattern.Sides() select Header(p, side.Tail);

    public IEnumerable<(string N, double?[] Values)> Rows =>
        grid.Down.Select(n => (Names.Show(n), (grid with { Down = [n] }).Cells.Select(cell => values[cell]).ToArray()));

    /// <summary>The long form that <c>table --format csv</c> writes and <c>validate</c> reads, for the cells that exist.</summary>
    public string Csv()
    {
        string Line(Cell cell, double value) => string.Join(
            ',',
            [
                cell.Measure.Name, cell.Method.Name(), Numbers.Plain(Names.Size(cell.N)), $"{cell.P}", Numbers.Plain(cell.Alpha), cell.Tail.Name(),
                Numbers.Plain(value), cell.Scope(), cell.R2 is { } r2 ? Numbers.Plain(r2) : "",
            ]) + (cell.Measure.Takes("df") ? $",{cell["df"]}" : "");
        IEnumerable<string> lines = from cell in grid.Cells let value = values[cell] where value is not null select Line(cell, value.Value);
        return string.Join('\n', ["statistic,method,n,p,alpha,tail,value,scope,r2" + (grid.Pattern.Measure.Takes("df") ? ",df" : ""), .. lines, ""]);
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
        (grid.Pattern.Measure.Parameters is [_, var across, ..] ? $"{across.Symbol} = {Names.Show(value)}" : grid.Pattern.Measure.Symbol)
        + (grid.Pattern.Tail == Tail.Both ? " " + side.Name() : "");
}
