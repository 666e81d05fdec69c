using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Tabulation;

/// <summary>A law with one parameter has all its levels in one table, with α across. One with none has α down.</summary>
internal static class LevelTables
{
    public static IEnumerable<Table> Of(Grid grid, IReadOnlyList<(Cell Cell, Answer Answer)> cells, Func<double?, Entry> show)
    {
        foreach (IGrouping<Measure, Cell> heads in grid.Tables.GroupBy(table => table.Measure))
        {
            (Measure measure, Cell head) = (heads.Key, heads.First());
            Answer[] answers = [.. cells.Where(each => each.Cell.Measure == measure).Select(each => each.Answer)];
            double[] alphas = [.. heads.Select(each => each.Alpha)];
            string[] sides = head.Tail == Tail.Both ? ["lower", "upper"] : ["value"];
            IEnumerable<Entry> At(int level, int row) =>
                sides.Select((_, side) => show(answers[(((level * grid.Down.Count) + row) * sides.Length) + side].Value));
            IEnumerable<Column> Under(double alpha) =>
                sides.Select(side => sides.Length == 1 ? new Column($"α = {Numbers.Plain(alpha)}") : new Column(side, $"α = {Numbers.Plain(alpha)}"));

            string caption = $"Critical values of {measure.Title}: {head.Side()}{head.Conditions()}";
            Table table = measure.Parameters is [var down]
                ? new(caption, [new(down.Symbol), .. alphas.SelectMany(Under)],
                    [.. grid.Down.Select((value, row) => (Entry[])[Entry.Exactly(value), .. alphas.SelectMany((_, level) => At(level, row))])])
                : new(caption, [new("α"), .. sides.Select(side => new Column(side))],
                    [.. alphas.Select((alpha, level) => (Entry[])[Entry.Exactly(alpha), .. At(level, 0)])]);
            yield return table with { Sheet = measure.Name, Topic = measure.Title, Note = Legend.Of(head, answers) };
        }
    }
}
