using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Layouts;

namespace Tables.Validation.Pages;

/// <summary>Finds the claims in a file of tables and text: under each header, one for every value.</summary>
internal sealed class PageReader
{
    private readonly InputFile file;
    private readonly InputTable table;
    private readonly HeaderReader headers;
    private readonly GivenColumns? given;
    private readonly Captions captions;
    private readonly ClaimList found;

    // The lines since the last row of data.
    private readonly List<Row> text = [];
    private DataRows? rows;

    // The place of the row in hand among those that are not blank.
    private int ordinal;

    private PageReader(InputFile file, Assumptions options)
    {
        this.file = file;
        table = file.Table;
        headers = new HeaderReader(table, options);
        given = options.Roles is { } roles ? new GivenColumns(roles, options.Axes, table) : null;
        captions = new Captions(table);
        found = new ClaimList(table, options, FindFootnote);
    }

    public static ClaimList Read(InputFile file, Assumptions options) => new PageReader(file, options).ReadAll();

    private ClaimList ReadAll()
    {
        file.Numbers.ExpectsDecimals = true;
        Action<Row> read = given is null ? Read : row => ReadAsGiven(row, given);
        foreach (Row row in table.Rows.Where(row => !row.IsBlank))
        {
            read(row);
            ordinal++;
        }

        EndText();
        found.Skipped.RemoveAll(row => captions.Lines.Contains(row.Number));
        return rows is null && found.IsEmpty
            ? throw new UnplacedException(string.Join(' ', ["found no table.", .. table.Notes]))
            : found;
    }

    private void Read(Row row)
    {
        if (rows?.Holds(row, followsText: text.Count > 0, isHeader: () => headers.Read([.. text, row]) is not null) == true)
        {
            ReadData(text.Count > 0 ? Completed(rows, row) : rows, row);
            return;
        }

        if (OneLine.Read(row) is var (values, header, caption))
        {
            ReadValues(values, header, [caption], column => OneLine.WrittenColumn(row, values[column]));
            return;
        }

        if (rows is null && text.Count > InputTable.HeaderReach)
        {
            throw new UnplacedException($"found no table. The limit is {InputTable.HeaderReach:N0} lines above the header.");
        }

        // A page number, or the end of a wrapped caption, is no header of one label.
        text.Add(row);
        if (headers.Read(text) is { } next && !(next is { IsBare: true, Values.Length: 1 } && row.FilledCount == 1 && rows is not null && !FollowsKey()))
        {
            rows = new DataRows(table, next, found.Ledger);
        }
    }

    private void ReadAsGiven(Row row, GivenColumns columns)
    {
        if (columns.IsData(row, isUnderWay: rows is not null && text.Count == 0))
        {
            ReadData(rows ?? new DataRows(table, columns.Header, found.Ledger), row);
        }
        else
        {
            text.Add(row);
        }
    }

    private bool FollowsKey() => text.Count > 1 && Keys.Of(text[^2][0].Text) is not null;

    /// <summary>The first row of data may show that its header means something else.</summary>
    private DataRows Completed(DataRows current, Row first)
    {
        Header header = current.Header;
        if (header.Ignored.Length > 0)
        {
            found.Ledger.Remark($"Columns not used: {Plain.List(header.Ignored)}.");
        }

        if (!header.Lines.Contains(text[^1].Number))
        {
            return current;
        }

        if (FirstRow.RowNames(header, first, table) is { } named)
        {
            found.Ledger.Remark("The first field of each row is a row name, and was not used.");
            return new DataRows(table, named, found.Ledger);
        }

        return FirstRow.LevelsDown(header, first) is { } turned ? new DataRows(table, turned, found.Ledger) : current;
    }

    private void ReadData(DataRows current, Row row)
    {
        rows = current;
        if (text.Count > 0)
        {
            captions.Read(text, current.Header.Lines);
            EndText();
        }

        Row arranged = current.Arrange(row);
        ReadValues(arranged, current.Header, captions.Statements, column => current.WrittenColumn(row, arranged, column));
    }

    private void EndText()
    {
        found.Skipped.AddRange(text.Where(row => rows?.Header.Lines.Contains(row.Number) != true));
        text.Clear();
    }

    private void ReadValues(Row row, Header header, IReadOnlyList<Statement> statements, Func<int, int> writtenColumn)
    {
        foreach (ValueColumn column in header.Values)
        {
            Place place = new(table, file.Numbers, row, header, column, statements) { Field = new(ordinal, writtenColumn(column.Index)) };
            if (Value(place) is { } value)
            {
                found.Add(place, value);
            }
            else
            {
                found.AddBlank();
            }
        }
    }

    /// <summary>A value to check, or null for an empty cell. NaN is a value, and a wrong one.</summary>
    private Numeral? Value(Place place)
    {
        (Row row, int column) = (place.Row, place.Column.Index);
        Field field = file.Numbers.IsDeclaredMissing(row[column]) ? Field.Missing : row[column];
        if (file.Numbers.Read(DataRows.Plainly(field), row.Number, column) is { } numeral)
        {
            return numeral;
        }

        if (field.IsInfinity)
        {
            return new Numeral("inf", double.PositiveInfinity);
        }

        if (field.Text.Equals("NaN", StringComparison.OrdinalIgnoreCase)
            || (field.Text.StartsWith('#') && !field.IsMissing))
        {
            return new Numeral(field.Text, double.NaN);
        }

        if (field.Text.StartsWith('<') && !field.IsMissing)
        {
            found.Ledger.Remark("A bound such as <0.001 counts as no value.");
            return null;
        }

        return field.IsMissing || field.IsDash || field.Text is "Na" or "Null" ? null : place.Number(column);
    }

    /// <summary>The level that the file's text states, if it states just one and no caption has it.</summary>
    private Statement? FindFootnote()
    {
        static bool IsText(Row row) => row.FilledCount > 0
            && (!DataRows.IsNumeric(row[row.FilledWidth - 1]) || row.Fields.Any(field => field.Text.Contains('=', StringComparison.Ordinal)));
        Statement[] notes =
        [
            .. table.Rows.Where(IsText)
                .Take(InputTable.HeaderReach)
                .Select(row => new Statement(new Facts { Level = Phrases.InCaption(row.Text).Level }, $"the note at {table.Place(row.Number)}"))
                .Where(statement => statement.Facts != Facts.None)
                .DistinctBy(statement => statement.Facts),
        ];
        return notes is [var only] ? only : null;
    }
}
