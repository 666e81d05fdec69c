using Tables.Reference;

namespace Tables.Benchmarks;

/// <summary>The peak and mean relative error of quantiles against the reference values, as a Markdown table.</summary>
internal static class Accuracy
{
    private static readonly string[] Regions = ["Papers' grid", "n − p ≤ 10", "n − p > 10, n ≤ 2,000", "n > 2,000", "α < 10⁻²⁰"];

    private static readonly string[] EverydayFiles = ["everyday.csv", "everyday-corners.csv", "everyday-ranges.csv"];

    public static void Print()
    {
        ILookup<(string, int), double> errors = ReferenceData.Points("grid.csv").Select(point => (Point: point, Region: 0))
            .Concat(ReferenceData.Points("corners.csv").Concat(ReferenceData.Points("tails.csv")).Where(point => point.Probability >= 1e-100).Select(point => (Point: point, Region: Region(point))))
            .ToLookup(item => (item.Point.Statistic, item.Region), item => item.Point.QuantileError());
        Console.WriteLine($"| Statistic | {string.Join(" | ", Regions)} |\n|---|{string.Concat(Regions.Select(_ => "---|"))}");
        foreach (string name in ReferenceData.Names)
        {
            IEnumerable<string> cells = Regions.Select((_, region) => errors[(name, region)])
                .Select(found => found.Any() ? FormattableString.Invariant($"{found.Max():0e0} / {found.Average():0e0}").Replace("0e0", "0", StringComparison.Ordinal) : "–");
            Console.WriteLine($"| `{name}` | {string.Join(" | ", cells)} |");
        }

        IEnumerable<EverydayPoint> everyday = EverydayFiles.SelectMany(ReferenceData.Rows).Select(row => new EverydayPoint(row));
        foreach (IGrouping<(string, double), EverydayPoint> law in everyday.GroupBy(point => (point.Row[0], point.Tolerance)))
        {
            Console.WriteLine(FormattableString.Invariant($"{law.Key}: {law.Count()} values, peak {law.Max(point => Math.Abs((point.Ours() / point.Value) - 1)):0e0}"));
        }
    }

    private static int Region(ReferencePoint point) => point.Probability < 1e-20 ? 4 : point.N - point.P <= 10 ? 1 : point.N <= 2000 ? 2 : 3;
}
