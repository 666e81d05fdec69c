using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;

namespace Tables.Generator.Documents.Text;

/// <summary>RFC 4180 with line feeds, streamed.</summary>
internal static partial class CsvWriter
{
    public static void Write(Records records, Stream stream)
    {
        stream.Write(Format([[.. records.Columns.Select(name => (Datum)name)]]));
        foreach (byte[] lines in records.Workers.Run(records.Rows.Chunk(Math.Max(1, 2000 / records.Columns.Length))
            .Select(rows => (Func<byte[]>)(() => Format(rows)))))
        {
            stream.Write(lines);
        }
    }

    private static byte[] Format(Datum[][] rows)
    {
        StringBuilder lines = new(8 * rows.Length * rows[0].Length);
        Array.ForEach(rows, row => WriteRow(lines, row));
        return Utf8.Bytes(lines.ToString());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteRow(StringBuilder lines, Datum[] row)
    {
        Span<char> buffer = stackalloc char[32];
        for (int i = 0; i < row.Length; i++)
        {
            switch (row[i])
            {
                case { Number: null, Text: { Length: > 0 } text }:
                    lines.Append(Protect(text));
                    break;
                case { Text: { } digits }:
                    lines.Append(digits);
                    break;
                case { Number: { } number } when double.IsInfinity(number):
                    lines.Append(Numbers.Plain(number));
                    break;
                case { Number: { } number }:
                    _ = number == (int)number
                        ? ((int)number).TryFormat(buffer, out int length, provider: CultureInfo.InvariantCulture)
                        : number.TryFormat(buffer, out length, provider: CultureInfo.InvariantCulture);
                    lines.Append(buffer[..length]);
                    break;
            }

            lines.Append(i + 1 < row.Length ? ',' : '\n');
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Protect(string text)
    {
        // A spreadsheet would run such text as a formula; the apostrophe is its own sign for text.
        bool startsLikeFormula = text[0] is '=' or '+' or '-' or '@' or '\t' or '\r';
        if (startsLikeFormula && !double.TryParse(text, CultureInfo.InvariantCulture, out _) && !SignedValue().IsMatch(text))
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(",;\"\r\n") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    // Such as -1,5, -$5, -3 °C, +44 123 or a dash: none has an operator, a bracket or a cell's address to run.
    [GeneratedRegex(@"^[-+]+[\p{Sc}\d .,'’%]*(?:(?<=\d ?)[\p{L}°²³]{1,8}|(?<=\d):[\d:.]+|(?<=\d)[eE][-+]?\d+)?\z")]
    private static partial Regex SignedValue();
}
