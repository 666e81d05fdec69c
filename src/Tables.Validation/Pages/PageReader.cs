using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Layouts;

namespace Tables.Validation.Pages;

/// <summary>Finds the tables in a file of tables and text, and under each header a claim for every value.</summary>
internal sealed class PageReader
{
    private const int HeadingLines = 8;

    private readonly InputFile file;
    private readonly InputTable table;
    private readonly HeaderReader headers;
    private readonly GivenColumns? given;
    private readonly Captions captions;
    private readonly Assumptions options;
    private readonly CellValues values;
    private readonly List<ClaimList> tables = [];
    private readonly Lazy<Statement?> footnote;

    // The lines since the last row of data.
    private readonly List<Row> text = [];
    private DataRows? rows;

    // The headings of the values, and the first key, in the last run of data.
    private (string[] Headings, string Key) start = ([], "");

    // The place of the row in hand among those that are not blank.
    private int ordinal;

    private PageReader(InputFile file, Assumptions options)
    {
        (this.file, this.options) = (file, options);
        table = file.Table;
        headers = new HeaderReader(table, options);
        given = options.Roles is { } roles ? new GivenColumns(roles, options.Axes, table) : null;
        captions = new Captions(table);
        values = new CellValues(file.Numbers);
        footnote = new(FindFootnote);
        tables.Add(new ClaimList(table, options, () => footnote.Value));
    }

    private ClaimList Found => tables[^1];

    private bool ChoseColumns => given is not null || options.Column is not null;

    /// <summary>Every reading of a file parts it into the same tables.</summary>
    public static ClaimList[] Read(InputFile file, Assumptions options) => new PageReader(file, options).ReadAll();

    private ClaimList[] ReadAll()
    {
        file.Numbers.ExpectsDecimals = true;
        Action<Row> read = given is null ? Read : row => ReadAsGiven(row, given);
        foreach (Row row in table.Rows.Where(row => !row.IsBlank))
        {
            read(row);
            ordinal++;

            // The first table must be within reach, as its header must.
            if (ordinal % InputTable.HeaderReach == 0 && tables.TrueForAll(each => each.Claims.Count == 0) && tables[0].Refusal is { } refusal)
            {
                throw refusal;
            }
        }

        EndText();
        tables.ForEach(each => each.Skipped.RemoveAll(row => captions.Lines.Contains(row.Number)));
        return rows is null && Found.IsEmpty
            ? throw new UnplacedException(string.Join(' ', ["found no table.", .. table.Notes]))
            : [.. tables.Select(each => each.Finished())];
    }

    private void Read(Row row)
    {
        row = text.Count == 0 ? rows?.WithZAsInfinity(row) ?? row : row;
        if (rows?.Holds(row, followsText: text.Count > 0, isHeader: () => headers.Read([.. text, row]) is not null) == true)
        {
            StartAnyTable(rows.Header, row);
            ReadData(text.Count > 0 ? Completed(rows, row) : rows, row);
            return;
        }

        if (OneLine.Read(row) is var (line, header, caption))
        {
            ReadValues(line, header, [caption], column => OneLine.WrittenColumn(row, line[column]));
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
            rows = new DataRows(table, next, Found.Ledger);
        }
    }

    private void ReadAsGiven(Row row, GivenColumns columns)
    {
        if (columns.IsData(row, isUnderWay: rows is not null && text.Count == 0))
        {
            StartAnyTable(columns.Header, row);
            ReadData(rows ?? new DataRows(table, columns.Header, Found.Ledger), row);
        }
        else
        {
            text.Add(row);
        }
    }

    /// <summary>A table takes nothing from the one before it, unless its values bear that out.</summary>
    private void StartAnyTable(Header header, Row first)
    {
        if (text.Count == 0 || (Found.IsEmpty && Found.Unchecked.Count == 0) || !(Captions.StartTable(text, header.Lines) || StartsAgain(header, first)))
        {
            return;
        }

        // The numbers straight under the last row are the last table's.
        int ownLines = text.TakeWhile(row => CellValues.IsMostlyValues(row) && !header.Lines.Contains(row.Number)).Count();
        Skip(text[..ownLines]);
        text.RemoveRange(0, ownLines);
        tables.Add(new ClaimList(table, options, () => footnote.Value));
        rows = new DataRows(table, header, Found.Ledger);
        Found.Ledger.Offer(Captions.AreOwn(text) ? Reading.Usual : Reading.WithTextAbove);
        Found.Ledger.Doubt(given is null && !text.Any(row => header.Lines.Contains(row.Number)) ? Doubts.Statistic : Doubts.None);
        if (!options.Reading.HasFlag(Reading.WithTextAbove))
        {
            captions.Forget();
        }
    }

