using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Input;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Layout;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation.Claims;

/// <summary>Finds the claims in a file: under each header, one for every value.</summary>
internal sealed class ClaimReader
{
    private readonly InputTable table;
    private readonly NumberReader numbers;
    private readonly HeaderReader headers;
    private readonly Captions captions;
    private readonly Questions questions;
    private readonly Ledger ledger = new();

    // The lines since the last row of data, and all that were neither data nor headings.
    private readonly List<Row> text = [];
    private readonly List<Row> skipped = [];
    private DataRows? rows;
    private long blanks;

    public ClaimReader(InputFile file, Assumptions options)
    {
        table = file.Table;
        numbers = file.Numbers;
        headers = new HeaderReader(table, options.Column, isNGiven: options.Facts.N is not null);
        captions = new Captions(table);
        Lazy<Statement?> footnote = new(FindFootnote);
        questions = new Questions(table, numbers, options, ledger) { Footnote = () => footnote.Value };
        foreach (Row row in table.Rows.Where(row => !row.IsBlank))
        {
            Read(row);
        }

        EndText();
        if (rows is null && Claims.Count + blanks == 0)
        {
            throw NoTable("");
        }
    }

    public List<Claim> Claims { get; } = [];

    /// <summary>What stands in the way if the values do not bear out a reading that the file left open; null if it left none.</summary>
    public string? Obstacle => ledger.Obstacle;

    /// <summary>Adds to the file's notes where each fact came from, and what was passed over.</summary>
    public void Report()
    {
        table.NoteSkipped([.. skipped.Where(row => !captions.Lines.Contains(row.Number))]);
        foreach (string note in ledger.Notes)
        {
            table.Note(note);
        }

        if (blanks > 0)
        {
            table.Note($"{Numbers.Count(blanks, "cell")} held no value, and could not be checked.");
        }
    }

    private void Read(Row row)
    {
        if (rows?.Holds(row, followsText: text.Count > 0, isHeader: () => headers.Read([.. text, row]) is not null) == true)
        {
            rows = text.Count > 0 ? ReadText(rows, row) : rows;
            ReadValues(rows.Arrange(row), rows.Header, captions.Statements);
            return;
        }

        if (OneLine.Read(row) is var (values, header, caption))
        {
            ReadValues(values, header, [caption]);
            return;
        }

        if (rows is null && text.Count > InputTable.HeaderReach)
        {
            throw NoTable($"The limit is {InputTable.HeaderReach:N0} lines above the header. ");
        }

        // A page number, or the end of a wrapped caption, is no header of one label.
        text.Add(row);
        if (headers.Read(text) is { } found && !(found is { IsBare: true, Values.Length: 1 } && row.FilledCount == 1 && rows is not null && !FollowsKey()))
        {
            rows = new DataRows(table, found, ledger);
        }
    }

    private bool FollowsKey() => text.Count > 1 && Keys.Of(text[^2][0].Text) is not null;

    /// <summary>Reads the captions above a run of data, once its first row shows that the header is complete.</summary>
    private DataRows ReadText(DataRows current, Row first)
    {
        Header header = current.Header;
        Row names = new(0, [.. header.Names.Select(name => new Field(name))]);
        if (header.Lines.Contains(text[^1].Number) && table.Separator is not null && HeaderShapes.HasRowNames(names, [first]) && IsRowName(first, header))
        {
            current = new DataRows(table, WithRowNames(header), ledger);
            ledger.Remark("The first field of each row is a row name, and was not used.");
        }

        if (header.Ignored.Length > 0)
        {
            ledger.Remark($"Columns not used: {Plain.List(header.Ignored)}.");
        }

        captions.Read(text, header.Lines);
        EndText();
        return current;
    }

    // "30,5,1,2" under "n,p,value" has a decimal comma, and no row name. With one, n still makes room for p.
    private bool IsRowName(Row first, Header header)
    {
        if (table.Separator != ',' || !first[0].IsNumber)
        {
            return !IsLoneSign(first);
        }

        return header.Values.All(column => !first[column.Index + 1].Text.All(char.IsAsciiDigit));

        static bool IsLoneSign(Row row) => row.Fields.Any(field => field.Text == "±");
    }

