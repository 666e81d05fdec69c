using BenchmarkDotNet.Attributes;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Reference;

namespace Tables.Benchmarks;

/// <summary>The time for a cell of the papers' grid: the same 1,140 cells of H² and WK² that the Boost.Math peer solves.</summary>
public class GridBenchmarks
{
    private const int Count = 1140;

    private readonly Cell[] cells =
    [
        .. ReferenceData.Points("grid.csv").Where(point => point is { Statistic: "hadi" or "wk2", Method: "exact" } && point.N - point.P > 2)
            .Select(point => Cell.Usual(Domain.Statistic(point.Statistic), Method.Exact, point.N, point.P, point.Probability)),
    ];

    [Params(1, 2)]
    public int Threads { get; set; }

    [Benchmark(OperationsPerInvoke = Count)]
    public double? PapersGrid() => new Workers(Threads).Map(cells, (Cell cell) => Calculator.CutOff(cell), chunk: 64)[Count - 1].Value;
}
