using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Validation.Headers;

/// <summary>Knows the headings that stand over values, and not over keys.</summary>
internal static class ValueNames
{
    private static readonly string[] Plain =
    [
        "value", "values", "criticalvalue", "criticalvalues", "critical", "crit", "cv", "cutoff", "cutoffvalue",
        "quantile", "threshold", "printed", "given", "x", "observed",
    ];

    private static readonly Dictionary<string, Facts> Named = new(
    [
        .. Plain.Select(name => Entry(name, Facts.None)),
        .. new[] { "pvalue", "pval", "prob", "probability" }.Select(name => Entry(name, new Facts { Quantity = Quantity.PValue })),
        Entry("mean", new Facts { Quantity = Quantity.Mean }),
        Entry("sd", new Facts { Quantity = Quantity.Deviation }),
        Entry("ucl", new Facts { Quantity = Quantity.Limit }),
        .. Measure.All.Where(measure => measure != Everyday.F).Select(measure => Entry(measure.Name, new Facts { Measure = measure })),
    ]);

    // Our own table of the rules of thumb is headed so.
    private static readonly Dictionary<string, Facts> Rules = new(
        from measure in Measure.All
        from rule in measure.Rules
        select KeyValuePair.Create($"{measure.Symbol} {rule.Formula}", new Facts { Measure = measure, Quantity = Quantity.Rate, Rule = rule }));

    public static Facts? Read(string heading) => (OtherNames.Find(heading), Constant(heading)) switch
    {
        ({ } measure, _) => new Facts { Measure = measure, IsOfMeanAlone = true },
        (_, { } constant) => new Facts { Measure = constant },
        _ => Named.GetValueOrDefault(Keys.Simplify(heading)) ?? Rules.GetValueOrDefault(heading),
    };

    /// <summary>Books set the digit of d2 as a subscript.</summary>
    public static Measure? Constant(string heading) => heading.Length > 8
        ? null
        : ChartConstant.Find(string.Concat(heading.Where(letter => !" _${}".Contains(letter, StringComparison.Ordinal)).Select(letter => letter is >= '₀' and <= '₉' ? (char)(letter - '₀' + '0') : letter)));

    private static KeyValuePair<string, Facts> Entry(string name, Facts facts) => new(Keys.Simplify(name), facts);
}
