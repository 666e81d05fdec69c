using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Validation.Claims;

/// <summary>The names that <c>--axes</c> gives an array's indexes.</summary>
internal static class AxisNames
{
    public const string Level = "alpha";

    private static readonly string[] Known = [.. Measure.AllParameters.Select(each => each.Name), Level, "confidence", "statistic"];

    /// <summary>An option's name as an axis. α and the confidence are one.</summary>
    public static string Of(string option) => option.TrimStart('-') is var name and not "confidence" ? name : Level;

    public static string[] Read(string[] names)
    {
        string[] axes = Array.ConvertAll(names, name => Of(Known[Domain.Choice(name.TrimStart('-'), Known, "each name in --axes")]));
        return axes.Distinct().Count() == axes.Length ? axes : throw new InputException("--axes names an index twice.");
    }

    /// <summary>Whether an array has all the stated axes, in that order. It may have others between them.</summary>
    public static bool Agree(string[] stated, string[] found) => found.Where(stated.Contains).SequenceEqual(stated);
}
