using Tables.Validation.Index;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>A number of the stream, and the size that it is taken to be for.</summary>
internal readonly record struct Anchor(int Index, double Size);

/// <summary>Evenly spaced numbers that follow one series: a hint of a table.</summary>
/// <param name="Series">The series.</param>
/// <param name="Stride">How far apart they stand in the stream.</param>
/// <param name="Anchors">Those that match, in the order of the text.</param>
/// <param name="Bits">The evidence, less what it costs to name the series.</param>
internal sealed record Stretch(Series Series, int Stride, Anchor[] Anchors, double Bits)
{
    /// <summary>Every other number of a list is a stretch too, and may be the only one steep enough to be found.</summary>
    public Stretch[] AndFiner() => Math.Abs(Anchors[1].Size - Anchors[0].Size) is > 1 and var step && Anchors[1].Index - Anchors[0].Index == Stride && Stride % step == 0
        ? [this with { Stride = (int)(Stride / step) }, this]
        : [this];

    /// <summary>Whether a third of its rows are punctuated unlike the next, as when every seventh number is taken from lines of ten.</summary>
    public bool IsCrooked(PlacedNumber[] numbers)
    {
        int[] starts = [.. Anchors.Select(anchor => anchor.Index).Where(index => index + (2 * Stride) < numbers.Length && index + (2 * Stride) <= Anchors[^1].Index)];
        bool IsUnlikeNext(int start) => Enumerable.Range(start + 1, Stride).Any(index => numbers[index].Gap != numbers[index + Stride].Gap);
        return Stride > 1 && 3 * starts.Count(IsUnlikeNext) > starts.Length;
    }
}
