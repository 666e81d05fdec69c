using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Documents;

namespace Tables.Generator.Appendix;

/// <summary>The true false-alarm rates of the usual rules of thumb.</summary>
internal static class RuleRates
{
    private static readonly (int N, int P)[] Sizes =
        [.. from p in (int[])[1, 2, 3, 5, 10] from n in (int[])[15, 30, 50, 100, 1000] select (n, p)];

    // The leverage and the residual come before the statistics that combine them.
    private static readonly (Measure Measure, RuleOfThumb Rule)[] Rules =
    [
        .. from measure in new[] { Measure.Leverage, Measure.R, Measure.Cook }.Union(Measure.All)
           from rule in measure.Rules
           select (measure, rule),
    ];

    public static Records Records() => new(
        ["statistic", "rule", "n", "p", "lower", "upper", "rate"],
        from item in Rules
        from size in Sizes
        let band = item.Rule.At(size.N, size.P)
        select new Datum[] { item.Measure.Name, item.Rule.Formula, size.N, size.P, band.Lower, band.Upper, Rate(item.Measure, item.Rule, size) });

    public static Table Table() => new(
        "True false-alarm rates of the usual rules of thumb",
        [new("p"), new("n"), .. Rules.Select(item => new Column(item.Rule.Formula, item.Measure.Symbol))],
        [.. Sizes.Select(size => (Entry[])[size.P, size.N, .. Rules.Select(item => Entry.Rate(Rate(item.Measure, item.Rule, size)))])])
    {
        Stubs = 2,
        Sheet = "rules of thumb",
        Topic = "rules of thumb",
        Note = "The share of clean rows above each cut-off, or outside the two for the covariance ratio. Method: exact.",
    };

    private static double? Rate(Measure measure, RuleOfThumb rule, (int N, int P) size) =>
        Calculator.FalseAlarmRate(Cell.Usual(measure, Method.Exact, size.N, size.P, 0), rule.At(size.N, size.P));
}
