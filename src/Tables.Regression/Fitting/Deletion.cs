using System.Runtime.CompilerServices;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Fitting;

/// <summary>What a fit would be without some of its rows, by downdating its QR factors.</summary>
internal static class Deletion
{
    /// <summary>R² without the rows, or null if too few remain.</summary>
    public static double? RSquaredWithout(this Fit fit, int[] rows)
    {
        double total = fit.Totals(leftOut: rows).Squares;
        return fit.N - rows.Length > fit.Rank && total > 0
            ? Math.Max(0, 1 - (fit.ResidualSquaresWithout(rows) / total))
            : null;
    }

    /// <summary>Summed from the new residuals themselves, so that it stays accurate when the rows held nearly all of the old sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double ResidualSquaresWithout(this Fit fit, int[] rows)
    {
        // In the basis Q, the rows that remain have the cross products I − Σqq′, and pull the fit by −Σqe.
        int k = fit.Rank;
        double[][] products = [.. Enumerable.Range(0, k).Select(_ => new double[k + 1])];
        double[] q = new double[k + 1];
        foreach (int row in rows)
        {
            for (int j = 0; j < k; j++)
            {
                q[j] = fit.Q[j][row];
            }

            q[k] = fit.Residuals[row];
            for (int j = 0; j < k; j++)
            {
                AddScaled(products[j], -q[j], q);
            }
        }

        double[] residuals = fit.Combine(Solve(products));
        AddScaled(residuals, -1, fit.Residuals);
        Array.ForEach(rows, row => residuals[row] = 0);
        return Dot(residuals, residuals);
    }

    /// <summary>Gauss-Jordan elimination on I + the augmented rows. A direction that the deleted rows alone spanned is passed over.</summary>
    private static double[] Solve(double[][] system)
    {
        int k = system.Length;
        for (int j = 0; j < k; j++)
        {
            system[j][j] += 1;
        }

        bool[] spanned = new bool[k];
        for (int j = 0; j < k; j++)
        {
            spanned[j] = system[j][j] > 1e-12;
            for (int i = 0; i < k && spanned[j]; i++)
            {
                AddScaled(system[i], i == j ? 0 : -system[i][j] / system[j][j], system[j]);
            }
        }

        return [.. system.Select((row, j) => spanned[j] ? row[k] / row[j] : 0)];
    }
}
