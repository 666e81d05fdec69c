using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Facts;

/// <summary>A value millions of times too large has a leverage that rounds to 1, and so no residual. The other rows still predict it.</summary>
internal static class RemoteRows
{
    /// <summary>A test's finding, with any such row that Bonferroni's t rejects in a fit without it.</summary>
    public static Finding AddTo(Finding finding, Influence influence, double alpha)
    {
        Fit fit = influence.Fit;
        IEnumerable<int> far = influence.RowsWithResiduals < fit.N ? FarValues.Of(fit).Select(fact => fact.Row) : [];
        foreach (int row in far.Where(row => influence.Leverage(row) == 1))
        {
            Refit others = new(influence, [row]);
            bool isPredicted = others.Fit is { IsPerfect: false } rest && rest.Rank == fit.Rank;
            double pValue = isPredicted ? Bonferroni.PValue(others.Studentized(row), fit.N, fit.Rank) : 1;
            finding = pValue <= alpha ? new Finding(Math.Min(pValue, finding.PValue), [.. finding.Rows.Union([row]).Order()]) : finding;
        }

        return finding;
    }
}
