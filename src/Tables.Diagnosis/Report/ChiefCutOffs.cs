using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Regression;

namespace Tables.Diagnosis.Report;

/// <summary>The cut-offs of the papers' four statistics and of Cook's distance, in plain words.</summary>
internal static class ChiefCutOffs
{
    private const int MostListed = 5;

    private static readonly (Measure Measure, string Name, string Meaning)[] Chief =
    [
        (Measure.Hadi, "Hadi's H²", "is off the fit, far out, or both"),
        (Measure.Wk2, "WK²", "pulls the fit towards itself"),
        (Measure.R, "r", "is far from its fitted value"),
        (Measure.V, "V", "has unusual predictors"),
        (Measure.Cook, "Cook's distance", "moves the coefficients"),
    ];

    public static Measure[] Measures => [.. Chief.Select(each => each.Measure)];

    public static Table Table(Findings findings, Precision precision)
    {
        Entry[] Row(string name, string meaning, Screen? screen) => screen?.Band is { } band
            ? [name, meaning, Limit(band, screen.Measure, precision with { Usual = 4 }), Flagged(findings, screen)]
            : [name, meaning, Entry.Dash, Entry.Dash];
        return new Table(
            $"Cut-offs at α = {Numbers.Plain(findings.Criteria.Alpha)} {(findings.Criteria.Familywise ? "for the whole sample" : "for each row")}",
            [Column.Text("statistic"), Column.Text("flags a row that"), Column.Text("cut-off"), Column.Text("rows flagged")],
            [.. Chief.Select(each => Row(each.Name, each.Meaning, findings[each.Measure]))])
        {
            Note = Note(findings),
        };
    }

    private static string Limit(Band band, Measure measure, Precision precision) => band.Upper is { } upper
        ? $"{(measure == Measure.R ? "beyond ±" : "above ")}{precision.Text(upper)}"
        : $"below {precision.Text(band.Lower.GetValueOrDefault())}";

    /// <summary>The most extreme, if they are many.</summary>
    private static string Flagged(Findings findings, Screen screen)
    {
        string listed = string.Join(", ", screen.MostExtreme(MostListed).Order().Select(row => findings.Model.RowNumbers[row]));
        return screen.Flagged.Length switch
        {
            0 => "none",
            <= MostListed => listed,
            int count => $"{listed} and {count - MostListed:N0} more",
        };
    }

    private static string Note(Findings findings)
    {
        string alpha = Numbers.Plain(Numbers.Round(100 * findings.Criteria.Alpha, 6));
        string chance = findings.Criteria.Familywise
            ? $"By chance alone, each flags a row in at most {alpha}% of good samples."
            : $"By chance alone, each flags {alpha}% of good rows.";
        string claim = findings.Method is Method.Exact or Method.Design ? chance : "These are the papers' cut-offs, which do not have the rate α.";
        string comparison = findings[Measure.V] is { Band: not null } v && findings.IsComparison(v)
            ? " For V, that assumes normal predictors."
            : "";
        return $"{claim}{comparison} --details gives every statistic, and how its cut-off was chosen.";
    }
}
