using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;
using Tables.Generator.Papers;

namespace Tables.Generator.Appendix;

/// <summary>The tables of one statistic, and their cells.</summary>
internal sealed record Chapter(Measure Measure, Grid Grid, (Cell Cell, Answer Answer)[] CutOffs, Table[] Tables);

/// <summary>Everything that the main job computes.</summary>
internal sealed class Results
{
    public static readonly Precision Precision = new(null, 5);
    public static readonly double[] Alphas = [0.05, 0.01], R2s = [0.25, 0.5, 0.75, 0.9];

    /// <summary>The statistics in corrected.csv and test-vectors.csv, which keep their rows. Each later one has a file of its own.</summary>
    public static readonly Measure[] FirstEleven = [.. Measure.All.Take(11)];

    private static readonly double[] Ps = [.. Enumerable.Range(1, 10)];
    private static readonly double[] Ns =
        [.. Enumerable.Range(3, 28), 40, 50, 60, 80, 100, 120, 200, 500, 1000, double.PositiveInfinity];

    private static readonly Grid Control =
        new([Cell.Usual(Measure.Hadi, Method.Exact, 0, 0, 0), Cell.Usual(Measure.Wk2, Method.Exact, 0, 0, 0)], Ns[4..], Ps);

    public Results(Workers workers, Action<double> progress)
    {
        Chapters = [.. Measure.All.Where(measure => measure.IsOfRows).Select(measure => Compute(measure, workers))];
        progress(0.3);
        Extremes = new Extremes(workers, Alphas, Ns[..^1], Ps, Precision);
        progress(0.5);
        Classics = new Classics(workers);
        Everyday = new EverydayTables(workers);
        progress(0.8);
        Limits = [.. Control.Compute(workers, cell => Calculator.Limit(cell).OrThrow())];
        LimitTables = [.. GridTables.LimitTables(Control, Limits, Precision).Select(LimitAlone)];
        Printed = [.. PrintedTable.All.Select(table => (table, Comparison.Of(table, workers)))];
        Examples = WorkedExample.All();
        progress(1);
    }

    public Chapter[] Chapters { get; }

    public Extremes Extremes { get; }

    public Classics Classics { get; }

    public EverydayTables Everyday { get; }

    public ILookup<string, (Cell Cell, Answer Answer)> OtherFiles =>
        Classics.CutOffs.Concat(Everyday.CutOffs.SelectMany(law => law)).Where(each => each.Answer.Value is not null).ToLookup(each => FileOf(each.Cell));

    /// <summary>The cut-offs that exist, under the name of the CSV file that holds them.</summary>
    public ILookup<string, (Cell Cell, Answer Answer)> CutOffFiles =>
        Chapters.SelectMany(chapter => chapter.CutOffs).Concat(Extremes.GrubbsCutOffs).Concat(Extremes.BonferroniCutOffs)
            .Where(each => each.Answer.Value is not null)
            .ToLookup(each => FileOf(each.Cell));

    public (Cell Cell, ControlLimit Limit)[] Limits { get; }

    public Table[] LimitTables { get; }

    public (PrintedTable Table, Comparison[] Cells)[] Printed { get; }

    public WorkedExample[] Examples { get; }

    public Lookup Lookup => GridTables.LookupOf([.. Chapters.SelectMany(chapter => chapter.Grid.Tables), .. Extremes.GrubbsCutOffs.Select(each => each.Cell)]);

    public int CutOffCount => CutOffFiles.Concat(OtherFiles).Sum(file => file.Count());

    public int PrintedCount => Printed.Sum(table => table.Cells.Length);

    public int ReproducedCount => Printed.Sum(table => table.Cells.Count(cell => cell.IsReproduced));

    /// <summary>The cell that the first page and the figures use as their example.</summary>
    public Comparison Example(Measure measure) =>
        Printed.Single(table => table.Table.Measure == measure && table.Table.Alpha == 0.05).Cells.Single(cell => cell is { N: 30, P: 5 });

    private static string FileOf(Cell cell) => cell switch
    {
        { Measure.Exact: GrubbsLaw } => "grubbs",
        { Measure.Name: var name } when name.StartsWith("dixon", StringComparison.Ordinal) => "dixon",
        _ when cell.Measure.Subject == Subject.Series => "durbin-watson",
        { Familywise: true } => "familywise",
        _ => FirstEleven.Contains(cell.Measure) ? "corrected" : cell.Measure.Name,
    };

    private static Chapter Compute(Measure measure, Workers workers)
    {
        Cell Head(double alpha) => Cell.Usual(measure, Method.Exact, 0, 0, alpha);
        Grid grid = measure.NeedsR2
            ? new([.. R2s.Select(r2 => Head(Alphas[0]).With(Measure.RSquared.Name, r2))], [10, 20, 30, 50, 100], [1, 2, 3, 5])
            : new([.. Alphas.Select(Head)], Ns, Ps);
        (Cell, Answer)[] cutOffs = [.. grid.Compute(workers, cell => Calculator.CutOff(cell).OrThrow())];
        return new Chapter(measure, grid, cutOffs, [.. GridTables.CutOffTables(grid, cutOffs, Precision)]);
    }

    // The papers give the limit alone, so these tables leave out the mean and the deviation; control-limits.csv has them.
    private static Table LimitAlone(Table table) => table with
    {
        Columns = [.. table.Columns.Where((_, i) => i % 3 == 0).Select(column => column.Group.Length > 0 ? new Column(column.Group) : column)],
        Rows = [.. table.Rows.Select(row => row.Where((_, i) => i % 3 == 0).ToArray())],
    };
}
