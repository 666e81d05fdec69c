using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;
using Tables.Distributions;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Outliers;

/// <summary>The rows whose predictors lie far from the bulk, by a distance that a group of them cannot shrink.</summary>
/// <remarks>
/// The bulk starts as the rows nearest the medians, is concentrated as for Rousseeuw's minimum covariance determinant, and then grows as in
/// Billor, Hadi and Velleman's BACON (2000). Dummy variables, and others that are mostly one value, play no part.
/// </remarks>
internal static class Outskirts
{
    private const double CoreShare = 0.6;
    private const int Concentrations = 3, MostGrowths = 20, Batch = 20_000;

    /// <summary>For each row, whether it is further out than all but the share α of Gaussian rows would be.</summary>
    /// <param name="terms">The columns of the design.</param>
    /// <param name="alpha">That share.</param>
    /// <param name="sample">The rows that show where the bulk lies, if not all of them.</param>
    public static bool[] Find(IReadOnlyList<Term> terms, double alpha, int[]? sample = null)
    {
        int n = terms[0].Values.Length;
        sample ??= [.. Enumerable.Range(0, n)];
        (double[] Values, double Centre, double Spread)[] measured =
            [.. terms.Where(term => !term.IsCode).Select(term => Locate(term.Values, sample)).Where(column => column.Spread > 0)];
        int core = Math.Max((int)(CoreShare * sample.Length), 2 * (measured.Length + 1));
        if (measured.Length == 0 || core >= sample.Length)
        {
            return new bool[n];
        }

        double unit = 1 / Math.Sqrt(sample.Length);
        double[][] Standardised(int[] rows) =>
            [[.. Enumerable.Repeat(unit, rows.Length)], .. measured.Select(column => Scaled(column.Values, rows, column.Centre, unit / column.Spread))];

        double[][] columns = Standardised(sample);
        (int[] bulk, double bound) = Bulk(columns, core, alpha);

        // The other rows are measured against the bulk a batch at a time, so that memory stays small.
        int batch = Math.Min(n, Batch);
        double[][] held = Standardised([.. bulk.Select(place => sample[place]), .. Enumerable.Range(0, batch)]);
        SubsetFit both = new(held);
        Array.Fill(both.Members, 1, 0, bulk.Length);
        both.Factorise();
        bool[] isFar = new bool[n];
        for (int start = 0; start < n; start += batch)
        {
            int count = Math.Min(batch, n - start);
            foreach ((int index, (double[] values, double centre, double spread)) in measured.Index())
            {
                Scale(values.AsSpan(start, count), centre, unit / spread, held[index + 1].AsSpan(bulk.Length));
            }

            both.FindLeverages();
            for (int i = 0; i < count; i++)
            {
                isFar[start + i] = both.Leverages[bulk.Length + i] > bound;
            }
        }

        return isFar;
    }

    /// <summary>The x′(X′X)⁻¹x that a new Gaussian row exceeds with the probability α.</summary>
    public static double Bound(int rows, int p, double alpha)
    {
        double leverage = InfluenceDistribution.Exact(Statistic.Leverage, rows + 1, p).InverseUpperTail(alpha);
        return leverage / (1 - leverage);
    }

    private static double[] Scaled(double[] values, int[] rows, double centre, double factor)
    {
        double[] scaled = Array.ConvertAll(rows, row => values[row]);
        Scale(scaled, centre, factor, scaled);
        return scaled;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Scale(ReadOnlySpan<double> values, double centre, double factor, Span<double> scaled)
    {
        for (int i = 0; i < values.Length; i++)
        {
            scaled[i] = factor * (values[i] - centre);
        }
    }

    private static (double[] Values, double Centre, double Spread) Locate(double[] values, int[] sample)
    {
        double[] seen = Array.ConvertAll(sample, row => values[row]);
        bool isDummy = seen.Distinct().Take(3).Count() < 3;
        double centre = ArrayStatistics.MedianInplace(seen);
        return (values, centre, isDummy ? 0 : ArrayStatistics.MedianInplace(Array.ConvertAll(seen, value => Math.Abs(value - centre))));
    }

    private static (int[] Rows, double Bound) Bulk(double[][] columns, int core, double alpha)
    {
        SubsetFit fit = new(columns);
        foreach (double[] column in columns)
        {
            Vectors.AddProducts(fit.Leverages, column, column);
        }

        for (int step = 0; step <= Concentrations; step++)
        {
            fit.KeepSmallest(fit.Leverages, core);
            fit.Factorise();
            fit.FindLeverages();
        }

        // A core of the nearest rows is narrower than their law, so the first bound is set by the median row.
        int p = columns.Length - 1;
        double widening = Math.Max(1, ArrayStatistics.MedianInplace([.. fit.Leverages]) / Bound(core, p, 0.5));
        double bound = widening * Bound(core, p, alpha);
        for (int step = 0; step < MostGrowths && fit.KeepWithin(fit.Leverages, bound) > 0 && fit.Size >= core; step++)
        {
            fit.Factorise();
            fit.FindLeverages();
            bound = Bound(fit.Size, p, alpha);
        }

        return ([.. Enumerable.Range(0, fit.N).Where(row => fit.Members[row] == 1)], bound);
    }
}
