using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>What is written beside a column's numbers. One 25 among per cents is a slip, and only the user knows which.</summary>
internal static class Marks
{
    private const string Bare = "a plain number", Money = "in the currency ";

    /// <summary>Refuses a column whose cells disagree, and notes a reading that may surprise.</summary>
    public static void CheckMarks(this DataSet data, DataColumn column)
    {
        // Zero is zero in any unit.
        int[] rows = column.HasMarks
            ? [.. Enumerable.Range(0, column.Count).Where(row => Math.Abs(column.Number(row)) > 0)]
            : [];
        IGrouping<string, int>[] kinds =
            [.. rows.GroupBy(row => MarkOf(column.Written(row))).OrderByDescending(kind => kind.Count())];

        // Accounts show the currency in the first row only, and it changes no value.
        static bool IsMoney(IGrouping<string, int> kind) => kind.Key.StartsWith(Money, StringComparison.Ordinal);
        bool areAccounts = kinds.Any(IsMoney);
        if (kinds.Where(kind => !areAccounts || kind.Key != Bare).ToArray() is [var usual, var odd, ..])
        {
            string other = IsMoney(odd) && IsMoney(usual) ? "in another currency" : odd.Key;
            throw data.Fault(column, odd.First(), $"is {other}, while {Plain.Quote(column.Text(usual.First()) ?? "")} is {usual.Key}. "
                + "Write them alike, or declare it with --missing.");
        }

        if (rows.Where(row => column.Written(row)?.Contains('(', StringComparison.Ordinal) == true).Take(2).ToArray() is [var lone])
        {
            data.Table.Warn($"{data.Cite(column, lone)} is the only one in brackets, "
                + $"and was read as accountants mean it: {Numbers.Plain(column.Number(lone))}.");
        }
    }

    private static string MarkOf(string? text) => text switch
    {
        null => Bare,
        _ when NumberSyntax.Narrow(text).Contains('%', StringComparison.Ordinal) && NumberSyntax.IsNumber(text) =>
            "a per cent (%)",
        _ when NumberSyntax.IsNumber(text) => NumberSyntax.Currency(text) is [_, ..] currency ? Money + currency : Bare,
        _ when TimeSyntax.Duration(text) is not null => "a time",
        _ when TimeSyntax.IsDate(text) => "a date",
        _ => $"in the unit {Plain.Quote(UnitSyntax.Split(text)?.Unit ?? "")}",
    };
}
