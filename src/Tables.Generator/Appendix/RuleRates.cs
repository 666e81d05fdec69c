using Tables.Generator.Documents;
using Tables.Generator.Grids;

namespace Tables.Generator.Appendix;

/// <summary>The true false-alarm rates of the usual rules of thumb.</summary>
internal static class RuleRates
{
    private static readonly (int N, int P)[] Sizes =
        [.. from p in (int[])[1, 2, 3, 5, 10] from n in (int[])[15, 30, 50, 100, 1000] select (n, p)];

    public static Records Records() => new(
        ["statistic", "rule", "n", "p", "lower", "upper", "rate"],
        from rule in RuleOfThumb.All
        from size in Sizes
        let band = rule.Band(size.N, size.P)
        select new Datum[] { rule.Measure.Name, rule.Formula, size.N, size.P, band.Lower, band.Upper, rule.FalseAlarmRate(size.N, size.P) });

    public static Table Table() => new(
        "True false-alarm rates of the usual rules of thumb",
        [new("p"), new("n"), .. RuleOfThumb.All.Select(rule => new Column(rule.Formula, rule.Measure.Symbol))],
        [.. Sizes.Select(size => (Entry[])[size.P, size.N, .. RuleOfThumb.All.Select(rule => Entry.Rate(rule.FalseAlarmRate(size.N, size.P)))])])
    {
        Stubs = 2,
        Sheet = "rules of thumb",
        Note = "The share of clean rows above each cut-off, or outside the two for the covariance ratio. Method: exact.",
    };
}
