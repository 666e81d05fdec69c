using Tables.Input.Rows;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Code;
using Tables.Validation.Found;
using Tables.Validation.Judging;
using Tables.Validation.Scanning;

namespace Tables.Validation.Witnesses;

/// <summary>Sets what the labels of a text claim beside what its values say, and gives its tables. Each number ends up in one of them at most.</summary>
internal sealed class Comparison
{
    private const int Probes = 20;

    private readonly Part part;
    private readonly ScannedText text;
    private readonly Assumptions options;
    private readonly Judge judge;
    private readonly ValueTable[] byValues;
    private readonly ClaimList[] lists;
    private readonly Dictionary<int, (ValueTable Table, Claim Claim)> sighted;

    // The numbers that some table has, and the tables of values that a labelled table has taken in.
    private readonly HashSet<int> taken = [];
    private readonly HashSet<ValueTable> absorbed = [];

    public Comparison(Part part, ScannedText text, ValueTable[] byValues, ClaimList[] lists, Assumptions options, Judge judge)
    {
        (this.part, this.text, this.lists, this.options, this.judge) = (part, text, lists, options, judge);

        // Our own tables say all in their labels.
        foreach (ClaimList ours in lists.Where(list => list is { IsOurs: true, Claims.Count: > 0 }))
        {
            (int first, int end) = (text.FirstFrom(ours.Claims[0].Row), text.FirstFrom(ours.Claims[^1].Row + 1));
            taken.UnionWith(Enumerable.Range(first, end - first));
        }

        this.byValues = Array.FindAll(byValues, table => !table.Claims.Keys.Any(taken.Contains));
        sighted = this.byValues.SelectMany(table => table.Claims, (table, each) => (each.Key, (table, each.Value))).ToDictionary();
    }

    /// <summary>Whether labels count only where the values have identified most of their cells, as in a folder.</summary>
    public bool NeedsValues { get; init; }

    /// <summary>Whether the statistic that the user named is here, so that a table of another is not the one that was meant.</summary>
    private bool HasNamedTable => byValues.Any(IsNamed);

    /// <summary>A table as its labels alone give it.</summary>
    public static FoundTable ByLabels(Part part, ClaimList list, Assumptions options) =>
        new(part, list.Claims, list.Unchecked, list.Claims.Count > 0 ? RecognisedBy.Labels : RecognisedBy.Nothing)
        {
            Notes = list.Refusal is { } refusal ? [$"Its labels could not be followed: {refusal.Message}"] : [.. list.Notes],
            IsOurs = list.IsOurs,
            IsStated = options.NamesStatistic && (list.Ledger.Doubts & ~Doubts.Sizes) == Doubts.None,
        };

    public IEnumerable<FoundTable> Tables()
    {
        NumberMatcher? matcher = part.Labelled is InputTable rows ? new(text, rows) : null;
        Cell[][] claimed = Array.ConvertAll(lists, list => list.Claims.Select(claim => Sighted(claim, matcher)).ToArray());
        Cell[][] believed = [.. lists.Zip(claimed, Believed)];
        taken.UnionWith(believed.SelectMany(each => each).Select(cell => cell.Index).OfType<int>());
        List<FoundTable> tables = [.. lists.Select((list, place) => IsNotMeant(claimed[place]) ? Disowned(claimed[place]) : Labelled(list, believed[place], matcher))];
        if (!options.PicksNumbers)
        {
            tables.AddRange(byValues.Where(table => !absorbed.Contains(table)).Select(Unlabelled));
            tables.AddRange(UnknownTables.Find(text, IsFree).Select(block => new FoundTable(part, [], [.. block.Select(UncheckedAt)], RecognisedBy.Nothing)));
        }

        return tables.Where(table => table.Claims.Count + table.Unchecked.Count > 0).OrderBy(table => table.FirstRow);
    }

    private bool IsNamed(ValueTable table) => table.Claims.Values.Any(claim => new StatedOptions(options).Names(claim.Cell));

    private bool IsFree(int index) => !taken.Contains(index) && !sighted.ContainsKey(index);

    private Cell Sighted(Claim claim, NumberMatcher? matcher) =>
        matcher?.Find(claim.Row, claim.Column, claim.Given) is var index && index is { } at && sighted.TryGetValue(at, out var seen)
            ? new Cell(claim with { Sighting = seen.Claim.Sighting }, index, seen.Table)
            : new Cell(claim, index, null);

    /// <summary>A table's labelled cells, but for the columns in which the labels were guessed, and the values say otherwise.</summary>
    private Cell[] Believed(ClaimList list, Cell[] cells)
    {
        // With a statistic named, the default level and tail are the user's own.
        Doubts doubts = options.PicksNumbers ? Doubts.None : list.Ledger.Doubts & (options.NamesStatistic ? Doubts.BothSidesNamed : ~Doubts.None);
        Cell[] kept = Unexcused(cells, doubts);

        // If most columns bear out the guess at what the sizes are, it holds for the others too.
        kept = doubts.HasFlag(Doubts.Sizes) && 2 * kept.Length > cells.Length && kept.Length < cells.Length ? Unexcused(cells, doubts & ~Doubts.Sizes) : kept;

        // Labels that were wrong for most cells are not believed for those that the values did not reach either.
        bool isMisread = 2 * kept.Length < cells.Length;
        bool isBadGuess = list.Ledger.Doubts.HasFlag(Doubts.Statistic) && !options.NamesStatistic && ShareNear(kept) <= 0.5;
        bool isUnseen = NeedsValues && !list.IsOurs && 2 * kept.Count(cell => cell.Table is not null) < kept.Length;
        return isMisread || isBadGuess || isUnseen || IsNotMeant(cells) ? [] : kept;
    }

