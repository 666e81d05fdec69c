using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>A line or row of a user's file, with its number there.</summary>
internal readonly record struct Row(int Number, Field[] Fields)
{
    public bool IsBlank => Array.TrueForAll(Fields, cell => cell.IsEmpty);

    public int FilledCount => Fields.Count(cell => !cell.IsEmpty);

    /// <summary>The number of fields up to the last that is filled.</summary>
    public int FilledWidth => Array.FindLastIndex(Fields, cell => !cell.IsEmpty) + 1;

    public bool HasNumber => Array.Exists(Fields, cell => cell.IsNumeric);

    public string Text => string.Join(' ', Fields.Where(cell => !cell.IsEmpty).Select(cell => cell.Text));

    public Field this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => column < Fields.Length ? Fields[column] : new Field("");
    }
}

/// <summary>The rows of a user's file, whatever its format. They are read afresh, as a stream, each time that they are enumerated.</summary>
internal abstract class InputTable
{
    public const int MostColumns = 16_384, LongestField = 100_000, MostRows = 25_000_000;

    /// <summary>How many lines of text may stand above the header.</summary>
    public const int HeaderReach = 1000;

    /// <summary>How a note starts if it casts doubt on the result, and so belongs beside it.</summary>
    public const string Warning = "Warning: ";

    private readonly List<string> notes = [];

    public abstract IEnumerable<Row> Rows { get; }

    /// <summary>What parts the fields of a text file; a space stands for any run of white space.</summary>
    public virtual char? Separator => null;

    /// <summary>Whether white space parts the fields, so that an empty one cannot be seen and prose has fields too.</summary>
    public bool IsSpaced => Separator == ' ';

    /// <summary>About how many lines a large text file has, and 0 for any other file.</summary>
    public int LineCount { get; init; }

    /// <summary>The user's own codes for a missing value.</summary>
    public string[] MissingCodes { get; set; } = [];

    public Func<int, string> LineName { get; set; } = line => $"line {line}";

    /// <summary>What the reader assumed or left out, for the user to see.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>Whether a cell stands for a number, here or in any file.</summary>
    public bool StandsForNumber(Field field) =>
        field.StandsForNumber || MissingCodes.Contains(field.Text, StringComparer.OrdinalIgnoreCase);

    /// <summary>Where a row is, in the file's own terms.</summary>
    public virtual string Place(int row) => LineName(row);

    /// <summary>Where a cell is. Columns count from 0 here, and from 1 for the user.</summary>
    public virtual string Place(int row, int column) => $"{Place(row)}, column {column + 1}";

    /// <summary>Adds a note, once however often the rows are read.</summary>
    public void Note(string note)
    {
        lock (notes)
        {
            if (!notes.Contains(note))
            {
                notes.Add(note);
            }
        }
    }

    public void Warn(string doubt) => Note(Warning + doubt);

    public string Cite(Row row) => $"{Place(row.Number)} {Plain.Quote(row.Text)}";

    public void NoteSkipped(IReadOnlyList<Row> rows)
    {
        if (rows.Count > 0)
        {
            Note($"Not read as data: {Plain.List(rows, Cite, 5)}.");
        }
    }

    protected static InputException PastLimit(string subject, long limit, string unit) =>
        new($"{subject} has more than the limit of {limit:N0} {unit}.");
}
