using System.Text.RegularExpressions;
using Tables.Input.Syntax;

namespace Tables.Input.Rows;

/// <summary>CSV, TSV, or a table pasted as text.</summary>
internal sealed partial class DelimitedTable : InputTable
{
    private readonly Func<TextReader> open;
    private readonly QuoteRule quotes;
    private readonly char separator;
    private readonly bool declares;

    /// <param name="open">Opens the text.</param>
    /// <param name="start">Its first characters.</param>
    /// <param name="chosen">The user's separator.</param>
    /// <param name="quotes">The user's rule for quotation marks.</param>
    public DelimitedTable(Func<TextReader> open, string start, char? chosen, QuoteRule quotes)
    {
        this.open = open;
        this.quotes = quotes;
        Match declaration = Declaration().Match(start);
        declares = declaration.Success;
        separator = chosen ?? (declares ? declaration.Groups[1].Value[0] : Guess());
    }

    public override IEnumerable<Row> Rows =>
        Split(separator, quotes).SkipWhile(row => declares && row.IsBlank).Skip(declares ? 1 : 0);

    public override char? Separator => separator;

    private char Guess() =>
        SeparatorGuess.Among(Split) is var guess && guess == ',' && IsOneColumnOfDecimals() ? ';' : guess;

    /// <summary>Whether one name stands over numbers such as 1,5. R's row names would look the same, but they count up.</summary>
    private bool IsOneColumnOfDecimals()
    {
        IEnumerable<Row> rows = Split(',', QuoteRule.Text).Where(row => !row.IsBlank).Take(InputTable.HeaderReach);
        bool IsDecimal(Row row) =>
            row.Fields is [{ IsMissing: true }]
                || NumberSyntax.ReadPlain(string.Join(',', row.Fields.Select(field => field.Text)), ',') is not null;
        return rows.FirstOrDefault().Fields is [_]
            && rows.Skip(1).All(IsDecimal)
            && !rows.Index().Skip(1).All(line => line.Item[0].Text == $"{line.Index}");
    }

    private IEnumerable<Row> Split(char by, QuoteRule rule)
    {
        using TextReader reader = open();
        LineSplitter splitter = new(reader, by, rule);
        while (splitter.Next() is { } row)
        {
            yield return row;
        }
    }

    [GeneratedRegex("^\"?sep=([^\r\n\"])", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}
