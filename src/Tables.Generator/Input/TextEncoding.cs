using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Input;

internal static class TextEncoding
{
    public const int Fallback = 1252;

    /// <summary>By the byte-order mark; else UTF-16 by its zero bytes; else UTF-8 if all of the file is valid; else Windows-1252.</summary>
    public static Encoding Detect(byte[] head, Func<Stream> open)
    {
        int ZerosFrom(int start) => head.Where((value, index) => index % 2 == start && value == 0).Count();
        Encoding encoding = head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when ZerosFrom(1) > head.Length / 4 && ZerosFrom(0) < head.Length / 16.0 => Encoding.Unicode,
            _ when ZerosFrom(0) > head.Length / 4 && ZerosFrom(1) < head.Length / 16.0 => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        if (head.AsSpan().StartsWith("%PDF"u8))
        {
            throw new InputException("this is a PDF file; copy its table into a text file first.");
        }

        if (encoding.GetString(head).Any(c => c < 8))
        {
            throw new InputException("the file is neither text nor an Excel workbook, or it is corrupt.");
        }

        return encoding != Encoding.UTF8 || head is [0xEF, 0xBB, 0xBF, ..] || IsUtf8(open) ? encoding : Encoding.GetEncoding(Fallback);
    }

    private static bool IsUtf8(Func<Stream> open)
    {
        using StreamReader reader = new(open(), new UTF8Encoding(false, throwOnInvalidBytes: true), false, 1 << 16);
        char[] buffer = new char[1 << 16];
        try
        {
            while (reader.Read(buffer) > 0)
            {
                // Decoding is the test.
            }

            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
