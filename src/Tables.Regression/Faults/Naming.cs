using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults;

/// <summary>Tells the rows that stand apart from those that are the end of a long tail, or a second population.</summary>
internal sealed class Naming
{
    /// <param name="fit">The fit that the rows are judged by.</param>
    /// <param name="outside">The rows beyond their cut-offs, the furthest first.</param>
    /// <param name="hasOddShape">Whether the other rows' errors are not normal, so that the cut-offs do not hold.</param>
    public Naming(SettledFit fit, int[] outside, bool hasOddShape)
    {
        int apart = CountApart(fit, outside);
        AreMixed = outside.Length - apart > Few(fit.N);
        int named = hasOddShape || outside.Length > Few(fit.N) ? apart : outside.Length;
        Rows = [.. outside[..named].Order()];
        Stragglers = outside[named..];
    }

    /// <summary>The outliers, in ascending order.</summary>
    public int[] Rows { get; }

    /// <summary>The rows beyond their cut-offs that are not named, the furthest first.</summary>
    public int[] Stragglers { get; }

    /// <summary>Whether those are too many to be the tail of one law.</summary>
    public bool AreMixed { get; }

    /// <summary>So many rows may be named without standing apart: a tenth of them.</summary>
    public static int Few(int n) => Math.Max(1, n / 10);

    /// <summary>More than a third of the rows are a population of their own, however far off they lie.</summary>
    public static int Most(int n) => n / 3;

    /// <summary>The largest k for which the k furthest rows are all 1 + 1/√k times as far from the fit as every other row.</summary>
    private static int CountApart(SettledFit fit, int[] outside)
    {
        double furthestKept = Math.Min(1, fit.Distances.Where((_, row) => fit.IsKept[row]).Max());
        double Distance(int place) => place < outside.Length ? fit.Distances[outside[place]] : furthestKept;

        // A coarse response leaves a gap of one step everywhere.
        double Grain(int row) =>
            fit.Distances[row] * fit.Step / Math.Abs(fit.Residual(row) * Math.Sqrt(fit.Fit.Weight(row)));
        bool StandApart(int k) => Distance(k - 1) - Grain(outside[k - 1]) >= (1 + (1 / Math.Sqrt(k))) * Distance(k);
        return Enumerable.Range(1, Math.Min(outside.Length, Most(fit.N))).LastOrDefault(StandApart);
    }
}
