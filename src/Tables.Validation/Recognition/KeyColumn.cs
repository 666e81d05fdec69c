using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Numbers at a fixed distance from the rows, which turn out to be their sizes.</summary>
/// <param name="Offset">That distance.</param>
/// <param name="Shift">What a key is more than its size, as n is one more than df.</param>
/// <param name="SizesPerKey">What a key of 1 stands for.</param>
/// <param name="IsInRow">Whether each stands in its own row, and not in a list before the values.</param>
internal sealed record KeyColumn(int Offset, int Shift, double SizesPerKey, bool IsInRow)
{
    private const int ListReach = 3000, LargestKey = 1_000_000;

    private static readonly int[] Shifts = [0, 1, -1, 2];

    /// <summary>Whether a key says what its row claims to be, whatever the values are.</summary>
    public bool IsFirm => IsInRow && Shift == 0;

    public static KeyColumn? Find(ScannedText text, Stretch stretch, GridColumn[] columns)
    {
        (PlacedNumber[] numbers, int stride) = (text.Numbers, stretch.Stride);
        (int first, int last, int origin) = (columns[0].Offset, columns[^1].Offset, stretch.Anchors[1].Index);

        // A key stands before its row, or after it if the row starts a line, as in a comment.
        IEnumerable<int> distances = Enumerable.Range(1, Math.Max(0, stride - 1 - last + first));
        bool startsLine = origin + first >= 0 && text.StartsLine(origin + first);
        IEnumerable<int> inRow = distances.Select(distance => startsLine ? last + distance : first - distance)
            .Concat(startsLine ? distances.Select(distance => first - distance) : []);
        IEnumerable<int> inList = Enumerable.Range(stride + 1, stride == 1 ? Math.Min(ListReach, stretch.Anchors[0].Index) : 0).Select(distance => -distance);
        IEnumerable<KeyColumn> candidates = Shifts
            .SelectMany(shift => inRow.Select(offset => new KeyColumn(offset, shift, stretch.Series.Sizes.SizesPerKey, IsInRow: true)))
            .Concat(inList.Select(offset => new KeyColumn(offset, 0, stretch.Series.Sizes.SizesPerKey, IsInRow: false)));
        Anchor[] probes = [.. stretch.Anchors.Where(anchor => double.IsFinite(anchor.Size)).Take(10)];
        return candidates.FirstOrDefault(keys => 4 * probes.Count(anchor => keys.SizeAt(numbers, anchor.Index) == anchor.Size) > 3 * probes.Length);
    }

    /// <summary>The size that a row's key gives, if it is one.</summary>
    public double? SizeAt(PlacedNumber[] numbers, int origin)
    {
        if ((uint)(origin + Offset) >= (uint)numbers.Length)
        {
            return null;
        }

        // A table of areas may run over negative z.
        PlacedNumber key = numbers[origin + Offset];
        double size = Math.Round(SizesPerKey == 1 ? key.Value : key.Magnitude * SizesPerKey, 6) - Shift;
        bool isSize = double.IsInteger(size) && size >= (SizesPerKey == 1 ? 1 : 0) && size <= LargestKey;
        return isSize || key.Kind == NumberKind.Infinity ? size : null;
    }
}
