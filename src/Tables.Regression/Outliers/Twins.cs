using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Outliers;

/// <summary>Rows with the same response, predictors and weight. A search parts them by chance, and the answer must not.</summary>
internal static class Twins
{
    /// <summary>Some rows and all their twins, in ascending order.</summary>
    public static int[] With(int[] rows, Problem problem)
    {
        if (rows.Length == 0)
        {
            return rows;
        }

        double[][] predictors = [.. problem.Terms.Select(term => term.Values)];
        HashSet<int> sought = new(rows, new SameValues([problem.Response, problem.Weights ?? problem.Response, .. predictors]));
        HashSet<double> responses = [.. rows.Select(row => problem.Response[row])];
        bool IsTwin(int row) => responses.Contains(problem.Response[row]) && sought.Contains(row);
        return [.. Enumerable.Range(0, problem.Response.Length).Where(IsTwin)];
    }
}
