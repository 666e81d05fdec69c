using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Tables.Generator.Input.Summaries;

/// <summary>The running statistics of some cells of one column.</summary>
/// <param name="unit">One unit in the last digit that the cells usually show.</param>
internal sealed class Tally(double unit)
{
    private double origin, offsets, squares;
    private double[]? sorted;

    public double Unit => unit;

    public int Count { get; private set; }

    public double Least { get; private set; } = double.PositiveInfinity;

    public double Most { get; private set; } = double.NegativeInfinity;

    public double Sum => (Count * origin) + offsets;

    public double Mean => origin + (offsets / Count);

    public double Range => Most - Least;

    /// <summary>The cells themselves, where they may be sorted for their quantiles.</summary>
    public Func<IEnumerable<double>>? Cells { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value)
    {
        if (double.IsNaN(value))
        {
            return;
        }

        origin = Count++ == 0 ? value : origin;
        offsets += value - origin;
        squares += (value - origin) * (value - origin);
        Least = double.MinNative(Least, value);
        Most = double.MaxNative(Most, value);
        sorted = null;
    }

    public double Variance(int lostDegrees) => Math.Max(0, squares - (offsets * offsets / Count)) / (Count - lostDegrees);

    /// <summary>As Excel and R compute it, or NaN if the cells are not to be sorted.</summary>
    public double Quantile(double share) =>
        Cells is null ? double.NaN : SortedArrayStatistics.QuantileCustom(sorted ??= [.. Cells().Order()], share, QuantileDefinition.Excel);
}
