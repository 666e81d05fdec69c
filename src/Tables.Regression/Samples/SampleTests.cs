using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Regression.Fitting;

namespace Tables.Regression.Samples;

/// <summary>One classic test, at one end or at both.</summary>
/// <param name="Test">Its name.</param>
/// <param name="End">What α is for: "upper", "lower" or "both".</param>
/// <param name="Rows">The rows that it is about.</param>
/// <param name="Statistic">Null if the values that it divides by are all equal.</param>
/// <param name="CutOff">Its critical value.</param>
/// <param name="PValue">Null with no statistic.</param>
/// <param name="IsSignificant">Whether the test calls those rows outliers.</param>
internal sealed record Outcome(string Test, string End, int[] Rows, double? Statistic, double CutOff, double? PValue, bool IsSignificant)
{
    /// <summary>The group that it is about, for a test of groups.</summary>
    public string? Level { get; init; }
}

/// <summary>The tests that standards require of a plain sample.</summary>
internal static class SampleTests
{
    public const string BothEnds = "both";

    public static readonly string[] Names =
        [.. Measure.All.Where(measure => measure.Subject == Subject.Sample).Select(measure => measure.Name), Rosner.Name];

    /// <summary>Whether the model is a mean alone, with no weights.</summary>
    public static bool IsPlain(Fit fit) => fit.Rank == 1 && fit.Problem is { HasIntercept: true, Weights: null };

    public static Outcome[] Run(Measure measure, double[] values, double alpha)
    {
        Cell cell = Cell.Usual(measure, Method.Exact, values.Length, 0, alpha);
        double cutOff = Calculator.CutOff(cell).ValueFor(cell);
        Outcome At(OrderedSample sample)
        {
            (double statistic, int suspects) = StatisticOf(measure, sample);
            double? pValue = double.IsNaN(statistic) ? null : Calculator.PValue(cell, statistic).Checked;
            return new Outcome(measure.Name, sample.End, sample.Rows[..suspects], pValue is null ? null : statistic, cutOff, pValue, pValue < alpha);
        }

        Outcome[] ends = Array.ConvertAll(OrderedSample.BothEnds(values), At);
        bool isOfBothEnds = measure == Measure.Grubbs || measure == Measure.Dixon;
        return isOfBothEnds ? [ends.OrderByDescending(end => end.Statistic).First() with { End = BothEnds }] : ends;
    }

    private static (double Statistic, int Suspects) StatisticOf(Measure measure, OrderedSample sample)
    {
        if (measure.Exact is GrubbsLaw)
        {
            return (sample.Deviation(), 1);
        }

        if (measure == Measure.GrubbsPair)
        {
            return (sample.PairRatio(), 2);
        }

        // Dixon's r2i looks past a second value, but is still a test of the first.
        (_, int j, int i) = measure == Measure.Dixon
            ? Measure.DixonRatios[0]
            : Measure.DixonRatios.Single(ratio => ratio.Measure == measure);
        return (sample.DixonRatio(j, i), 1);
    }
}
