using System.Runtime.CompilerServices;

namespace Tables.Generator.Input.Summaries;

/// <summary>A statistic that people put in a row of its own.</summary>
/// <param name="Name">Its name in a sentence.</param>
/// <param name="Of">Its value.</param>
/// <param name="Drift">
/// How far, in units of the last digit, n rounded cells may leave it from the value that their hidden digits gave; 0 for an order statistic.
/// </param>
internal sealed record Summary(string Name, Func<Tally, double> Of, Func<int, double> Drift)
{
    public static readonly Summary Total = new("total", tally => tally.Sum, n => Math.Sqrt(n));
    public static readonly Summary Mean = Smooth("mean", tally => tally.Mean);

    public static readonly Summary[] All =
    [
        Total,
        Mean,
        Smooth("standard deviation", tally => Math.Sqrt(tally.Variance(1))),
        Smooth("standard deviation", tally => Math.Sqrt(tally.Variance(0))),
        Smooth("variance", tally => tally.Variance(1)),
        Smooth("variance", tally => tally.Variance(0)),
        Smooth("standard error", tally => Math.Sqrt(tally.Variance(1) / tally.Count)),
        Smooth("coefficient of variation", tally => Math.Sqrt(tally.Variance(1)) / tally.Mean),
        Smooth("coefficient of variation", tally => 100 * Math.Sqrt(tally.Variance(1)) / tally.Mean),
        Ordinal("count", tally => tally.Count),
        Ordinal("minimum", tally => tally.Least),
        Ordinal("maximum", tally => tally.Most),
        Ordinal("range", tally => tally.Range),
        Ordinal("median", tally => tally.Quantile(0.5)),
        Ordinal("lower quartile", tally => tally.Quantile(0.25)),
        Ordinal("upper quartile", tally => tally.Quantile(0.75)),
    ];

    /// <summary>Whether an observation can equal it in every column merely by repeating others.</summary>
    public bool IsOrdinal => Drift(1) == 0;

    /// <summary>One unit in the last digit of a number, as far as nine decimals.</summary>
    public static double UnitOf(double value)
    {
        double scale = 1;
        while (scale < 1e9 && Math.Abs((value * scale) - Math.Round(value * scale)) > 1e-13 * Math.Abs(value * scale))
        {
            scale *= 10;
        }

        return 1 / scale;
    }

    /// <summary>Roughly the chance that an observation would be this close to the statistic; null if the cell is not the statistic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Coincidence(double cell, Tally tally)
    {
        double miss = Math.Abs(cell - Of(tally));
        double slack = (tally.Unit * Drift(tally.Count)) + (1e-8 * Math.Abs(cell));
        if (!(miss <= 0.5 + slack) || miss > (UnitOf(cell) / 2) + slack)
        {
            return null;
        }

        double width = Math.Max(UnitOf(cell), 2 * miss);
        bool isBeyondTheData = cell < tally.Least - width || cell > tally.Most + width;
        if (isBeyondTheData)
        {
            // It would also have to be an outlier.
            return 0.01 * width / Math.Abs(cell - tally.Mean);
        }

        double rarityOfItsDigits = UnitOf(cell) < tally.Unit ? 0.1 : 1;
        return rarityOfItsDigits * Math.Clamp(4 * width / tally.Range, IsOrdinal ? 1.0 / tally.Count : 0, 1);
    }

    private static Summary Smooth(string name, Func<Tally, double> of) => new(name, of, n => 1 / Math.Sqrt(n));

    private static Summary Ordinal(string name, Func<Tally, double> of) => new(name, of, _ => 0);
}
