using Tables.Validation.Headers;

namespace Tables.Validation.Layouts;

/// <summary>The lines that may make a header.</summary>
/// <param name="Main">The one with a heading for each column of values.</param>
/// <param name="Stub">A line under it that holds only the names of keys.</param>
/// <param name="Upper">The lines above it, the nearest first.</param>
internal sealed record Lines(HeadingRow Main, HeadingRow? Stub, HeadingRow[] Upper)
{
    /// <summary>The two nearest other lines, where a key's name may stand.</summary>
    public HeadingRow[] Neighbours { get; } = [.. Upper.Prepend(Stub).OfType<HeadingRow>().Take(2)];

    /// <summary>The size that a neighbour names at its start.</summary>
    public string? NamedSize => Neighbours.Select(row => row.First).FirstOrDefault(name => Keys.IsSize(Keys.Of(name)));

    /// <summary>The header ends at the last of the rows.</summary>
    public static Lines Of(HeadingRow[] rows, bool areTabbed)
    {
        string[] last = [.. rows[^1].Cells.Where(cell => cell.Length > 0)];
        bool endsInStub = rows.Length > 1 && last.Distinct().ToArray() is [var name] && Keys.Of(name) is not null;
        int main = rows.Length - (endsInStub ? 2 : 1);
        if (areTabbed && main > 0 && HasLostItsSpans(rows[main - 1], rows[main]))
        {
            rows = Array.ConvertAll(rows, row => row with { Cells = [.. row.Cells.Where(cell => cell.Length > 0)], IsSpaced = true });
        }

        return new Lines(rows[main], endsInStub ? rows[^1] : null, [.. rows[..main].Reverse()]);
    }

    /// <summary>A browser copies a heading that spans columns or rows as one cell. Its place then shows no more than among spaces.</summary>
    private static bool HasLostItsSpans(HeadingRow upper, HeadingRow main)
    {
        bool isShort = upper.Cells.Length > 2 && upper.Cells.Length < main.Cells.Length;
        bool leavesNoRoomForKey = Keys.IsSize(Keys.Of(upper[0]))
            && main.Cells.All(cell => Labels.Read(cell) is not null);
        return upper.Cells is [_, _, ..] && !upper.Cells.Skip(1).Contains("") && (isShort || leavesNoRoomForKey);
    }
}

/// <summary>One heading for each column, as a layout found them.</summary>
/// <param name="Names">The headings.</param>
/// <param name="IsBare">Whether the line of labels has no heading over the first column.</param>
internal sealed record Draft(string[] Names, bool IsBare = false);
