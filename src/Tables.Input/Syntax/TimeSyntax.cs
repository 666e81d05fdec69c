using System.Globalization;
using System.Text.RegularExpressions;

namespace Tables.Input.Syntax;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>Dates, durations and times of day.</summary>
internal static partial class TimeSyntax
{
    public static readonly string[] OrderNames = ["dmy", "mdy", "ymd"];

    private const string Clock = @"(?<hours>[0-9]{1,7}):(?<minutes>[0-5][0-9])(?::(?<seconds>[0-5][0-9]))?(?:[.,](?<fraction>[0-9]+))?(?:\s*(?<half>[ap])\.?m\.?)?";
    private const string Zone = @"\s*(?:Z|UTC|GMT|(?<zone>[-+][0-9]{2}):?(?<zoneMinutes>[0-9]{2})?)";
    private const string Part = @"(?<part>[0-9]{1,4}|\p{L}{3,9})";

    public static bool IsDate(string text) => Enum.GetValues<DateOrder>().Any(order => Days(text, order) is not null);

    /// <summary>Days since 1970, or null if the text is no date in this order. A four-digit year or a month's name overrides the order.</summary>
    public static double? Days(string text, DateOrder order)
    {
        Match match = Date().Match(text);
        if (!match.Success || Arrange([.. match.Groups["part"].Captures.Select(part => part.Value)], order) is not [var year, var month, var day])
        {
            return null;
        }

        // As in Excel, two digits mean a year from 1930 to 2029.
        string fullYear = year.Length == 2 ? (year[0] < '3' ? "20" : "19") + year : year;
        string[] formats = ["yyyy M d", "yyyy MMM d", "yyyy MMMM d"];
        if (!DateTime.TryParseExact($"{fullYear} {month} {day}", formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date))
        {
            return null;
        }

        double zone = (Number(match, "zone") * 3600) + (Number(match, "zoneMinutes") * (match.Groups["zone"].Value is ['-', ..] ? -60 : 60));
        return (date - DateTime.UnixEpoch).TotalDays + ((Seconds(match) - zone) / 86_400);
    }

    /// <summary>The seconds in h:mm:ss. With two parts it could be h:mm or m:ss, so it counts whatever the last part counts.</summary>
    public static (double Value, bool HasThreeParts)? Duration(string text)
    {
        Match match = ClockAlone().Match(text);
        if (!match.Success)
        {
            return null;
        }

        bool hasThreeParts = match.Groups["seconds"].Success;
        double size = hasThreeParts ? Seconds(match) : (60 * Hours(match)) + Number(match, "minutes") + Fraction(match);
        return (text[0] == '-' ? -size : size, hasThreeParts);
    }

    /// <summary>The year, the month and the day.</summary>
    private static string[]? Arrange(string[] parts, DateOrder order) => parts switch
    {
        [{ Length: 4 } year, { Length: > 1 } month] when IsDigits(year) => [year, month, "1"],
        [var month, { Length: 4 } year] when IsDigits(year) && month.Length > 1 => [year, month, "1"],
        [_, _] => null,
        [{ Length: 4 } year, _, _] when IsDigits(year) => parts,
        [var month, var day, var year] when !IsDigits(month) => [year, month, day],
        [var day, var month, var year] when !IsDigits(month) => [year, month, day],
        _ when order == DateOrder.DayFirst => [parts[2], parts[1], parts[0]],
        _ when order == DateOrder.MonthFirst => [parts[2], parts[0], parts[1]],
        _ => parts,
    };

    private static bool IsDigits(string text) => char.IsAsciiDigit(text[0]);

    private static double Number(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    private static double Fraction(Match match) =>
        double.Parse("0." + match.Groups["fraction"].Value, CultureInfo.InvariantCulture);

    private static double Hours(Match match) => match.Groups["half"].Value switch
    {
        "a" or "A" => Number(match, "hours") % 12,
        "p" or "P" => (Number(match, "hours") % 12) + 12,
        _ => Number(match, "hours"),
    };

    private static double Seconds(Match match) =>
        (3600 * Hours(match)) + (60 * Number(match, "minutes")) + Number(match, "seconds") + Fraction(match);

    [GeneratedRegex($@"^{Part}(?:(?:[-/.]|[.,]?\s+|(?<=[0-9])(?=\p{{L}})|(?<=\p{{L}})(?=[0-9])){Part}){{1,2}}(?:(?:T|,?\s+){Clock}(?:{Zone})?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Date();

    [GeneratedRegex($"^-?{Clock}$", RegexOptions.IgnoreCase)]
    private static partial Regex ClockAlone();
}
