using MathNet.Numerics.Statistics;

namespace Tables.Regression.Samples;

/// <summary>A plain sample in order, from the end that is being tested inwards. Each statistic is NaN where its values are all equal.</summary>
/// <param name="Values">The values, rising or falling.</param>
/// <param name="Rows">Their rows in the fit.</param>
/// <param name="End">"upper" or "lower".</param>
internal sealed record OrderedSample(double[] Values, int[] Rows, string End)
{
    public static OrderedSample[] BothEnds(double[] values)
    {
        int[] falling = [.. Enumerable.Range(0, values.Length).OrderByDescending(row => values[row])];
        OrderedSample From(int[] rows, string end) => new(Array.ConvertAll(rows, row => values[row]), rows, end);
        return [From(falling, "upper"), From([.. Enumerable.Reverse(falling)], "lower")];
    }

    public double Deviation() =>
        Math.Abs(Values[0] - ArrayStatistics.Mean(Values)) / ArrayStatistics.StandardDeviation(Values);

    public double DixonRatio(int j, int i) => Math.Abs((Values[0] - Values[j]) / (Values[0] - Values[^(1 + i)]));

    public double PairRatio() => ArrayStatistics.Variance(Values[2..]) * (Values.Length - 3) / (ArrayStatistics.Variance(Values) * (Values.Length - 1));
}
