using System.Collections.Concurrent;
using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>A constant of control charts, which depends on n and on no α.</summary>
internal sealed record ChartConstant(Func<ControlChartConstants, double> Pick) : ISource
{
    // The nine constants of one n share an integral.
    private static readonly ConcurrentDictionary<int, ControlChartConstants> Known = [];

    public static Parameter Size { get; } =
        Parameter.Count("Values", "the size of a subgroup", 2, ControlChartConstants.MostValues) with { Examples = "2..25" };

    /// <summary>Only letter case tells d3 from D3.</summary>
    public static Measure[] All { get; } =
    [
        Entry("d2", "the mean range, in σ", each => each.RangeMean),
        Entry("d3", "the standard deviation of the range, in σ", each => each.RangeDeviation),
        Entry("c4", "the mean of s, in σ", each => each.C4),
        Entry("A2", "3/(d2·√n)", each => each.A2),
        Entry("A3", "3/(c4·√n)", each => each.A3),
        Entry("B3", "1 − 3√(1 − c4²)/c4, or 0", each => each.B3),
        Entry("B4", "1 + 3√(1 − c4²)/c4", each => each.B4),
        Entry("D3", "1 − 3·d3/d2, or 0", each => each.D3),
        Entry("D4", "1 + 3·d3/d2", each => each.D4),
    ];

    public int SpareRows => 0;

    /// <summary>The decimals to which d2 and d3 were rounded before the others were worked out. c4 then has four.</summary>
    public (int Mean, int Deviation)? Rounding { get; init; }

    /// <summary>Books have a d4 and a D2 as well, so only the A, B and c may be in the other case.</summary>
    public static Measure? Find(string name) =>
        Array.Find(All, each => each.Name == name || (each.Name[0] is not ('d' or 'D') && each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)));

    /// <summary>A constant as it comes out of rounded ones.</summary>
    public static Measure? FromRounded(Measure constant, (int Mean, int Deviation) decimals) =>
        constant.Exact is ChartConstant exact ? Entry(constant.Name, constant.Definition, exact with { Rounding = decimals }) : null;

    public double CutOff(in Setting setting, double alpha, Tail tail)
    {
        ControlChartConstants exact = Known.GetOrAdd(setting.N, ControlChartConstants.For);
        return Pick(Rounding is var (mean, deviation)
            ? new(setting.N, Math.Round(exact.RangeMean, mean), Math.Round(exact.RangeDeviation, deviation), Math.Round(exact.C4, 4))
            : exact);
    }

    public double? Probability(in Setting setting, Tail tail, double value) => null;

    public (double Mean, double Deviation) Moments(in Setting setting) => throw new InvalidOperationException("A constant has no law.");

    private static Measure Entry(string name, string definition, Func<ControlChartConstants, double> pick) => Entry(name, definition, new ChartConstant(pick));

    private static Measure Entry(string name, string definition, ChartConstant source) => new(name, name, name, source)
    {
        Definition = definition,
        BookNames = "",
        Limit = null,
        Parameters = [Size],
        Subject = Subject.Everyday,
        Accuracy = 1e-9,
    };
}
