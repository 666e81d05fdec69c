using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;

namespace Tables.Generator.Appendix;

/// <summary>The tables for "is the most extreme row too extreme?".</summary>
internal sealed class Extremes
{
    public static readonly double[] GrubbsAlphas = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1];

    private static readonly double[] GrubbsNs = [.. Enumerable.Range(3, 145)];

    private static readonly Grid Grubbs = new(
        [.. from measure in new[] { Measure.GrubbsOneSided, Measure.Grubbs } from alpha in GrubbsAlphas select Cell.Usual(measure, Method.Exact, 0, 0, alpha)],
        GrubbsNs,
        [0]);

    private static readonly Grid Lund = new(
        Familywise([Measure.R], [0.1, 0.05, 0.01]),
        [5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100],
        [0, 1, 2, 3, 4, 5, 7, 9, 14, 24]);

    public Extremes(Workers workers, double[] alphas, double[] ns, double[] ps, Precision precision)
    {
        (Cell, Answer)[] Solve(Grid grid) => [.. grid.Compute(workers, cell => Calculator.CutOff(cell).OrThrow())];
        Grid[] grids =
        [
            Lund,
            new(Familywise([Measure.T, Measure.Dffits, Measure.Cook, Measure.Hadi], alphas), ns, [0, .. ps]),
            new(Familywise([Measure.Mahalanobis], alphas), ns, ps),
        ];
        (Cell, Answer)[][] cells = Array.ConvertAll(grids, Solve);
        GrubbsCutOffs = Solve(Grubbs);
        BonferroniCutOffs = [.. cells.SelectMany(part => part)];
        GrubbsTables = [.. GrubbsCutOffs.Chunk(GrubbsAlphas.Length * GrubbsNs.Length).Select(GrubbsTable)];
        Table[] tables =
        [
            .. GridTables.CutOffTables(Lund, cells[0], precision)
            .Select(table => table with { Note = $"In the layout of Lund (1975), whose q is p + 1. {table.Note}" }),
            .. grids.Zip(cells).Skip(1).SelectMany(pair => GridTables.CutOffTables(pair.First, pair.Second, precision)),
        ];
        BonferroniTables = Array.ConvertAll(tables, table => table with { Sheet = $"{table.Sheet} sample" });
    }

    public static Paragraph Introduction { get; } = new(
        "A cut-off for each row flags some rows of nearly every clean sample. These tables are for the sample as a whole: "
        + "with nothing wrong, its most extreme row passes the cut-off with the probability α. Grubbs' values are exact. "
        + "The others use α/n for each row, which is Bonferroni's bound: the true probability is at most α, and close to it. p = 0 is a mean alone.");

    public (Cell Cell, Answer Answer)[] GrubbsCutOffs { get; }

    public (Cell Cell, Answer Answer)[] BonferroniCutOffs { get; }

    public Table[] GrubbsTables { get; }

    public Table[] BonferroniTables { get; }

    private static Cell[] Familywise(Measure[] measures, double[] alphas) =>
        [.. from measure in measures from alpha in alphas select Cell.Usual(measure, Method.Exact, 0, 0, alpha) with { Familywise = true }];

    private static Table GrubbsTable((Cell Cell, Answer Answer)[] cells)
    {
        Measure measure = cells[0].Cell.Measure;
        Grid own = Grubbs with { Tables = [.. Grubbs.Tables.Where(head => head.Measure == measure)] };
        return SampleTable.Of(own, cells, 4) with
        {
            Note = $"G = {measure.Definition}. The columns are α, in the layout of Grubbs and Beck (1972). Method: exact.",
        };
    }
}
