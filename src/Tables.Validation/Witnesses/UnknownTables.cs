using Tables.Validation.Scanning;

namespace Tables.Validation.Witnesses;

/// <summary>Finds what looks like a table and is none that we know: six values or more, with little between them.</summary>
internal static class UnknownTables
{
    private const int LeastValues = 6, MostNumbersBetween = 3, MostLettersBetween = 12;

    /// <param name="text">The stream.</param>
    /// <param name="isFree">Whether a number belongs to no other table.</param>
    public static IEnumerable<List<int>> Find(ScannedText text, Func<int, bool> isFree)
    {
        List<List<int>> blocks = [];
        foreach (int index in Enumerable.Range(0, text.Numbers.Length).Where(index => text.Numbers[index].LooksLikeValue() && isFree(index)))
        {
            if (blocks is not [.., [.., int last]] || !AreClose(text, last, index))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(index);
        }

        return blocks.Where(block => block.Count >= LeastValues);
    }

    private static bool AreClose(ScannedText text, int first, int second)
    {
        if (second - first > MostNumbersBetween + 1)
        {
            return false;
        }

        // HTML's tags do not count.
        (int letters, bool isInTag) = (0, false);
        foreach (char letter in text.Between(first, second))
        {
            isInTag = letter == '<' || (isInTag && letter != '>');
            letters += !isInTag && char.IsLetter(letter) ? 1 : 0;
        }

        return letters <= MostLettersBetween;
    }
}