    private static Header WithRowNames(Header header) => new(
        ["", .. header.Names],
        [.. header.Values.Select(column => column with { Index = column.Index + 1, Keys = column.Keys.ToDictionary(key => key.Key, key => key.Value + 1) })],
        header.Ignored,
        header.Lines);

    private void EndText()
    {
        skipped.AddRange(text.Where(row => rows?.Header.Lines.Contains(row.Number) != true));
        text.Clear();
    }

    private void ReadValues(Row row, Header header, IReadOnlyList<Statement> statements)
    {
        foreach (ValueColumn column in header.Values)
        {
            if (Value(row, column.Index) is not { } given)
            {
                blanks++;
                continue;
            }

            (Cell cell, Quantity quantity) = questions.Of(row, header, column, statements);
            cell = quantity == Quantity.CutOff && cell.Tail == Tail.Both ? OneSide(cell, given.Value) : cell;
            if ((quantity is Quantity.CutOff or Quantity.PValue ? cell.Unsupported() : cell.UnsupportedLimit()) is { } reason)
            {
                throw new InputException($"{table.Place(row.Number, column.Index)}: {reason}.");
            }

            Numeral observed = quantity == Quantity.PValue ? questions.Number(row, column.Keys[Key.Observed]) : default;
            Claims.Add(new Claim(row.Number, column.Index, cell, quantity, given, observed));
        }
    }

    /// <summary>A lone cut-off of a two-tailed statistic is the one that it is nearer to. For the others, "two-tailed" speaks of their sign.</summary>
    private static Cell OneSide(Cell cell, double value) => cell.Measure.IsSigned || cell.Measure.IsTest
        ? cell with { Tail = cell.Measure.UsualTail }
        : cell.Sides().MinBy(side => Math.Abs(Math.Log(value / Calculator.CutOff(side).Value.GetValueOrDefault())));

    /// <summary>A value to check, or null for an empty cell. NaN is a value, and a wrong one.</summary>
    private Numeral? Value(Row row, int column)
    {
        Field field = numbers.IsDeclaredMissing(row[column]) ? Field.Missing : row[column];
        if (numbers.Read(DataRows.Plainly(field), row.Number, column) is { } numeral)
        {
            return numeral;
        }

        if (Questions.IsInfinity(field))
        {
            return new Numeral("inf", double.PositiveInfinity);
        }

        if (field.Text.Equals("NaN", StringComparison.OrdinalIgnoreCase) || (field.Text.StartsWith('#') && !field.IsMissing))
        {
            return new Numeral(field.Text, double.NaN);
        }

        if (field.Text.StartsWith('<') && !field.IsMissing)
        {
            ledger.Remark("A bound such as <0.001 counts as no value.");
            return null;
        }

        return field.IsMissing || field.IsDash || field.Text is "Na" or "Null" ? null : questions.Number(row, column);
    }

    /// <summary>The level that the file's text states, if it states just one and no caption has it.</summary>
    private Statement? FindFootnote()
    {
        Statement[] found =
        [
            .. table.Rows.Where(row => row.FilledCount > 0 && !DataRows.IsNumeric(row.Fields.Last(field => !field.IsEmpty))
            || row.Fields.Any(field => field.Text.Contains('=', StringComparison.Ordinal)))
                .Take(InputTable.HeaderReach)
                .Select(row => new Statement(new Facts { Level = Phrases.InCaption(row.Text).Level }, $"the note at {table.Place(row.Number)}"))
                .Where(statement => statement.Facts != Facts.None)
                .DistinctBy(statement => statement.Facts),
        ];
        return found is [var only] ? only : null;
    }

    private InputException NoTable(string limit) => new(
        "found no table: it needs a header with n and a column of values (such as n,p,alpha,value), or a grid with n down and p or α across. "
        + limit + string.Join(' ', table.Notes));
}
