using System.CommandLine;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Documents.Formats;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

/// <summary>The options that say how pages look.</summary>
internal sealed class PageOptions(Command command)
{
    private readonly Option<string> title = command.Text("--title", "TEXT", "The document's title"),
        paper = command.Text("--paper", "a4|letter", "Paper size for PDF, Excel and LaTeX (default: a4)"),
        font = command.Text("--font", "FILE", "A TrueType or OpenType font to embed in a PDF");

    public string? Title(ParseResult given) => given.GetValue(title) is var text && text?.Length > 500 ? throw new InputException("--title must be at most 500 characters long.") : text;

    public PageSetup Read(ParseResult given, Terminal terminal) =>
        new(given.Choice(paper, "a4", "letter") == 1, Font: given.Path(font)) { Warn = warning => terminal.Say("warning: " + warning) };
}

/// <summary>The options that say where a result goes, and in what form.</summary>
internal sealed class OutputOptions(Command command)
{
    private readonly Option<string> path = command.Text("--out", "FILE", "Write to a file in place of standard output"),
        format = command.Text("--format", "text|csv|json|md|tex|xlsx|pdf", "Default: from the extension of --out, otherwise text"),
        digits = command.Text("--digits", "K", "Significant digits, 1 to 17 (default: 6, and all of them in CSV and JSON)");

    private readonly PageOptions page = new(command);
    private readonly Option<bool> standalone = command.Flag("--standalone", "Write a whole LaTeX document in place of a fragment");

    public Output Read(ParseResult given, Terminal terminal)
    {
        string? file = given.Path(path) is { } name and not "-" ? name : null;
        Format chosen = given.Choice(format, Array.ConvertAll(Format.All, each => each.Name)) is { } index ? Format.All[index] : Format.OfPath(file ?? "");
        return new Output(terminal, file, chosen, given.Whole(digits, 1, 17), page.Title(given), page.Read(given, terminal) with { Standalone = given.GetValue(standalone) });
    }
}

/// <summary>Where a command's document goes.</summary>
internal sealed record Output(Terminal Terminal, string? File, Format Format, int? Digits, string? Title, PageSetup Setup)
{
    public Precision Precision => new(Digits, Format == Format.Pdf || Format == Format.Latex ? 5 : 6);

    public void RequireRoomFor(double count)
    {
        if (count > Format.MostRecords)
        {
            throw new InputException(
                $"{count:N0} cells are more than the limit of {Format.MostRecords:N0} for {Format.Name}{(Format.Streams ? "" : $"; csv and json take {Format.Csv.MostRecords:N0}")}.");
        }
    }

    /// <summary>Refuses to write the result over the file that it was computed from.</summary>
    public void Spare(string input)
    {
        static string Resolve(string path) => (System.IO.File.Exists(path) ? System.IO.File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);
        if (File is not null && input.Length > 0 && Resolve(File) == Resolve(input))
        {
            throw new InputException($"--out would overwrite the input file {input}.");
        }
    }

    public Document Titled(Document document) => Title is null ? document : document with { Title = Title, Line = document.Line is null ? null : $"{Title}: {document.Line}" };

    /// <summary>Writes the document. Its summary also goes to the error stream if the reader would not otherwise see it.</summary>
    public void Write(Document document, IEnumerable<string>? summary = null)
    {
        document = Titled(document);
        foreach (string line in Format.Streams || File is not null ? summary ?? [] : [])
        {
            Terminal.Say(line);
        }

        try
        {
            Send(document);
        }
        catch (IOException failure) when (Terminal.IsClosedPipe(failure))
        {
            // The reader has seen enough. The command's exit code still stands.
        }
    }

    private void Send(Document document)
    {
        if (File is null)
        {
            Format.Write(document, Setup, Terminal.Output);
            return;
        }

        using FileBatch batch = new();
        batch.Write(File, stream => Format.Write(document, Setup, stream));
        batch.Commit();
    }
}
