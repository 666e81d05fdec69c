using Tables.Documents;
using Tables.Documents.Code;
using Tables.Documents.Formats;
using Tables.Documents.Text;
using Tables.Publishing.Excel;
using Tables.Publishing.Pdf;

namespace Tables.Publishing.Writing;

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
