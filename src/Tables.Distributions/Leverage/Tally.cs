using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>Turns one value for each row into distinct points in ascending order, each with its share of the rows.</summary>
internal static class Tally
{
    // A double's leading bits part each octave into bins.
    private const int FewestBinned = 200_000, BinBits = 11, Shift = 52 - BinBits, Bins = 24 << BinBits;

    /// <param name="values">Some values, which are sorted in place.</param>
    /// <param name="rows">The number of rows in all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReadOnlyMemory<(double At, double Weight)> Exactly(Span<double> values, int rows)
    {
        RadixSort.Sort(values);
        var points = new (double At, double Weight)[values.Length];
        int count = 0;
        for (int start = 0, end = 0; start < values.Length; start = end)
        {
            while (end < values.Length && values[end] == values[start])
            {
                end++;
            }

            points[count++] = (values[start], (end - start) / (double)rows);
        }

        return points.AsMemory(0, count);
    }

    /// <summary>The squares of some values, for a law whose conditional tail has no kink. Of many rows, each narrow bin gives two points.</summary>
    /// <remarks>
    /// Those points are the bin's Gauss rule, which is exact for cubics. A tail that falls like exp(−k/g) then errs by (k/2048)⁴/4320,
    /// which is 1e-11 at k = 30. A steeper one draws on the top octave alone, and that is kept as it is, as are values next to 0.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReadOnlyMemory<(double At, double Weight)> OfSquares(double[] values, double largestSquare)
    {
        long first = (BitConverter.DoubleToInt64Bits(largestSquare / 2) >> Shift) - Bins;
        if (values.Length < FewestBinned || first < 1 << BinBits)
        {
            return Exactly(Array.ConvertAll(values, value => value * value), values.Length);
        }

        Bin[] bins = ArrayPool<Bin>.Shared.Rent(Bins);
        Array.Clear(bins);
        List<double> below = [], above = [];
        foreach (double value in values)
        {
            long bits = BitConverter.DoubleToInt64Bits(value * value);
            long bin = (bits >> Shift) - first;
            if (bin is >= 0 and < Bins)
            {
                bins[bin].Add((bits & ((1L << Shift) - 1)) * (1.0 / (1L << Shift)));
            }
            else
            {
                (bin < 0 ? below : above).Add(value * value);
            }
        }

        List<(double At, double Weight)> points = new(below.Count + (2 * Bins) + above.Count);
        points.AddRange(Exactly(CollectionsMarshal.AsSpan(below), values.Length).Span);
        for (int bin = 0; bin < Bins; bin++)
        {
            bins[bin].AddRule(points, Edge(first + bin), Edge(first + bin + 1), values.Length);
        }

        points.AddRange(Exactly(CollectionsMarshal.AsSpan(above), values.Length).Span);
        ArrayPool<Bin>.Shared.Return(bins);
        return points.ToArray();
    }

    private static double Edge(long bin) => BitConverter.Int64BitsToDouble(bin << Shift);

    /// <summary>The sums of the powers of some places between 0 and 1.</summary>
    private struct Bin
    {
        private double count, sum, squares, cubes;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double place)
        {
            count++;
            sum += place;
            squares += place * place;
            cubes += place * place * place;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public readonly void AddRule(List<(double At, double Weight)> points, double from, double to, int rows)
        {
            double mean = sum / count;
            double variance = (squares / count) - (mean * mean);
            double At(double place) => from + ((to - from) * Math.Clamp(place, 0, 1));
            if (variance > 1e-9)
            {
                // The roots of the second orthogonal polynomial, from the mean.
                double lean = ((cubes / count) - (mean * ((3 * variance) + (mean * mean)))) / (2 * variance);
                double reach = Math.Sqrt((lean * lean) + variance);
                points.Add((At(mean + lean - reach), count / rows * (reach + lean) / (2 * reach)));
                points.Add((At(mean + lean + reach), count / rows * (reach - lean) / (2 * reach)));
            }
            else if (count > 0)
            {
                points.Add((At(mean), count / rows));
            }
        }
    }
}
