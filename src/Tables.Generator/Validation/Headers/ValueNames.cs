using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Generator.Validation.Headers;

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
        .. Measure.All.Select(measure => Entry(measure.Name, new Facts { Measure = measure })),
    ]);

    // Our own table of the rules of thumb is headed so.
    private static readonly Dictionary<string, Facts> Rules = new(
        from measure in Measure.All
        from rule in measure.Rules
        select KeyValuePair.Create($"{measure.Symbol} {rule.Formula}", new Facts { Measure = measure, Quantity = Quantity.Rate, Rule = rule }));

    public static Facts? Read(string heading) => OtherNames.Find(heading) is { } measure
        ? new Facts { Measure = measure, IsOfMeanAlone = true }
        : Named.GetValueOrDefault(Keys.Simplify(heading)) ?? Rules.GetValueOrDefault(heading);

    private static KeyValuePair<string, Facts> Entry(string name, Facts facts) => new(Keys.Simplify(name), facts);
}
