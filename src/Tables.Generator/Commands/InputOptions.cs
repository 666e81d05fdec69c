using System.CommandLine;
using Tables.Generator.Hosting;
using Tables.Input.Bytes;
using Tables.Input.Syntax;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a user's file and say how to read it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string> file;

    public InputOptions(Command command)
    {
        file = command.Positional("FILE", "A CSV, text, Markdown, LaTeX, JSON or Excel file, perhaps gzipped; or - for standard input");
        AddForReading(command, "the first");
    }

    /// <param name="command">The command.</param>
    /// <param name="usualSheets">Which sheets it reads by default.</param>
    public static void AddForReading(Command command, string usualSheets)
    {
        command.Text("--sheet", "NAME", $"The sheet of a workbook, by name or number (default: {usualSheets})");
        command.Text("--encoding", "NAME",
            "The code page, such as windows-1250 or shift_jis (default: found from the file)");
        command.Text("--separator",
            "comma|semicolon|tab|space|pipe", "What parts the fields (default: found from the file)");
        command.Text("--quotes", "strict|text", "Whether quotation marks always enclose a field, or never do");
        command.Text("--decimal", "point|comma", "The decimal mark (default: found from the file)");
        command.Text("--missing", "CODES", "Further codes for a missing value, such as -999,unknown");
    }

    /// <summary>Adds the options that settle what a table of data does not show.</summary>
    public static void AddForData(Command command)
    {
        command.Text("--dates", string.Join('|', TimeSyntax.OrderNames),
            "The order of day, month and year (default: found from the column)");
        command.Text("--summary-rows", "K",
            "How many rows at the end are totals or the like (default: those whose label and arithmetic agree)");
        command.Text("--last-line", "K|end",
            "The line of the file at which the data end (default: at a blank line and a title)");
        command.Text("--fill-down", "A,B", "Columns in which an empty cell repeats the one above it");
        command.Flag("--case-sensitive", "Keep levels apart that differ only in letter case");
        command.Flag("--ignore-case", "Merge such levels, even codes like M and m");
        command.Text("--not-missing", "CODES",
            "Codes that are levels of a text column, such as NA for North America");
        command.Flag("--no-header", "The first row is data; name the columns V1, V2 and so on");
    }

    public ByteSource Open(ParseResult given, Output output) => Open(given.GetRequiredValue(file), output);

    /// <summary>Opens a file, and keeps every output from replacing it.</summary>
    public static ByteSource Open(string path, Output output)
    {
        output.Spare(path == "-" ? output.Terminal.InputPath : path);
        if (path != "-")
        {
            return UserFiles.Open(path);
        }

        using Stream stream = output.Terminal.OpenInput();
        return UserFiles.Open(stream);
    }
}
