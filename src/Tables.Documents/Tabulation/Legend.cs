using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Documents.Tabulation;

/// <summary>The note under a table of cut-offs.</summary>
internal static class Legend
{
    public static string Of(Cell table, IEnumerable<Answer> answers) => $"{Use(table)}. Method: {table.Method.Name()}.{Dashes(answers)}";

    public static string Dashes(IEnumerable<Answer> answers) =>
        answers.Where(answer => answer.Value is null).Select(answer => answer.Note.Replace(">=", "≥", StringComparison.Ordinal))
            .Distinct().Take(5).ToArray() is { Length: > 0 } reasons
            ? $" A dash: {string.Join(", or ", reasons)}."
            : "";

    private static string Use(Cell table)
    {
        string flag = table.Tail switch { Tail.Upper => "above the cut-off", Tail.Lower => "below the cut-off", _ => "outside the two cut-offs" };
        return table.Measure switch
        {
            { Interval: { } interval } => $"{interval} at least that share of the population, but for a chance α",
            { IsTest: true } => $"{table.Measure.Finding} is {flag}",
            { IsEveryday: true } => $"A value lies {flag} with the probability α" + (table.Tail == Tail.Both ? "" : "; a test on both sides at α takes the value for α/2"),
            _ => $"Flag a row {flag}",
        };
    }
}
