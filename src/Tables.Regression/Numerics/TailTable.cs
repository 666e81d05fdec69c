namespace Tables.Regression.Numerics;

/// <summary>One tail probability at many values, in time that grows no faster than sorting them.</summary>
/// <remarks>
/// The range is halved until a stretch holds at most two values, which are computed, or until the probabilities at its ends are
/// within <see cref="Bound"/> of each other. A tail is monotone, so interpolation between such ends cannot be further out than that.
/// </remarks>
internal sealed class PValues(Func<double, double> tail, double[] values, bool trustsSmoothness)
{
    /// <summary>The greatest relative error of an interpolated p-value.</summary>
    public const double Bound = 5e-4;

    private readonly double[] results = new double[values.Length];

    /// <summary>The tail at each of some finite values in ascending order.</summary>
    /// <param name="tail">The tail probability.</param>
    /// <param name="sorted">The values.</param>
    /// <param name="trustsSmoothness">For a costly, smooth tail: a stretch is also accepted if interpolation is good to a fifth of the bound at its middle.</param>
    public static double[] Interpolate(Func<double, double> tail, double[] sorted, bool trustsSmoothness)
    {
        PValues table = new(tail, sorted, trustsSmoothness);
        if (sorted.Length > 0)
        {
            table.Fill(0, sorted.Length, table.At(sorted[0]), table.At(sorted[^1]), false);
        }

        return table.results;
    }

    private Knot At(double x) => new(x, Math.Log(tail(x)));

    private void Fill(int start, int end, Knot low, Knot high, bool isSmooth)
    {
        bool isFlat = low.Log == high.Log || Math.Abs(high.Log - low.Log) <= 0.99 * Bound;
        if (isFlat || isSmooth)
        {
            for (int i = start; i < end; i++)
            {
                results[i] = Math.Exp(Between(low, high, values[i]));
            }

            return;
        }

        bool isWide = low.X > 0 && high.X > 4 * low.X;
        double middle = isWide ? Math.Sqrt(low.X) * Math.Sqrt(high.X) : (low.X + high.X) / 2;
        if (end - start <= 2 || middle <= low.X || middle >= high.X)
        {
            Compute(start, end);
            return;
        }

        Knot knot = At(middle);
        int found = Array.BinarySearch(values, start, end - start, middle);
        int split = found < 0 ? ~found : found;
        bool isStraight = Math.Abs(high.Log - low.Log) < 0.25 && Math.Abs(Between(low, high, middle) - knot.Log) <= Bound / 5;
        Fill(start, split, low, knot, trustsSmoothness && isStraight);
        Fill(split, end, knot, high, trustsSmoothness && isStraight);
    }

    private void Compute(int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            bool repeats = i > start && values[i] == values[i - 1];
            results[i] = repeats ? results[i - 1] : tail(values[i]);
        }
    }

    private static double Between(Knot low, Knot high, double x) =>
        low.Log == high.Log ? low.Log : low.Log + ((high.Log - low.Log) * ((x - low.X) / (high.X - low.X)));

    private readonly record struct Knot(double X, double Log);
}
