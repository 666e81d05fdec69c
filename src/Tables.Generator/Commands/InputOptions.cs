using System.CommandLine;
using Tables.Catalogue.Wording;
using Tables.Generator.Hosting;
using Tables.Input;
using Tables.Input.Bytes;
using Tables.Input.Columns;
using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a user's file and say how to read it.</summary>
internal sealed class InputOptions(Command command)
{
    private readonly Argument<string> file = command.Positional("FILE",
        "A CSV, text, Markdown, LaTeX, JSON or Excel file, perhaps gzipped; or - for standard input");
    private readonly Option<string> sheet =
        command.Text("--sheet", "NAME", "The sheet of a workbook, by name or number (default: the first)");
    private readonly Option<string> encoding = command.Text("--encoding", "NAME",
        "The code page, such as windows-1250 or shift_jis (default: found from the file)");
    private readonly Option<string> separator = command.Text("--separator",
        "comma|semicolon|tab|space|pipe", "What parts the fields (default: found from the file)");
    private readonly Option<string> quotes =
        command.Text("--quotes", "strict|text", "Whether quotation marks always enclose a field, or never do");
    private readonly Option<string> mark =
        command.Text("--decimal", "point|comma", "The decimal mark (default: found from the file)");
    private readonly Option<string> missing =
        command.Text("--missing", "CODES", "Further codes for a missing value, such as -999,unknown");

    /// <summary>Opens the file, and keeps every output from replacing it.</summary>
    /// <param name="given">The arguments.</param>
    /// <param name="output">Where results go.</param>
    /// <param name="kind">What the command knows of such files.</param>
    public InputFile Open(ParseResult given, Output output, ReadingHints kind)
    {
        ReadingHints hints = kind with
        {
            Sheet = given.GetValue(sheet),
            Encoding = given.GetValue(encoding) is { } name ? TextEncoding.Named(name) : null,
            Separator = given.Choice(separator, "comma", "semicolon", "tab", "space", "pipe") is { } by
                ? ",;\t |"[by]
                : null,
            Quotes = given.Choice(quotes, "strict", "text") is { } rule ? QuoteRule.Strict + rule : QuoteRule.Careful,
            DecimalMark = given.Choice(mark, "point", "comma") is { } with ? ".,"[with] : null,
            Missing = given.List(missing) ?? [],
        };
        string path = given.GetRequiredValue(file);
        output.Spare(path == "-" ? output.Terminal.InputPath : path);
        if (path != "-")
        {
            return new InputFile(UserFiles.Open(path), hints);
        }

        using Stream stream = output.Terminal.OpenInput();
        return new InputFile(UserFiles.Open(stream), hints);
    }
}

/// <summary>The options that settle what a table of data does not show.</summary>
internal sealed class DataOptions(Command command)
{
    private readonly Option<string> dates = command.Text("--dates", string.Join('|', TimeSyntax.OrderNames),
        "The order of day, month and year (default: found from the column)");
    private readonly Option<string> summaries = command.Text("--summary-rows", "K",
        "How many rows at the end are totals or the like (default: those whose label and arithmetic agree)");
    private readonly Option<string> lastLine = command.Text("--last-line", "K|end",
        "The line of the file at which the data end (default: at a blank line and a title)");
    private readonly Option<string> fillDown =
        command.Text("--fill-down", "A,B", "Columns in which an empty cell repeats the one above it");
    private readonly Option<bool> caseSensitive =
        command.Flag("--case-sensitive", "Keep levels apart that differ only in letter case");
    private readonly Option<bool> ignoreCase =
        command.Flag("--ignore-case", "Merge such levels, even codes like M and m");
    private readonly Option<string> notMissing = command.Text("--not-missing", "CODES",
        "Codes that are levels of a text column, such as NA for North America");
    private readonly Option<bool> noHeader =
        command.Flag("--no-header", "The first row is data; name the columns V1, V2 and so on");

    public string[] NotMissing(ParseResult given) => given.List(notMissing) ?? [];

    public DataHints Read(ParseResult given) => new()
    {
        Dates = (DateOrder?)given.Choice(dates, TimeSyntax.OrderNames),
        SummaryRows = given.Whole(summaries, 0, InputTable.MostRows),
        LastLine = given.GetValue(lastLine) == "end" ? TableEnd.OfFile : given.Whole(lastLine, 1, InputTable.MostRows),
        FillDown = given.List(fillDown) ?? [],
        HasHeader = !given.GetValue(noHeader),
        Cases = (given.GetValue(caseSensitive), given.GetValue(ignoreCase)) switch
        {
            (true, true) => throw new InputException("give --case-sensitive or --ignore-case, not both."),
            (true, false) => CaseRule.Sensitive,
            (false, true) => CaseRule.Ignored,
            _ => CaseRule.Careful,
        },
    };
}
