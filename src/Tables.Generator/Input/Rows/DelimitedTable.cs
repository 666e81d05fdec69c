using System.Text.RegularExpressions;

namespace Tables.Generator.Input.Rows;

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
        separator = chosen ?? (declares ? declaration.Groups[1].Value[0] : SeparatorGuess.Among(Split));
    }

    public override IEnumerable<Row> Rows => Split(separator, quotes).SkipWhile(row => declares && row.IsBlank).Skip(declares ? 1 : 0);

    public override char? Separator => separator;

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
