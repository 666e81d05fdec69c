using Tables.Generator.Documents.Code;
using Tables.Generator.Documents.Excel;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Documents.Pdf;
using Tables.Generator.Documents.Text;

namespace Tables.Generator.Documents.Writing;

/// <summary>The writer of each format. A writer's library is not loaded until it is used.</summary>
internal static class Writers
{
    public static void Write(this Format format, Document document, PageSetup setup, Stream stream)
    {
        Action write = format.Name switch
        {
            _ when format.CodeLanguage is { } language => () => CodeWriter.Write(document, language(), stream),
            "csv" => () => CsvWriter.Write(document.Records, stream),
            "json" => () => JsonWriter.Write(document, stream),
            "md" => () => MarkdownWriter.Write(document, stream),
            "tex" => () => LatexWriter.Write(document, setup, stream),
            "xlsx" => () => WorkbookWriter.Write(document, setup, stream),
            "pdf" => () => PdfWriter.Write(document, setup, stream),
            _ => () => PlainTextWriter.Write(document, stream),
        };
        write();
    }
}
