namespace Tables.Validation.Scanning;

/// <summary>Tells a decimal comma from one that parts two numbers.</summary>
internal static class DecimalCommas
{
    /// <summary>Whether a text has several numbers such as 2,015, and not far more such as 2.015.</summary>
    public static bool AreIn(string text)
    {
        (int points, int commas) = Count(text);
        return commas > 2 && 10 * commas > points;
    }

    /// <summary>How many points stand before two digits, and how many commas do that could be decimal commas.</summary>
    public static (int Points, int Commas) Count(string text)
    {
        (int points, int commas) = (0, 0);
        for (int place = 0; text.AsSpan(place).IndexOfAny('.', ',', '·') is >= 0 and int distance; place++)
        {
            place += distance;
            bool isBraced = text.AsSpan(place).StartsWith(",}") && IsDigit(text, place + 2);
            if (isBraced || (IsDigit(text, place + 1) && IsDigit(text, place + 2)))
            {
                points += text[place] != ',' || isBraced ? 1 : 0;
                commas += text[place] == ',' && IsAt(text, StartOfDigits(text, place), place) ? 1 : 0;
            }
        }

        return (points, commas);
    }

    /// <summary>It must stand between two runs of digits that no other comma or point joins to more, as in 1,2,3.</summary>
    /// <param name="text">The text.</param>
    /// <param name="start">Where the digits before the comma start.</param>
    /// <param name="comma">Where it stands.</param>
    public static bool IsAt(string text, int start, int comma)
    {
        int end = comma + 1;
        while (IsDigit(text, end))
        {
            end++;
        }

        bool isJoined = (IsMark(text, start - 1) && IsDigit(text, start - 2)) || (IsMark(text, end) && IsDigit(text, end + 1));
        return start < comma && end > comma + 1 && !isJoined;
    }

    private static int StartOfDigits(string text, int end)
    {
        while (IsDigit(text, end - 1))
        {
            end--;
        }

        return end;
    }

    private static bool IsDigit(string text, int place) => (uint)place < (uint)text.Length && char.IsAsciiDigit(text[place]);

    private static bool IsMark(string text, int place) => (uint)place < (uint)text.Length && text[place] is '.' or ',';
}