    private Cell[] Unexcused(Cell[] cells, Doubts doubts)
    {
        bool IsExcused(IGrouping<int, Cell> column)
        {
            (Claim first, _, ValueTable? table) = column.First();
            bool isOtherTable = options.NamesStatistic && !options.PicksNumbers && HasNamedTable && table is not null && !IsNamed(table)
                && !Disagreement.AreKin(first.Cell, first.Sighting?.Question.Cell ?? first.Cell);
            bool isUnderItsLevel = !options.NamesStatistic && first.Sighting is { } sighting && table?.IsUnderItsLevel(sighting) == true;
            return new Disagreement(judge, isOtherTable ? Doubts.Statistic : doubts).IsExcused([.. column.Select(cell => cell.Claim)], isUnderItsLevel);
        }

        IEnumerable<IGrouping<int, Cell>> columns = cells.Where(cell => cell.Table is not null).GroupBy(cell => cell.Claim.Sighting?.Column ?? 0);
        HashSet<int> excused = [.. columns.Where(IsExcused).Select(column => column.Key)];
        return Array.FindAll(cells, cell => cell.Claim.Sighting is not { } sighting || !excused.Contains(sighting.Column));
    }

    /// <summary>The statistic that the user named is elsewhere in the file, and nothing here is like it.</summary>
    private bool IsNotMeant(Cell[] cells) =>
        options is { NamesStatistic: true, PicksNumbers: false } && cells.Length > 0 && cells.All(cell => cell.Table is null) && HasNamedTable && ShareNear(cells) == 0;

    /// <summary>The share of some cells that are right for what they claim, or nearly.</summary>
    private double ShareNear(Cell[] cells) => Explanation.Spread(cells, Probes)
        .Select(cell => judge.Miss(cell.Claim, new Slip(cell.Claim.Cell)) <= Nearness.FewUnits ? 1.0 : 0)
        .DefaultIfEmpty()
        .Average();

    private FoundTable Labelled(ClaimList list, Cell[] cells, NumberMatcher? matcher)
    {
        ValueTable[] own = [.. cells.Select(cell => cell.Table).OfType<ValueTable>().Distinct()];
        ValueTable[] added = options.Column is null && options.Roles?.Any(Roles.IsSkip) != true && options.Array is null ? own : [];
        absorbed.UnionWith(own);
        List<Claim> claims = [.. cells.Select(cell => cell.Claim), .. added.SelectMany(Untaken)];
        bool IsOwn(UncheckedNumber number) => matcher?.Find(number.Row, number.Column, number.Given) is not { } index || (IsFree(index) && taken.Add(index));

        // The labels have accounted for all the numbers on their own lines, keys among them.
        HashSet<int> lines = part.Labelled is SourceCode ? [] : [.. cells.Select(cell => cell.Claim.Row)];
        IEnumerable<UncheckedNumber> beside = options.PicksNumbers ? [] : own.SelectMany(UncheckedIn).Where(number => !lines.Contains(number.Row));
        List<UncheckedNumber> others = [.. list.Unchecked.Where(IsOwn), .. beside];
        FoundTable table = ByLabels(part, list, options);
        return table with
        {
            Claims = claims.Count > cells.Length && part.Labelled is not JsonTable ? [.. claims.OrderBy(claim => claim.Row)] : claims,
            Unchecked = others,
            RecognisedBy = cells.Length == 0 ? RecognisedBy.Nothing : own.Length > 0 ? RecognisedBy.Both : RecognisedBy.Labels,
            Layout = own is [var only] && part.Labelled is SourceCode ? only.Layout : "",
            Notes = cells.Length == list.Claims.Count ? table.Notes : [],
        };
    }

    private FoundTable Disowned(Cell[] cells) =>
        new(part, [], [.. cells.Select(cell => cell.Index).OfType<int>().Where(taken.Add).Select(UncheckedAt)], RecognisedBy.Nothing);

    private FoundTable Unlabelled(ValueTable table)
    {
        Claim[] claims = Untaken(table);
        bool isMeant = !options.NamesStatistic || !HasNamedTable || IsNamed(table);
        return new FoundTable(part, isMeant && claims.Length > 0 ? new StatedOptions(options).Applied(claims, table) : claims, UncheckedIn(table), RecognisedBy.Values)
        {
            Layout = table.Layout,
        };
    }

    private Claim[] Untaken(ValueTable table) => [.. table.Claims.Where(each => taken.Add(each.Key)).Select(each => each.Value)];

    private UncheckedNumber[] UncheckedIn(ValueTable table) => [.. table.Values.Where(index => IsFree(index) && taken.Add(index)).Select(UncheckedAt)];

    private UncheckedNumber UncheckedAt(int index) => new(text.LineOf(index), text.ColumnOf(index), text.NumeralAt(index), IsUnlabelled: true);

    /// <summary>A labelled cell, its place in the stream, and the table that its values put it in.</summary>
    private sealed record Cell(Claim Claim, int? Index, ValueTable? Table);
}
