using System.Globalization;

namespace Tables.Generator.Documents;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class Numbers
{
    /// <summary>The fewest digits that read back as the same double.</summary>
    public static string Plain(double value) =>
        double.IsInfinity(value) ? (value > 0 ? "inf" : "-inf") : value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>So many significant digits, with trailing zeros. An exponent is used where plain digits would claim more or fill the line.</summary>
    public static string Significant(double value, int digits)
    {
        if (value == 0 || double.IsInfinity(value))
        {
            return value == 0 ? "0" : value > 0 ? "∞" : "-∞";
        }

        string scientific = value.ToString("e" + (digits - 1), CultureInfo.InvariantCulture);
        int split = scientific.IndexOf('e', StringComparison.Ordinal), exponent = int.Parse(scientific.AsSpan(split + 1), CultureInfo.InvariantCulture);
        return exponent < -4 || exponent >= digits ? $"{scientific[..split]}e{exponent:+00;-00}" : Fixed(value, digits - 1 - exponent);
    }

    public static string Fixed(double value, int decimals) => value.ToString("F" + decimals, CultureInfo.InvariantCulture);

    public static string Percent(double share, int digits = 3) => Significant(100 * share, share >= 0.995 ? Math.Max(3, digits) : digits) + "%";

    public static string Count(long count, string noun) => string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}

/// <summary>How many significant digits a table shows.</summary>
/// <param name="Asked">The user's choice, which is followed to the letter.</param>
/// <param name="Usual">The number otherwise. A value close to 1 gets more, since its distance from 1 is what matters, and so does one that is shorter without an exponent.</param>
internal readonly record struct Precision(int? Asked, int Usual = 6)
{
    public string Text(double value)
    {
        double distance = Math.Abs(value - 1), size = Math.Abs(value);
        return Numbers.Significant(value, Asked ?? (
            distance == 0 ? 1
            : distance < 0.01 ? Math.Max(Usual, Math.Min(3 - (int)Math.Log10(distance), 12))
            : size is >= 10 and < 9_999_999 ? Math.Max(Usual, (int)Math.Log10(size + 0.5) + 1)
            : Usual));
    }

    public Entry Entry(double? value) => value is { } number ? new Entry(Text(number), number) : Documents.Entry.Dash;
}
