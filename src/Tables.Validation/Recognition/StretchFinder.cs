using System.Runtime.CompilerServices;
using Tables.Validation.Index;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Looks up every three evenly spaced numbers in the index, and extends each hit both ways, as a search for genes does.</summary>
internal sealed class StretchFinder
{
    private const int WidestStride = 64, WidestLine = 1000, MostMisses = 2, MostKeyedRows = 24, MostKeyedColumns = 3;

    // The steps that it takes to follow a hit, for each number.
    private const int StepsToFollow = 60;

    private readonly ScannedText text;
    private readonly PlacedNumber[] numbers;
    private readonly ValueIndex index = ValueIndex.Shared;
    private readonly List<Stretch> found = [];
    private readonly HashSet<(int Index, Series Series, int Stride)> followed = [];

    // For each number with decimals, its size and the buckets that it may have been rounded from.
    private readonly float[] sizes;
    private readonly (short Low, short High)[] buckets;

    private Effort effort = new();

    private StretchFinder(ScannedText text)
    {
        (this.text, numbers) = (text, text.Numbers);
        sizes = Array.ConvertAll(numbers, number => number is { Kind: NumberKind.Decimal, Magnitude: > 1e-9 and < 1e9 } ? (float)number.Magnitude : 0);
        buckets = Array.ConvertAll(numbers, BucketsOf);
    }

    public static List<Stretch> Find(ScannedText text)
    {
        StretchFinder finder = new(text);
        finder.SearchByNeighbours();
        finder.effort = new();
        finder.SearchByKeys();
        return finder.found;
    }

    private static (short, short) BucketsOf(PlacedNumber number)
    {
        double slack = Math.Min(0.75 * number.Unit, 0.009 * number.Magnitude);
        return number is { Kind: NumberKind.Decimal, Magnitude: > 1e-9 and < 1e9 }
            ? ((short)TripleIndex.BucketOf(number.Magnitude - slack), (short)TripleIndex.BucketOf(number.Magnitude + slack))
            : default;
    }

