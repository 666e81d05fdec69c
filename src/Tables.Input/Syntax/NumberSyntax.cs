using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Tables.Input.Syntax;

/// <summary>Numbers as people write them, read under a given decimal mark.</summary>
internal static partial class NumberSyntax
{
    private const int LongestNumber = 400;

    private const string Money = @"(?:[A-Z]{0,3}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|BRL|ZAR|kr\.?|Rs\.?|Rp|zł|Kč)";
    private const string Minus = "-−–‐‑";

    // Brackets, a sign and a currency may come in either order: ($5), $(5), -$5, $-5, 5-, (5 €).
    private const string Before =
        $@"^'?(?<open>\( ?)?(?<sign>[{Minus}+])?(?: ?(?<money>{Money})\s*)?(?<open>\( ?)?(?<sign>[{Minus}+])?";
    private const string Whole =
        @"(?=[.,·]?[0-9])(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:(?:[ '’\u00A0\u202F\u2009][0-9]{3})+|";
    private const string Power =
        $@"(?:(?:[eE]|[dD](?=[-+][0-9][0-9])| ?[×x] ?10\^)(?<powerSign>[{Minus}+])?(?<power>[0-9]{{1,4}}))?";
    private const string Suffix = $@"(?:\s?(?:(?<percent>%)|(?<money>{Money})))?";
    private const string After = $@"(?<fraction>[0-9]*))?{Power}{Suffix}(?<sign>[-−])?(?<close> ?\))?{Suffix}$";

    public static bool IsNumber(string text) =>
        ReadPlain(text, '.') is not null || Read(text, '.') is not null || Read(text, ',') is not null;

    /// <summary>Digits with at most a sign, a decimal mark and an exponent. This is the quick way, which nearly every number takes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Numeral? ReadPlain(string text, char mark)
    {
        const NumberStyles Styles =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (mark == '.' && ShortDecimal.TryRead(text, out double exact))
        {
            return new Numeral(text, exact);
        }

        if (mark == ',' && text.Contains('.', StringComparison.Ordinal))
        {
            return null;
        }

        string invariant = mark == '.' ? text : text.Replace(',', '.');
        bool isRead = double.TryParse(invariant, Styles, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value);
        return isRead ? new Numeral(invariant, value) : null;
    }

    /// <summary>The number, if the text is one when this is its decimal mark. The other mark may only group thousands.</summary>
    public static Numeral? Read(string text, char mark)
    {
        if (text.Length > LongestNumber)
        {
            return null;
        }

        Match match = (mark == '.' ? PointNumber() : CommaNumber()).Match(Narrow(text));
        if (!match.Success)
        {
            return AccountingZero().IsMatch(text) ? new Numeral("0", 0) : null;
        }

        int Count(string group) => match.Groups[group].Captures.Count;
        bool isWellFormed = Count("open") == Count("close")
            && Count("open") + Count("sign") <= 1
            && Count("money") + Count("percent") <= 1;
        return isWellFormed && Assemble(match.Groups) is var numeral && double.IsFinite(numeral.Value) ? numeral : null;
    }

    /// <summary>The currency in a number, or "".</summary>
    public static string Currency(string text) => AnyMoney().Match(text).Value;

    /// <summary>Turns the digits of other scripts, and the full-width signs of East Asian keyboards, into ordinary ones.</summary>
    public static string Narrow(string text) =>
        System.Text.Ascii.IsValid(text) ? text : string.Concat(text.Select(Narrow));

    private static string Narrow(char c) => c switch
    {
        >= '！' and <= '～' => $"{(char)(c - '！' + '!')}",
        '٫' => ".",
        '\u200B' or '\u200E' or '\u200F' => "",
        _ => char.IsDigit(c) ? $"{(int)char.GetNumericValue(c)}" : $"{c}",
    };

    private static Numeral Assemble(GroupCollection parts)
    {
        static bool IsMinus(Group sign) => sign.Value is not ("" or "+");
        string sign = IsMinus(parts["sign"]) || parts["open"].Success ? "-" : "";
        string whole = string.Concat(parts["whole"].Value.Where(char.IsAsciiDigit).DefaultIfEmpty('0'));
        string fraction = parts["fraction"].Length > 0 ? "." + parts["fraction"].Value : "";
        int power = parts["power"].Success ? int.Parse(parts["power"].Value, CultureInfo.InvariantCulture) : 0;
        int exponent = (IsMinus(parts["powerSign"]) ? -power : power) - (parts["percent"].Success ? 2 : 0);
        return Numeral.Invariant(sign + whole + fraction + (exponent != 0 ? $"e{exponent}" : ""));
    }

    [GeneratedRegex(Before + Whole + "(?:,[0-9]{3})+|(?:,[0-9]{2})+,[0-9]{3}))(?:[.·]" + After)]
    private static partial Regex PointNumber();

    [GeneratedRegex(Before + Whole + @"(?:\.[0-9]{3})+))(?:," + After)]
    private static partial Regex CommaNumber();

    // Excel's accounting format shows zero as a dash beside the currency.
    [GeneratedRegex($@"^(?:{Money}\s*-|-\s*{Money})$")]
    private static partial Regex AccountingZero();

    [GeneratedRegex(Money)]
    private static partial Regex AnyMoney();
}
