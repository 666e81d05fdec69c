using System.Text.RegularExpressions;

namespace Tables.Catalogue.Wording;

/// <summary>Messages name the tool's options. The page and the packages have other names for them.</summary>
internal static partial class OptionNames
{
    /// <summary>A sentence with its options respelt. A user's own words stand in quotes, and are kept.</summary>
    /// <param name="sentence">The sentence.</param>
    /// <param name="spell">From a name without its dashes, such as "alpha" or "format csv", to what stands for it; or to null, to keep it.</param>
    public static string Respell(string sentence, Func<string, string?> spell) =>
        QuotedOrOption().Replace(sentence, found => (found.Groups["name"] is { Success: true } name ? spell(name.Value) : null) ?? found.Value);

    [GeneratedRegex(@"(?<!\w)'[^']*'(?!\w)|(?<![\w-])--(?<name>format (?:csv|json)|out FILE\.csv|[a-z][a-z0-9]*(?:-[a-z]+)*)")]
    private static partial Regex QuotedOrOption();
}
