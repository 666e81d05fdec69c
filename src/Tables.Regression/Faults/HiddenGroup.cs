using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>Looks for outliers that the misfit of the user's model had hidden, and that hide each other on another scale.</summary>
internal static class HiddenGroup
{
    private const int Starts = 8;

    /// <summary>The same model from a trimmed start, if that leaves out more rows and is clearly cheaper; or else the fit itself.</summary>
    public static SettledFit Expose(SettledFit fit, Pricing pricing, Levels levels)
    {
        Influence influence = new(fit.Fit);
        SubsetFit half = new([.. fit.Fit.Q]);
        TrimmedStart start = new(fit.Fit.Rank, Outskirts.Find(fit.Fit.Terms, OutlierSearch.StartLevel), Starts);
        start.Find(half, Resolution.Untied(influence, [.. Enumerable.Range(0, fit.N)]), new double[fit.N]);
        SettledFit rival = new(fit.Model, fit.Fit, Array.ConvertAll(half.Members, member => member > 0), fit.Alpha, fit.Step);

        // Such a start can always find a tighter half, so its rows have to be a group, and to win by a significant margin.
        bool isGroup = rival.KeptCount < fit.KeptCount
            && !new Naming(rival, rival.Outside(), hasOddShape: false).AreMixed;
        return isGroup && pricing.Cost(fit) - pricing.Cost(rival) > -Math.Log(levels.Check) ? rival : fit;
    }
}
