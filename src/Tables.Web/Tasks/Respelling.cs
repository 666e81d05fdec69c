using System.Text.RegularExpressions;

namespace Tables.Web.Tasks;

/// <summary>The page names no flag.</summary>
internal static partial class Respelling
{
    /// <summary>One of the tool's sentences, with what the page has in place of each option. A user's own words stand in quotes, and are kept.</summary>
    public static string Respell(string sentence) => QuotedOrOption().Replace(sentence, found => found.Groups["name"].Value switch
    {
        "" => found.Value,
        "format" or "out" => $"the {found.Groups["format"].Value.ToUpperInvariant()} download",
        "details" => "The report",
        "top" => "the report",
        "response" => "“Response”",
        "predictors" => "the formula",
        var name => Array.Find([Control.Formula, .. Control.OfCheck, .. Control.OfData, Control.Digits], each => each.Name == name) is { } control
            ? control.Quoted
            : name,
    });

    [GeneratedRegex(@"(?<!\w)'[^']*'(?!\w)|(?<![\w-])--(?:(?<name>format|out) (?:FILE\.)?(?<format>csv|json)|(?<name>[a-z][a-z0-9]*(?:-[a-z]+)*))")]
    private static partial Regex QuotedOrOption();
}
