using Tables.Documents.Code;

namespace Tables.Documents.Formats;

/// <summary>An output format.</summary>
/// <param name="Name">Its name for --format, and its usual extension.</param>
/// <param name="MostRecords">The largest result that it takes.</param>
internal sealed record Format(string Name, long MostRecords)
{
    public static readonly Format
        Text = new("text", 10_000_000),
        Csv = new("csv", 20_000_000),
        Json = new("json", 20_000_000),
        Markdown = new("md", 10_000_000),
        Latex = new("tex", 10_000_000),
        Excel = new("xlsx", 200_000) { MostTables = 1000 },
        Pdf = new("pdf", 200_000);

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

    public int MostTables { get; private init; } = 1_000_000;

    /// <summary>The language, if it is source code.</summary>
    public Func<Language>? CodeLanguage { get; private init; }

    public bool IsCode => CodeLanguage is not null;

    /// <summary>Whether records are written as they are computed.</summary>
    public bool Streams => Name is "csv" or "json";

    /// <summary>The format of a file's extension, among some or the usual ones; or text.</summary>
    public static Format OfPath(string path, Format[]? among = null) =>
        Array.Find(among ?? All, format => format.Aliases.Append(format.Name).Any(name => path.EndsWith("." + name, StringComparison.OrdinalIgnoreCase))) ?? Text;

    private static Format Source(string name, Func<Language> language, params string[] aliases) =>
        new(name, 40_000) { Aliases = aliases, CodeLanguage = language };
}
