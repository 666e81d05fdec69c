using System.Collections.Frozen;
using MathNet.Numerics.Statistics;

namespace Tables.Input.Layout;

/// <summary>A statistic that people put in a row of its own.</summary>
/// <param name="Name">Its name in a sentence.</param>
/// <param name="Words">The words that label it.</param>
/// <param name="Of">Its value, in each of its usual definitions.</param>
/// <param name="Drift">How far, in units of their last digit, n rounded cells may leave it from what their hidden digits gave.</param>
internal sealed record Summary(string Name, string Words, Func<double[], double[]> Of, Func<int, double> Drift)
{
    public static readonly Summary Total = new(
        "total",
        "total totals subtotal subtotals grandtotal totale totali totaal totalt totaux totales sum sums somme somma soma suma summa som summe "
        + "gesamt insgesamt gesamtsumme zwischensumme gesamtergebnis razem celkem toplam yhteensä összesen ialt overall all "
        + "итог итого всего сумма σύνολο Σ المجموع 合計 合计 総計 总计 小計 小计 합계",
        cells => [cells.Sum()],
        n => Math.Sqrt(n));

    public static readonly Summary Mean = Smooth(
        "mean",
        "mean means average averages avg overall mittel mittelwert durchschnitt moyenne media média promedio "
        + "gemiddeld gemiddelde medel średnia среднее 平均 평균",
        cells => [ArrayStatistics.Mean(cells)]);

    public static readonly Summary Deviation = Smooth(
        "standard deviation",
        "sd std stdev stddev dev deviation standardabweichung écarttype desviación desvio 標準偏差 标准差",
        BothDeviations);

    public static readonly Summary[] All =
    [
        Total,
        Mean,
        Deviation,
        Smooth("standard error", "se sem stderr err error", cells => [cells.StandardDeviation() / Math.Sqrt(cells.Length)]),
        Smooth("variance", "var variance varianz varianza", cells => [cells.Variance(), cells.PopulationVariance()]),
        Smooth("coefficient of variation", "cv rsd",
            cells => [cells.StandardDeviation() / cells.Mean(), 100 * cells.StandardDeviation() / cells.Mean()]),
        Smooth("skewness", "skew skewness", cells => [cells.Skewness(), cells.PopulationSkewness()]),
        Smooth("kurtosis", "kurt kurtosis", cells => [cells.Kurtosis(), cells.PopulationKurtosis()]),
        Exact("count", "n validn nvalid nobs count anzahl", cells => [cells.Length]),
        Exact("minimum", "min minimum mínimo minimo lowest 最小", cells => [cells.Min()]),
        Exact("maximum", "max maximum máximo massimo highest 最大", cells => [cells.Max()]),
        Exact("range", "range", cells => [cells.Max() - cells.Min()]),
        Exact("median", "median mediana médiane mediaan 中央値 中位数", cells => [cells.Median()]),
        Exact("quartile", "quartile", cells => [Quantile(cells, 0.25), Quantile(cells, 0.75)]),
        Exact("interquartile range", "iqr", cells => [Quantile(cells, 0.75) - Quantile(cells, 0.25)]),
    ];

    private static readonly FrozenDictionary<string, Summary[]>.AlternateLookup<ReadOnlySpan<char>> ByWord = All
        .SelectMany(kind => kind.Words.Split(' '), (kind, word) => (kind, word))
        .GroupBy(each => each.word, each => each.kind)
        .ToFrozenDictionary(kinds => kinds.Key, kinds => kinds.ToArray(), StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The statistics that a label names, by one of its words or by all its letters together, as in "S.D."</summary>
    public static Summary[] NamedBy(string label)
    {
        const int Longest = 60;
        Span<char> letters = stackalloc char[Longest];
        Summary[] kinds = [];
        int count = 0, start = 0;
        for (int i = 0; i <= label.Length && label.Length <= Longest; i++)
        {
            if (i < label.Length && char.IsLetter(label[i]))
            {
                letters[count++] = label[i];
                continue;
            }

            // A lone letter among other words is an initial, as in Hal N.
            kinds = count - start > 1 ? With(kinds, letters[start..count]) : kinds;
            start = count;
        }

        // Chinese and Japanese put no space before the word.
        Span<char> ending = count > 2 && letters[count - 1] > '\u4E00' ? letters[(count - 2)..count] : [];
        kinds = With(With(kinds, letters[..count]), ending);

        // "after 5 min" and "N12" are names, and a tie would make them agree.
        return kinds.Length > 0 && label.Any(char.IsDigit) ? Array.FindAll(kinds, kind => kind.Drift(1) > 0) : kinds;
    }

    /// <summary>Whether a label names a statistic only by two letters beside other words, which may be initials or a place, as in Malmö SE.</summary>
    public static bool MayBeInitials(string label) =>
        label.Split(' ') is [_, _, ..] words
        && NamedBy(string.Concat(words)).Length == 0
        && words.All(word => word.Count(char.IsLetter) <= 2 || NamedBy(word).Length == 0);

    /// <summary>Whether a cell shows this statistic of some others, as far as their digits go.</summary>
    public bool IsShownBy(double cell, double[] others)
    {
        if (others.Length < (this == Total ? 1 : 2))
        {
            return false;
        }

        double unit = others.Take(200).Min(UnitOf);

        // A value does not show its trailing zeros, so 4.0 must not pass for anything from 3.5 to 4.5.
        double rounding = Math.Min(UnitOf(cell), Math.Max(unit, Math.Abs(cell) / 25)) / 2;

        // Small whole numbers have no hidden digits, and would agree with anything if they were allowed some.
        double drift = Math.Min(unit * Drift(others.Length), Math.Abs(cell) / 100);
        double slack = rounding + drift + (1e-9 * Math.Abs(cell));
        return Of(others).Any(value => Math.Abs(cell - value) <= slack);
    }

    private static Summary[] With(Summary[] kinds, ReadOnlySpan<char> word) =>
        ByWord.TryGetValue(word, out Summary[]? more) ? [.. kinds.Union(more)] : kinds;

    /// <summary>One unit in the last digit of a number, as far as nine decimals.</summary>
    private static double UnitOf(double value)
    {
        double scale = 1;
        while (scale < 1e9 && Math.Abs((value * scale) - Math.Round(value * scale)) > 1e-13 * Math.Abs(value * scale))
        {
            scale *= 10;
        }

        return 1 / scale;
    }

    private static double[] BothDeviations(double[] cells)
    {
        double deviation = ArrayStatistics.StandardDeviation(cells);
        return [deviation, deviation * Math.Sqrt(1 - (1.0 / cells.Length))];
    }

    private static double Quantile(double[] cells, double share) =>
        cells.QuantileCustom(share, QuantileDefinition.Excel);

    private static Summary Smooth(string name, string words, Func<double[], double[]> of) =>
        new(name, words, of, n => 1 / Math.Sqrt(n));

    private static Summary Exact(string name, string words, Func<double[], double[]> of) =>
        new(name, words, of, _ => 0);
}
