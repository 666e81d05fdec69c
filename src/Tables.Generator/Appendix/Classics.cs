using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Tabulation;

namespace Tables.Generator.Appendix;

/// <summary>The tables of Dixon, Grubbs' pair, Cochran, Mandel, and Durbin and Watson, in their usual layouts.</summary>
internal sealed class Classics
{
    private const int Decimals = 4;

    private static readonly double[] Alphas = [0.05, 0.01];
    private static readonly double[] OneEnd = [0.005, 0.01, 0.025, 0.05];
    private static readonly double[] BothEnds = [0.01, 0.05, 0.1];
    private static readonly double[] Samples = [.. Enumerable.Range(3, 28)];
    private static readonly double[] Groups = [.. Enumerable.Range(2, 19), 24, 30, 40, 60, 120];
    private static readonly double[] Degrees = [.. Enumerable.Range(1, 10), 16, 36, 144];
    private static readonly double[] Series = [.. Enumerable.Range(6, 35), 45, 50, 60, 70, 80, 90, 100, 150, 200];
    private static readonly double[] Predictors = [1, 2, 3, 4, 5];

    private readonly Workers workers;
    private readonly List<(Cell Cell, Answer Answer)> cutOffs = [];

    public Classics(Workers workers)
    {
        this.workers = workers;
        Tables =
        [
            OfSample(Measure.Dixon, BothEnds),
            .. Measure.DixonRatios.Select(ratio => OfSample(ratio.Measure, OneEnd)),
            OfSample(Measure.GrubbsPair, OneEnd),
            .. OfGroups(Measure.Cochran),
            .. OfGroups(Measure.MandelK),
            .. Alphas.Select(DurbinWatson),
        ];
    }

    public static Paragraph Introduction { get; } = new(
        "These values are exact. Dixon's ratios and Grubbs' pair are for one end of the sample, named in advance. "
        + "For either end, the standards take the column of α/2, which is a bound. Dixon's Q is exact for both ends. "
        + "For Cochran's C and Mandel's k, n is the number of groups, and df the size of each, less 1. "
        + "Mandel's h and Thompson's τ are u for a mean alone, which the command table tau gives.");

    public IReadOnlyList<(Cell Cell, Answer Answer)> CutOffs => cutOffs;

    public Table[] Tables { get; }

    private static Cell Head(Measure measure, double alpha) => Cell.Usual(measure, Method.Exact, 0, 0, alpha);

    private Table OfSample(Measure measure, double[] alphas)
    {
        Grid grid = new([.. alphas.Select(alpha => Head(measure, alpha))], [.. Samples.Where(n => n >= measure.Parameters[0].Least)], [0]);
        return SampleTable.Of(grid, Solve(grid), measure == Measure.GrubbsPair ? Decimals + 1 : Decimals) with
        {
            Note = $"The statistic is {measure.Definition}. The columns are α, for {measure.Ends}. Method: exact.",
        };
    }

    private IEnumerable<Table> OfGroups(Measure measure)
    {
        Grid grid = new([.. Alphas.Select(alpha => Head(measure, alpha))], Groups, Degrees);
        return GridTables.CutOffTables(grid, Solve(grid), new Precision(null, Decimals));
    }

    private Table DurbinWatson(double alpha)
    {
        Measure[] bounds = [Measure.DurbinWatsonLower, Measure.DurbinWatsonUpper];
        (Cell Cell, Answer Answer)[] cells =
            Solve(new Grid([.. bounds.Select(bound => Head(bound, alpha))], Series, Predictors));
        Entry Bound(int index) =>
            Entry.Fixed(cells[(index % 2 * cells.Length / 2) + (index / 2)].Answer.Value, Decimals);
        string caption = $"The Durbin-Watson bounds: α = {Numbers.Plain(alpha)}, lower tail";
        return GridTables.Lay(caption, Series, Predictors, [.. bounds.Select(bound => bound.Symbol)], Bound) with
        {
            Sheet = $"durbin-watson {Numbers.Plain(alpha)}",
            Topic = "the Durbin-Watson bounds",
            Note = "The errors are positively autocorrelated if d is below dL, and the test is undecided up to dU. "
                + "For negative autocorrelation, use 4 − d. p does not count the intercept. Method: exact. A dash: needs n ≥ p + 3.",
        };
    }

    private (Cell Cell, Answer Answer)[] Solve(Grid grid)
    {
        (Cell, Answer)[] cells = [.. grid.Compute(workers, cell => Calculator.CutOff(cell).OrThrow())];
        cutOffs.AddRange(cells);
        return cells;
    }
}
