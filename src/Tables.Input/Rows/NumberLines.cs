using System.Runtime.CompilerServices;
using csFastFloat;
using Tables.Catalogue.Running;

namespace Tables.Input.Rows;

/// <summary>Reads lines that hold nothing but plain numbers straight from their bytes, on every core. A large file is often so.</summary>
/// <remarks>It gives up at anything else, and the general reader starts afresh. So it needs none of that reader's rules.</remarks>
internal static class NumberLines
{
    private const int BlockSize = 1 << 16;

    /// <summary>The numbers of each block of lines, row after row, with NaN for an empty field. Null is a block that is not so plain.</summary>
    /// <param name="stream">The file, after its header.</param>
    /// <param name="separator">What parts the fields.</param>
    /// <param name="width">The number of fields in a line.</param>
    /// <param name="workers">The threads.</param>
    public static IEnumerable<double[]?> Read(Stream stream, byte separator, int width, Workers workers) =>
        workers.Run(Blocks(stream), block => Parse(block.Span, separator, width));

    /// <summary>Each ends with a line feed, unless a line is longer than a block. Blank lines at the end of the file are left off.</summary>
    private static IEnumerable<ReadOnlyMemory<byte>> Blocks(Stream stream)
    {
        for (ReadOnlyMemory<byte> rest = default; ;)
        {
            byte[] block = GC.AllocateUninitializedArray<byte>(BlockSize + 1);
            rest.CopyTo(block);
            int length = rest.Length + stream.ReadAtLeast(block.AsSpan(rest.Length..BlockSize), BlockSize - rest.Length, throwOnEndOfStream: false);
            if (length < BlockSize)
            {
                length = block.AsSpan(0, length).TrimEnd("\r\n"u8).Length;
                block[length] = (byte)'\n';
                yield return block.AsMemory(0, length > 0 ? length + 1 : 0);
                yield break;
            }

            int end = block.AsSpan(0, length).LastIndexOf((byte)'\n') is >= 0 and int feed ? feed + 1 : length;
            rest = block.AsMemory(end..length);
            yield return block.AsMemory(0, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[]? Parse(ReadOnlySpan<byte> text, byte separator, int width)
    {
        // A field and its end take two bytes or more, unless it is empty.
        long count = (long)text.Count((byte)'\n') * width;
        if (count > text.Length)
        {
            return null;
        }

        double[] numbers = GC.AllocateUninitializedArray<double>((int)count);
        for (int start = 0; start < numbers.Length; start += width)
        {
            for (int column = 0; column < width; column++)
            {
                int length = ReadField(text, out numbers[start + column]);
                bool isLast = column == width - 1;
                length += isLast && text[length] == '\r' ? 1 : 0;

                // A line that starts with a gap could be a blank one.
                if (text[length] != (isLast ? (byte)'\n' : separator) || (column == 0 && double.IsNaN(numbers[start])))
                {
                    return null;
                }

                text = text[(length + 1)..];
            }
        }

        return text.IsEmpty ? numbers : null;
    }

    /// <summary>The length of the number at the start, or 0 with NaN. A leading zero, as in 007, or sixteen digits may make a code and not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadField(ReadOnlySpan<byte> text, out double number)
    {
        bool startsWell = char.IsAsciiDigit((char)text[text[0] == '-' ? 1 : 0])
            && !(text[0] == '0' && char.IsAsciiDigit((char)text[1]));
        if (startsWell && FastDoubleParser.TryParseDouble(text, out int length, out number) && double.IsFinite(number))
        {
            return number < 1e15 || text[..length].ContainsAny(".eE"u8) ? length : 0;
        }

        number = double.NaN;
        return 0;
    }
}
