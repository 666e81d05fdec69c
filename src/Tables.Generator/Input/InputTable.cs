using Tables.Catalogue.Wording;

namespace Tables.Generator.Input;

/// <summary>A cell of a user's file.</summary>
/// <param name="Text">Its content, trimmed.</param>
/// <param name="IsTyped">Whether the file stores it as a number, in which case the text is in the invariant culture.</param>
internal readonly record struct Field(string Text, bool IsTyped = false)
{
    public static readonly Field Empty = new("");

    public bool IsEmpty => Text.Length == 0;

    public bool IsMissing => Text.Length <= 4 && Text.ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "#NA" or "<NA>" or "NAN" or "NULL" or ".";

    public bool IsDash => Text.Length is > 0 and <= 3 && Text.All(c => c is '-' or '–' or '—' or '−' or '…' or '*' or '.');
}

/// <summary>A line or row of a user's file, with its number there.</summary>
internal readonly record struct Row(int Number, Field[] Fields)
{
    public bool IsBlank => Array.TrueForAll(Fields, cell => cell.IsEmpty);

    public string Excerpt => Plain.Quote(string.Join(' ', Fields.Where(cell => !cell.IsEmpty).Select(cell => cell.Text)));

    public Field this[int column] => column < Fields.Length ? Fields[column] : Field.Empty;
}

/// <summary>The rows of a user's file, whatever its format. They are read afresh, as a stream, each time that they are enumerated.</summary>
internal abstract class InputTable
{
    public const int MostColumns = 16_384, LongestField = 100_000, MostRows = 25_000_000;

    /// <summary>How many lines of text may stand above the header.</summary>
    public const int HeaderReach = 1000;

    public abstract IEnumerable<Row> Rows { get; }

    /// <summary>What parts the fields of a text file; a space stands for any run of white space.</summary>
    public virtual char? Separator => null;

    /// <summary>What the reader assumed or left out, for the user to see.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Where a row is, in the file's own terms.</summary>
    public abstract string Place(int row);

    /// <summary>Where a cell is. Columns count from 0 here, and from 1 for the user.</summary>
    public virtual string Place(int row, int column) => $"{Place(row)}, column {column + 1}";

    public void NoteSkipped(IReadOnlyList<Row> rows)
    {
        if (rows.Count > 0)
        {
            Notes.Add($"Not read as data: {Plain.List([.. rows.Select(row => $"{Place(row.Number)} {row.Excerpt}")], 5)}.");
        }
    }
}
