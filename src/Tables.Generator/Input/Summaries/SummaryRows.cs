using Tables.Catalogue.Wording;
using Tables.Generator.Input.Columns;

namespace Tables.Generator.Input.Summaries;

/// <summary>Sets aside the rows that sum up others, known by their arithmetic, and reports each.</summary>
/// <remarks>They may close a group of rows, stand in a block at the end, or be a total at the top.</remarks>
internal sealed class SummaryRows
{
    private const int LongestBlock = 12, FewestSummed = 3, MostSortedFreely = 10_000;

    // Below the first, a row is set aside. Below the second, it is worth a word.
    private const double Sure = 1e-5, Possible = 1e-3;

    // No label makes up for arithmetic that fits observations more often than this.
    private const double Unlikely = 0.02;

    private const string Remedy = "Give --summary-rows with the number of rows at the end that are not data, or --summary-rows 0 if all are.";

    private readonly DataSet data;
    private readonly Cues cues;
    private readonly SummaryFinder finder;

    public SummaryRows(DataSet data)
    {
        this.data = data;
        cues = new Cues(data);
        finder = new SummaryFinder(data, cues);
    }

    /// <param name="declared">The user's count of such rows at the end, which replaces the search.</param>
    public void SetAside(int? declared)
    {
        if (declared is { } count)
        {
            int first = Math.Max(0, data.RowCount - count);
            Remove([.. Enumerable.Range(first, data.RowCount - first).Select(row => (row, "by --summary-rows"))]);
            return;
        }

        List<Agreement> found = GroupTotals();
        int[] rest = Without([.. Enumerable.Range(0, data.RowCount)], found.Select(each => each.Row));
        List<(int Row, string What)> rows = [.. found.Select(Describe), .. FinalBlock(rest)];
        if (TotalAtTop(Without(rest, rows.Select(each => each.Row))) is { } top)
        {
            rows.Add(Describe(top));
        }

        rows.Sort();
        RefuseStragglers(rows.Count > 0 ? rows[^1] : default);
        Remove([.. rows]);
    }

    // Except would put every one of the rows in a set.
    private static int[] Without(int[] rows, IEnumerable<int> few) => few.ToHashSet() is { Count: > 0 } left ? Array.FindAll(rows, row => !left.Contains(row)) : rows;

    private static (int Row, string What) Describe(Agreement found) => (found.Row, $"the {found.Kind.Name}");

    private string Cite(int row) => $"{data.Table.Place(data.Line(row))}{(cues.Label(row) is { Length: > 0 } label ? " " + Plain.Quote(label) : "")}";

    private void Remove((int Row, string What)[] rows)
    {
        if (rows.Length > 0)
        {
            data.Table.Note(
                $"Left out {Numbers.Count(rows.Length, "summary row")}: {Plain.List(rows, each => $"{Cite(each.Row)} ({each.What})", 20)}. "
                + "--summary-rows 0 fits every row as data.");
        }

        Array.ForEach(rows, each => data.SetAside(each.Row));
    }

    /// <summary>Rows that hold the total or the mean of the rows since the last such row.</summary>
    private List<Agreement> GroupTotals()
    {
        static bool IsLikely(Agreement found, int size) => size >= (found.Cue == Cue.Named ? 1 : 2) && found.Doubt < Possible;
        List<Agreement> chain = Scan(IsLikely);
        cues.TrustOnly(chain.Select(found => found.Row));
        if (chain.Count == 0)
        {
            return chain;
        }

        // Small groups prove little one by one, and much if the whole table is made of them.
        chain = Scan(IsLikely);
        bool spansTable = chain.Count > 1 && chain[^1].Row >= data.RowCount - LongestBlock - 1 && chain.Count * 1000 > data.RowCount;
        bool isChance = chain.Sum(found => Math.Log(found.Chance * data.RowCount / chain.Count)) > Math.Log(Sure);
        if (spansTable && !isChance)
        {
            return chain;
        }

        // Every row is tried, so one alone must be the surer.
        return Scan((found, size) => size > FewestSummed && found.Doubt * data.RowCount < Sure);
    }

    private List<Agreement> Scan(Func<Agreement, int, bool> accepts)
    {
        List<Agreement> summaries = [];
        Tally[] group = finder.Start();
        for (int row = 0, start = 0; row < data.RowCount; row++)
        {
            Agreement? found = finder.Compare(row, Summary.Total, group) ?? CuedMean(row, group);
            if (found is not { Chance: < Unlikely } || !accepts(found, row - start))
            {
                finder.Add(group, row);
                continue;
            }

            // Further statistics of the same group may follow.
            summaries.Add(found);
            finder.AllowSorting(group, Enumerable.Range(start, row - start));
            while (row + 1 < data.RowCount && cues.Of(row + 1) == Cue.Named && finder.Best(row + 1, group) is { } next)
            {
                summaries.Add(next);
                row++;
            }

            group = finder.Start();
            start = row + 1;
        }

        return summaries;
    }

