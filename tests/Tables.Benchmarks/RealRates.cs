using Answer = Tables.Benchmarks.RealRegression.Answer;

namespace Tables.Benchmarks;

/// <summary>The verdict on real regressions: as they are, with its advice pasted, and with one planted error, as in docs/outliers.md.</summary>
internal static class RealRates
{
    private const int ErrorsInEach = 2;

    public static void Print(string folder)
    {
        RealRegression[] all = [.. File.ReadLines(Path.Combine(folder, "index")).Select(line => RealRegression.Read(folder, line))];
        Case[] cases = Each(all, data => new Case(data, data.Diagnose()));
        Array.ForEach(cases, each => Console.WriteLine($"{each.Data.Name} (n = {each.Data.Cells.Length}): {each.Answer}"));
        string[] summary =
        [
            AsTheyAre(cases),
            WithTheFormula([.. cases.Where(each => each.Answer.Formula is not null)]),
            WithTheWeights([.. cases.Where(each => each.Answer.Weights is not null)]),
            Planted("a predictor times 10", cases, data => data.Measured, (value, _) => 10 * value),
            Planted("a predictor over 10", cases, data => data.Measured, (value, _) => value / 10),
            Planted("the response times 10", cases, _ => [0], (value, _) => 10 * value),
            Planted("the response plus 6 s", cases, _ => [0], (value, answer) => value + (6 * answer.Deviation)),
        ];
        Array.ForEach(summary, Console.WriteLine);
    }

    private static TResult[] Each<T, TResult>(IEnumerable<T> items, Func<T, TResult> work) =>
        [.. System.Collections.Concurrent.Partitioner.Create([.. items], loadBalance: true).AsParallel().AsOrdered().Select(work)];

    private static string AsTheyAre(Case[] cases) =>
        $"Of {cases.Length} regressions, {cases.Count(each => each.Answer.Fault is not null)} have a fault, "
            + $"{cases.Count(each => each.Answer.Notable.Length > 0)} a notable row, {cases.Count(each => each.Answer.Named.Length > 0)} a row named, "
            + $"and {cases.Count(each => 10 * each.Answer.Named.Length > each.Data.Cells.Length)} over a tenth of their rows named.";

    private static string WithTheFormula(Case[] cases)
    {
        Answer[] pasted = Each(cases, each => (each.Data with { Formula = each.Answer.Formula ?? "" }).Diagnose());
        int same = Count(cases, pasted, "formula", (before, after) => before.Named.SequenceEqual(after.Named));
        return $"Pasting the formula names the same rows in {same} of {cases.Length}.";
    }

    private static string WithTheWeights(Case[] cases)
    {
        Answer[] pasted = Each(cases, each =>
            (each.Data with { Formula = each.Answer.Formula ?? each.Data.Formula, Weights = each.Answer.Weights }).Diagnose());
        int cleared = Count(cases, pasted, "spread", (_, after) => after.Weights is null);
        int same = Count(cases, pasted, "weights", (before, after) => before.Named.SequenceEqual(after.Named));
        return $"Pasting the weights clears the spread in {cleared} of {cases.Length}, and names the same rows in {same}.";
    }

    /// <summary>Counts the cases in which something holds, and lists the others.</summary>
    private static int Count(Case[] cases, Answer[] pasted, string title, Func<Answer, Answer, bool> holds)
    {
        (Case Before, Answer After)[] failed = [.. cases.Zip(pasted).Where(pair => !holds(pair.First.Answer, pair.Second))];
        Array.ForEach(failed, pair => Console.WriteLine($"{title}, {pair.Before.Data.Name}: {pair.Before.Answer} => {pair.After}"));
        return cases.Length - failed.Length;
    }

    private static string Planted(string title, Case[] cases, Func<RealRegression, int[]> columns, Func<double, Answer, double> spoil)
    {
        Random random = new(1);
        var errors = (
            from each in cases
            from repeat in Enumerable.Range(0, ErrorsInEach)
            let choices = columns(each.Data)
            where choices.Length > 0
            let column = choices[random.Next(choices.Length)]
            let row = random.Next(each.Data.Cells.Length)
            let value = spoil(each.Data.Value(row, column), each.Answer)
            where value != each.Data.Value(row, column)
            select (Row: row, Before: each.Answer, Data: each.Data.With(row, column, value))).ToArray();
        var results = Each(errors, error => (error.Row, error.Before, error.Data.Name, After: error.Data.Diagnose()));
        foreach (var missed in results.Where(each => each.After.ByBonferroni.Contains(each.Row) && !each.After.Named.Contains(each.Row)))
        {
            Console.WriteLine($"{title}, {missed.Name}, row {missed.Row + 1}: {missed.After}");
        }

        int Found(Func<Answer, IEnumerable<int>> rows) => results.Count(each => rows(each.After).Contains(each.Row));
        int blamed = results.Count(each => each.After.Named.Except(each.Before.Named).Any(row => row != each.Row));
        return $"| {title} | {results.Length} | Bonferroni {Found(answer => answer.ByBonferroni)} | named {Found(answer => answer.Named)} "
            + $"| named or notable {Found(answer => answer.Named.Union(answer.Notable))} | another row newly named {blamed} |";
    }

    private sealed record Case(RealRegression Data, Answer Answer);
}
