using System.Globalization;
using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Input.Bytes;

/// <summary>Turns bytes into text. No byte is replaced in silence.</summary>
internal static class TextEncoding
{
    public const int Fallback = 1252;

    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>An encoding by one of its usual names, or by its code page.</summary>
    public static Encoding Named(string name)
    {
        string plain = name.Trim().ToLowerInvariant();
        string squeezed = plain.Replace("-", "", StringComparison.Ordinal).Replace("_", "", StringComparison.Ordinal);
        string known = squeezed switch
        {
            "utf8" or "utf8sig" or "utf8bom" => "utf-8",
            "utf16" or "utf16le" => "utf-16",
            "utf16be" => "utf-16be",
            "macroman" => "macintosh",
            "shiftjis" => "shift_jis",
            ['l', 'a', 't', 'i', 'n', ..] => squeezed,
            ['c', 'p', >= '0' and <= '9', ..] => squeezed[2..],
            _ => plain,
        };
        try
        {
            bool isCodePage = int.TryParse(known, CultureInfo.InvariantCulture, out int page) && page > 0;
            return isCodePage
                ? Encoding.GetEncoding(page)
                : Find(known) ?? Encoding.GetEncoding(known.Replace('_', '-'));
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InputException($"--encoding: {Plain.Quote(name)} is not known. Names are like utf-8, windows-1250, cp850, shift_jis or gb18030.");
        }
    }

    /// <summary>By the byte-order mark; else the user's choice; else UTF-16 by its zero bytes; else UTF-8 if it is valid; else Windows-1252.</summary>
    public static Encoding Detect(ByteSource source, Encoding? chosen = null)
    {
        Encoding? stated = ByMark(source.Head) ?? chosen ?? ByZeros(source.Head);
        Encoding encoding = stated ?? Encoding.UTF8;
        if (encoding.GetString(source.Head).Any(c => c < 8))
        {
            throw new InputException("the file holds zero bytes or other control codes, so it is not text or an Excel workbook, or it is corrupt.");
        }

        if (IsValid(source, encoding))
        {
            return encoding;
        }

        return stated is null
            ? Encoding.GetEncoding(Fallback)
            : throw new InputException($"the file is not valid {encoding.WebName} text. Save it again, or name its encoding with --encoding.");
    }

    public static StreamReader OpenText(this ByteSource source, Encoding encoding) =>
        new(source.Open(), encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);

    private static Encoding? Find(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name);

    private static Encoding? ByMark(byte[] head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static Encoding? ByZeros(byte[] head)
    {
        int ZerosFrom(int start) => head.Where((value, index) => index % 2 == start && value == 0).Count();
        bool HasHighBytesAt(int start) =>
            ZerosFrom(start) > head.Length / 4 && ZerosFrom(1 - start) < head.Length / 16.0;
        if (HasHighBytesAt(1))
        {
            return Encoding.Unicode;
        }

        return HasHighBytesAt(0) ? Encoding.BigEndianUnicode : null;
    }

    private static bool IsValid(ByteSource source, Encoding encoding)
    {
        Encoding strict = Encoding.GetEncoding(encoding.CodePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        using StreamReader reader =
            new(source.Open(), strict, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16);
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
