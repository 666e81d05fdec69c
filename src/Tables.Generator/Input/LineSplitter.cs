using System.Runtime.CompilerServices;
using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Input;

/// <summary>Splits text into rows of fields, by RFC 4180 with any line ends and any separator.</summary>
/// <remarks>The CSV libraries cannot part quoted fields by runs of spaces, which pasted tables and R's write.table need.</remarks>
internal sealed class LineSplitter(TextReader reader, char separator)
{
    private const int End = -1, EndOfFileMark = 0x1A;

    private readonly char[] buffer = new char[1 << 16];
    private readonly StringBuilder text = new();
    private readonly List<Field> fields = [];
    private readonly System.Buffers.SearchValues<char> stops =
        System.Buffers.SearchValues.Create(separator == ' ' ? " \t\u00A0\u2002\u2003\f\r\n\0\u001A" : $"{separator}\r\n\0\u001A");

    private int position, length, line;

    /// <summary>The next row, or null at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Row? Next()
    {
        if (Peek() == End)
        {
            return null;
        }

        int first = ++line;
        fields.Clear();
        while (true)
        {
            while (Peek() is ' ' or '\t' or '\u00A0' or '\u2002' or '\u2003' or '\f' or '\uFEFF' && (separator == ' ' || Peek() != separator))
            {
                position++;
            }

            if (separator != ' ' || Peek() is not ('\r' or '\n' or End))
            {
                fields.Add(new Field(ReadField(first)));
            }

            int stop = Take();
            if (stop is '\r' or '\n' or End)
            {
                if (stop == '\r' && Peek() == '\n')
                {
                    Take();
                }

                return line > InputTable.MostRows ? throw new InputException($"the file has more than the limit of {InputTable.MostRows:N0} lines.") : new Row(first, [.. fields]);
            }

            if (stop == 0 || fields.Count >= InputTable.MostColumns)
            {
                throw new InputException(stop == 0 ? $"line {line} holds a zero byte: the file is corrupt." : $"line {first} has more than the limit of {InputTable.MostColumns:N0} columns.");
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private string ReadField(int first)
    {
        text.Clear();
        if (Peek() == '"')
        {
            ReadQuoted(first);
        }

        while (Peek() != End)
        {
            ReadOnlySpan<char> rest = buffer.AsSpan(position, length - position);
            int stop = rest.IndexOfAny(stops);
            position += stop < 0 ? rest.Length : stop;
            if (stop >= 0 && text.Length == 0)
            {
                return new string(rest[..stop].Trim());
            }

            text.Append(stop < 0 ? rest : rest[..stop]);
            if (text.Length > InputTable.LongestField)
            {
                throw new InputException($"line {first} has a field longer than the limit of {InputTable.LongestField:N0} characters.");
            }

            if (stop >= 0)
            {
                break;
            }
        }

        return text.ToString().Trim();
    }

    private void ReadQuoted(int first)
    {
        position++;
        for (int c = Take(); c != '"' || Peek() == '"'; c = Take())
        {
            if (c == End || text.Length > InputTable.LongestField)
            {
                throw new InputException($"line {first} opens a quotation mark that is not closed within {InputTable.LongestField:N0} characters.");
            }

            position += c == '"' ? 1 : 0;
            line += c == '\n' || (c == '\r' && Peek() != '\n') ? 1 : 0;
            text.Append((char)c);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take()
    {
        int c = Peek();
        position += c == End ? 0 : 1;
        return c;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Peek()
    {
        if (position == length)
        {
            (position, length) = (0, reader.Read(buffer, 0, buffer.Length));
        }

        // Old programs end a file with Ctrl-Z.
        return position == length ? End : buffer[position] == EndOfFileMark ? '\n' : buffer[position];
    }
}
