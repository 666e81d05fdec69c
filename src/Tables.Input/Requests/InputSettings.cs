using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Input.Bytes;
using Tables.Input.Columns;
using Tables.Input.Layout;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Requests;

/// <summary>Reads the settings that say how to read a user's file.</summary>
internal static class InputSettings
{
    /// <summary>Names or codes with commas between them.</summary>
    public static string[]? List(this Settings given, string name) => given.Text(name) is { } text ? LineSplitter.SplitList(text) : null;

    public static ReadingHints ReadingHints(this Settings given) => new()
    {
        Sheet = given.Text("--sheet"),
        Encoding = given.Text("--encoding") is { } name ? TextEncoding.Named(name) : null,
        Separator = given.Choice("--separator", "comma", "semicolon", "tab", "space", "pipe") is { } by
            ? ",;\t |"[by]
            : null,
        Quotes = given.Choice("--quotes", "strict", "text") is { } rule ? QuoteRule.Strict + rule : QuoteRule.Careful,
        DecimalMark = given.Choice("--decimal", "point", "comma") is { } with ? ".,"[with] : null,
        Missing = given.List("--missing") ?? [],
        NotMissing = given.List("--not-missing") ?? [],
    };

    public static DataHints DataHints(this Settings given) => new()
    {
        Dates = (DateOrder?)given.Choice("--dates", TimeSyntax.OrderNames),
        SummaryRows = given.Whole("--summary-rows", 0, InputTable.MostRows),
        LastLine = given.Text("--last-line") == "end" ? TableEnd.OfFile : given.Whole("--last-line", 1, InputTable.MostRows),
        FillDown = given.List("--fill-down") ?? [],
        HasHeader = !given.Flag("--no-header"),
        Cases = (given.Flag("--case-sensitive"), given.Flag("--ignore-case")) switch
        {
            (true, true) => throw new InputException("give --case-sensitive or --ignore-case, not both."),
            (true, false) => CaseRule.Sensitive,
            (false, true) => CaseRule.Ignored,
            _ => CaseRule.Careful,
        },
    };
}
