using System.Buffers;
using Tables.Catalogue.Wording;

namespace Tables.Validation.Scanning;

/// <summary>The errors of someone who types a table.</summary>
internal static class Typing
{
    private const int LongestGarbled = 24, MostDecimals = 12;

    private static readonly SearchValues<char> Operators = SearchValues.Create("*/()-+=");

    /// <summary>Whether a text that is no number was meant for one, as 2.5O8 was: it has a decimal mark, and few other signs among its digits.</summary>
    public static bool IsGarbled(string text)
    {
        int digits = text.Count(char.IsAsciiDigit), marks = text.Count(letter => letter is '.' or ',');
        int others = text.Length - digits - marks;
        return text.Length <= LongestGarbled && marks > 0 && digits > 0 && others <= Math.Min(2, digits) && !text.AsSpan().ContainsAny(Operators);
    }

    /// <summary>Whether one slip of the hand turns a value into what is written: a wrong digit, two swapped, or the point out of place.</summary>
    /// <param name="written">The size of what is written.</param>
    /// <param name="unit">A unit in its last digit.</param>
    /// <param name="value">The size of the value.</param>
    public static bool IsSlip(double written, double unit, double value)
    {
        int decimals = Math.Clamp((int)Math.Round(-Math.Log10(unit)), 0, MostDecimals);
        (string given, string right) = (Numbers.Fixed(written, decimals), Numbers.Fixed(value, decimals));
        int[] odd = given.Length == right.Length ? [.. Enumerable.Range(0, right.Length).Where(place => given[place] != right[place])] : [];
        bool isSwap = odd is [int first, int second] && second == first + 1 && given[first] == right[second] && given[second] == right[first];
        double shift = Math.Pow(10, Math.Round(Math.Log10(written / value)));
        bool isPointMoved = shift != 1 && written >= 100 * unit && Math.Abs(written - (shift * value)) <= 0.501 * unit;
        return isPointMoved || ((odd.Length == 1 || isSwap) && value >= 10 * unit);
    }
}