    /// <summary>The same heading over the same first key, with nothing between, would ask the same question again.</summary>
    private bool StartsAgain(Header header, Row first) =>
        text.All(row => header.Lines.Contains(row.Number) && header.Lines.Distinct().Count() == 1)
        && start.Key == first[header.Stub].Text
        && HeadingsOf(header).Intersect(start.Headings).Any();

    private static string[] HeadingsOf(Header header) => [.. header.Values.Select(column => header.Names.ElementAtOrDefault(column.Index) ?? "")];

    private bool FollowsKey() => text.Count > 1 && Keys.Of(text[^2][0].Text) is not null;

    /// <summary>The first row of data may show that its header means something else.</summary>
    private DataRows Completed(DataRows current, Row first)
    {
        Header header = current.Header;
        if (header.Ignored.Length > 0)
        {
            Found.Ledger.Remark($"Columns not used: {Plain.List(header.Ignored)}.");
        }

        if (!header.Lines.Contains(text[^1].Number))
        {
            return current;
        }

        if (FirstRow.RowNames(header, first, table) is { } named)
        {
            Found.Ledger.Remark("The first field of each row is a row name, and was not used.");
            return new DataRows(table, named, Found.Ledger);
        }

        return FirstRow.LevelsDown(header, first) is { } turned ? new DataRows(table, turned, Found.Ledger) : current;
    }

    private void ReadData(DataRows current, Row row)
    {
        rows = current;
        if (text.Count > 0)
        {
            start = (HeadingsOf(current.Header), row[current.Header.Stub].Text);
            Found.IsOurs |= Captions.AreOwn(text);
            captions.Read(text, current.Header.Lines);
            Found.Ledger.Doubt(Captions.NameBothSides(text.TakeLast(HeadingLines)) ? Doubts.BothSidesNamed : Doubts.None);
            EndText();
        }

        int before = Found.Claims.Count;
        try
        {
            if (Found.Refusal is null)
            {
                Row arranged = current.Arrange(row);
                ReadValues(arranged, current.Header, captions.Statements, column => current.WrittenColumn(row, arranged, column));
                Found.Unchecked.AddRange(ChoseColumns || current.UnusedColumns.Length == 0 ? [] : values.NotRead(arranged, current.UnusedColumns));
                return;
            }
        }
        catch (InputException failure)
        {
            Found.Claims.RemoveRange(before, Found.Claims.Count - before);
            Found.Refuse(failure);
        }

        Found.Unchecked.AddRange(values.NotRead(row, current.Header));
    }

    private void EndText()
    {
        Skip([.. text.Where(row => rows?.Header.Lines.Contains(row.Number) != true)]);
        text.Clear();
    }

    /// <summary>A line of values under a table's header is one of its rows, even if it could not be read as one.</summary>
    private void Skip(List<Row> lines)
    {
        int top = Found.IsEmpty ? rows?.Header.Lines.DefaultIfEmpty(int.MaxValue).Max() ?? int.MaxValue : 0;
        Found.Skipped.AddRange(lines);
        Found.Unchecked.AddRange(lines.Where(row => row.Number > top).TakeWhile(CellValues.IsMostlyValues).SelectMany(row => values.NotRead(row)));
    }

    private void ReadValues(Row row, Header header, IReadOnlyList<Statement> statements, Func<int, int> writtenColumn)
    {
        foreach (ValueColumn column in header.Values)
        {
            Place place = new(table, file.Numbers, row, header, column, statements) { Field = new(ordinal, writtenColumn(column.Index)) };
            if (values.At(place, Found.Ledger) is { } value)
            {
                Found.Add(place, value);
            }
            else
            {
                Found.AddBlank();
            }
        }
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
