using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;

namespace Tables.Native.Laws;

/// <summary>Critical values for every combination of the arguments, with the columns of the tool's CSV.</summary>
internal static class LawTable
{
    private const int MostCells = 10_000_000;

    public static Column[] Columns(Arguments arguments)
    {
        LawChoice[] laws = [.. arguments.Texts("statistic").Select(name => new LawChoice(name, arguments))];
        LawChoice.RefuseNeedless(arguments, laws);
        double[] List(string name) => arguments.OptionalNumbers(name) is { } given ? given.Span.ToArray() : [0];
        double[] alphas = arguments.Numbers("alpha").Span.ToArray();
        double count = Measure.AllParameters.Aggregate((double)laws.Length * alphas.Length, (product, each) => product * List(each.Name).Length);
        if (count > MostCells)
        {
            throw new InputException($"the table has {count:N0} cells, more than the limit of {MostCells:N0}.");
        }

        bool anyTakesP = laws.Any(law => law.Measure.TakesP);
        IEnumerable<Cell> Over(LawChoice law, IEnumerable<Parameter> parameters, IEnumerable<Cell> heads) =>
            parameters.Aggregate(heads, (outer, each) => outer.SelectMany(cell => List(each.Name).Select(value => law.With(cell, each, value))));
        IEnumerable<Parameter> Sides(Measure measure) => anyTakesP || measure.TakesP || measure.IsEveryday
            ? measure.Parameters.Take(2)
            : measure.Parameters.Take(2).Append(Parameter.Predictors);
        Cell[] cells =
        [
            .. from law in laws
               from table in Over(law, law.Measure.Parameters.Skip(2), [law.Pattern])
               from alpha in alphas
               from cell in Over(law, Sides(law.Measure), [table with { Alpha = Domain.Alpha(alpha, "alpha") }])
               from side in cell.Sides()
               select side.Unsupported() is { } reason ? throw new InputException($"{reason}.") : side,
        ];
        Answer[] answers = Array.ConvertAll(cells, Compute);
        Column Number(string name, Func<Cell, double> of, ColumnType type = ColumnType.Real) =>
            new($"table.{name}", type, cells.Length, i => of(cells[i]));
        Column Text(string name, Func<Cell, string?> of) =>
            Column.Of($"table.{name}", Array.ConvertAll(cells, cell => of(cell)));
        return
        [
            Text("statistic", cell => cell.Measure.Name),
            Text("method", cell => cell.Method.Name()),
            Number("n", cell => cell["n"] ?? double.NaN, List("n").Any(double.IsInfinity) ? ColumnType.Real : ColumnType.Whole),
            Number("p", cell => cell["p"] ?? double.NaN, ColumnType.Whole),
            Number("alpha", cell => cell.Alpha),
            Text("tail", cell => cell.Tail.Name()),
            Column.Reals("table.value", Array.ConvertAll(answers, answer => answer.Value ?? double.NaN)),
            Column.Of("table.note", Array.ConvertAll(answers, answer => answer.Note)),
            Text("scope", cell => cell.Measure.IsEveryday ? null : cell.Scope()),
            .. from each in Measure.AllParameters
               let declared = laws.Select(law => law.Measure.Declared(each.Name)).OfType<Parameter>().ToArray()
               where !each.IsSize && declared.Length > 0
               select Number(each.Name, cell => cell[each.Name] ?? double.NaN, declared.All(one => one.IsWhole) ? ColumnType.Whole : ColumnType.Real),
        ];
    }

    /// <summary>The control-chart constants, with a row for each n.</summary>
    public static Column[] Constants(Arguments arguments)
    {
        double[] sizes = arguments.Numbers("n").Span.ToArray();
        double[][] rows = Array.ConvertAll(sizes, n =>
        {
            Interruption.Check();
            return Calculator.Constants(n);
        });
        return
        [
            Column.Wholes("table.n", sizes),
            .. ChartConstant.All.Select((constant, place) => Column.Reals($"table.{constant.Name}", Array.ConvertAll(rows, row => row[place]))),
        ];
    }

    private static Answer Compute(Cell cell)
    {
        Interruption.Check();
        return Calculator.CutOff(cell).OrThrow();
    }
}
