using MathNet.Numerics.Random;

namespace Tables.Regression.Fitting;

/// <summary>A random order of the rows that the data themselves decide, so that neither the order of a file nor a unit changes it.</summary>
/// <remarks>Its first rows are a fair sample. Whatever samples the rows, or breaks a tie between them, does so in this order.</remarks>
internal sealed class Shuffle
{
    /// <summary>So many rows show where the bulk of any data lies.</summary>
    public const int Enough = 2000;

    // No sample is larger, so the rest need not be drawn.
    private const int MostDrawn = 20_000;

    private readonly int[] drawn;

    public Shuffle(Influence influence)
    {
        Fit fit = influence.Fit;
        double deviation = fit.IsPerfect ? double.PositiveInfinity : Math.Sqrt(fit.Variance);
        double Size(int row) => Math.Abs(fit.Residuals[row]) / deviation;

        // Single precision hides the rounding of the fit. The data's own values then part the rows that still tie.
        Func<int, double>[] tieBreakers =
        [
            row => (float)influence.Leverage(row),
            row => fit.Problem.Response[row],
            .. fit.Terms.Select(term => (Func<int, double>)(row => term.Values[row])),
            fit.Weight,
        ];
        long[] sizesAndRows = new long[fit.N];
        for (int row = 0; row < fit.N; row++)
        {
            sizesAndRows[row] = ((long)BitConverter.SingleToInt32Bits((float)(1 + Size(row))) << 32) | (uint)row;
            int bin = (int)(20 * Math.PI * Size(row));
            Seed = unchecked(Seed + (bin * bin * bin));
        }

        Array.Sort(sizesAndRows);
        int[] rows = Array.ConvertAll(sizesAndRows, both => (int)both);
        SortTies(rows, Array.ConvertAll(sizesAndRows, both => (double)(both >> 32)), tieBreakers);
        drawn = Draw(rows, Stream(Seed, 0));
    }

    /// <summary>It varies with the sample, since one seed for all data would give a design one error of simulation for ever.</summary>
    public int Seed { get; }

    /// <summary>One of many separate streams. The odd multiplier keeps those of one seed far from those of the next.</summary>
    public static Random Stream(int seed, int index) =>
        new Xoshiro256StarStar(unchecked((int)(((uint)seed * 2654435761u) + (uint)index)), threadSafe: false);

    /// <summary>All the rows, or so many of them.</summary>
    public int[] Sample(int most = Enough) => drawn[..Math.Min(most, drawn.Length)];

    /// <summary>The first steps of Fisher and Yates's shuffle.</summary>
    private static int[] Draw(int[] rows, Random random)
    {
        int count = Math.Min(MostDrawn, rows.Length);
        for (int place = 0; place < count; place++)
        {
            int other = random.Next(place, rows.Length);
            (rows[place], rows[other]) = (rows[other], rows[place]);
        }

        return rows[..count];
    }

    /// <summary>Sorts each run of equal values by the first key, and what still ties by the further keys.</summary>
    private static void SortTies(Span<int> rows, Span<double> values, ReadOnlySpan<Func<int, double>> keys)
    {
        for (int start = 0, end = 1; end <= rows.Length && keys.Length > 0; end++)
        {
            if (end < rows.Length && values[end] == values[start])
            {
                continue;
            }

            if (end - start > 1)
            {
                Sort(rows[start..end], values[start..end], keys[0]);
                SortTies(rows[start..end], values[start..end], keys[1..]);
            }

            start = end;
        }
    }

    private static void Sort(Span<int> rows, Span<double> values, Func<int, double> key)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            values[i] = key(rows[i]);
        }

        if (values.ContainsAnyExcept(values[0]))
        {
            values.Sort(rows);
        }
    }
}
