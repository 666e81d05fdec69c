using System.Buffers;
using System.Text;

namespace Tables.Generator.Checking;

/// <summary>Tells from its bytes alone whether a file in a folder could hold a table. Most cannot, and are never decoded.</summary>
internal static class Sieve
{
    private const int HeadLength = 4096, LeastDecimals = 3;

    private static readonly string[] OfWorkbooks = [".xlsx", ".xlsm", ".xls"];

    public static bool MayHoldTable(string path)
    {
        using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        byte[] buffer = ArrayPool<byte>.Shared.Rent(1 << 16);
        try
        {
            ReadOnlySpan<byte> start = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));

            // Excel keeps a file whose name starts with ~$ beside each open workbook.
            bool isWorkbook = OfWorkbooks.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) && !Path.GetFileName(path).StartsWith('~');
            if (isWorkbook || start.StartsWith("%PDF"u8) || start.StartsWith(Encoding.Unicode.Preamble) || start.StartsWith(Encoding.BigEndianUnicode.Preamble))
            {
                return true;
            }

            return !start[..Math.Min(start.Length, HeadLength)].ContainsAnyInRange((byte)0, (byte)7) && HasDecimals(stream, start, buffer);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    private static bool HasDecimals(Stream stream, ReadOnlySpan<byte> start, byte[] buffer)
    {
        // One of our own files may hold a single value.
        ReadOnlySpan<byte> head = start[..Math.Min(start.Length, HeadLength)];
        int count = head.IndexOf("statistic"u8) >= 0 || head.IndexOf("Influence Tables"u8) >= 0 ? LeastDecimals : 0;
        for (ReadOnlySpan<byte> bytes = start; count < LeastDecimals && bytes.Length > 0; bytes = buffer.AsSpan(0, stream.Read(buffer)))
        {
            count += Decimals(bytes);
        }

        return count >= LeastDecimals;
    }

    /// <summary>The points, raised points and commas that stand before two digits. A comma must follow a digit, or be LaTeX's.</summary>
    private static int Decimals(ReadOnlySpan<byte> bytes)
    {
        static bool IsDigit(ReadOnlySpan<byte> bytes, int place) => (uint)place < (uint)bytes.Length && char.IsAsciiDigit((char)bytes[place]);
        int count = 0;
        for (int place = 0; count < LeastDecimals && bytes[place..].IndexOfAny((byte)'.', (byte)',', (byte)'·') is >= 0 and int distance; place++)
        {
            place += distance;
            bool isMark = bytes[place] != ',' || IsDigit(bytes, place - 1);
            count += (isMark && IsDigit(bytes, place + 1) && IsDigit(bytes, place + 2)) || (bytes[place..].StartsWith(",}"u8) && IsDigit(bytes, place + 2)) ? 1 : 0;
        }

        return count;
    }
}
