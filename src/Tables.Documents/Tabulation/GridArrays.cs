using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Tabulation;

/// <summary>Turns computed cells into arrays for source code: one for each statistic and tail, or for each part of a limit.</summary>
internal static class GridArrays
{
    private const string Alpha = "alpha";

    public static IEnumerable<NumberArray> OfCutOffs(IReadOnlyList<(Cell Cell, Answer Answer)> cells, int? digits)
    {
        foreach (IGrouping<Measure, (Cell Cell, Answer Answer)> law in cells.GroupBy(each => each.Cell.Measure))
        {
            IGrouping<Tail, (Cell Cell, Answer Answer)>[] tails = [.. law.GroupBy(each => each.Cell.Tail)];
            foreach (IGrouping<Tail, (Cell Cell, Answer Answer)> tail in tails)
            {
                Cell head = tail.First().Cell;
                string side = head.Measure.Interval is null ? $", with alpha in the {head.Tail.Name()} tail" : ", at the confidence level 1 - alpha";
                string scope = head.Measure.IsEveryday ? $" ({head.Sidedness()})" : head.IsForSample ? $", for the whole sample{head.Measure.Ends()}" : "";
                yield return Of(
                    tails.Length > 1 ? head.Tail.Name() : "critical",
                    $"critical values of {head.Measure.Title}{side}{scope}",
                    [.. tail.Select(each => (each.Cell, Datum.Rounded(each.Answer.Value, digits)))],
                    [("tail", head.Tail.Name()), .. head.Measure.IsOfRows ? [("scope", head.Scope())] : Array.Empty<(string, string)>()]);
            }
        }
    }

    public static IEnumerable<NumberArray> OfLimits(IReadOnlyList<(Cell Cell, ControlLimit Limit)> cells, int? digits)
    {
        (string Name, string Title, Func<ControlLimit, double?> Pick)[] parts =
        [
            ("mean", "the mean", limit => limit.Mean.Value),
            ("sd", "the standard deviation", limit => limit.Deviation),
            ("ucl", "the upper control limit", limit => limit.Upper),
        ];
        return from law in cells.GroupBy(each => each.Cell.Measure)
               from part in parts
               let values = law.Select(each => (each.Cell, Datum.Rounded(part.Pick(each.Limit), digits))).ToArray()
               select Of(part.Name, $"{part.Title} of {law.Key.Title}", values, [("quantity", part.Name)]);
    }

    private static NumberArray Of(string part, string description, (Cell Cell, Datum Value)[] cells, (string, string)[] facts)
    {
        Cell head = cells[0].Cell;
        string prefix = head.Measure.Name.Replace('-', '_');
        string[] layout = [.. head.Measure.Layout.Select(each => each.Name)];

        // The axes are in the order in which the cells were computed. One with a single value is only stated.
        string[] order = [.. layout.Skip(2), .. head.Alpha > 0 ? [Alpha] : Array.Empty<string>(), .. layout.Take(2)];
        ArrayAxis[] axes = Array.ConvertAll(order, name =>
            new ArrayAxis(name, $"{prefix}_{name}", [.. cells.Select(each => name == Alpha ? each.Cell.Alpha : each.Cell[name] ?? 0).Distinct()]));
        string? kept = cells.Length == 1 ? layout.FirstOrDefault(Alpha) : null;
        ILookup<bool, ArrayAxis> isIndex = axes.ToLookup(axis => axis.Values.Length > 1 || axis.Parameter == kept);
        return new NumberArray(
            $"{prefix}_{part}",
            $"{description}. {head.Measure.Reading()}".TrimEnd('.', ' '),
            [.. isIndex[true]],
            [.. isIndex[false].Select(axis => (axis.Parameter, Numbers.Plain(axis.Values[0]))), ("statistic", head.Measure.Name), ("method", head.Method.Name()), .. facts],
            [.. cells.Select(each => each.Value)]);
    }
}
