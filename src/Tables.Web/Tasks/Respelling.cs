using Tables.Catalogue.Wording;

namespace Tables.Web.Tasks;

/// <summary>The page names no flag, but what it has in place of each.</summary>
internal static class Respelling
{
    private static readonly Control[] Controls = [Control.Formula, .. Control.OfCheck, .. Control.OfData, Control.Digits];

    public static string Respell(string sentence) => OptionNames.Respell(sentence, name => name switch
    {
        "format csv" or "out FILE.csv" => "the CSV download",
        "format json" => "the JSON download",
        "details" => "The report",
        "top" => "the report",
        "response" => "“Response”",
        "predictors" => "the formula",
        _ => Array.Find(Controls, control => control.Name == name)?.Quoted ?? name,
    });
}
