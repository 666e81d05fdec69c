using Tables.Catalogue.Wording;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Weights;

/// <summary>A variance for each level of a factor.</summary>
internal static class GroupLaw
{
    // A level whose residuals are all 0 must not take all the weight.
    private const double LeastRatio = 1e-4;

    /// <param name="predictor">The number of the factor's effect.</param>
    /// <param name="levels">Its levels.</param>
    /// <param name="groups">Each row's group.</param>
    /// <param name="squares">Each row's squared residual.</param>
    /// <param name="shares">The share of its variance that each row's residual keeps.</param>
    public static VarianceLaw Of(int predictor, Level[] levels, double[] groups, double[] squares, double[] shares)
    {
        ILookup<double, int> rows = Enumerable.Range(0, groups.Length).Where(row => shares[row] > 0).ToLookup(row => groups[row]);
        bool IsSmall(double group) => rows[group].Count() < SpreadBasis.FewestInGroup;
        double pooled = squares.Sum() / shares.Sum();
        double Variance(double group) => IsSmall(group)
            ? pooled
            : Math.Max(rows[group].Sum(row => squares[row]) / rows[group].Sum(row => shares[row]), LeastRatio * pooled);

        Dictionary<double, double> ratios = levels.DistinctBy(level => level.Group).ToDictionary(level => level.Group, level => Variance(level.Group) / pooled);
        IEnumerable<string> parts = levels.Select(level => $"{Numbers.Plain(Numbers.Round(ratios[level.Group], 2))} * ({level.Condition})");
        int constants = Math.Max(1, levels.Count(level => !IsSmall(level.Group)) - 1);
        return new VarianceLaw(predictor, ratios.GetValueOrDefault, $"1/({string.Join(" + ", parts)})", constants);
    }
}
