using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Pages;

/// <summary>A table whose columns need roles. Where there is no command line, the parts make a question of another form.</summary>
internal sealed class RolesException(string complaint, string advice, string[] offered, string[] firstRow) : InputException($"{complaint} {advice}")
{
    public string Complaint => complaint;

    public string[] Offered => offered;

    public string[] FirstRow => firstRow;
}

/// <summary>For a table that could not be placed: the headings that were seen, what was made of each, and roles to start from.</summary>
internal static class ColumnAdvice
{
    private const int RowsSeen = 30, MostHeadings = 12;

    /// <param name="complaint">Why it could not be placed.</param>
    /// <param name="table">The file.</param>
    /// <param name="options">What the user has said.</param>
    /// <param name="command">The command as it was typed.</param>
    /// <param name="refusal">Tries some roles, and gives the complaint about them, or null.</param>
    public static InputException For(string complaint, InputTable table, Assumptions options, string command, Func<string[], string?> refusal)
    {
        Row[] rows = [.. table.Rows.Where(row => !row.IsBlank).Take(InputTable.HeaderReach + RowsSeen)];
        int start = Array.FindIndex(rows, IsData);
        if (start < 0)
        {
            return new InputException($"{complaint} No line holds a row of numbers.");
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
        Measure? measure = options.Facts.Measure ?? rows.Take(start).Select(row => Phrases.InCaption(row.Text).Measure).LastOrDefault(named => named is not null);
        options = options with { Facts = options.Facts with { Measure = measure } };
        string?[] roles = [.. Enumerable.Range(0, width).Select(column => fit ? Role(headings.ElementAtOrDefault(column) ?? "") : null)];
        for (int column = 0; column < width; column++)
        {
            roles[column] ??= Guess([.. data.Select(row => row[column].Text).Where(text => text.Length > 0)], roles, options);
        }

        string[] offered = [.. roles.OfType<string>()];
        offered = measure?.IsOfGroups == true ? ForGroups(offered) : offered;
        string option = $"--columns {Shell.Quote(string.Join(',', offered))}";

        // A command is offered only if it runs, and only if it asks no question twice.
        string next = offered.Count(role => role == Roles.Value) > 1
            ? $"Start from {option}, and put its own label, such as 0.05 or p=2, in place of each value."
            : refusal(offered) is { } obstacle
                ? $"With {option}, this would still stand in the way: {obstacle}"
                : $"Check these, and run: {command} {option}";
        string[] examples = [.. Enumerable.Range(0, width).Select(column => data[0][column].Text)];
        return new RolesException($"{complaint} {seen}", $"--columns gives each column's role by position. {next}", offered, examples);
    }

    /// <summary>In a table of groups, the n across is the size of each.</summary>
    private static string[] ForGroups(string[] roles) => roles.Contains("n") || roles.Contains("p")
        ? Array.ConvertAll(roles, role => Labels.Read(role)?.N is { } size and > 1 and < Cell.Infinite ? $"df={size - 1}" : role)
        : roles;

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
            { } key => Keys.FurtherOf(key)?.Name ?? key.ToString().ToLowerInvariant(),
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
            string second = options.Facts.Measure?.IsOfGroups == true ? "df" : "p";
            bool isNAcross = options.Facts.Measure?.TakesP == true && taken.Any(role => role?.StartsWith("n=", StringComparison.Ordinal) == true);
            string?[] open = [options.Facts.N is null && !isNAcross ? "n" : null, second];
            return open.Except(taken).OfType<string>().FirstOrDefault() ?? Roles.Skip;
        }

        bool areLevels = numbers.All(number => number is > 0 and <= 0.25 && Numbers.Plain(number).TrimStart('0', '.').Length <= 2);
        return areLevels && !taken.Contains("alpha") ? "alpha" : Roles.Value;
    }
}
