using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>A sample that was written along one line, as a column. A word before the numbers names it.</summary>
internal sealed class LineOfValues(InputTable file, Row line) : InputTable
{
    private const int FewestValues = 3;

    public override IEnumerable<Row> Rows =>
        line.Fields.Take(line.FilledWidth).Select((value, place) => new Row(place + 1, [value]));

    public override char? Separator => file.IsSpaced ? null : file.Separator;

    /// <summary>Null unless the file has no other line but comments.</summary>
    public static InputTable? Of(InputTable file)
    {
        Row[] lines = [.. file.Rows.Where(row => !row.IsBlank).Take(HeaderReach).SkipWhile(row => row[0].Text.StartsWith('#')).Take(2)];
        if (lines is not [var line] || line.Fields.Count(value => value.IsNumeric) < FewestValues)
        {
            return null;
        }

        line.Fields[0] = line[0].Text is [_, .., ':'] ? new Field(line[0].Text[..^1]) : line[0];
        LineOfValues column = new(file, line) { MissingCodes = file.MissingCodes };
        Array.ForEach([.. file.Notes], column.Note);
        return column;
    }

    public override string Place(int row) => file.Place(line.Number, row - 1);

    public override string Place(int row, int column) => Place(row);
}
