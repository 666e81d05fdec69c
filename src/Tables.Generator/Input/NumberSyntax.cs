using System.Globalization;
using System.Text.RegularExpressions;

namespace Tables.Generator.Input;

/// <summary>Numbers as people write them, read under a given decimal mark.</summary>
internal static partial class NumberSyntax
{
    private const string
        Start = @"^'?(?<sign>[-+−–‐‑])?[$€£]?(?=[.,·]?[0-9])(?<whole>[0-9]*|[1-9][0-9]{0,2}(?:(?:[ '’\u00A0\u202F\u2009][0-9]{3})+|",
        End = @"(?<fraction>[0-9]*))?(?:(?:[eE]| ?[×x] ?10\^)(?<powerSign>[-+−–])?(?<power>[0-9]{1,4}))?(?:\s?(?<percent>%)|\s?[€$£])?$";

    public static bool IsNumber(string text) => Read(text, '.') is not null || Read(text, ',') is not null;

    /// <summary>The number, if the text is one when this is its decimal mark. The other mark may only group thousands.</summary>
    public static Numeral? Read(string text, char mark)
    {
        if (text.Length > 400 || (mark == '.' ? PointNumber() : CommaNumber()).Match(Narrow(text)) is not { Success: true } match)
        {
            return null;
        }

        static string Sign(Group sign) => sign.Value is "" or "+" ? "" : "-";
        string whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit)), fraction = match.Groups["fraction"].Value;
        int exponent = (match.Groups["power"].Success ? int.Parse(Sign(match.Groups["powerSign"]) + match.Groups["power"].Value, CultureInfo.InvariantCulture) : 0) - (match.Groups["percent"].Success ? 2 : 0);
        Numeral numeral = Numeral.Invariant($"{Sign(match.Groups["sign"])}{(whole.Length > 0 ? whole : "0")}{(fraction.Length > 0 ? "." : "")}{fraction}{(exponent != 0 ? $"e{exponent}" : "")}");
        return double.IsFinite(numeral.Value) ? numeral : null;
    }

    /// <summary>Turns the full-width digits and signs of East Asian keyboards into ordinary ones.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange('！', '～') ? string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c)) : text;

    [GeneratedRegex(Start + "(?:,[0-9]{3})+|(?:,[0-9]{2})+,[0-9]{3}))(?:[.·]" + End)]
    private static partial Regex PointNumber();

    [GeneratedRegex(Start + @"(?:\.[0-9]{3})+))(?:," + End)]
    private static partial Regex CommaNumber();
}
