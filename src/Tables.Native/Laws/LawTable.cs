using Tables.Catalogue.Cells;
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
        double[] List(string name, bool isUsed = true) =>
            isUsed && arguments.OptionalNumbers(name) is { } given ? given.Span.ToArray() : [0];
        double[] sizes = arguments.Numbers("n").Span.ToArray();
        double[] alphas = arguments.Numbers("alpha").Span.ToArray();
        double[] predictors = List("p");
        double count = (double)laws.Length * sizes.Length * alphas.Length * predictors.Length * List("df").Length * List("r2").Length;
        if (count > MostCells)
        {
            throw new InputException($"the table has {count:N0} cells, more than the limit of {MostCells:N0}.");
        }

        bool anyTakesP = laws.Any(law => law.Measure.TakesP);
        Cell[] cells =
        [
            .. from law in laws
               from r2 in List("r2", law.Measure.NeedsR2)
               from alpha in alphas
               from n in sizes
               from p in law.Measure.TakesP || !anyTakesP ? predictors : [0]
               from df in List("df", law.Measure.TakesDf)
               from side in (law.At(n, p, df, r2) with { Alpha = Domain.Alpha(alpha, "alpha") }).Sides()
               select side.Unsupported() is { } reason ? throw new InputException($"{reason}.") : side,
        ];
        Answer[] answers = Array.ConvertAll(cells, Compute);
        Column Number(string name, Func<Cell, double> of, ColumnType type = ColumnType.Real) =>
            new($"table.{name}", type, cells.Length, i => of(cells[i]));
        Column Text(string name, Func<Cell, string> of) =>
            Column.Of($"table.{name}", Array.ConvertAll(cells, cell => of(cell)));
        return
        [
            Text("statistic", cell => cell.Measure.Name),
            Text("method", cell => cell.Method.Name()),
            Number("n", cell => Names.Size(cell.N), sizes.Any(double.IsInfinity) ? ColumnType.Real : ColumnType.Whole),
            Number("p", cell => cell.P, ColumnType.Whole),
            Number("alpha", cell => cell.Alpha),
            Text("tail", cell => cell.Tail.Name()),
            Column.Reals("table.value", Array.ConvertAll(answers, answer => answer.Value ?? double.NaN)),
            Column.Of("table.note", Array.ConvertAll(answers, answer => answer.Note)),
            Text("scope", cell => cell.Scope()),
            .. laws.Any(law => law.Measure.NeedsR2)
                ? [Number("r2", cell => cell.R2 ?? double.NaN)]
                : Array.Empty<Column>(),
            .. laws.Any(law => law.Measure.TakesDf)
                ? [Number("df", cell => cell.Df, ColumnType.Whole)]
                : Array.Empty<Column>(),
        ];
    }

    private static Answer Compute(Cell cell)
    {
        Interruption.Check();
        return Calculator.CutOff(cell).OrThrow();
    }
}
