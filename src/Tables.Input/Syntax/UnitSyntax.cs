using System.Text.RegularExpressions;

namespace Tables.Input.Syntax;

/// <summary>Numbers that have something written beside them.</summary>
internal static partial class UnitSyntax
{
    /// <summary>The two parts of "6.1 kg", or null.</summary>
    public static (string Number, string Unit)? Split(string text)
    {
        Match match = Quantity().Match(text);
        if (!match.Success || !NumberSyntax.IsNumber(match.Groups["number"].Value))
        {
            return null;
        }

        // "1 day" and "2 days" share a unit, while "m" and "ms" do not.
        string unit = match.Groups["unit"].Value;
        return (match.Groups["number"].Value, unit is [_, _, _, .., 's'] or "yrs" or "lbs" or "hrs" ? unit[..^1] : unit);
    }

    /// <summary>Whether text that is no number was meant as a measurement, like "&lt;0.5", "6.1 ± 0.2", "6,1*" or "5 ft 3".</summary>
    public static bool IsSpoiltNumber(string text) => Spoilt().IsMatch(text);

    [GeneratedRegex(@"^(?<number>[-+−(]?[0-9.,][0-9.,' ]{0,30}?(?<=[0-9])\)?)\s?(?<unit>(?:[\p{L}°℃‰""'″′]|/\p{L})[\p{L}°/²³^·.%0-9-]{0,15})$")]
    private static partial Regex Quantity();

    [GeneratedRegex(@"^(?:[<>≤≥~≈±\[{=]\s?[-−]?[.,]?[0-9]|[^\p{L}0-9]{0,3}[0-9]*[.,][0-9]+(?![0-9.,])|[-−]?[0-9]+(?:\s?[±*†?(]|\s\p{L}{1,3}\b|(?:[kKM]|[mb]n)$))")]
    private static partial Regex Spoilt();
}
