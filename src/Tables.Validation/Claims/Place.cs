using Tables.Catalogue.Wording;
using Tables.Input.Columns;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>Where one value stands, with all that stands around it.</summary>
/// <param name="Table">The file.</param>
/// <param name="Numbers">Reads its numbers.</param>
/// <param name="Row">The value's row.</param>
/// <param name="Header">The header over that row.</param>
/// <param name="Column">The value's column.</param>
/// <param name="Captions">What the text above says, the nearest first.</param>
internal sealed record Place(
    InputTable Table,
    NumberReader Numbers,
    Row Row,
    Header Header,
    ValueColumn Column,
    IReadOnlyList<Statement> Captions)
{
    public FieldPlace Field { get; init; }

    public bool Has(Key key) => Column.Keys.TryGetValue(key, out int index) && !Row[index].IsMissing;

    public string Text(Key key) => Row[Column.Keys[key]].Text;

    public string Heading(Key key) => Header.Names[Column.Keys[key]];

    public double Value(Key key) =>
        Row[Column.Keys[key]].IsInfinity ? double.PositiveInfinity : Number(Column.Keys[key]).Value;

    public Numeral Number(int index) => Numbers.Read(Row[index], Row.Number, index)
        ?? throw Fault($"{Plain.Quote(Row[index].Text)} is not a number.", index);

    /// <summary>A complaint about the value, or about another cell of its row.</summary>
    public InputException Fault(string message, int? index = null) => new($"{Name(index)}: {message}");

    public InputException Lacks(string what, string flag)
    {
        string message = $"{Name(null)}: the file does not say {what}; give {flag}.";
        return Header.Ignored.Length > 0 ? new UnplacedException(message) : new InputException(message);
    }

    /// <summary>Runs a check, and puts the cell's place before its complaint.</summary>
    public TResult Checked<T, TResult>(T value, Func<T, TResult> check, int? index)
    {
        try
        {
            return check(value);
        }
        catch (InputException failure) when (!failure.Message.StartsWith(Name(index), StringComparison.Ordinal))
        {
            throw Fault(failure.Message, index);
        }
    }

    private string Name(int? index) => Table.Place(Row.Number, index ?? Column.Index);
}

/// <summary>A field, by the places of its row in the file and of itself in that row, before any was moved under its heading.</summary>
internal readonly record struct FieldPlace(int Row, int Column);

/// <summary>A table was refused for what its headings do not say, so that <c>--columns</c> may help.</summary>
internal sealed class UnplacedException(string message) : InputException(message);
