using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>What stands between the numbers of a table's known rows. The table goes on for as long as that repeats.</summary>
internal sealed class Punctuation
{
    private readonly PlacedNumber[] numbers;
    private readonly int key, first, last, stride;
    private readonly HashSet<int> withinRows = [], betweenRows = [];

    public Punctuation(PlacedNumber[] numbers, Stretch stretch, GridColumn[] columns, KeyColumn? keys)
    {
        key = keys is { IsInRow: true } ? Math.Min(keys.Offset, columns[0].Offset) : columns[0].Offset;
        (this.numbers, first, last, stride) = (numbers, columns[0].Offset, columns[^1].Offset, stretch.Stride);
        foreach ((Anchor row, Anchor next) in stretch.Anchors.Zip(stretch.Anchors.Skip(1)))
        {
            for (int origin = row.Index; origin < next.Index; origin += stride)
            {
                withinRows.UnionWith(Gaps(origin + first, origin + last));
                betweenRows.UnionWith(Gaps(origin + last, origin + stride + first));
            }
        }
    }

    /// <summary>Whether the end of a row shows. A list that is folded into columns has no such sign.</summary>
    public bool MarksRows => !betweenRows.IsSubsetOf(withinRows);

    /// <summary>Whether two rows, one straight after the other, are parted as the known ones are.</summary>
    public bool JoinsRows(int upper) => Joins(betweenRows, upper + last, upper + stride + first);

    /// <summary>Whether two numbers are parted as the cells of a row are.</summary>
    public bool JoinsCells(int left, int right) => Joins(withinRows, left, right);

    public bool IsWholeRow(int origin) => Joins(betweenRows, origin + key, origin + first) && JoinsCells(origin + first, origin + last);

    /// <summary>Whether a number follows the one before it as any in the table does.</summary>
    public bool Precedes(int index) =>
        index > 0 && index < numbers.Length && (withinRows.Contains(numbers[index].Gap) || betweenRows.Contains(numbers[index].Gap));

    private bool Joins(HashSet<int> known, int left, int right) => left >= 0 && right < numbers.Length && Gaps(left, right).All(known.Contains);

    private IEnumerable<int> Gaps(int left, int right)
    {
        for (int index = Math.Max(0, left) + 1; index <= right && index < numbers.Length; index++)
        {
            yield return numbers[index].Gap;
        }
    }
}
