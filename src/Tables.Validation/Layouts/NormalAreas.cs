using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>The table of normal areas: z to one decimal down, and its second decimal across.</summary>
internal static class NormalAreas
{
    public static Header? Read(HeadingRow row)
    {
        string[] labels = [.. row.Cells.Skip(1)];
        bool areHundredths = labels.Length > 2 && labels.Select(Phrases.Value).SequenceEqual(labels.Select((_, digit) => (double?)(digit / 100.0)));
        if (!areHundredths || row[0] is not ("z" or "Z" or "x" or "u" or ""))
        {
            return null;
        }

        Dictionary<Key, int> keys = new() { [Key.Observed] = 0 };
        Facts Column(int digit) => new() { Measure = Everyday.Normal, Quantity = Quantity.PValue, Offset = digit / 100.0 };
        return new Header(["z", .. labels], [.. labels.Select((_, digit) => new ValueColumn(digit + 1, Column(digit), keys))], [], [row.Number]);
    }
}
