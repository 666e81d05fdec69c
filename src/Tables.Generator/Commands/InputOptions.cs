using System.CommandLine;
using Tables.Generator.Input;

namespace Tables.Generator.Commands;

/// <summary>The arguments that name a user's file and say how to read it.</summary>
internal sealed class InputOptions(Command command)
{
    private readonly Argument<string> file = command.Positional("FILE", "A CSV, TSV, text, JSON or Excel file, or - for standard input");

    private readonly Option<string> sheet = command.Text("--sheet", "NAME", "The sheet of a workbook, by name or number (default: the first)"),
        separator = command.Text("--separator", "comma|semicolon|tab|space", "What parts the fields (default: found from the file)"),
        mark = command.Text("--decimal", "point|comma", "The decimal mark (default: found from the file)");

    public (InputTable Table, NumberReader Numbers) Open(ParseResult given, Output output)
    {
        ReadingHints hints = new(
            given.GetValue(sheet),
            given.Choice(separator, "comma", "semicolon", "tab", "space") is { } by ? ",;\t "[by] : null,
            given.Choice(mark, "point", "comma") is { } with ? ".,"[with] : null);
        output.Spare(given.GetRequiredValue(file));
        InputTable table = InputFile.Open(given.GetRequiredValue(file), output.Terminal, hints);
        return (table, new NumberReader(table, hints.DecimalMark));
    }
}
