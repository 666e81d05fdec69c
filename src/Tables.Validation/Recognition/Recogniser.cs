using Tables.Catalogue.Cells;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>Finds the tables in a stream of numbers by their values alone. Where two readings want the same numbers, the better has them.</summary>
/// <param name="text">The stream.</param>
/// <param name="isExpected">Whether a cell is of the kind that the user asked about, which wins a tie.</param>
internal sealed class Recogniser(ScannedText text, Func<Cell, bool> isExpected)
{
    /// <summary>The evidence that a table needs beyond chance, in bits.</summary>
    private const double SureBits = 24;

    // Lists of one statistic that stand together may reach that between them.
    private const double ListBits = 10, ExpectedBits = 6;
    private const int ListReach = 100, LeastDecimals = 4;

    // The search ends once the best stretches have come to nothing in this many columns.
    private const int MostFailures = 1000;

    private readonly GridGrower grower = new(text);

    /// <summary>Each table as the grids that it is made of, in the order of the text.</summary>
    public Grid[][] Find()
    {
        if (text.Numbers.Count(number => number.Kind == NumberKind.Decimal) < LeastDecimals)
        {
            return [];
        }

        Grid[] likely = Disjoint(Candidates());
        Grid[] sure = [.. likely.Where(grid => IsSure(grid, likely))];
        Grid[] completed = [.. Tables(sure).SelectMany(table => table.Select(grid => Complete(grid, table)))];
        return [.. Tables(Disjoint(completed.Where(grid => !IsScattered(grid, completed))))];
    }

    private static bool AreSiblings(Grid grid, Grid other) =>
        grid.Kin == other.Kin && Math.Max(grid.Cells[0].Index - other.Cells[^1].Index, other.Cells[0].Index - grid.Cells[^1].Index) <= ListReach;

    /// <summary>The sizes that most of a table's other lists of this length agree on.</summary>
    private static double[] UsualSizes(Grid[] table, Grid list) => table
        .Where(other => other != list && other.Columns.Length == 1 && list.Columns.Length == 1 && other.Rows.Length == list.Rows.Length)
        .Where(other => other.Rows.All(row => row.Placing != Placing.Unknown))
        .Select(other => Array.ConvertAll(other.Rows, row => row.Size))
        .GroupBy(sizes => string.Join(' ', sizes))
        .MaxBy(same => same.Count())?.First() ?? [];

    /// <summary>The best grids first, each without the numbers that a better one has. A number that matches is never lost to one that does not.</summary>
    private Grid[] Disjoint(IEnumerable<Grid> candidates)
    {
        HashSet<int> taken = [];
        List<Grid> kept = [];
        foreach (Grid grid in candidates.OrderByDescending(Merit))
        {
            int[] matches = [.. grid.Cells.Where(cell => cell.Match > Match.None).Select(cell => cell.Index)];
            double free = (double)matches.Count(index => !taken.Contains(index)) / matches.Length;
            Grid rest = grid with { Cells = Array.FindAll(grid.Cells, cell => !taken.Contains(cell.Index)), Bits = free * grid.Bits };

            // What is left of a beaten grid must be sure by itself.
            if (free >= 0.7 || (free >= 0.25 && free * rest.Bits >= 2 * SureBits && Exact(rest) >= 0.6 * rest.Cells.Length))
            {
                kept.Add(rest);
                taken.UnionWith(matches);
            }
        }

        return [.. kept.Select(grid => grid with { Cells = Array.FindAll(grid.Cells, cell => cell.Match > Match.None || taken.Add(cell.Index)) })];
    }

    /// <summary>A grid that picks its cells here and there from some lists must not take them from those lists.</summary>
    private double Merit(Grid grid)
    {
        double share = Math.Min(1, (double)grid.Cells.Length / ValuesAround(grid));
        return grid.Bits * Math.Pow(share, 4) / (grid.Stretch.IsCrooked(text.Numbers) ? 3 : 1);
    }

    private int ValuesAround(Grid grid) => text.Numbers[grid.Extent].Count(number => number.LooksLikeValue());

    /// <summary>The neighbours have a vote: a grid that is barely sure, and has no keys, must not be lost among numbers that fit nothing.</summary>
    private bool IsSure(Grid grid, Grid[] likely)
    {
        Grid[] siblings = [.. likely.Where(other => AreSiblings(grid, other)).OrderByDescending(other => other.Bits).DistinctBy(other => other.Stretch.Series)];
        bool isAlone = 3 * CellsAround(grid, likely) < 2 * ValuesAround(grid);
        return grid.Bits >= (grid.Keys is { IsFirm: true } ? SureBits : 2 * SureBits) || (!isAlone && siblings.Sum(other => other.Bits) >= SureBits);
    }

