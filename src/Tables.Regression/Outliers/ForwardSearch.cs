using System.Runtime.CompilerServices;

namespace Tables.Regression.Outliers;

/// <summary>Grows a clean subset, and records how far from it the nearest row outside is (Hadi and Simonoff, 1993). It is for one thread.</summary>
/// <param name="columns">The design's orthonormal columns.</param>
/// <param name="start">Finds the first subset.</param>
internal sealed class ForwardSearch(double[][] columns, TrimmedStart start)
{
    // The subset is fitted afresh when this share of the rows outside it is left.
    private const double RefitShare = 0.75;

    private readonly SubsetFit fit = new(columns);
    private readonly double[] squares = new double[columns[0].Length], outsideSquares = new double[columns[0].Length];
    private readonly int[] outside = new int[columns[0].Length];

    /// <summary>The number of rows outside the first subset.</summary>
    public int MostOutside => fit.N - start.Size;

    /// <summary>At index r − 1, the smallest studentized prediction residual of the last r rows to join.</summary>
    /// <param name="residuals">The least-squares residuals, which make the search regression equivariant.</param>
    /// <param name="leastVariance">A floor under the subset's residual variance.</param>
    /// <param name="stopAt">Where to stop, so that <see cref="Outside"/> can be read.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Path(double[] residuals, double leastVariance, int stopAt = 1)
    {
        double[] path = new double[MostOutside];
        start.Find(fit, residuals, squares);
        for (int left = MostOutside; left >= stopAt;)
        {
            fit.Fit(residuals);
            fit.Standardise(squares);
            double sum = fit.ResidualSquares();
            SortOutside();

            int next = Math.Min(left - 1, (int)Math.Ceiling(RefitShare * left));
            for (; left > next; left--)
            {
                double nearest = -outsideSquares[left - 1];
                double variance = Math.Max(sum / (fit.N - left - fit.Rank), leastVariance);
                path[left - 1] = Math.Sqrt(nearest / variance);
                sum += nearest;
            }

            fit.KeepSmallest(squares, fit.N - left);
        }

        return path;
    }

    /// <summary>The rows that were outside where the last search stopped.</summary>
    public int[] Outside(int count) => outside[..count];

    /// <summary>Lists the rows outside the subset, the furthest first.</summary>
    private void SortOutside()
    {
        int count = 0;
        for (int row = 0; row < fit.N; row++)
        {
            if (fit.Members[row] == 0)
            {
                outside[count] = row;
                outsideSquares[count++] = -squares[row];
            }
        }

        Array.Sort(outsideSquares, outside, 0, count);
    }
}
