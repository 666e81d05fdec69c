using MathNet.Numerics.Random;

namespace Tables.Regression.Fitting;

/// <summary>A random order of the rows that the data themselves decide, so that neither the order of a file nor a unit changes it.</summary>
/// <remarks>Its first rows are a fair sample. Whatever samples the rows, or breaks a tie between them, does so in this order.</remarks>
internal sealed class Shuffle
{
    /// <summary>So many rows show where the bulk of any data lies.</summary>
    public const int Enough = 2000;

    public Shuffle(Influence influence)
    {
        Fit fit = influence.Fit;
        double deviation = fit.IsPerfect ? double.PositiveInfinity : Math.Sqrt(fit.Variance);
        double Size(int row) => Math.Abs(fit.Residuals[row]) / deviation;

        // Single precision hides the rounding of the fit. The data's own values then part the rows that still tie.
        Func<int, double>[] keys =
        [
            row => (float)(1 + Size(row)),
            row => (float)influence.Leverage(row),
            row => fit.Problem.Response[row],
            .. fit.Terms.Select(term => (Func<int, double>)(row => term.Values[row])),
            fit.Weight,
        ];
        Rows = [.. Enumerable.Range(0, fit.N)];
        Sort(Rows, new double[fit.N], keys);
        Seed = Rows.Aggregate(1, (hash, row) => unchecked((31 * hash) + (int)(20 * Math.PI * Size(row))));
        Stream(Seed, 0).Shuffle(Rows);
    }

    public int[] Rows { get; }

    /// <summary>It varies with the sample, since one seed for all data would give a design one error of simulation for ever.</summary>
    public int Seed { get; }

    /// <summary>One of many separate streams. The odd multiplier keeps those of one seed far from those of the next.</summary>
    public static Random Stream(int seed, int index) =>
        new Xoshiro256StarStar(unchecked((int)(((uint)seed * 2654435761u) + (uint)index)), threadSafe: false);

    /// <summary>All the rows, or so many of them.</summary>
    public int[] Sample(int most = Enough) => Rows[..Math.Min(most, Rows.Length)];

    /// <summary>Sorts by the first key, and each run of ties by the further keys.</summary>
    private static void Sort(Span<int> rows, Span<double> values, ReadOnlySpan<Func<int, double>> keys)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            values[i] = keys[0](rows[i]);
        }

        if (values.ContainsAnyExcept(values[0]))
        {
            values.Sort(rows);
        }

        for (int start = 0, end = 1; end <= rows.Length && keys.Length > 1; end++)
        {
            if (end == rows.Length || values[end] != values[start])
            {
                if (end - start > 1)
                {
                    Sort(rows[start..end], values[start..end], keys[1..]);
                }

                start = end;
            }
        }
    }
}
