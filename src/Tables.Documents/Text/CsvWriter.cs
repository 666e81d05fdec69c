using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Text;

/// <summary>RFC 4180 with line feeds, streamed.</summary>
internal static partial class CsvWriter
{
    private const int FieldsInBatch = 4000;

    public static void Write(Records records, Stream stream)
    {
        ConcurrentQueue<ArrayBufferWriter<byte>> spare = [];
        ArrayBufferWriter<byte> Format(IEnumerable<Datum[]> rows)
        {
            ArrayBufferWriter<byte> lines = spare.TryDequeue(out ArrayBufferWriter<byte>? used) ? used : new();
            WriteRows(rows, records.Columns.Length, lines);
            return lines;
        }

        IEnumerable<IEnumerable<Datum[]>> batches =
            records.InBatches(Math.Max(1, FieldsInBatch / records.Columns.Length));
        stream.Write(Format([[.. records.Columns.Select(name => (Datum)name)]]).WrittenSpan);
        foreach (ArrayBufferWriter<byte> lines in records.Workers.Run(batches, Format))
        {
            stream.Write(lines.WrittenSpan);
            lines.ResetWrittenCount();
            spare.Enqueue(lines);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteRows(IEnumerable<Datum[]> rows, int width, ArrayBufferWriter<byte> lines)
    {
        // A column's text is often the same from row to row.
        var last = new (string? Text, byte[] Bytes)[width];
        foreach (Datum[] row in rows)
        {
            Span<byte> room = lines.GetSpan(width * ShortestDigits.MostBytes);
            int length = 0;
            for (int i = 0; i < row.Length; i++)
            {
                (string? text, double? number) = row[i];
                text ??= number is double.PositiveInfinity or double.NegativeInfinity
                    ? Numbers.Plain(number.Value)
                    : null;
                if (text is { Length: > 0 } && !ReferenceEquals(text, last[i].Text))
                {
                    last[i] = (text, Utf8.Bytes(number is null ? Protect(text) : text));
                }

                if (text is { Length: > 0 })
                {
                    lines.Advance(length);
                    room = lines.GetSpan(last[i].Bytes.Length + (width * ShortestDigits.MostBytes));
                    last[i].Bytes.CopyTo(room);
                    length = last[i].Bytes.Length;
                }
                else if (number is { } plain)
                {
                    length += ShortestDigits.Write(plain, room[length..]);
                }

                room[length++] = (byte)(i + 1 < row.Length ? ',' : '\n');
            }

            lines.Advance(length);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Protect(string text)
    {
        // A spreadsheet would run such text as a formula; the apostrophe is its own sign for text.
        bool startsLikeFormula = text[0] is '=' or '+' or '-' or '@' or '\t' or '\r';
        if (startsLikeFormula
            && !double.TryParse(text, CultureInfo.InvariantCulture, out _)
            && !SignedValue().IsMatch(text))
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(",;\"\r\n")
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    // Such as -1,5, -$5, -3 °C, +44 123 or a dash: none has an operator, a bracket or a cell's address to run.
    [GeneratedRegex(@"^[-+]+[\p{Sc}\d .,'’%]*(?:(?<=\d ?)[\p{L}°²³]{1,8}|(?<=\d):[\d:.]+|(?<=\d)[eE][-+]?\d+)?\z")]
    private static partial Regex SignedValue();
}
