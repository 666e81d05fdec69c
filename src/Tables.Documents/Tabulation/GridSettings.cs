using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Documents.Tabulation;

/// <summary>From settings to the grid that they ask for.</summary>
internal static class GridSettings
{
    /// <param name="statistics">Their names, with commas between them.</param>
    /// <param name="given">The settings.</param>
    /// <param name="alphas">The levels, or null if there are none.</param>
    /// <param name="shape">Completes the cell that heads a table, or refuses it.</param>
    /// <param name="requireRoom">Is told the numbers of cells and of tables before any list is expanded, and may refuse them.</param>
    public static Grid Read(string statistics, Settings given, NumberList? alphas, Func<Cell, Cell> shape, Action<double, double> requireRoom)
    {
        GivenParameters parameters = new(given);
        string[] names = statistics.Split(',');
        Measure[] measures = [.. names.Select(Domain.Statistic).Distinct()];
        Method chosen = given.Read("--method", Domain.Method) ?? Method.Exact;
        parameters.Require(names);
        Parameter[] sides = [.. measures[0].Layout.Take(2)];
        double[] Values(Parameter? parameter) => parameter is null ? [0] : parameters.List(parameter).Expand(parameters.Check(parameter));
        double CountOf(IEnumerable<Parameter> some) => some.Aggregate(1.0, (count, each) => count * parameters.List(each).Count);

        // A table's head has the largest values, so that one outside a statistic's domain is refused before any work.
        Cell AtLargest(Cell cell, Parameter each) => cell.With(each.Name, parameters.Check(each)(parameters.List(each).Largest, each.Name));
        Cell Head(Measure measure, double alpha) => shape(measure.Layout.Aggregate(Cell.Usual(measure, chosen, 0, 0, alpha), AtLargest));
        double TablesOf(Measure measure) => (alphas?.Count ?? 1) * CountOf(measure.Layout.Skip(2));
        requireRoom(measures.Sum(measure => TablesOf(measure) * Head(measure, 0.05).Sides().Length) * CountOf(sides), measures.Sum(TablesOf));

        IEnumerable<Cell> TablesFor(Measure measure) => measure.Layout.Skip(2).Aggregate(
            (alphas?.Expand(Domain.Alpha) ?? [0]).Select(alpha => Head(measure, alpha)),
            (heads, each) => Values(each).SelectMany(value => heads.Select(head => head.With(each.Name, value))));
        return new Grid([.. measures.SelectMany(TablesFor)], Values(sides.ElementAtOrDefault(0)), Values(sides.ElementAtOrDefault(1)));
    }
}
