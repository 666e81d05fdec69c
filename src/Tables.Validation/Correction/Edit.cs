using System.Text;

namespace Tables.Validation.Correction;

/// <summary>New text for a stretch of a file.</summary>
internal sealed record Edit(int Start, int End, string Text)
{
    public Edit(WrittenNumber number, string text)
        : this(number.Start, number.End, text)
    {
    }

    public static string Apply(string text, IEnumerable<Edit> edits)
    {
        StringBuilder result = new();
        int done = 0;
        foreach (Edit edit in edits.OrderBy(edit => edit.Start))
        {
            result.Append(text, done, edit.Start - done).Append(edit.Text);
            done = edit.End;
        }

        return result.Append(text, done, text.Length - done).ToString();
    }
}
