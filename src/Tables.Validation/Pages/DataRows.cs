using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Layouts;

namespace Tables.Validation.Pages;

/// <summary>Tells the rows of a table from the text around it, and puts their fields under the right headings.</summary>
internal sealed class DataRows(InputTable table, Header header, Ledger ledger)
{
    private static readonly Key[] WrittenOnce =
        [Key.N, Key.P, Key.Coefficients, Key.Degrees, Key.Replicates, Key.Alpha, Key.Level, Key.Confidence, Key.Statistic,
            .. Keys.Further.Where(each => each != Measure.RSquared).Select(each => Keys.For(each.Name))];

    private readonly FillDown fill = new(table);
    private readonly int width = header.Names.Length;
    private readonly int[] carried =
        [.. header.Values.SelectMany(column => WrittenOnce.Where(column.Keys.ContainsKey).Select(key => column.Keys[key])).Distinct()];

    private readonly int[] unheaded = [.. Enumerable.Range(0, header.Names.Length).Where(index => header.Names[index].Length == 0)];

    public Header Header => header;

    /// <summary>The columns whose headings were not understood. Our own files have some that say more of each cell, and need no check.</summary>
    public int[] UnusedColumns { get; } = header.Names.Contains("method") && header.Names.Contains("statistic")
        ? []
        : [.. Enumerable.Range(0, header.Names.Length).Except(header.KeyColumns).Except(header.Values.Select(column => column.Index))];

    public static bool IsNumeric(Field field) => Plainly(field).IsNumber || field.IsInfinity;

    /// <summary>A value without the ± of a two-sided table, or the mark of a footnote.</summary>
    public static Field Plainly(Field field) =>
        field.IsTyped || field.IsDash
            ? field
            : field with { Text = field.Text.TrimEnd('*', '†', '‡').Replace("+/-", "±", StringComparison.Ordinal).TrimStart('±', '∓', ' ') };

    /// <summary>Whether a row belongs to the table, even if a cell of it is wrong. Titles, notes and page numbers do not.</summary>
    /// <param name="row">The row.</param>
    /// <param name="followsText">Whether the line above it is no row of data.</param>
    /// <param name="isHeader">Tells whether it could be a header.</param>
    public bool Holds(Row row, bool followsText, Func<bool> isHeader)
    {
        // Levels that do not line up with the header above them are the rest of it.
        if (followsText && row.Fields.Length != width && AreLevels(row) && isHeader())
        {
            return false;
        }

        bool isKeyed = IsNumeric(row[header.Stub])
            || (followsText && row.FilledCount == width && FirstRow.LevelsDown(header, row) is not null);
        if (!table.IsSpaced)
        {
            // Under a key that is written once for a block, a row may start empty, as a row of labels does.
            bool HasValue() => header.Values.Any(column => IsNumeric(row[column.Index]));
            bool HasOtherKey() => header.KeyColumns.Any(index => IsNumeric(row[index]));
            return isKeyed
                ? row.Fields.Length >= width || row.FilledCount > 1
                : HasValue() && (HasOtherKey() || !isHeader());
        }

        // Prose splits into fields too, so a row must be mostly numbers, or else start right and have the header's width.
        row = WithoutLoneSigns(row);
        int length = row.Fields.Length;
        int numeric = row.Fields.Count(field => IsNumeric(field) || field.IsDash);
        bool hasShape = 2 * numeric > length || (isKeyed && length == width && (numeric > 1 || length == 2));
        bool hasEquation = row.Fields.Skip(length == width && numeric == length - 1 && length > 2 ? 1 : 0)
            .Any(field => field.Text.Contains('=', StringComparison.Ordinal));
        return length > 1
            && hasShape
            && !hasEquation
            && row.Fields.Any(IsNumeric)
            && (isKeyed || !isHeader())
            && !RepeatsLabels(row, followsText);
    }