    /// <summary>In a large mass of data some numbers will line up. So a table must be half of its mass if it has many misses, and a tenth if it has no keys.</summary>
    private bool IsScattered(Grid grid, Grid[] all)
    {
        bool hasManyMisses = 10 * grid.Cells.Count(cell => cell.Match == Match.None && text.Numbers[cell.Index].Value > 0) > grid.Cells.Length;
        double leastShare = hasManyMisses ? 0.5 : grid.Keys is { IsFirm: true } ? 0 : 0.1;
        return CellsAround(grid, all) < leastShare * ValuesAround(grid);
    }

    private static int CellsAround(Grid grid, Grid[] all) =>
        all.SelectMany(other => other.Cells).Count(cell => cell.Index >= grid.Extent.Start.Value && cell.Index < grid.Extent.End.Value);

    private Grid Complete(Grid grid, Grid[] table) =>
        grower.Complete(grid, UsualSizes(table, grid)) is var whole && Exact(whole) >= Exact(grid)
            ? whole with { Bits = Math.Max(whole.Bits, grid.Bits) }
            : grid;

    private static int Exact(Grid grid) => grid.Cells.Count(cell => cell.Match > Match.Near);

    private List<Grid> Candidates()
    {
        List<Grid> grids = [];
        Dictionary<int, Owner> owners = [];
        double Favour(Stretch stretch) => isExpected(stretch.Series.Ask(stretch.Anchors[0].Size).Cell) ? ExpectedBits + stretch.Series.Family.Rarity : 0;
        int failures = 0;
        IEnumerable<Stretch> bestFirst = StretchFinder.Find(text)
            .SelectMany(each => each.AndFiner())
            .Select(each => each with { Bits = each.Bits + Favour(each) })
            .OrderByDescending(each => each.Bits);
        foreach (Stretch stretch in bestFirst.TakeWhile(_ => failures < MostFailures))
        {
            if (IsOutdone(stretch, owners))
            {
                continue;
            }

            Grid grid = grower.Grow(stretch);
            grid = grid with { Bits = grid.Bits + Favour(stretch) };
            bool isLikely = grid.Bits >= ListBits && grid.Cells.Count(cell => cell.Match > Match.None) >= Math.Max(LeastDecimals, 0.6 * grid.Cells.Length);
            failures += isLikely && grid.Bits >= SureBits ? 0 : stretch.Stride;
            if (!isLikely)
            {
                continue;
            }

            grids.Add(grid);
            foreach (GridCell cell in grid.Cells.Where(cell => !(owners.GetValueOrDefault(cell.Index)?.Grid.Bits >= grid.Bits)))
            {
                owners[cell.Index] = new Owner(grid, cell);
            }
        }

        return grids;
    }

    /// <summary>Whether most of a stretch lies in one grid that it cannot rival. One that is as good, of the same numbers, can.</summary>
    private static bool IsOutdone(Stretch stretch, Dictionary<int, Owner> owners)
    {
        IGrouping<Grid?, Anchor>? most = stretch.Anchors.GroupBy(anchor => owners.GetValueOrDefault(anchor.Index)?.Grid).MaxBy(same => same.Count());
        if (most?.Key is not { } owner || most.Count() < 0.7 * stretch.Anchors.Length)
        {
            return stretch.Anchors.Count(anchor => owners.GetValueOrDefault(anchor.Index)?.Grid.Bits > 8 * stretch.Bits) >= 0.7 * stretch.Anchors.Length;
        }

        bool isItsColumn = most.Any(anchor => owners[anchor.Index].Cell.Column.Series == stretch.Series);
        return isItsColumn || (stretch.Bits < owner.Stretch.Bits - 8 && 2 * stretch.Bits < owner.Bits);
    }

    /// <summary>Grids are one table if they are interleaved, or are of one kin with only brackets and keys between them.</summary>
    private IEnumerable<Grid[]> Tables(Grid[] grids)
    {
        List<Grid> table = [];
        foreach (Grid grid in grids.OrderBy(grid => grid.Cells[0].Index))
        {
            if (table.Count > 0 && !Continues(table, grid))
            {
                yield return [.. table];
                table.Clear();
            }

            table.Add(grid);
        }

        if (table.Count > 0)
        {
            yield return [.. table];
        }
    }

    private bool Continues(List<Grid> table, Grid grid)
    {
        (int end, int start) = (table.Max(each => each.Cells[^1].Index), grid.Cells[0].Index);
        if (start <= end)
        {
            return true;
        }

        ReadOnlySpan<char> between = text.Between(end, start);
        bool areLists = grid.Columns.Length == 1 && table[^1].Columns.Length == 1;
        bool isClose = between.Count('\n') <= (areLists ? 3 : 1) && between.Length <= 200;
        return grid.Kin == table[^1].Kin && isClose && between.Count('=') == between.Count("=>");
    }

    /// <summary>The best grid so far that has a number, and its cell there.</summary>
    private sealed record Owner(Grid Grid, GridCell Cell);
}
