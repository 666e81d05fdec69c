namespace Tables.Regression.Wording;

/// <summary>The worst few notable rows, each with its facts, and a count of the rest.</summary>
internal sealed class NotableLines(IReadOnlyList<NotableRow> notable, Voice voice)
{
    private const int MostLines = 5, MostRead = 50;

    public string Heading => notable.Count == 0
        ? "No row is notable: none is influential, has a far value or has a large residual."
        : "Notable rows, to check against their source. Being notable does not make a row an outlier.";

    public IEnumerable<string> Details()
    {
        IGrouping<int, NotableRow>[] rows = [.. notable.GroupBy(fact => fact.Row)];

        // Replicates may have the same facts, and then share a line.
        IGrouping<string, int>[] lines =
        [
            .. rows.Take(MostRead)
                .GroupBy(facts => string.Join(' ', facts.Select(fact => fact.Description)), facts => facts.Key)
                .Take(MostLines),
        ];
        foreach (IGrouping<string, int> line in lines)
        {
            yield return $"{Remarks.Rows([.. line], voice)}: {line.Key}";
        }

        int[] rest = [.. rows.Select(facts => facts.Key).Except(lines.SelectMany(line => line))];
        if (rest.Length > 0)
        {
            yield return $"{rest.Length:N0} more: {Remarks.Rows(rest, voice)}. {voice.AllNotable}";
        }
    }
}
