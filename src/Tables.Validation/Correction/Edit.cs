using System.Text;

namespace Tables.Validation.Correction;

/// <summary>New text for a stretch of a file.</summary>
internal sealed record Edit(int Start, int End, string Text)
{
    public Edit(WrittenNumber number, string text)
        : this(number.Start, number.End, text)
    {
    }

    /// <summary>The edited text in an encoding. It is written piece by piece, so that a long text is not held twice.</summary>
    public static byte[] Apply(string text, IEnumerable<Edit> edits, Encoding encoding)
    {
        Edit[] ordered = [.. edits.OrderBy(edit => edit.Start)];
        ReadOnlyMemory<char>[] pieces =
        [
            .. ordered.SelectMany((edit, place) => new[] { text.AsMemory((place > 0 ? ordered[place - 1].End : 0)..edit.Start), edit.Text.AsMemory() }),
            text.AsMemory(ordered is [.., var last] ? last.End : 0),
        ];
        byte[] bytes = new byte[pieces.Sum(piece => encoding.GetByteCount(piece.Span))];
        _ = pieces.Aggregate(0, (done, piece) => done + encoding.GetBytes(piece.Span, bytes.AsSpan(done)));
        return bytes;
    }
}
