using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Documents;
using Tables.Documents.Tabulation;

namespace Tables.Generator.Appendix;

/// <summary>Cells for testing another implementation: everyday sizes first, then singular densities, huge n, huge p and far tails.</summary>
internal static class TestVectors
{
    private static readonly (int N, int P)[] Easy = [(20, 2), (30, 5), (100, 10)],
        Hard = [(3, 1), (4, 1), (5, 2), (13, 10), (1003, 1000), (2000, 1000), (1_000_000, 6), (1_000_000_000, 1), (1_000_000_000, 1000)];

    public static Records Records()
    {
        IEnumerable<Cell> Cells((int N, int P)[] sizes, double[] alphas) =>
            from measure in Results.FirstEleven
            where !measure.NeedsR2
            from size in sizes
            from alpha in alphas
            from tail in (Tail[])[Tail.Upper, Tail.Lower]
            select new Cell(measure, Method.Exact, size.N, size.P, alpha, tail);

        IEnumerable<Cell> cdr = Easy.SelectMany(size => Cell.Usual(Measure.Cdr, Method.Exact, size.N, size.P, 0.05).With(Measure.RSquared.Name, 0.6).Sides());
        return GridTables.CutOffRecords(
            from cell in Cells(Easy, [0.05, 0.01]).Concat(cdr).Concat(Cells(Hard, [0.3, 1e-3, 1e-12]))
            let answer = Calculator.CutOff(cell)
            where answer.Checked is not null
            select (cell, answer));
    }
}
