using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Layout;

/// <summary>The records under a header. Every other line goes into the file's notes.</summary>
/// <param name="table">The file.</param>
/// <param name="headings">Its header.</param>
/// <param name="filledDown">The columns in which an empty cell repeats the one above it.</param>
/// <param name="lastLine">Where the user says that the data end.</param>
internal sealed class Body(InputTable table, Headings headings, int[] filledDown, int? lastLine)
{
    private readonly int numericColumns = headings.IsNumeric.Count(isNumeric => isNumeric);
    private readonly int namedWidth = Array.FindLastIndex(headings.Columns, column => column.Text.Length > 0) + 1;

    public InputTable Table => table;

    public Headings Headings => headings;

    /// <summary>The lines under the names that are no records, in order. They are known once the records have been read.</summary>
    public Row[] Asides { get; private set; } = [];

    /// <summary>The most fields that a record fills, or the header has.</summary>
    public int Width { get; private set; } = headings.Count;

    public IEnumerable<Row> Records()
    {
        List<Row> overlong = [];
        int shortRows = 0;
        FillDown fill = new(table);
        foreach (Row row in WithoutNotes())
        {
            if (row.Fields.Length != headings.Count && HasRemarkBeyondHeader(row))
            {
                overlong.Add(row);
                Width = Math.Max(Width, row.FilledWidth);
            }

            shortRows += row.Fields.Length < namedWidth ? 1 : 0;
            yield return fill.Apply(row, filledDown);
        }

        if (shortRows > 0)
        {
            table.Note($"{Numbers.Count(shortRows, "row")} had fewer fields than the header; the last ones were taken as missing.");
        }

        if (overlong.Count > 0)
        {
            table.Note($"Text beyond the last heading was not read: "
                + $"{Plain.List(overlong, row => table.Cite(row with { Fields = row.Fields[headings.Count..] }), 5)}.");
        }
    }

    private IEnumerable<Row> WithoutNotes()
    {
        // Lines that look like notes are held back: they are notes only if no record follows.
        List<Row> held = [];
        List<Row> skipped = [];
        (int lastRecord, int last) = (0, lastLine ?? TableEnd.OfFile);
        (bool followsGap, bool repeatsHeader) = (false, false);
        int? title = null;
        foreach (Row row in table.Rows)
        {
            if (row.IsBlank)
            {
                followsGap = lastRecord > 0;
                continue;
            }

            if (row.Number < headings.FirstRow || row.Number > last || IsAside(row))
            {
                skipped.AddRange(headings.Lines.Any(line => line.Number == row.Number) ? [] : [row]);
                repeatsHeader |= IsHeader(row) && (followsGap || title is not null);
                continue;
            }

            if (LooksLikeNote(row, followsText: followsGap || held.Count > 0))
            {
                title ??= followsGap && lastLine is null && !(row.HasNumber && row.FilledCount == namedWidth) ? held.Count : null;
                held.Add(row);
                continue;
            }

            if (title is { } at && new TableEnd(table, headings).IsAt(lastRecord, held[at..], row, repeatsHeader))
            {
                last = lastRecord;
                skipped.Add(row);
                continue;
            }

            foreach (Row earlier in held)
            {
                yield return earlier;
            }

            yield return row;
            held.Clear();
            (lastRecord, followsGap, repeatsHeader, title) = (row.Number, false, false, null);
        }

        Row[] unread = [.. skipped.Concat(held).OrderBy(row => row.Number)];
        table.NoteSkipped(unread);
        Asides = [.. headings.Subheadings, .. unread.Where(row => row.Number >= headings.FirstRow)];
    }

    private bool IsHeader(Row row)
    {
        foreach (Row line in headings.Lines)
        {
            if (row[0] == line[0] && row.Fields.AsSpan().SequenceEqual(line.Fields))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a line is no record wherever it stands: a repeated header, a rule, or a comment.</summary>
    private bool IsAside(Row row)
    {
        bool isRule = row[0].Text is ['-' or '=' or '_', '-' or '=' or '_', ..]
            && row.Fields.All(field => field.Text.AsSpan().IndexOfAnyExcept("-=_+ ") < 0);

        // #12 is a name, and ##### a number that its column was too narrow for.
        bool isCell = row[0].Text is ['#', var second, ..] && row.Fields.Length == headings.Count
            && (headings.IsNumeric[0] ? second == '#' && row.HasNumber : char.IsDigit(second));
        return isRule || IsHeader(row) || (HeaderShapes.IsComment(row) && !isCell && LooksLikeNote(row, followsText: true));
    }

    /// <param name="row">The line.</param>
    /// <param name="followsText">Whether a blank line or a note stands between it and the last record.</param>
    private bool LooksLikeNote(Row row, bool followsText)
    {
        int start = Array.FindIndex(row.Fields, field => !field.IsEmpty);
        Field first = row[start];
        bool isOverNumbers = headings.IsNumeric.ElementAtOrDefault(start);
        bool hasWidth = row.Fields.Length == headings.Count;
        if (hasWidth
            && !followsText
            && char.IsAsciiDigit(row.Fields[^1].Text.LastOrDefault())
            && start + 1 < row.Fields.Length)
        {
            return false;
        }

        bool HoldsValue(int column) =>
            headings.IsNumeric.ElementAtOrDefault(column) && table.StandsForNumber(row[column]);
        bool holdsValue = hasWidth ? Enumerable.Range(0, headings.Count).Any(HoldsValue) : HoldsValue(start);

        // An instrument signs off with lines such as 450nm.
        if (followsText && numericColumns > 1 && row.FilledCount == 1 && first.IsNumeric && !(first.IsNumber && hasWidth))
        {
            return true;
        }

        if (first.IsMissing || first.IsNumeric || first.IsDitto || holdsValue)
        {
            return false;
        }

        int numbers = row.Fields.Count(field => field.IsNumeric);
        if (numbers == 0)
        {
            // In a table of words alone, a full row is a record.
            return numericColumns > 0 || !hasWidth;
        }

        bool hasMostNumbers = 2 * numbers > numericColumns
            && (!table.IsSpaced || numbers >= numericColumns)
            && 4 * numbers >= row.FilledCount - headings.Count;
        return isOverNumbers ? followsText || !hasWidth : !hasWidth && !hasMostNumbers;
    }

    /// <summary>Whether a row of another width holds words beyond the header. It is refused if its fields may have moved.</summary>
    private bool HasRemarkBeyondHeader(Row row)
    {
        Field[] beyond = [.. row.Fields.Skip(headings.Count).Where(field => !field.IsEmpty)];
        bool IsInPlace(int i) => row[i].IsMissing || row[i].IsNumeric == headings.IsNumeric.ElementAtOrDefault(i);
        bool endsInNumber = headings.IsNumeric.ElementAtOrDefault(headings.Count - 1);
        bool isRemark = endsInNumber
            && !beyond.Any(field => field.IsNumeric || field.IsMissing)
            && Enumerable.Range(0, headings.Count).All(IsInPlace);

        // Without separators there is no telling which field is absent.
        if (beyond.Length > 0 ? !isRemark : table.IsSpaced)
        {
            string surplus = beyond.Length > 0 ? $", and {Plain.Quote(beyond[0].Text)} stands beyond it" : "";
            throw new InputException(
                $"{table.Place(row.Number)} has {Numbers.Count(row.Fields.Length, "field")}, but the header has {headings.Count}{surplus}. "
                + "Put text or numbers that hold the separator in quotation marks, or name the separator with --separator. "
                + $"If the data end above this line, give --last-line {row.Number - 1}.");
        }

        return beyond.Length > 0;
    }
}
