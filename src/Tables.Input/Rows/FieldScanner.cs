using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>What a quotation mark means.</summary>
internal enum Quoting
{
    /// <summary>It is text like any other.</summary>
    None,

    /// <summary>It encloses a field, and is doubled inside one, as in RFC 4180.</summary>
    Doubled,

    /// <summary>It encloses a field, and has a backslash before it inside one, as R's write.table writes it.</summary>
    Backslashed,
}

/// <summary>The fields of some text under one kind of quoting.</summary>
/// <param name="Fields">The fields, trimmed.</param>
/// <param name="IsOpen">Whether the text ends inside quotation marks.</param>
/// <param name="IsTidy">Whether each mark stood at an end of a field, or was escaped.</param>
internal readonly record struct Scan(Field[] Fields, bool IsOpen, bool IsTidy);

/// <summary>Parts one record into fields.</summary>
internal sealed class FieldScanner(char separator)
{
    private const string Blanks = " \t\u00A0\u2002\u2003\u3000\f\uFEFF";

    private readonly SearchValues<char> stops = SearchValues.Create(separator == ' ' ? Blanks : $"{separator}");
    private readonly SearchValues<char> padding =
        SearchValues.Create([.. Blanks.Where(blank => separator == ' ' || blank != separator)]);
    private readonly List<Field> fields = [];
    private readonly StringBuilder quoted = new();
    private Field[] above = [];

    /// <summary>It stops one field past the limit on columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Scan Split(ReadOnlySpan<char> rest, Quoting quoting)
    {
        fields.Clear();
        bool isOpen = false, isTidy = true;
        while (fields.Count <= InputTable.MostColumns)
        {
            ReadOnlySpan<char> padded = rest;
            while (!rest.IsEmpty && rest[0] is not (> ' ' and <= '~') && padding.Contains(rest[0]))
            {
                rest = rest[1..];
            }

            if (rest.IsEmpty && separator == ' ')
            {
                break;
            }

            bool isQuoted = quoting != Quoting.None && rest is ['"', ..];
            isOpen = isQuoted && !TakeQuoted(ref rest, quoting);
            int stop = rest.IndexOfAny(stops);
            ReadOnlySpan<char> plain = stop < 0 ? rest : rest[..stop];
            isTidy &= quoting == Quoting.None || (isQuoted ? plain.IsWhiteSpace() : !plain.Contains('"'));
            ReadOnlySpan<char> written = separator == ' '
                ? plain
                : padded[..(padded.Length - rest.Length + plain.Length)];
            fields.Add(isQuoted ? Quoted(quoted.Append(plain.TrimEnd()).ToString()) : Field.Of(Shared(plain.Trim()), written));
            if (stop < 0)
            {
                break;
            }

            rest = rest[(stop + 1)..];
        }

        above = [.. fields];
        return new Scan(above, isOpen, isTidy && !isOpen);
    }

    private static Field Quoted(string written) =>
        Field.Of(written.Trim().Replace("\r\n", "\n", StringComparison.Ordinal), written);

    /// <summary>A field often repeats the one above it, and then they share one string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string Shared(ReadOnlySpan<char> text) =>
        fields.Count < above.Length && above[fields.Count].Text is var same && text.SequenceEqual(same)
            ? same
            : new string(text);

    /// <summary>Moves past a quoted stretch, and says whether it was closed.</summary>
    private bool TakeQuoted(ref ReadOnlySpan<char> rest, Quoting quoting)
    {
        char escape = quoting == Quoting.Backslashed ? '\\' : '"';
        quoted.Clear();
        for (int i = 1; i < rest.Length; i++)
        {
            if (rest[i] == escape && i + 1 < rest.Length && rest[i + 1] == '"')
            {
                i++;
            }
            else if (rest[i] == '"')
            {
                rest = rest[(i + 1)..];
                return true;
            }

            quoted.Append(rest[i]);
        }

        rest = [];
        return false;
    }
}
