using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;

namespace Tables.Generator.Appendix;

/// <summary>The normal law, t, χ², F, the studentized range, tolerance factors and the control-chart constants, in their usual layouts.</summary>
internal sealed class EverydayTables
{
    private const double Infinite = double.PositiveInfinity;

    private static readonly Precision Digits = new(Asked: 5);
    private static readonly double[] Tails = [0.25, 0.1, 0.05, 0.025, 0.01, 0.005, 0.001, 0.0005];
    private static readonly double[] Degrees = [.. Enumerable.Range(1, 30), 40, 50, 60, 80, 100, 120];
    private static readonly double[] Samples = [.. Enumerable.Range(2, 29), 35, 40, 50, 60, 80, 100, 200, 500, 1000];
    private static readonly double[] Coverages = [0.75, 0.9, 0.95, 0.99, 0.999];

    private static readonly Grid[] Grids =
    [
        new(Heads(Everyday.Normal, [0.4, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.0025, 0.001, 0.0005, 0.0001, 1e-5, 1e-6]), [0], [0]),
        new(Heads(Everyday.StudentT, Tails), [.. Degrees, Infinite], [0]),
        new(Heads(Everyday.ChiSquared, [0.995, 0.99, 0.975, 0.95, 0.1, 0.05, 0.025, 0.01, 0.005]), Degrees, [0]),
        new(Heads(Everyday.F, [0.1, 0.05, 0.025, 0.01]), [.. Degrees, Infinite], [.. Enumerable.Range(1, 10), 12, 15, 20, 30, 60, Infinite]),
        new(Heads(Everyday.Range, [0.05, 0.01]), [.. Degrees, Infinite], [.. Enumerable.Range(2, 19)]),
        new(Heads(Everyday.Tolerance, [0.1, 0.05, 0.01]), Samples, Coverages),
        new(Heads(Everyday.ToleranceOneSided, [0.1, 0.05, 0.01]), Samples, Coverages),
    ];

    public EverydayTables(Workers workers)
    {
        CutOffs = [.. Grids.Select(grid => grid.Compute(workers, cell => Calculator.CutOff(cell).OrThrow()).ToArray())];
        Constants = new ConstantTable([.. Enumerable.Range(2, 24), 30, 40, 50, 60, 80, 100, 200], workers);
        Tables = [.. Grids.Zip(CutOffs).SelectMany(each => WithReading(each.First, each.Second)), Constants.Table(value => Entry.Fixed(value, 4))];
    }

    public static Paragraph Introduction { get; } = new(
        "The tables of z, Student's t, chi-squared and F are one-sided: all of α lies above the value. For a two-sided test, take the value for α/2. "
        + "The studentized range has α above the value too, and that covers differences between means in either direction. "
        + "The two-sided tolerance factors are exact. Most printed tables hold the approximation of Wald and Wolfowitz, and differ in the third digit.");

    /// <summary>The cells of each law.</summary>
    public (Cell Cell, Answer Answer)[][] CutOffs { get; }

    public ConstantTable Constants { get; }

    public Table[] Tables { get; }

    private static Cell[] Heads(Measure measure, double[] alphas) => [.. alphas.Select(alpha => Cell.Usual(measure, Method.Exact, 0, 0, alpha))];

    private static IEnumerable<Table> WithReading(Grid grid, (Cell, Answer)[] cells) =>
        GridTables.CutOffTables(grid, cells, Digits).Select(table => table with { Note = $"{grid.Tables[0].Measure.Reading()} {table.Note}".Trim() });
}
