namespace Tables.Validation.Scanning;

/// <summary>Where the lines of a text start. They count from 1, and a byte-order mark is no part of the first.</summary>
internal sealed class Lines
{
    private readonly List<int> starts;
    private readonly int length;

    public Lines(string text)
    {
        (starts, length) = ([text.StartsWith('\uFEFF') ? 1 : 0], text.Length);
        for (int place = 0; text.AsSpan(place).IndexOfAny('\r', '\n') is >= 0 and int distance;)
        {
            place += distance + (text.AsSpan(place + distance).StartsWith("\r\n") ? 2 : 1);
            starts.Add(place);
        }
    }

    /// <summary>The line of a character.</summary>
    public int At(int place) => starts.BinarySearch(place) is var found && found >= 0 ? found + 1 : ~found;

    /// <summary>The first character of a line, or the end of the text if there is no such line.</summary>
    public int StartOf(int line) => line <= starts.Count ? starts[Math.Max(0, line - 1)] : length;
}
