using MathNet.Numerics.Distributions;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Faults.Models;

/// <summary>The columns that the log of the errors' variance may be linear in.</summary>
internal static class SpreadBasis
{
    // A smaller group cannot show a spread of its own, and shares that of the largest.
    public const int FewestInGroup = 5;

    public static IEnumerable<double[]> Columns(Explanation model, SpreadTerm term, double[] fitted)
    {
        if (model.IsGrouping(term.Predictor))
        {
            return Indicators(model.Values(term.Predictor));
        }

        double[] scores = NormalScores(term.Predictor == 0 ? fitted : model.Columns(term.Predictor)[0]);
        return term.Bends ? [scores, Vectors.Product(scores, scores)] : [scores];
    }

    /// <summary>Orthonormal columns that span a constant and the given columns, which they take over.</summary>
    public static double[][] Span(int n, IEnumerable<double[]> columns)
    {
        Factorisation span = new();
        foreach (double[] column in columns.Prepend(Term.Intercept(n).Values))
        {
            span.TryAdd(column);
        }

        return [.. span.Q];
    }

    private static IEnumerable<double[]> Indicators(double[] groups) =>
        from size in groups.CountBy(code => code).OrderByDescending(size => size.Value).ThenBy(size => size.Key).Skip(1)
        where size.Value >= FewestInGroup
        select Array.ConvertAll(groups, code => code == size.Key ? 1.0 : 0);

    /// <summary>The normal quantile of each value's rank. No far-out value, and no choice of scale, can sway a fit to these.</summary>
    private static double[] NormalScores(double[] values)
    {
        double[] sorted = [.. values];
        int[] rows = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, rows);

        // Fitted values that differ only by rounding are ties.
        double rounding = 1e-11 * Math.Max(Math.Abs(sorted[rows.Length / 10]), Math.Abs(sorted[^(1 + (rows.Length / 10))]));
        double[] scores = new double[rows.Length];
        for (int start = 0, end = 1; end <= rows.Length; end++)
        {
            if (end == rows.Length || sorted[end] - sorted[end - 1] > rounding)
            {
                double score = Normal.InvCDF(0, 1, (start + end) / 2.0 / rows.Length);
                for (; start < end; start++)
                {
                    scores[rows[start]] = score;
                }
            }
        }

        return scores;
    }
}