    // An observation in mid-table is often close to the mean, so only a cue makes it a suspect.
    private Agreement? CuedMean(int row, Tally[] group) => finder.Compare(row, Summary.Mean, group) is { Cue: not Cue.None } found ? found : null;

    private Agreement? TotalAtTop(int[] rows)
    {
        if (rows.Length <= FewestSummed + 1)
        {
            return null;
        }

        Tally[] others = finder.Start();
        Array.ForEach(rows[1..], row => finder.Add(others, row));
        return (finder.Compare(rows[0], Summary.Total, others) ?? CuedMean(rows[0], others)) is { Doubt: < Sure } found ? found : null;
    }

    /// <summary>Tries each place near the end as the one where the data stop, and takes the first that explains all the rows after it.</summary>
    private List<(int Row, string What)> FinalBlock(int[] rows)
    {
        int earliest = Math.Max(FewestSummed, rows.Length - LongestBlock);
        Tally[] above = finder.Start();
        Agreement? stranded = null;
        for (int end = 0; end < rows.Length; finder.Add(above, rows[end++]))
        {
            if (end < earliest)
            {
                continue;
            }

            int[] block = rows[end..];
            bool maySort = rows.Length <= MostSortedFreely || cues.Of(block[0]) != Cue.None;
            finder.AllowSorting(above, maySort ? rows.Take(end) : null);
            Agreement?[] found = Array.ConvertAll(block, row => finder.Best(row, above));
            if (IsSummaryBlock(block, found))
            {
                return [.. block.Zip(found, (row, each) => each is null ? (row, "by its label") : Describe(each))];
            }

            stranded ??= found.FirstOrDefault(each => each is { Kind.IsOrdinal: false, Chance: < Possible, Doubt: < Sure * Possible });
            if (block is [int last])
            {
                RefuseOrRemark(last, stranded ?? found[0], isStranded: stranded is not null, above);
            }
        }

        return [];
    }

    private bool IsSummaryBlock(int[] block, Agreement?[] found)
    {
        bool IsExplained(int row, Agreement? each) => each?.Doubt < Unlikely || cues.Of(row) == Cue.Named;
        Agreement[] distinct = [.. found.OfType<Agreement>().DistinctBy(each => each.Kind.Name)];
        bool mayBeRepeat = distinct is [{ Kind.IsOrdinal: true, Cue: Cue.None }];
        return block.Zip(found, IsExplained).All(isExplained => isExplained)
            && !mayBeRepeat
            && distinct.Aggregate(1.0, (doubt, each) => doubt * each.Doubt) < Sure;
    }

    /// <summary>A few rows after the last summary may be statistics that are not known here.</summary>
    private void RefuseStragglers((int Row, string What) summary)
    {
        int left = data.RowCount - 1 - summary.Row;
        if (summary.Row > 0 && left is > 0 and <= LongestBlock && (left <= FewestSummed || cues.Of(summary.Row + 1) != Cue.None))
        {
            throw new InputException($"{Cite(summary.Row)} holds {summary.What} of the rows above it, so those after it may be summary rows too. {Remedy}");
        }
    }

    /// <summary>Deals with what may be a summary, where the file does not show it.</summary>
    private void RefuseOrRemark(int last, Agreement? found, bool isStranded, Tally[] above)
    {
        bool isNamed = cues.Of(last) == Cue.Named;
        if (found is not null && (isStranded || (found.Kind == Summary.Total && found.Doubt < Possible)))
        {
            throw new InputException($"{Cite(found.Row)} holds the {found.Kind.Name} of the rows above it, so it may be a summary row. {Remedy}");
        }

        if (isNamed && finder.IsNearTotal(last, above))
        {
            throw new InputException($"{Cite(last)} looks like a total, but is not the sum of the rows above it. {Remedy}");
        }

        if (isNamed || found?.Doubt < Possible)
        {
            string sign = found is null ? "is labelled like a summary" : $"equals the {found.Kind.Name} of the rows above it";
            data.Table.Note($"The last row, {Cite(last)}, {sign}, but was fitted as data; --summary-rows 1 leaves it out.");
        }
    }
}
