using Tables.Catalogue.Wording;
using Tables.Input.Rows;

namespace Tables.Input.Layout;

/// <summary>A blank line and a title end a table. If what follows could be more of its rows, the user is asked.</summary>
internal sealed class TableEnd(InputTable table, Headings headings)
{
    /// <summary>The last line, for a user who wants the whole file read through.</summary>
    public const int OfFile = int.MaxValue;

    /// <summary>Whether the table ends above a title.</summary>
    /// <param name="lastRecord">The number of the line of its last record so far.</param>
    /// <param name="notes">The title, and the lines under it that are no records.</param>
    /// <param name="next">The first line after them that could be a record.</param>
    /// <param name="repeatsHeader">Whether the table's own header came again in between.</param>
    public bool IsAt(int lastRecord, IReadOnlyList<Row> notes, Row next, bool repeatsHeader)
    {
        string title = table.Cite(notes[0]);
        if (repeatsHeader)
        {
            table.Warn($"the rows under {title} have the same headings, and were read as data; --last-line {lastRecord} leaves them out.");
            return false;
        }

        bool hasOwnHeadings = notes.Any(note => IsHeaderOf(note, next));
        bool isSummary = Summary.NamedBy(next[0].Text).Length > 0;
        if (hasOwnHeadings || isSummary || !HasSameColumns(next))
        {
            table.Warn($"another table starts at {title}, and was not read; --last-line end reads it as data.");
            return true;
        }

        throw new InputException($"{title} follows a blank line, and may start another table. "
            + $"Give --last-line {lastRecord} if the data end above it, or --last-line end if the rows under it are data too.");
    }

    // Among spaces, a title has several fields too.
    private bool IsHeaderOf(Row note, Row next) =>
        note.FilledCount > 1 && (!table.IsSpaced || (note.Fields.Length == next.Fields.Length && note.Fields.Length != headings.Count));

    private bool HasSameColumns(Row row)
    {
        bool Suits(int column) => headings.IsNumeric.ElementAtOrDefault(column)
            ? row[column].IsMissing || row[column].IsNumeric || table.StandsForNumber(row[column])
            : column > 0 || !row[column].IsEmpty;
        bool hasWidth = table.IsSpaced ? row.Fields.Length == headings.Count : row.FilledWidth <= headings.Count;
        return hasWidth && Enumerable.Range(0, headings.Count).All(Suits);
    }
}