    private void SearchByNeighbours()
    {
        for (int start = 0, end; start < numbers.Length; start = end)
        {
            end = start + 1;
            while (end < numbers.Length && !text.StartsLine(end))
            {
                end++;
            }

            for (int first = start; first < end; first++)
            {
                if (effort.Allows(numbers[first].Gap) && sizes[first] > 0)
                {
                    effort.Spend(WidestStride);
                    SearchFrom(first, 1, WidestStride);

                    // A wider table has a row to a line.
                    SearchFrom(first, Math.Max(end - start, WidestStride + 1), Math.Min(end - start, WidestLine));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SearchFrom(int first, int leastStride, int mostStride)
    {
        float[] all = sizes;
        float start = all[first];
        mostStride = Math.Min(mostStride, (all.Length - 1 - first) / 2);
        for (int stride = leastStride; stride <= mostStride; stride++)
        {
            if (TripleIndex.IsTelling(start, all[first + stride], all[first + (2 * stride)]))
            {
                LookUp(first, stride);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUp(int first, int stride)
    {
        TripleIndex triples = index.Triples;
        ((short Low, short High) a, (short Low, short High) b, (short Low, short High) c) = (buckets[first], buckets[first + stride], buckets[first + (2 * stride)]);
        for (int i = a.Low; i <= a.High; i++)
        {
            for (int j = b.Low; j <= b.High; j++)
            {
                for (int k = c.Low; k <= c.High; k++)
                {
                    for (int entry = triples.Find(i, j, k); entry > 0;)
                    {
                        (Triple triple, entry) = triples.At(entry);
                        effort.Spend(1);
                        Try(triple, first, stride);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Try(Triple triple, int first, int stride)
    {
        (Series series, int second, int third) = (triple.Series, first + stride, first + (2 * stride));
        float[] values = series.Listed;

        // A number of many digits may be good to only some of them.
        if (numbers[second].To(values[triple.Second]) < (numbers[second].Unit > 1e-5 * sizes[second] ? Match.CutOff : Match.Near))
        {
            return;
        }

        bool isReversed = (sizes[first] < sizes[third]) != (values[triple.First] < values[triple.Third]);
        (int start, int end) = isReversed ? (triple.Third, triple.First) : (triple.First, triple.Third);
        if (numbers[first].To(values[start]) == Match.None || numbers[third].To(values[end]) == Match.None || followed.Contains((second, series, stride)))
        {
            return;
        }

        double[] listed = series.Sizes.Listed;
        Anchor[] seed = [new(first, listed[start]), new(second, listed[triple.Second]), new(third, listed[end])];
        List<Anchor> before = Extend(series, seed[1], seed[0]);
        before.Reverse();
        Keep(series, stride, [.. before, .. seed, .. Extend(series, seed[1], seed[2])]);
    }

    /// <summary>The numbers beyond two, at the same step in size or at the next listed size, as far as they match.</summary>
    private List<Anchor> Extend(Series series, Anchor inner, Anchor outer)
    {
        List<Anchor> more = [];
        (int stride, double step) = (outer.Index - inner.Index, outer.Size - inner.Size);
        int gap = numbers[Math.Max(inner.Index, outer.Index)].Gap;
        for (int misses = 0; misses <= MostMisses && (uint)(outer.Index + stride) < (uint)numbers.Length;)
        {
            int place = outer.Index + stride;
            double listed = series.Sizes.Listed.ElementAtOrDefault(series.Sizes.PlaceOf(outer.Size) + (step > 0 ? 1 : -1));
            bool isEven = series.Sizes.PlaceOf(outer.Size + step) >= 0 && double.IsFinite(outer.Size);
            if (!isEven && numbers[place].To(series.Indexed(listed)) <= Match.Near)
            {
                break;
            }

            // A number that does not match, beyond other punctuation, is where the table ends.
            bool isAlike = numbers[Math.Max(place, outer.Index)].Gap == gap;
            outer = new Anchor(place, isEven ? outer.Size + step : listed);
            misses = IsMatch(series, outer) ? 0 : misses + (isAlike ? 1 : MostMisses + 1);
            more.Add(outer);
        }

        return more[..(more.FindLastIndex(anchor => sizes[anchor.Index] > 0 && IsMatch(series, anchor)) + 1)];
    }

    /// <summary>Rising whole numbers beside the values say what their sizes are, however uneven.</summary>
    private void SearchByKeys()
    {
        for (int key = 0; key + 1 < numbers.Length; key++)
        {
            bool isBeforeValue = sizes[key + 1] > 0 || sizes[Math.Min(key + 2, sizes.Length - 1)] > 0;
            if (effort.Allows(numbers[key].Gap) && numbers[key].Value is >= 1 and <= 1000 && IsKey(key) && isBeforeValue)
            {
                SearchFromKey(key);
            }
        }
    }

    private void SearchFromKey(int key)
    {
        int stride = 2;
        while (stride <= WidestStride && !(Rises(key, stride) && Rises(key + stride, stride)))
        {
            stride++;
        }

        int rows = 1;
        while (stride <= WidestStride && rows < MostKeyedRows && Rises(key + ((rows - 1) * stride), stride))
        {
            rows++;
        }

        effort.Spend(stride + rows);
        for (int column = 1; rows > 2 && column < stride && column <= MostKeyedColumns; column++)
        {
            double slack = 1.01 * Matching.UnitOf(numbers[key + column]), value = sizes[key + column];
            foreach (Series series in value > 20 * slack ? index.Through(numbers[key].Value, value - slack, value + slack) : [])
            {
                TryKeyed(series, key, column, stride, rows);
            }
        }
    }

    private void TryKeyed(Series series, int key, int column, int stride, int rows)
    {
        List<Anchor>? anchors = null;
        effort.Spend(rows);
        for (int row = 1, misses = 0; row < rows && misses <= (anchors is null ? 0 : MostMisses); row++)
        {
            Anchor anchor = new(key + (row * stride) + column, numbers[key + (row * stride)].Value);
            if (anchor.Index < numbers.Length && series.Indexed(anchor.Size) > 0)
            {
                misses = IsMatch(series, anchor) ? 0 : misses + 1;
                anchors ??= misses == 0 ? [new(key + column, numbers[key].Value)] : null;
                anchors?.Add(anchor);
            }
        }

        if (anchors is not null && series.Sizes.SizesPerKey == 1 && !followed.Contains((anchors[1].Index, series, stride)))
        {
            Keep(series, stride, [.. anchors[..(anchors.FindLastIndex(anchor => IsMatch(series, anchor)) + 1)]]);
        }
    }

    private bool IsKey(int place) => double.IsInteger(numbers[place].Value);

    private bool Rises(int key, int stride) =>
        key + stride < numbers.Length && numbers[key + stride].Value > numbers[key].Value && IsKey(key + stride)
        && numbers[key + stride].Kind == numbers[key].Kind;

    private bool IsMatch(Series series, Anchor anchor) => numbers[anchor.Index].To(series.Indexed(anchor.Size)) > Match.None;

    private void Keep(Series series, int stride, Anchor[] anchors)
    {
        Evidence evidence = default;
        effort.Spend(StepsToFollow * anchors.Length);
        foreach (Anchor anchor in anchors)
        {
            evidence.Add(numbers[anchor.Index], series.Indexed(anchor.Size));
        }

        double bits = evidence.Bits - series.Cost;
        if (evidence.Matches > 3 || (evidence.Matches == 3 && bits >= 16))
        {
            Anchor[] matches = Array.FindAll(anchors, anchor => IsMatch(series, anchor));
            followed.UnionWith(matches.Select(anchor => (anchor.Index, series, stride)));
            Stretch stretch = new(series, stride, matches, bits - Math.Log2(stride));
            if (stretch.Bits >= 0 && (stretch.Bits >= 20 || !stretch.IsCrooked(numbers)))
            {
                found.Add(stretch);
            }
        }
    }
}
