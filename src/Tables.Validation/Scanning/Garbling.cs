namespace Tables.Validation.Scanning;

internal static class Garbling
{
    private const int Longest = 24;

    /// <summary>Whether a text that is no number was meant for one, as 2.5O8 and 1,943, were: it has a decimal mark, and few other signs among its digits.</summary>
    public static bool IsGarbled(string text)
    {
        int digits = text.Count(char.IsAsciiDigit), marks = text.Count(letter => letter is '.' or ',');
        int others = text.Length - digits - marks;
        return text.Length <= Longest && marks > 0 && digits > 0 && others <= Math.Min(2, digits) && !text.AsSpan().ContainsAny("*/()-+=");
    }
}
