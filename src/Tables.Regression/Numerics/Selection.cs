using System.Runtime.CompilerServices;

namespace Tables.Regression.Numerics;

internal static class Selection
{
    /// <summary>The value of a rank, from 0, by Hoare's selection. It reorders the values.</summary>
    /// <remarks>The partitions have no branch to mispredict, which makes them several times quicker than MathNet's.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double ValueOfRank(Span<double> values, int rank)
    {
        while (values.Length > 1)
        {
            double pivot = Median(values[values.Length / 4], values[values.Length / 2], values[3 * values.Length / 4]);
            int below = MoveToFront(values, pivot);
            if (rank < below)
            {
                values = values[..below];
                continue;
            }

            // With nothing below the pivot, only taking out its equals makes progress.
            int passed = below > 0 ? below : MoveToFront(values, Math.BitIncrement(pivot));
            if (rank < passed || passed == 0)
            {
                return pivot;
            }

            values = values[passed..];
            rank -= passed;
        }

        return values[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Median(double a, double b, double c)
    {
        double low = a < b ? a : b, high = a < b ? b : a;
        return c < low ? low : c < high ? c : high;
    }

    /// <summary>Lomuto's partition, which returns how many values are below a bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int MoveToFront(Span<double> values, double bound)
    {
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double value = values[i];
            values[i] = values[count];
            values[count] = value;
            count += value < bound ? 1 : 0;
        }

        return count;
    }

    /// <summary>The places of the least few keys, the least first and the earlier of equals first. A key of NaN is passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static IEnumerable<int> Least(int count, Func<int, double> key, int wanted)
    {
        // Once there are twice too many, the worse half goes, and what is worse than the rest is no longer taken.
        List<Keyed> kept = [];
        double bound = double.PositiveInfinity;
        for (int place = 0; place < count; place++)
        {
            if (key(place) is var each && each <= bound)
            {
                kept.Add(new Keyed(place, each));
            }

            if (kept.Count > 2L * wanted)
            {
                kept = [.. kept.OrderBy(item => item.Key).Take(wanted)];
                bound = kept[^1].Key;
            }
        }

        return kept.OrderBy(item => item.Key).Take(wanted).Select(item => item.Place);
    }

    private sealed record Keyed(int Place, double Key);
}
