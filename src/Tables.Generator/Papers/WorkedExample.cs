using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Documents;
using Tables.Input.Syntax;

namespace Tables.Generator.Papers;

/// <summary>One of the cut-offs in the papers' worked examples, which have 275 rows.</summary>
internal sealed record WorkedExample(string Paper, int Table, string Quantity, double? Alpha, Comparison Comparison)
{
    public const string Name = "worked-examples", RuleOfThumb = "dffits-rule-of-thumb";

    public Paper Source => Papers.Paper.All.Single(paper => paper.Key == Paper);

    public static WorkedExample[] All() => [.. PrintedTable.ReadRows(Name).Select(Compare)];

    public static Records Records(IEnumerable<WorkedExample> examples) => new(
        ["paper", "table", "quantity", "alpha", .. Comparison.Columns],
        examples.Select(example => (Datum[])[example.Paper, example.Table, example.Quantity, example.Alpha, .. example.Comparison.Record]));

    private static WorkedExample Compare(string[] row)
    {
        (string paper, string quantity, int n, int p) =
            (row[0], row[2], PrintedTable.Integer(row[4]), PrintedTable.Integer(row[5]));
        double? alpha = row[3].Length > 0 ? Numeral.Invariant(row[3]).Value : null;
        Comparison comparison = quantity switch
        {
            "ucl" => Comparison.Of(paper == "hadi" ? Measure.Hadi : Measure.Wk2, null, n, p, row[6]),

            // A rule of thumb states no level, so it is set beside the 5% points.
            RuleOfThumb =>
                Comparison.Of(Measure.Dffits, 0.05, n, p, row[6]) with { Reproduced = 2 * Math.Sqrt((p + 1.0) / n) },
            "t" when alpha is { } level => Comparison.Of(Measure.T, level, n, p, row[6]) with { Reproduced = Recipe.StudentPoint(n - p - 2, level) },
            _ => Comparison.Of(Domain.Statistic(quantity), alpha, n, p, row[6]),
        };
        return new WorkedExample(paper, PrintedTable.Integer(row[1]), quantity, alpha, comparison);
    }
}
