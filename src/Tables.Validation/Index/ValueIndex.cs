using System.Collections.Concurrent;
using Tables.Catalogue.Running;

namespace Tables.Validation.Index;

/// <summary>Proposes the series that some values may belong to.</summary>
internal sealed class ValueIndex
{
    // Naming a family takes about this many bits.
    private const double FamilyCost = 5;

    private static readonly Lazy<ValueIndex> Built = new(() => new ValueIndex());

    private readonly Series[] all;
    private readonly ConcurrentDictionary<double, (float[] Values, Series[] Series)> bySize = [];

    private ValueIndex()
    {
        Dictionary<string, float[]> stored = StoredValues.Read();
        float[] ValuesOf(Family family) => stored.GetValueOrDefault(StoredValues.KeyOf(family)) ?? StoredValues.Compute(family, new Workers(1));
        all = [.. Families.All.SelectMany(family => SeriesOf(family, ValuesOf(family)))];
        Triples = new TripleIndex(all);
    }

    public static ValueIndex Shared => Built.Value;

    public TripleIndex Triples { get; }

    /// <summary>The series whose value at a listed size lies between two bounds.</summary>
    public ReadOnlySpan<Series> Through(double size, double least, double most)
    {
        (float[] values, Series[] series) = bySize.GetOrAdd(size, SortedAt);
        int start = Array.BinarySearch(values, (float)least), end = Array.BinarySearch(values, (float)most);
        return series.AsSpan((start < 0 ? ~start : start)..(end < 0 ? ~end : end + 1));
    }

    private static IEnumerable<Series> SeriesOf(Family family, float[] values)
    {
        foreach (int along in Enumerable.Range(0, family.Dimensions.Length).Reverse().Where(each => family.Dimensions[each].IsSize))
        {
            (int step, int length) = (family.StepAlong(along), family.Dimensions[along].Listed.Length);
            double cost = FamilyCost + family.Rarity + Math.Log2(values.Length / length);
            for (int first = 0; first < values.Length; first += (first + 1) % step == 0 ? (step * (length - 1)) + 1 : 1)
            {
                float[] listed = new float[length];
                for (int place = 0; place < length; place++)
                {
                    listed[place] = values[first + (place * step)];
                }

                // The earlier level is the commoner.
                double oddness = family.Dimensions[0].Name == Dimension.Level ? Math.Log2(1 + (first / family.StepAlong(0))) - 1 : 0;
                yield return new Series(family, family.PointAt(first), along, listed) { Cost = cost + oddness };
            }
        }
    }

    private (float[], Series[]) SortedAt(double size)
    {
        Series[] series = Array.FindAll(all, each => each.Indexed(size) > 0);
        float[] values = Array.ConvertAll(series, each => (float)each.Indexed(size));
        Array.Sort(values, series);
        return (values, series);
    }
}
