using Tables.Catalogue.Wording;
using Tables.Generator.Input.Rows;
using Tables.Generator.Validation.Claims;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation.Pages;

/// <summary>For a table that could not be placed: the headings that were seen, what was made of each, and roles to start from.</summary>
internal static class ColumnAdvice
{
    private const int RowsSeen = 30, MostHeadings = 12;

    /// <param name="table">The file.</param>
    /// <param name="options">What the user has said.</param>
    /// <param name="command">The command as it was typed.</param>
    public static string For(InputTable table, Assumptions options, string command)
    {
        Row[] rows = [.. table.Rows.Where(row => !row.IsBlank).Take(InputTable.HeaderReach + RowsSeen)];
        int start = Array.FindIndex(rows, IsData);
        if (start < 0)
        {
            return "No line holds a row of numbers.";
        }

        // A line of labels is all numbers too.
        start += start + 1 < rows.Length && IsData(rows[start + 1]) && AreLabels(rows[start]) ? 1 : 0;
        Row[] data = [.. rows.Skip(start).TakeWhile(IsData).Take(RowsSeen)];
        int width = data.Max(row => row.FilledWidth);
        string[] headings = start > 0 ? HeadingRow.Of(rows[start - 1], table).Cells : [];
        string seen = start > 0
            ? $"The headings at {table.Place(rows[start - 1].Number)} are: {Plain.List([.. headings.Where(cell => cell.Length > 0)], Meaning, MostHeadings)}."
            : $"No headings stand above {table.Place(data[0].Number)}.";

        // Headings that do not match the columns in number tell nothing about them.
        bool fit = !table.IsSpaced || headings.Length == width;
        string?[] roles = [.. Enumerable.Range(0, width).Select(column => fit ? Role(headings.ElementAtOrDefault(column) ?? "") : null)];
        for (int column = 0; column < width; column++)
        {
            roles[column] ??= Guess([.. data.Select(row => row[column].Text).Where(text => text.Length > 0)], roles, options);
        }

        string levels = roles.Count(role => role == Roles.Value) > 1
            ? " Put its own label, such as 0.05 or p=2, in place of each value."
            : "";
        return $"{seen} --columns gives each column's role by position.{levels} Check these, and run: {command} --columns {string.Join(',', roles)}";
    }

    private static bool IsData(Row row) =>
        row.FilledCount > 1 && 2 * row.Fields.Count(DataRows.IsNumeric) > row.FilledCount;

    private static bool AreLabels(Row row) =>
        Labels.AreBare(row.Fields.Select(field => field.Text).SkipWhile((text, column) => column == 0 && Labels.Read(text) is null));

    private static string Meaning(string heading) => $"{Plain.Quote(heading)} ({Role(heading) ?? "not understood"})";

    private static string? Role(string heading)
    {
        if (ValueNames.Read(heading) is { } named)
        {
            return named.Measure?.Name ?? Claim.QuantityNames[(int)(named.Quantity ?? 0)].Replace("cutoff", Roles.Value, StringComparison.Ordinal);
        }

        return Keys.Of(heading) switch
        {
            Key.Degrees => "df",
            Key.Alpha when Keys.IsInPerCent(heading) => "alpha%",
            { } key => key.ToString().ToLowerInvariant(),
            null => Labels.Read(heading) switch
            {
                { Level: { Kind: LevelKind.Confidence } level } => Numbers.Significant(1 - level.Value, 3),
                { Level: { } level } => Numbers.Plain(level.Value),
                { P: { } p } => $"p={p}",
                { N: { } n } => $"n={n}",
                { Df: { } df } => $"df={df}",
                { Measure: { } measure } => measure.Name,
                _ => null,
            },
        };
    }

    /// <summary>Whole numbers are n and then p or df, a few small numbers that repeat are α, and other numbers are values.</summary>
    private static string Guess(string[] cells, string?[] taken, Assumptions options)
    {
        double[] numbers = [.. cells.Select(Phrases.Value).OfType<double>()];
        if (2 * numbers.Length <= cells.Length)
        {
            return Roles.Skip;
        }

        if (numbers.All(double.IsInteger))
        {
            string second = options.Facts.Measure?.TakesDf == true ? "df" : "p";
            string?[] open = [options.Facts.N is null ? "n" : null, second];
            return open.Except(taken).OfType<string>().FirstOrDefault() ?? Roles.Skip;
        }

        bool areLevels = numbers.All(number => number is > 0 and <= 0.25 && Numbers.Plain(number).TrimStart('0', '.').Length <= 2);
        return areLevels && !taken.Contains("alpha") ? "alpha" : Roles.Value;
    }
}
