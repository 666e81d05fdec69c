using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults;

/// <summary>Tells a group that stands apart from the end of a long tail.</summary>
internal static class Apartness
{
    /// <summary>So many rows may be named without standing apart: a tenth of them.</summary>
    public static int Few(int n) => Math.Max(1, n / 10);

    /// <summary>The largest group of k rows outside whose nearest is 1 + 1/√k times as far from the fit as every other row.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="outside">The rows beyond their cut-offs, the furthest first.</param>
    public static int[] Group(SettledFit fit, int[] outside)
    {
        double furthestKept = Math.Min(1, fit.Distances.Where((_, row) => fit.IsKept[row]).Max());
        double Distance(int place) => place < outside.Length ? fit.Distances[outside[place]] : furthestKept;

        // A coarse response leaves a gap of one step everywhere.
        double Grain(int row) => fit.Distances[row] * fit.Step / Math.Abs(fit.Residual(row) * Math.Sqrt(fit.Fit.Weight(row)));
        bool StandApart(int k) => Distance(k - 1) - Grain(outside[k - 1]) >= (1 + (1 / Math.Sqrt(k))) * Distance(k);
        return outside[..Enumerable.Range(1, outside.Length).LastOrDefault(StandApart)];
    }
}
