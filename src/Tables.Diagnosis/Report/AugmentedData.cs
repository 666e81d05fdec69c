using Tables.Catalogue.Running;
using Tables.Diagnosis.Modelling;
using Tables.Documents;
using Tables.Input.Columns;
using Tables.Input.Layout;
using Tables.Input.Rows;

namespace Tables.Diagnosis.Report;

/// <summary>The results for each row of a file.</summary>
/// <param name="Columns">Their names. The first is the row's number.</param>
/// <param name="Of">Those of a row, by its number; or null if it has none.</param>
/// <param name="Prepare">Readies them across the workers.</param>
internal sealed record RowResults(string[] Columns, Func<int, Datum[]?> Of, Action Prepare);

/// <summary>Every line under the user's header, with its cells as they were and the results appended.</summary>
internal sealed class AugmentedData
{
    public const int MostSheetCells = 5_000_000;

    private readonly Study study;
    private readonly Workers workers;
    private readonly RowResults results;
    private readonly NumberReader reader;
    private readonly int[] ours;
    private readonly Row[] asides;
    private readonly int width;

    public AugmentedData(Study study, NumberReader reader, Workers workers, RowResults results)
    {
        this.study = study;
        this.reader = reader;
        this.workers = workers;
        this.results = results;
        ours = [.. Enumerable.Range(0, results.Columns.Length).Where(index => results.Columns[index] != "label")];

        // Where spaces part the fields, the words of a note are not cells.
        bool IsProse(Row line) => Table.IsSpaced && line.Fields.Length > study.Body.Width;
        asides = [.. study.Body.Asides.Select(line => IsProse(line) ? line with { Fields = [new(line.Text)] } : line)];
        width = asides.Select(line => line.FilledWidth).Append(study.Body.Width).Max();
    }

    public long Cells => (long)(study.Model.RowNumbers.Length + study.Dropped.Count + asides.Length) * Columns.Length;

    private InputTable Table => study.Body.Table;

    private string[] Columns
    {
        get
        {
            Headings headings = study.Body.Headings;
            string[] theirs = [.. Enumerable.Range(0, width).Select(headings.Written)];
            string Unused(string name) =>
                headings.Names.Contains(name, StringComparer.OrdinalIgnoreCase) ? Unused("influence_" + name) : name;
            return [.. theirs, .. ours.Select(index => Unused(results.Columns[index])), Unused("dropped")];
        }
    }

    public Records AsText()
    {
        Datum[] Whole((Row Row, Datum[] Results) line) =>
            [.. Enumerable.Range(0, width).Select(column => (Datum)OwnCells.AsText(line.Row[column])), .. line.Results];
        return new Records(Columns, Lines().Select(Whole)) { Workers = workers };
    }

    public OwnSheet AsSheet()
    {
        NumberReader? ReaderOf(int column) => study.NumericColumns.Contains(column) ? reader : null;
        OwnCell[] Own(Row row) =>
            [.. Enumerable.Range(0, width).Select(column => OwnCells.AsCell(row, column, ReaderOf(column)))];
        return new OwnSheet(Columns, [.. Lines().Select(line => (Own(line.Row), line.Results))], Table is WorkbookTable { CountsFrom1904: true });
    }

    private IEnumerable<(Row Row, Datum[] Results)> Lines()
    {
        results.Prepare();
        Queue<Row> pending = new(asides);
        (Row, Datum[]) NextAside() => (pending.Dequeue(), [.. new Datum[ours.Length], "not data"]);
        foreach ((int index, Row row) in study.Body.Records().Index())
        {
            while (pending.Count > 0 && pending.Peek().Number < row.Number)
            {
                yield return NextAside();
            }

            yield return (row, ResultsOf(index));
        }

        while (pending.Count > 0)
        {
            yield return NextAside();
        }
    }

    private Datum[] ResultsOf(int index)
    {
        Datum[]? own = results.Of(index + 1);
        Datum[] record = own ?? [index + 1, .. new Datum[results.Columns.Length - 1]];
        string reason = own is null ? study.WhyNotDiagnosed(index) : "";
        return [.. ours.Select(column => record[column]), reason];
    }
}
