using System.Text.Encodings.Web;
using System.Text.Json;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Text;

/// <summary>One object that names its maker, with the records in <c>rows</c>, one to a line, streamed.</summary>
internal static class JsonWriter
{
    public static void Write(Document document, Stream stream)
    {
        JavaScriptEncoder encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        JsonEncodedText Encode(string text) => JsonEncodedText.Encode(Utf8.Bytes(text), encoder);
        using MemoryStream buffer = new();
        buffer.Write(Utf8.Bytes($$"""
            {
              "generator": "{{Release.Name}}",
              "version": "{{Release.Version}}",
              "format_version": {{Product.FormatVersion}},
              "title": "{{Encode(document.Title)}}",
              "method": "{{Encode(document.Method)}}",

            """));

        using Utf8JsonWriter writer = new(buffer, new JsonWriterOptions { Encoder = encoder });
        foreach ((string name, Records records) in document.Extras.Append(("rows", document.Records)))
        {
            JsonEncodedText[] names = Array.ConvertAll(records.Columns, Encode);
            buffer.Write(Utf8.Bytes($"  \"{name}\": ["));
            foreach ((int index, Datum[] row) in records.Rows.Index())
            {
                buffer.Write(index == 0 ? "\n    "u8 : ",\n    "u8);
                WriteRow(writer, names, row);
                if (buffer.Length > 1 << 15)
                {
                    buffer.WriteTo(stream);
                    buffer.SetLength(0);
                }
            }

            buffer.Write(name == "rows" ? "\n  ]\n}\n"u8 : "\n  ],\n"u8);
        }

        buffer.WriteTo(stream);
    }

    private static void WriteRow(Utf8JsonWriter writer, JsonEncodedText[] names, Datum[] row)
    {
        writer.WriteStartObject();
        for (int i = 0; i < row.Length; i++)
        {
            writer.WritePropertyName(names[i]);
            switch (row[i])
            {
                case { Number: null, Text: { } text }:
                    writer.WriteStringValue(text);
                    break;
                case { Text: { } digits }:
                    writer.WriteRawValue(digits);
                    break;
                case { Number: { } number } when double.IsInfinity(number):
                    writer.WriteStringValue(Numbers.Plain(number));
                    break;
                case { Number: { } number } when double.IsPow2(Math.Abs(number)):
                    writer.WriteRawValue(Numbers.Shortest(number), skipInputValidation: true);
                    break;
                case { Number: { } number }:
                    writer.WriteNumberValue(number);
                    break;
                default:
                    writer.WriteNullValue();
                    break;
            }
        }

        writer.WriteEndObject();
        writer.Flush();
        writer.Reset();
    }
}
