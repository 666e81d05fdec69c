using System.Runtime.CompilerServices;
using Tables.Regression.Fitting;

namespace Tables.Regression.Facts;

/// <summary>A row is influential if deleting it moves a slope by more than one standard error.</summary>
internal static class InfluentialRows
{
    // Less than this is the rounding of a 0, which an infinite t must not blow up.
    private const double LeastMultiplier = 1e-9;

    public static IEnumerable<NotableRow> Of(Influence influence)
    {
        Fit fit = influence.Fit;
        int[] slopes = [.. Enumerable.Range(0, fit.Rank).Where(term => !fit.Terms[term].IsIntercept)];
        foreach (int row in slopes.Length > 0 ? Candidates(influence) : [])
        {
            double Multiplier(int term) => Math.Abs(influence.Multiplier(term, row));
            int moved = slopes.MaxBy(term => (float)Multiplier(term));
            double dfbetas = Multiplier(moved) * Math.Abs(influence.Studentized(row));
            if (dfbetas > 1 && Multiplier(moved) > LeastMultiplier)
            {
                yield return new NotableRow(row, NotableReason.Influential, dfbetas, () => Describe(influence, row, moved))
                {
                    Term = fit.Terms[moved].Name,
                };
            }
        }
    }

    /// <summary>No DFBETAS of a row is larger than its DFFITS.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Candidates(Influence influence)
    {
        List<int> rows = [];
        for (int row = 0; row < influence.Fit.N; row++)
        {
            double t = influence.Studentized(row);
            if (t * t * influence.Potential(row) > 1)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static string Describe(Influence influence, int row, int term)
    {
        Fit fit = influence.Fit;
        (string with, string without) = Figures.Apart(fit.Coefficients[term], influence.CoefficientWithout(term, row), digits: 2);
        bool isMeasured = fit.Problem.EffectOf(fit.Terms[term]).Kind == EffectKind.Number;
        return $"Without it, the {(isMeasured ? "slope" : "coefficient")} of {fit.Terms[term].Name} goes from {with} to {without}.";
    }
}
