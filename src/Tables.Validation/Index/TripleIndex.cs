using System.Runtime.CompilerServices;

namespace Tables.Validation.Index;

/// <summary>Three neighbouring values of a series, by their places among its listed sizes.</summary>
internal readonly record struct Triple(Series Series, short First, short Second, short Third);

/// <summary>A hash table of three neighbouring values from anywhere in a series, by their logs in steps of 2%.</summary>
internal sealed class TripleIndex
{
    private const int SlotBits = 20;
    private const double BucketsPerLog = 50;

    // Where a series is flatter than this, too many others are like it.
    private const double LeastChange = 1.015;

    // Neighbours are a listed size apart, or one of these.
    private static readonly int[] Steps = [2, 5, 10];

    private readonly int[] heads = new int[1 << SlotBits];
    private readonly ulong[] isUsed = new ulong[1 << (SlotBits - 6)];
    private readonly List<(Triple Triple, int Next)> entries = [default];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TripleIndex(Series[] all)
    {
        Dictionary<Dimension, (short, short, short)[]> neighbours = [];
        foreach (Series series in all)
        {
            if (!neighbours.TryGetValue(series.Sizes, out (short, short, short)[]? places))
            {
                places = neighbours[series.Sizes] = NeighboursIn(series.Sizes);
            }

            float[] values = series.Listed;
            int[] buckets = Array.ConvertAll(values, value => value > 0 ? BucketOf(value) : 0);
            foreach ((short first, short second, short third) in places)
            {
                if (IsTelling(values[first], values[second], values[third]))
                {
                    Add(SlotOf(buckets[first], buckets[second], buckets[third]), new Triple(series, first, second, third));
                }
            }
        }
    }

    public static int BucketOf(double value) => (int)Math.Floor(BucketsPerLog * Math.Log(value));

    /// <summary>Whether three values are positive, and rise or fall enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTelling(float first, float second, float third) =>
        (first > 0 && first < second && second < third && third > LeastChange * first)
        || (third > 0 && third < second && second < first && first > LeastChange * third);

    /// <summary>The first entry for three buckets, or 0. Rising and falling values share one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int first, int second, int third) =>
        SlotOf(first, second, third) is var slot && (isUsed[slot >> 6] & (1UL << slot)) != 0 ? heads[slot] : 0;

    /// <summary>An entry, and the next with the same buckets or 0.</summary>
    public (Triple Triple, int Next) At(int entry) => entries[entry];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(int first, int second, int third) =>
        (int)(unchecked((uint)((((Math.Min(first, third) * 1021) + second) * 1021) + Math.Max(first, third)) * 2654435761u) >> (32 - SlotBits));

    private static (short, short, short)[] NeighboursIn(Dimension sizes)
    {
        HashSet<(short, short, short)> found = [];
        for (int place = 0; place + 2 < sizes.Listed.Length; place++)
        {
            double size = sizes.Listed[place];
            found.Add(((short)place, (short)(place + 1), (short)(place + 2)));
            foreach (int step in Steps)
            {
                (int second, int third) = (sizes.PlaceOf(size + step), sizes.PlaceOf(size + (2 * step)));
                if (size % step == 0 && second > 0 && third > 0)
                {
                    found.Add(((short)place, (short)second, (short)third));
                }
            }
        }

        return [.. found];
    }

    private void Add(int slot, Triple triple)
    {
        entries.Add((triple, heads[slot]));
        heads[slot] = entries.Count - 1;
        isUsed[slot >> 6] |= 1UL << slot;
    }
}
