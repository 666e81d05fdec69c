using System.CommandLine;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Formats;
using Tables.Generator.Hosting;

namespace Tables.Generator.Commands;

/// <summary>The options that say how pages look.</summary>
internal sealed class PageOptions(Command command)
{
    private readonly Option<string> title = command.Text("--title", "TEXT", "The document's title"),
        paper = command.Text("--paper", "a4|letter", "Paper size for PDF, Excel and LaTeX (default: a4)"),
        font = command.Text("--font", "FILE", "A font with TrueType outlines (.ttf, or the first in a .ttc) to embed in a PDF");

    public string? Title(ParseResult given) =>
        given.GetValue(title) is var text && text?.Length > 500
            ? throw new InputException("--title must be at most 500 characters long.")
            : text;

    public PageSetup Read(ParseResult given, Terminal terminal) =>
        new(given.Choice(paper, "a4", "letter") == 1, Font: given.Path(font) is { } path ? UserFiles.Font(path) : null)
        {
            Warn = warning => terminal.Say("warning: " + warning),
        };
}

/// <summary>The options that say where a result goes, and in what form.</summary>
/// <param name="command">The command.</param>
/// <param name="further">The formats that it has besides the usual ones.</param>
internal sealed class OutputOptions(Command command, params Format[] further)
{
    private readonly Format[] formats = [.. Format.All, .. further];
    private readonly Option<string> path = command.Text("--out", "FILE", "Write to a file in place of standard output"),
        format = command.Text("--format", string.Join('|', Format.All.Concat(further).Select(each => each.Name)), "Default: from the extension of --out, otherwise text"),
        digits = command.Text("--digits", "K", "Significant digits, 1 to 17 (default: 6, and all of them in CSV and JSON)");

    private readonly PageOptions page = new(command);
    private readonly Option<bool> standalone =
        command.Flag("--standalone", "Write a whole LaTeX document in place of a fragment");

    public Output Read(ParseResult given, Terminal terminal)
    {
        string? file = given.Path(path) is { } name and not "-" ? name : null;
        Format? aliased = Array.Find(formats, each => each.Aliases.Contains(given.GetValue(format), StringComparer.OrdinalIgnoreCase));
        Format chosen = aliased
            ?? (given.Choice(format, Array.ConvertAll(formats, each => each.Name)) is { } index ? formats[index] : Format.OfPath(file ?? "", formats));
        PageSetup setup = page.Read(given, terminal) with { Standalone = given.GetValue(standalone) };
        Output output = new(terminal, file, chosen, given.Whole(digits, 1, 17), page.Title(given), setup);
        output.Spare(setup.Font?.Name);
        return output;
    }
}
