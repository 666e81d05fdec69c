using System.Globalization;
using System.Text;
using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;

namespace Tables.Input.Syntax;

/// <summary>Tells when two texts are one word, typed or encoded differently.</summary>
/// <remarks>The tool runs without ICU, so that it starts quickly anywhere, and the framework's Normalize then does nothing.</remarks>
internal static class Spelling
{
    private const int FirstSyllable = 0xAC00, LastSyllable = 0xD7A3;

    private static readonly Lazy<Dictionary<char, string>> Decompositions = new(ReadDecompositions);

    /// <summary>The same for texts that differ only in spacing or Unicode form.</summary>
    public static string Form(string text)
    {
        string spaced = string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (Ascii.IsValid(spaced))
        {
            return spaced;
        }

        char[] letters = string.Concat(NumberSyntax.Narrow(spaced).Select(Decompose)).ToCharArray();
        for (int start = 0, end = 0; start < letters.Length; start = ++end)
        {
            // Accents on one letter may be typed in any order.
            while (end < letters.Length && char.GetUnicodeCategory(letters[end]) == UnicodeCategory.NonSpacingMark)
            {
                end++;
            }

            Array.Sort(letters, start, end - start);
        }

        return new string(letters);
    }

    /// <summary>The same for texts that differ in letter case too.</summary>
    public static string Fold(string text) => Form(text).ToUpperInvariant();

    /// <summary>Levenshtein's distance between the starts of two names, whatever their case.</summary>
    public static int Distance(string one, string other)
    {
        string from = Fold(Plain.Shorten(one, 60)), to = Fold(Plain.Shorten(other, 60));
        int[] costs = [.. Enumerable.Range(0, to.Length + 1)];
        foreach (char letter in from)
        {
            int diagonal = costs[0]++;
            for (int j = 1; j <= to.Length; j++)
            {
                int replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.Min(replaced, 1 + Math.Min(costs[j], costs[j - 1]));
            }
        }

        return costs[^1];
    }

    private static string Decompose(char letter)
    {
        if (letter is < (char)FirstSyllable or > (char)LastSyllable)
        {
            return Decompositions.Value.GetValueOrDefault(letter) ?? $"{letter}";
        }

        // A Hangul syllable is a leading consonant, a vowel and perhaps a trailing consonant, by arithmetic.
        (int open, int trailing) = Math.DivRem(letter - FirstSyllable, 28);
        return $"{(char)(0x1100 + (open / 21))}{(char)(0x1161 + (open % 21))}{(trailing > 0 ? (char)(0x11A7 + trailing) : "")}";
    }

    private static Dictionary<char, string> ReadDecompositions()
    {
        static char Letter(string hex) => (char)int.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        using StreamReader reader = new(Product.Resource(typeof(Spelling), "decompositions.txt"));
        reader.ReadLine();
        return reader.ReadToEnd().Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split(':', '+'))
            .ToDictionary(parts => Letter(parts[0]), parts => string.Concat(parts.Skip(1).Select(Letter)));
    }
}
