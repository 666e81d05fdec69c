using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Hosting;
using Tables.Generator.Papers;
using Tables.Generator.Tabulation;

namespace Tables.Generator.Appendix;

/// <summary>Everything that the main job computes.</summary>
internal sealed class Results
{
    public static readonly Precision Precision = new(null, 5);
    public static readonly double[] Alphas = [0.05, 0.01], R2s = [0.25, 0.5, 0.75, 0.9];

    private static readonly int[] Ps = [.. Enumerable.Range(1, 10)], Ns = [.. Enumerable.Range(3, 28), 40, 50, 60, 80, 100, 120, 200, 500, 1000, Cell.Infinite];

    private static readonly Grid
        Main = new([.. Measure.All.Where(measure => !measure.NeedsR2).SelectMany(measure => Alphas.Select(alpha => Cell.Usual(measure, Method.Exact, 0, 0, alpha)))], Ns, Ps),
        Cdr = new([.. R2s.Select(r2 => Cell.Usual(Measure.Cdr, Method.Exact, 0, 0, Alphas[0]) with { R2 = r2 })], [10, 20, 30, 50, 100], [1, 2, 3, 5]),
        Control = new([Cell.Usual(Measure.Hadi, Method.Exact, 0, 0, 0), Cell.Usual(Measure.Wk2, Method.Exact, 0, 0, 0)], Ns[4..], Ps);

    private readonly (Cell, Answer)[] main, cdr;

    public Results(Workers workers, Action<double> progress)
    {
        static Answer Solve(Cell cell) => Calculator.CutOff(cell).OrThrow();
        main = [.. Main.Compute(workers, Solve, done => progress(0.3 * done))];
        cdr = [.. Cdr.Compute(workers, Solve, done => progress(0.3 + (0.3 * done)))];
        Limits = [.. Control.Compute(workers, cell => Calculator.Limit(cell).OrThrow())];
        Printed = [.. PrintedTable.All.Select(table => (table, Comparison.Of(table, workers)))];
        Examples = WorkedExample.All();
        Corrected = [.. GridTables.CutOffTables(Main, main, Precision), .. GridTables.CutOffTables(Cdr, cdr, Precision), .. LimitTables()];
        progress(1);
    }

    public IEnumerable<(Cell Cell, Answer Answer)> CutOffs => main.Concat(cdr).Where(cell => cell.Item2.Value is not null);

    public (Cell Cell, ControlLimit Limit)[] Limits { get; }

    public (PrintedTable Table, Comparison[] Cells)[] Printed { get; }

    public WorkedExample[] Examples { get; }

    /// <summary>The corrected tables, ready to set.</summary>
    public Table[] Corrected { get; }

    public int PrintedCount => Printed.Sum(table => table.Cells.Length);

    public int ReproducedCount => Printed.Sum(table => table.Cells.Count(cell => cell.IsReproduced));

    /// <summary>The cell that the first page and the figures use as their example.</summary>
    public Comparison Example(Measure measure) =>
        Printed.Single(table => table.Table.Measure == measure && table.Table.Alpha == 0.05).Cells.Single(cell => cell is { N: 30, P: 5 });

    // The papers give the limit alone, so these tables leave out the mean and the deviation; control-limits.csv has them.
    private IEnumerable<Table> LimitTables() => GridTables.LimitTables(Control, Limits, Precision).Select(table => table with
    {
        Columns = [.. table.Columns.Where((_, i) => i % 3 == 0).Select(column => column.Group.Length > 0 ? new Column(column.Group) : column)],
        Rows = [.. table.Rows.Select(row => row.Where((_, i) => i % 3 == 0).ToArray())],
    });
}
