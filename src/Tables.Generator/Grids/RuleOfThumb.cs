namespace Tables.Generator.Grids;

/// <summary>A cut-off in common use that states no false-alarm rate.</summary>
/// <param name="Measure">The statistic that it judges.</param>
/// <param name="Formula">The cut-off as books write it.</param>
/// <param name="Margin">Its value at n and p: the cut-off itself, or the distance from 1 for the covariance ratio.</param>
internal sealed record RuleOfThumb(Measure Measure, string Formula, Func<double, double, double> Margin)
{
    public static readonly RuleOfThumb[] All =
    [
        new(Measure.Leverage, "2(p+1)/n", (n, p) => 2 * (p + 1) / n),
        new(Measure.R, "2", (_, _) => 2),
        new(Measure.Cook, "1", (_, _) => 1),
        new(Measure.Cook, "4/n", (n, _) => 4 / n),
        new(Measure.Cook, "4/(n−p−1)", (n, p) => 4 / (n - p - 1)),
        new(Measure.Dffits, "2√((p+1)/n)", (n, p) => 2 * Math.Sqrt((p + 1) / n)),
        new(Measure.Dffits, "2√((p+1)/(n−p−1))", (n, p) => 2 * Math.Sqrt((p + 1) / (n - p - 1))),
        new(Measure.CovRatio, "1 ± 3(p+1)/n", (n, p) => 3 * (p + 1) / n),
    ];

    public Band Band(int n, int p) => Measure.UsualTail == Tail.Both ? new Band(1 - Margin(n, p), 1 + Margin(n, p)) : new Band(null, Margin(n, p));

    /// <summary>The share of clean rows that it flags under the exact law, or null where there is no law.</summary>
    public double? FalseAlarmRate(int n, int p)
    {
        (double? lower, double? upper) = Band(n, p);
        double? Beyond(double? cutOff, Tail tail) => cutOff is { } value ? Calculator.PValue(new Cell(Measure, Method.Exact, n, p, 0, tail), value).Checked : 0;
        return Beyond(lower, Tail.Lower) + Beyond(upper, Tail.Upper);
    }
}
