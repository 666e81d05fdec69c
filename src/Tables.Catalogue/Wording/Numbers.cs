using System.Globalization;

namespace Tables.Catalogue.Wording;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class Numbers
{
    /// <summary>The fewest digits that read back as the same double.</summary>
    public static string Plain(double value) =>
        double.IsInfinity(value)
            ? (value > 0 ? "inf" : "-inf")
            : Shortest(value).Replace('E', 'e');

    /// <summary>The framework's own shortest digits. At some powers of two, such as 2⁻²⁵, those read back as a neighbour, and need one more.</summary>
    public static string Shortest(double value)
    {
        string text = value.ToString("R", CultureInfo.InvariantCulture);
        bool isOut = double.IsPow2(Math.Abs(value)) && double.Parse(text, CultureInfo.InvariantCulture) != value;
        return isOut ? value.ToString("G17", CultureInfo.InvariantCulture) : text;
    }

    /// <summary>So many significant digits, with trailing zeros. An exponent is used where plain digits would claim more or fill the line.</summary>
    public static string Significant(double value, int digits)
    {
        if (value == 0 || double.IsInfinity(value))
        {
            return value == 0 ? "0" : value > 0 ? "∞" : "-∞";
        }

        string scientific = value.ToString("e" + (digits - 1), CultureInfo.InvariantCulture);
        int split = scientific.IndexOf('e', StringComparison.Ordinal);
        int exponent = int.Parse(scientific.AsSpan(split + 1), CultureInfo.InvariantCulture);
        return exponent < -4 || exponent >= digits
            ? $"{scientific[..split]}e{exponent:+00;-00}"
            : Fixed(value, digits - 1 - exponent);
    }

    /// <summary>The nearest number of so many significant digits.</summary>
    public static double Round(double value, int digits) =>
        double.Parse(value.ToString("e" + (digits - 1), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public static string Fixed(double value, int decimals) =>
        value.ToString("F" + decimals, CultureInfo.InvariantCulture);

    public static string Percent(double share, int digits = 3) =>
        Significant(100 * share, share >= 0.995 ? Math.Max(3, digits) : digits) + "%";

    /// <summary>As in "p = 0.015".</summary>
    public static string PValue(double value) => value < 1e-300 ? "p < 1e-300" : $"p = {Significant(value, 2)}";

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
