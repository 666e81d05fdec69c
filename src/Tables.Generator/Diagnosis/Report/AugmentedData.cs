using System.Globalization;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Layout;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;
using Tables.Generator.Modelling;

namespace Tables.Generator.Diagnosis.Report;

/// <summary>The user's own columns with the results appended, for every row of the file.</summary>
internal sealed class AugmentedData(Study study, NumberReader reader, Findings findings, RowRecords results)
{
    public const int MostSheetCells = 5_000_000;

    // A double holds so many digits. A longer run of them is a code.
    private const int MostDigits = 15;

    private readonly Headings headings = study.Body.Headings;
    private readonly int[] ours = [.. Enumerable.Range(0, results.Columns.Length).Where(index => results.Columns[index] != "label")];

    public long Cells => (long)(study.Model.RowNumbers.Length + study.Dropped.Count) * (headings.Count + ours.Length + 1);

    public Records Records()
    {
        string[] theirs = [.. headings.Columns.Select(column => column.Text)];
        string Unused(string name) => theirs.Contains(name, StringComparer.OrdinalIgnoreCase) ? Unused("influence_" + name) : name;
        return new Records([.. theirs, .. ours.Select(index => Unused(results.Columns[index])), Unused("dropped")], Rows()) { Workers = findings.Workers };
    }

    private IEnumerable<Datum[]> Rows()
    {
        results.Prepare();
        foreach ((int index, (Row row, _)) in study.Body.Records().Index())
        {
            int place = Array.BinarySearch(findings.Model.RowNumbers, index + 1);
            Datum[] record = place >= 0 ? results.Record(place) : [index + 1, .. new Datum[results.Columns.Length - 1]];
            string reason = place >= 0 ? "" : study.Dropped.GetValueOrDefault(index, "excluded");
            yield return [.. Enumerable.Range(0, headings.Count).Select(column => Own(row, column)), .. ours.Select(column => record[column]), reason];
        }
    }

    /// <summary>A plain number stays a number, with its digits and a decimal point. All else stays text.</summary>
    private Datum Own(Row row, int column)
    {
        Field field = row[column];
        bool isCode = field.Text is ['0', >= '0' and <= '9', ..] or ['+', ..] || (field.Text.Length > MostDigits && field.Text.All(char.IsAsciiDigit));
        bool isBare = field.Text.Length > 0 && field.Text.All(c => char.IsAsciiDigit(c) || c is '.' or ',' or 'e' or 'E' or '+' or '-');
        if (field.IsTyped && !isCode)
        {
            return new Datum(field.Text, double.Parse(field.Text, CultureInfo.InvariantCulture));
        }

        return headings.IsNumeric.ElementAtOrDefault(column) && isBare && !isCode && Read(field, row, column) is { } numeral && double.IsFinite(numeral.Value)
            ? new Datum(numeral.Text, numeral.Value)
            : field.Text;
    }

    private Numeral? Read(Field field, Row row, int column)
    {
        try
        {
            return reader.Read(field, row.Number, column);
        }
        catch (InputException)
        {
            // A column outside the model may hold digits whose meaning is unclear. They are copied as they stand.
            return null;
        }
    }
}
