using Tables.Generator.Documents.Code;
using Tables.Generator.Documents.Excel;
using Tables.Generator.Documents.Pdf;
using Tables.Generator.Documents.Text;

namespace Tables.Generator.Documents.Formats;

/// <summary>An output format.</summary>
/// <param name="Name">Its name for --format, and its usual extension.</param>
/// <param name="MostRecords">The largest result that it takes.</param>
/// <param name="Write">Its writer. The lambdas keep a writer's library from loading until it is used.</param>
internal sealed record Format(string Name, long MostRecords, Action<Document, PageSetup, Stream> Write)
{
    public static readonly Format
        Text = new("text", 10_000_000, (document, _, stream) => PlainTextWriter.Write(document, stream)),
        Csv = new("csv", 20_000_000, (document, _, stream) => CsvWriter.Write(document.Records, stream)),
        Json = new("json", 20_000_000, (document, _, stream) => JsonWriter.Write(document, stream)),
        Markdown = new("md", 10_000_000, (document, _, stream) => MarkdownWriter.Write(document, stream)),
        Latex = new("tex", 10_000_000, (document, setup, stream) => LatexWriter.Write(document, setup, stream)),
        Excel = new("xlsx", 200_000, (document, setup, stream) => WorkbookWriter.Write(document, setup, stream)),
        Pdf = new("pdf", 200_000, (document, setup, stream) => PdfWriter.Write(document, setup, stream));

    public static readonly Format[] All = [Text, Csv, Json, Markdown, Latex, Excel, Pdf];

    /// <summary>Those for tables alone. The limit is what validate reads back; in Java, what fits into the 64 kB of one method.</summary>
    public static readonly Format[] Code =
    [
        Source("c", () => Language.C, "h"),
        Source("cs", () => Language.CSharp, "csharp", "c#"),
        Source("java", () => Language.Java) with { MostRecords = 3500 },
        Source("js", () => Language.JavaScript, "javascript", "mjs"),
        Source("py", () => Language.Python, "python"),
        Source("r", () => Language.R),
    ];

    /// <summary>Its other names and extensions.</summary>
    public string[] Aliases { get; private init; } = [];

    public bool IsCode { get; private init; }

    /// <summary>Whether records are written as they are computed.</summary>
    public bool Streams => Name is "csv" or "json";

    /// <summary>The format of a file's extension, among some or the usual ones; or text.</summary>
    public static Format OfPath(string path, Format[]? among = null) =>
        Array.Find(among ?? All, format => format.Aliases.Append(format.Name).Any(name => path.EndsWith("." + name, StringComparison.OrdinalIgnoreCase))) ?? Text;

    private static Format Source(string name, Func<Language> language, params string[] aliases) =>
        new(name, 40_000, (document, _, stream) => CodeWriter.Write(document, language(), stream)) { Aliases = aliases, IsCode = true };
}
