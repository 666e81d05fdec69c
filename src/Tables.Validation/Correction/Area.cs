using System.Globalization;
using System.Text.RegularExpressions;

namespace Tables.Validation.Correction;

/// <summary>A rectangle of cells on a sheet. Rows and columns count from 1.</summary>
internal readonly partial record struct Area(string Sheet, int Top, int Left, int Bottom, int Right)
{
    /// <summary>The areas that a formula or an address names, such as B2, Data!$A$1:C9 and A:A.</summary>
    public static IEnumerable<Area> In(string formula, string sheet) => Reference().Matches(formula).Select(match =>
    {
        int[] rows = [.. match.Groups["row"].Captures.Select(row => int.Parse(row.ValueSpan, CultureInfo.InvariantCulture))];
        int[] columns = [.. match.Groups["column"].Captures.Select(column => column.Value.Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1))];
        string named = match.Groups["sheet"] is { Success: true } name ? name.Value.Replace("''", "'", StringComparison.Ordinal) : sheet;
        static int First(IEnumerable<int> places) => places.DefaultIfEmpty(0).Min();
        static int Last(IEnumerable<int> places) => places.DefaultIfEmpty(int.MaxValue / 2).Max();
        return new Area(named, First(rows), First(columns), Last(rows), Last(columns));
    });

    /// <summary>A name with a colon in it is a run of sheets, which may hold any.</summary>
    public bool Overlaps(Area other) =>
        (Sheet.Equals(other.Sheet, StringComparison.OrdinalIgnoreCase) || Sheet.Contains(':', StringComparison.Ordinal))
        && Top <= other.Bottom && other.Top <= Bottom && Left <= other.Right && other.Left <= Right;

    [GeneratedRegex(
        @"(?<![\w$])(?:(?:'(?<sheet>(?:[^']|'')+)'|(?<sheet>[\w.:]+))!)?"
        + @"(?:\$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]{1,7})(?::\$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]{1,7}))?"
        + @"|\$?(?<column>[A-Z]{1,3}):\$?(?<column>[A-Z]{1,3})|\$?(?<row>[0-9]{1,7}):\$?(?<row>[0-9]{1,7}))(?![\w(])")]
    private static partial Regex Reference();
}
