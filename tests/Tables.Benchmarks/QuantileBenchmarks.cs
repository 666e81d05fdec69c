using BenchmarkDotNet.Attributes;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Benchmarks;

/// <summary>One 5% point of each statistic, setting up its law included.</summary>
[MemoryDiagnoser]
public class QuantileBenchmarks
{
    private Cell cell;

    public static IEnumerable<string> Names => Measure.All.Where(measure => measure.IsOfRows).Select(measure => measure.Name);

    [ParamsSource(nameof(Names))]
    public string Statistic { get; set; } = "";

    [Params(100, 1_000_000_000)]
    public int N { get; set; }

    [GlobalSetup]
    public void Choose() => cell = new Cell(Domain.Statistic(Statistic), Method.Exact, N, 5, 0.05, Statistic == "v" ? Tail.Lower : Tail.Upper).With("r2", 0.5);

    [Benchmark]
    public double? Quantile() => Calculator.CutOff(cell).Value;
}