    /// <summary>The last row of a table of t is often labelled z.</summary>
    public Row WithZAsInfinity(Row row) => row.Fields is [{ Text: "z" or "Z" or "z*" }, .. var values] && row.FilledWidth == width && header.Values[0].Facts.Offset is null
        && CellValues.IsMostlyValues(row)
        ? row with { Fields = [new Field("∞"), .. values] }
        : row;

    /// <summary>The row with each field in its column, and the keys that were written once carried down.</summary>
    public Row Arrange(Row row)
    {
        row = table.IsSpaced ? Shifted(WithoutLoneSigns(row)) : row;
        if (row.Fields.Length > width
            && Array.FindIndex(row.Fields, width, field => !field.IsEmpty) is >= 0 and int extra)
        {
            throw new UnplacedException(
                $"{table.Place(row.Number, extra)}: {Plain.Quote(row[extra].Text)} stands beyond the last heading. "
                + "If its commas are decimal commas, part the fields by semicolons.");
        }

        if (table.IsSpaced && row.Fields.Length < width)
        {
            ledger.Remark("Some lines are shorter than the header; their values were taken to fill the first columns.");
        }

        foreach (int column in unheaded)
        {
            ledger.NoteUnused(column, row);
        }

        int[] empty = Array.FindAll(carried, index => row[index].IsEmpty);
        row = fill.Apply(row, carried);
        if (Array.Exists(empty, index => !row[index].IsEmpty) && header.Values.All(column => !row[column.Index].IsEmpty))
        {
            ledger.Remark("An empty key was taken to repeat the one above it.");
        }

        return row;
    }

    /// <summary>Where a column of an arranged row stood in the row as it was written.</summary>
    public int WrittenColumn(Row written, Row arranged, int column)
    {
        if (!table.IsSpaced)
        {
            return column;
        }

        int[] kept = [.. Enumerable.Range(0, written.Fields.Length).Where(index => written[index].Text != "±")];
        return kept.ElementAtOrDefault(column - (arranged.Fields.Length - kept.Length));
    }

    private static bool AreLevels(Row row) => row.Fields.All(field => Phrases.Value(field.Text) is > 0 and < 1);

    private static Row WithoutLoneSigns(Row row) =>
        row with { Fields = [.. row.Fields.Where(field => field.Text != "±")] };

    /// <summary>Among spaces, keys that are written once for a block leave a row short on the left.</summary>
    private Row Shifted(Row row)
    {
        int lacking = width - row.Fields.Length;
        int leadingKeys = header.KeyColumns.TakeWhile((index, place) => index == place).Count();
        if (lacking <= 0 || lacking >= leadingKeys)
        {
            return row;
        }

        // Left as it is, the row would have a value with decimals where a whole number or a level belongs.
        Field last = row[leadingKeys - 1];
        bool isLevel = header.Values[0].Keys.Any(key => key.Value == leadingKeys - 1 && Keys.IsLevel(key.Key));
        bool isOutOfPlace = row.Fields.Length <= leadingKeys
            || (isLevel ? Phrases.Value(last.Text) >= 1 : last.Text.AsSpan().ContainsAny('.', ','));
        return isOutOfPlace && !row.Fields[^1].Text.All(char.IsAsciiDigit)
            ? row with { Fields = [.. Enumerable.Repeat(Field.Empty, lacking), .. row.Fields] }
            : row;
    }

    /// <summary>A pasted grid repeats its line of p or α on each page, where it would pass for a row.</summary>
    private bool RepeatsLabels(Row row, bool followsText)
    {
        string[] cells = [.. row.Fields.Select(field => field.Text)];
        if (!header.IsGrid || (cells.Length == width && !header.IsBare))
        {
            return false;
        }

        if (cells.SequenceEqual(header.Names.Skip(1)))
        {
            return true;
        }

        bool areConsecutive = Phrases.Value(cells[^1]) - Phrases.Value(cells[0]) == cells.Length - 1;
        bool areLevels = Phrases.Value(cells[0]) is > 0 and < 1 && header.Stub == 0;
        return (followsText || cells.Length > 2) && (areConsecutive || areLevels) && Labels.AreBare(cells);
    }
}
