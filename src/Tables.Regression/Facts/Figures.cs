using System.Globalization;
using Tables.Catalogue.Wording;

namespace Tables.Regression.Facts;

/// <summary>Numbers as a sentence quotes them.</summary>
internal static class Figures
{
    private const int MostDigits = 12;

    /// <summary>A value as the user typed it, or with six digits if it was computed.</summary>
    public static string Datum(double value)
    {
        double typed = Numbers.Round(value, 10);
        bool isTyped = Math.Abs(typed - value) <= 1e-13 * Math.Abs(value);
        return Numbers.Plain(isTyped ? typed : Numbers.Round(value, 6));
    }

    /// <summary>So many digits, or all those before the point.</summary>
    public static string Rough(double value, int digits) =>
        Math.Abs(Numbers.Round(value, digits)) >= Math.Pow(10, digits) && Math.Abs(value) < 1e9
            ? value.ToString("F0", CultureInfo.InvariantCulture)
            : Numbers.Significant(value, digits);

    /// <summary>Two values, with enough digits to show how they differ. One that is next to nothing beside the other is 0.</summary>
    public static (string First, string Second) Apart(double first, double second, int digits)
    {
        double size = Math.Max(Math.Abs(first), Math.Abs(second));
        double needed = Math.Ceiling(Math.Log10(size / Math.Abs(first - second))) + 1;
        string Show(double value) =>
            Rough(Math.Abs(value) < 1e-12 * size ? 0 : value, (int)Math.Clamp(needed, digits, MostDigits));
        return (Show(first), Show(second));
    }
}
