using System.Text.RegularExpressions;
using Tables.Input.Syntax;

namespace Tables.Validation.Correction;

/// <summary>A number where it stands in a text, with the spelling that another number in its place must keep.</summary>
internal sealed partial class WrittenNumber(Match match)
{
    private const string Word = @"(?<word>(?<![\w.])(?i:[\w.:]*(?:nan|inf(?:inity)?))\b|∞|\#[\p{Lu}/0-9]+[!?]?)";
    private const string Sign = @"(?<sign>(?<![\w.)\]-])[-−])?";
    private const string Power =
        @"(?:(?<e>[eEdD]|\s?(?:[×x]|\\times|\\cdot)\s?10\^(?<brace>\{)?)(?<powerSign>[-+−])?(?<power>[0-9]+)(?(brace)\}))?";
    private const string Tail = Power + @"(?=(?<percent>\s?\\?%)?)|" + Word;

    public int Start => match.Index;

    public int End => match.Index + match.Length;

    public string Text => match.Value;

    /// <summary>Its digits and marks alone, which are the same in a field as in the markup that the field came from.</summary>
    public string Core => match.Groups["word"].Success ? Text : match.Groups["digits"].Value.Replace("{,}", ",", StringComparison.Ordinal);

    /// <summary>The numbers of a text.</summary>
    /// <param name="text">The text.</param>
    /// <param name="withCommas">Whether a comma between digits belongs to a number, and does not part two.</param>
    public static IEnumerable<WrittenNumber> In(string text, bool withCommas) =>
        (withCommas ? WithCommas() : WithoutCommas()).Matches(text).Select(found => new WrittenNumber(found));

    /// <summary>The first number from a place in source code on.</summary>
    public static WrittenNumber? From(string code, int start) => WithoutCommas().Match(code, start) is { Success: true } found ? new(found) : null;

    /// <summary>The number that fills a stretch of a text, even if it is garbled.</summary>
    public static WrittenNumber At(string text, int start, int end) =>
        (text.AsSpan(start..end).Contains(',') ? WithCommas() : WithoutCommas()).Match(text, start, end - start) is var found && found.Length == end - start
            ? new(found)
            : Verbatim(text, start, text[start..end]);

    /// <summary>Something that was meant for a number, and has no spelling to keep.</summary>
    public static WrittenNumber Verbatim(string text, int start, string written) => new(Anything().Match(text, start, written.Length));

    /// <summary>A number of the same shape, which only this tag gives.</summary>
    public string Tagged(int tag) => Core.Any(letter => letter is '.' or ',' or '·')
        ? $"9{Core.Last(letter => letter is '.' or ',' or '·')}{tag:D8}9"
        : $"9{tag:D8}9";

    /// <summary>Another number, spelt as this one is.</summary>
    /// <param name="given">What this one was read as.</param>
    /// <param name="right">The other.</param>
    /// <param name="usualMark">The decimal mark, if this one shows none.</param>
    public string Respell(Numeral given, Numeral right, string usualMark)
    {
        if (!double.IsFinite(right.Value))
        {
            return right.Text;
        }

        // A per cent is read with an exponent that it is not written with.
        bool isPerCent = match.Groups["percent"].Success && given.HasExponent && !match.Groups["e"].Success;
        Numeral shown = isPerCent ? InPerCent(given, right) : right;
        string[] parts = shown.Text.TrimStart('-').Split('e');
        string sign = shown.Value >= 0 ? "" : match.Groups["sign"] is { Success: true } minus ? minus.Value : "-";
        return sign + Digits(parts[0], MarkOf(given) ?? usualMark) + (parts is [_, var power] ? Exponent(power) : "");
    }

    /// <summary>Its decimal mark as it is written, or null if it has no decimals.</summary>
    public string? MarkOf(Numeral given) => given.Decimals > 0 && Marks().Matches(match.Groups["digits"].Value) is [.., Match last] ? last.Value : null;

    private static Numeral InPerCent(Numeral given, Numeral right)
    {
        int decimals = (int)Math.Round(-Math.Log10(100 * right.Unit));
        Numeral own = Numeral.Of(100 * right.Value, given.Decimals, hasExponent: false);
        return own.Value != 0 && given.Decimals <= decimals ? own : Numeral.Of(100 * right.Value, Math.Max(0, decimals), hasExponent: false);
    }

    private string Digits(string plain, string mark)
    {
        string written = match.Groups["digits"].Value;
        string[] sides = plain.Split('.');
        string? grouping = Marks().Matches(written).Select(each => each.Value).FirstOrDefault(each => each != mark && written[^1] != '.');
        string whole = sides[0] == "0" && sides.Length > 1 && written.StartsWith(mark, StringComparison.Ordinal) ? "" : sides[0];
        whole = grouping is null ? whole : Thousands().Replace(whole, grouping);

        // In C, 2. is not a whole number, and must not become one.
        return whole + (sides is [_, var decimals] ? mark + decimals : written.EndsWith('.') ? "." : "");
    }

    private string Exponent(string power)
    {
        GroupCollection parts = match.Groups;
        string minus = parts["powerSign"].Value is "−" ? "−" : "-";
        string sign = power[0] == '-' ? minus : parts["powerSign"].Success ? "+" : "";
        string size = power.TrimStart('-').PadLeft(parts["power"].Value is ['0', ..] padded ? padded.Length : 0, '0');
        return (parts["e"].Success ? parts["e"].Value : "e") + sign + size + (parts["brace"].Success ? "}" : "");
    }

    [GeneratedRegex(Sign + @"(?<digits>[0-9]+(?:[.·][0-9]+|\.(?!\.))?|[.·][0-9]+)" + Tail)]
    private static partial Regex WithoutCommas();

    [GeneratedRegex(Sign + @"(?<digits>[0-9]*(?:(?:[.,]|\{,\})[0-9]+)+|[0-9]+)" + Tail)]
    private static partial Regex WithCommas();

    [GeneratedRegex("(?<word>.*)", RegexOptions.Singleline)]
    private static partial Regex Anything();

    [GeneratedRegex(@"\{,\}|[.,·]")]
    private static partial Regex Marks();

    [GeneratedRegex("(?<=[0-9])(?=(?:[0-9]{3})+$)")]
    private static partial Regex Thousands();
}
