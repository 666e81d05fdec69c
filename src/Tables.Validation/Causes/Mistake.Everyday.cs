using Tables.Catalogue.Statistics;

namespace Tables.Validation.Causes;

/// <summary>The ways to get an everyday table wrong.</summary>
internal sealed partial record Mistake
{
    private static Mistake[] OfSides() =>
    [
        Law("one side for two", "the values are one-sided, where two-sided ones were asked for", cell => cell switch
        {
            _ when cell.Measure == Everyday.Tolerance => cell with { Measure = Everyday.ToleranceOneSided },
            { Measure.Exact: SamplingLaw, Alpha: > 0 and < 0.5 } => cell with { Alpha = 2 * cell.Alpha },
            _ => null,
        }),
        Law("two sides for one", "the values are two-sided, where one-sided ones were asked for", cell => cell switch
        {
            _ when cell.Measure == Everyday.ToleranceOneSided => cell with { Measure = Everyday.Tolerance },
            { Measure.Exact: SamplingLaw, Alpha: > 0 } => cell with { Alpha = cell.Alpha / 2 },
            _ => null,
        }),
    ];

    private static Mistake[] OfEverydayLaws() =>
    [
        Law("df for n", "the rows are sizes of a sample, and each value is the one for df = n − 1",
            cell => cell.Measure.Parameters is [{ Name: "df" }] ? Moved(cell, -1) : null),
        Law("df for n", "the rows are degrees of freedom, and each value is the one for n = df + 1",
            cell => cell.Measure is { IsEveryday: true, Parameters: [{ Name: "n" }, ..] } ? Moved(cell, 1) : null),
        Law("F's two df swapped", "each value has the numerator's degrees of freedom in the denominator, and the reverse",
            cell => (cell["df"], cell["df2"]) is ({ } df, { } df2) ? cell.With("df", df2).With("df2", df) : null),
        Law("the normal for t", "the values are those of the normal law, which is only the limit as df grows",
            cell => cell.Measure == Everyday.StudentT ? cell.With("df", double.PositiveInfinity) : null).AsFlaw(),
        Scale("the range over √2", "the values are those of q/√2, which is compared with a difference over its own standard error",
            cell => cell.Measure == Everyday.Range ? new Transform(cell.Measure, Factor: Math.Sqrt(0.5)) : null),
        .. Everyday.ApproximateTolerance.Select(each => Law(
            "the approximate tolerance factor",
            $"the values are the approximation of {each.Author}, as in most printed tables",
            cell => cell.Measure == Everyday.Tolerance ? cell with { Measure = each.Measure } : null).AsFlaw()),
        .. new[] { (Mean: 3, Deviation: 3), (Mean: 3, Deviation: 4), (Mean: 4, Deviation: 4) }.Select(decimals => Law(
            "rounded constants",
            $"the values were worked out from a d2 of {decimals.Mean} decimals, a d3 of {decimals.Deviation} and a c4 of 4",
            cell => ChartConstant.FromRounded(cell.Measure, decimals) is { } rounded ? cell with { Measure = rounded } : null).AsFlaw()),
    ];

    private static Mistake ShiftedDf(int shift) => Law(
        "a shifted df",
        $"each value is the one for df {(shift > 0 ? '+' : '−')} {Math.Abs(shift)}",
        cell => cell.Measure.Parameters is [{ IsSize: false }, ..] ? Moved(cell, shift) : null);
}
