using Tables.Catalogue.Statistics;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Index;
using Tables.Validation.Judging;
using Tables.Validation.Recognition;
using Tables.Validation.Scanning;

namespace Tables.Validation.Witnesses;

/// <summary>What a table's values say that it is.</summary>
internal sealed class ValueTable
{
    private readonly ScannedText text;
    private readonly Grid[] grids;
    private readonly HashSet<int> headedColumns = [];

    public ValueTable(ScannedText text, Grid[] grids)
    {
        (this.text, this.grids) = (text, grids);
        Claims = new(grids.SelectMany(ClaimsOf).OrderBy(each => each.Key));
        Axes = FindAxes();
    }

    /// <summary>A claim for each cell, by its place in the stream of numbers.</summary>
    public OrderedDictionary<int, Claim> Claims { get; }

    /// <summary>What varies in it, outermost first.</summary>
    public (string Name, string Meaning)[] Axes { get; }

    /// <summary>Its numbers that look like values, whether they are cells or not.</summary>
    public IEnumerable<int> Values => grids
        .SelectMany(grid => Enumerable.Range(grid.Extent.Start.Value, grid.Extent.End.Value - grid.Extent.Start.Value))
        .Except(grids.SelectMany(KeysOf))
        .Where(index => text.Numbers[index].LooksLikeValue())
        .Union(grids.SelectMany(grid => grid.Cells.Select(cell => cell.Index)))
        .Union(grids.SelectMany(ItemsOfList))
        .Order();

    public string Layout => Axes switch
    {
        [] or [_] => "",
        [var outer, var inner] => $"The values show that the first index (down) is {Say(outer)}, and the second (across) is {Say(inner)}.",
        _ => $"The values show that the indexes, outermost first, are {string.Join("; then ", Axes.Select(Say))}.",
    };

    /// <summary>Whether the number that heads a cell's column is the level of its values, under one convention for all columns.</summary>
    public bool IsUnderItsLevel(Sighting cell) => headedColumns.Contains(cell.Column);

    private static string Say((string Name, string Meaning) axis) =>
        axis.Name is AxisNames.Level or "statistic" or "hundredths" ? axis.Meaning : $"{axis.Name}, {axis.Meaning}";

    /// <summary>Whether a lone value was placed by the index alone: it chose its own size, or is too close to 1 for the index to tell sizes apart.</summary>
    private static bool IsPlacedByIndex(GridCell cell, Grid grid) =>
        grid.Columns.Length == 1 && cell.Match > Match.None && !cell.Row.IsDoubtful
        && (cell.Row.Placing == Placing.ByOwnValue || Math.Abs(cell.Value - 1) < 1e-5);

    private static bool Shows(PlacedNumber number, double value) =>
        Math.Abs(number.Magnitude - Math.Abs(value)) < Math.Max(number.Unit, Judge.UnlabelledAccuracy * Math.Abs(value));

    private static IEnumerable<int> KeysOf(Grid grid) => grid.Keys is { } keys ? grid.Rows.Select(row => row.Origin + keys.Offset) : [];

    /// <summary>What differs among some series, the slowest first.</summary>
    private static IEnumerable<(string, string)> Varying(Series[] series)
    {
        IEnumerable<(string, string)> statistics = series.Select(each => each.Family.Name.Split(' ')[0]).Distinct().Count() > 1 ? [("statistic", "the statistic")] : [];
        IEnumerable<IGrouping<string, (Dimension Dimension, double Value)>> held = series.SelectMany(each => each.Fixed).GroupBy(each => each.Dimension.Name);
        static int Changes(IEnumerable<(Dimension, double Value)> same) => same.Zip(same.Skip(1)).Count(pair => pair.First.Value != pair.Second.Value);
        return statistics.Concat(held.Where(same => Changes(same) > 0).OrderBy(Changes).Select(same => (same.Key, same.First().Dimension.Meaning)));
    }

    /// <summary>Whatever is punctuated as an item of a plain list is one, even the 2 of a mistyped 2,228.</summary>
    private IEnumerable<int> ItemsOfList(Grid grid)
    {
        if (grid is not { Stretch.Stride: 1, Cells: [var first, .., var last] })
        {
            return [];
        }

        int usualGap = grid.Cells.CountBy(cell => text.Numbers[cell.Index].Gap).MaxBy(same => same.Value).Key;
        return Enumerable.Range(first.Index, last.Index - first.Index).Where(index => text.Numbers[index].Gap == usualGap);
    }

    private (string, string)[] FindAxes()
    {
        Grid largest = grids.MaxBy(grid => grid.Cells.Length) ?? grids[0];
        Dimension down = largest.Stretch.Series.Sizes;
        IEnumerable<(string, string)> across = Varying(Array.ConvertAll(largest.Columns, column => column.Series));
        IEnumerable<(string, string)> between = Varying([.. grids.Where(grid => grid.Stretch.Series.Sizes.Name == down.Name).Select(grid => grid.Columns[0].Series)]);
        return [.. between.Except(across), (down.Name, down.Meaning), .. across];
    }

    private IEnumerable<KeyValuePair<int, Claim>> ClaimsOf(Grid grid)
    {
        LevelHeadings? headings = LevelHeadings.Find(text.Numbers, grid);
        bool IsFiller(GridCell cell) => cell.Match == Match.None && text.Numbers[cell.Index].Value is 0 or -1;
        bool hasFillers = grid.Cells.Count(IsFiller) > 1;
        foreach (IGrouping<GridColumn, GridCell> column in grid.Cells.Where(cell => !(hasFillers && IsFiller(cell))).GroupBy(cell => cell.Column))
        {
            Series series = column.Key.Series;
            int name = column.First().Index;
            bool isNegative = 2 * column.Count(cell => text.Numbers[cell.Index].Value < 0) > column.Count();
            double? heading = headings?.Alphas[Array.IndexOf(grid.Columns, column.Key)];
            headedColumns.UnionWith(headings is { Agree: true } ? [name] : []);
            foreach (GridCell cell in column)
            {
                Claim asked = Ask(series, cell.Row.Size, isNegative), claimed = series.Family.Meant(asked);
                PlacedNumber number = text.Numbers[cell.Index];
                if (IsPlacedByIndex(cell, grid) && !Shows(number, asked.Expected(new Slip(asked.Cell)).Value ?? double.NaN))
                {
                    // The index proposed this size, and the computed value does not bear it out.
                    continue;
                }

                yield return KeyValuePair.Create(cell.Index, claimed with
                {
                    Row = text.LineOf(cell.Index),
                    Column = text.ColumnOf(cell.Index),
                    Cell = claimed.Cell with { Alpha = heading ?? claimed.Cell.Alpha },
                    Given = text.NumeralAt(cell.Index),
                    IsUnlabelled = true,
                    Sighting = new Sighting(Ask(series, cell.Row.Seen, isNegative), number.Start, number.End, cell.Row.Origin, name)
                    {
                        IsPlacedByOwnValue = cell.Row.Placing == Placing.ByOwnValue,
                        IsKeyMisprinted = cell.Row.IsKeyMisprinted,
                    },
                });
            }
        }
    }

    private static Claim Ask(Series series, double size, bool isNegative) =>
        series.Ask(size) is var claim && isNegative && claim.Quantity == Quantity.CutOff ? claim with { Cell = claim.Cell with { Tail = Tail.Lower } } : claim;
}
