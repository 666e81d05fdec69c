using Tables.Regression;

namespace Tables.Diagnosis;

/// <summary>The rows that the single statistics flag, from the most extreme to the least.</summary>
internal sealed class Ranking(Findings findings)
{
    // DFBETAS would let a model's terms outvote the other statistics, so it ranks the rows only when it is alone.
    private readonly Screen[] screens = findings.Screens.Length > 0 ? findings.Screens : findings.TermScreens;

    public int Count()
    {
        bool[] isFlagged = new bool[findings.Fit.N];
        foreach (Screen screen in screens)
        {
            Array.ForEach(screen.Flagged, row => isFlagged[row] = true);
        }

        return isFlagged.AsSpan().Count(true);
    }

    /// <summary>The first so many, each with its least p-value. Only rows that lead some statistic can be among them.</summary>
    public (int Row, double PValue)[] Top(int count)
    {
        (int Row, double PValue)[] Leaders(Screen screen)
        {
            int[] rows = [.. screen.MostExtreme(count)];
            return [.. rows.Zip(screen.ProbabilitiesOf(rows))];
        }

        Dictionary<int, double> least = [];
        foreach ((int row, double pValue) in findings.Workers.Map(screens, Leaders).SelectMany(leaders => leaders))
        {
            least[row] = double.MinNumber(least.GetValueOrDefault(row, double.NaN), pValue);
        }

        // Hadi's measure settles ties, as when p-values underflow or the method has none.
        return
        [
            .. least.OrderBy(row => row.Value)
                .ThenByDescending(row => Diagnostic.Hadi.Value(findings.Influence, row.Key))
                .ThenBy(row => row.Key)
                .Take(count)
                .Select(row => (row.Key, row.Value)),
        ];
    }
}
