using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;

namespace Tables.Input.Rows;

/// <summary>The lines of a text, with any line ends and within the limits. The framework's reader would hold an endless line.</summary>
internal sealed class LineReader(TextReader reader)
{
    public const int LongestLine = 10_000_000;

    // Old programs end a file with Ctrl-Z.
    private static readonly SearchValues<char> Stops = SearchValues.Create("\r\n\0\u001A");

    private char[] buffer = new char[1 << 16];
    private int start, end;
    private bool afterReturn;
    private string? peeked;

    /// <summary>The number of the line that was last read, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>Whether that line ended in a carriage return.</summary>
    public bool EndedInReturn { get; private set; }

    /// <summary>Counts the line ends of a large file, which is far quicker than reading its lines up to the limit. A small one gives 0.</summary>
    public static int CountLines(ByteSource source, Encoding encoding)
    {
        using Stream stream = source.Open();
        byte[] bytes = new byte[source.IsLarge ? 1 << 18 : 0];
        long Count(Span<byte> block, string ending) => encoding.GetBytes(ending) is [_, _] wide
            ? MemoryMarshal.Cast<byte, ushort>(block).Count(BitConverter.ToUInt16(wide))
            : block.Count((byte)ending[0]);
        long feeds = 0, returns = 0;
        while (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) is > 0 and int count)
        {
            feeds += Count(bytes.AsSpan(0, count), "\n");
            returns += Count(bytes.AsSpan(0, count), "\r");
            if (Math.Max(feeds, returns) > InputTable.MostRows)
            {
                throw TooMany();
            }
        }

        return (int)Math.Max(feeds, returns);
    }

    /// <summary>Reads a line, which stays valid until the next call. False at the end.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        line = peeked;
        bool isRead = peeked is not null || Advance(out line);
        peeked = null;
        EndedInReturn = afterReturn;
        Number += isRead ? 1 : 0;
        return Number <= InputTable.MostRows ? isRead : throw TooMany();
    }

    public string? Read() => TryRead(out ReadOnlySpan<char> line) ? line.ToString() : null;

    public string? Peek() => peeked ??= Advance(out ReadOnlySpan<char> line) ? line.ToString() : null;

    private static InputException TooMany() =>
        new($"the file has more than the limit of {InputTable.MostRows:N0} lines.");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Advance(out ReadOnlySpan<char> line)
    {
        if (afterReturn && (start < end || Fill()) && buffer[start] == '\n')
        {
            start++;
        }

        int length = 0, stop;
        while ((stop = buffer.AsSpan((start + length)..end).IndexOfAny(Stops)) < 0)
        {
            length = end - start;
            if (length > LongestLine || !Fill())
            {
                break;
            }
        }

        length += Math.Max(stop, 0);
        char ending = stop < 0 ? '\n' : buffer[start + length];
        if (ending == '\0' || length > LongestLine)
        {
            throw new InputException(ending == '\0'
                ? $"line {Number + 1} holds a zero byte: the file is corrupt."
                : $"line {Number + 1} is longer than the limit of {LongestLine:N0} characters.");
        }

        line = buffer.AsSpan(start, length);
        start += stop < 0 ? length : length + 1;
        afterReturn = ending == '\r';
        return stop >= 0 || length > 0;
    }

    /// <summary>Moves the unread text to the front, and reads more after it.</summary>
    private bool Fill()
    {
        char[] target = end - start > buffer.Length / 2 ? new char[2 * buffer.Length] : buffer;
        buffer.AsSpan(start..end).CopyTo(target);
        buffer = target;
        end -= start;
        start = 0;
        int count = reader.Read(buffer, end, buffer.Length - end);
        end += count;
        return count > 0;
    }
}
