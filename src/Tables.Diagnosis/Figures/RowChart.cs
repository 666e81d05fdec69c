using OxyPlot;
using Tables.Catalogue.Wording;
using Tables.Documents.Charts;
using Tables.Regression;

namespace Tables.Diagnosis.Figures;

/// <summary>What the plots of a fit share.</summary>
internal static class RowChart
{
    public const double IndexHeight = 190, ScatterHeight = 300;

    private const int MostLabels = 30;

    public static string Brief(double value) => new Precision(null, 4).Text(value);

    /// <summary>The rows as points, with those that a statistic flags marked, and the most extreme of them labelled first.</summary>
    public static Scatter Points(this Findings findings, string across, string up, Func<int, DataPoint> point, Screen? screen, string meaning) =>
        findings.Points(across, up, point, screen is null ? [] : [.. screen.MostExtreme(MostLabels).Union(screen.Flagged)], meaning);

    public static Scatter Points(this Findings findings, string across, string up, Func<int, DataPoint> point, int[] marked, string meaning) =>
        new(across, up, findings.Fit.N, point, marked, meaning, findings.Name);

    /// <summary>The rows as points, with the outliers marked, the furthest first, and the notable rows ringed.</summary>
    public static Scatter VerdictPoints(this Findings findings, string across, string up, Func<int, DataPoint> point)
    {
        bool IsShown(int row) => !double.IsNaN(point(row).X + point(row).Y);
        int[] named = [.. findings.Verdict.Rows.Where(IsShown).OrderByDescending(row => Math.Abs(point(row).Y))];
        return new(across, up, findings.Fit.N, point, named, "named by the verdict", findings.Name)
        {
            Ringed = ([.. findings.Verdict.Notable.Select(fact => fact.Row).Distinct().Where(IsShown)], "notable"),
        };
    }
}
