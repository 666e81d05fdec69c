using Tables.Reference;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Benchmarks;

/// <summary>The verdict on a line along time, with independent or autoregressive errors, as in docs/outliers.md.</summary>
internal static class SeriesRates
{
    private const int N = 100;

    private static readonly (double Correlation, double Bend, int Samples)[] Scenes = [(0, 0, 1000), (0, 0.004, 200), (0.4, 0, 200), (0.7, 0, 200)];

    public static void Print()
    {
        Console.WriteLine("| correlation | bend | samples | any fault | dependence | curve | a row named |");
        foreach ((double correlation, double bend, int samples) in Scenes)
        {
            OutlierVerdict[] verdicts = [.. ParallelEnumerable.Range(0, samples).Select(seed => InOrder(Simulated.Series(N, correlation, bend, new Random(seed))))];
            Func<OutlierVerdict, bool>[] outcomes =
            [
                verdict => verdict.Fault != ModelFault.None,
                verdict => verdict.Fault == ModelFault.Dependence,
                verdict => verdict.Fault == ModelFault.Curve,
                verdict => verdict.Rows.Count > 0,
            ];
            Console.WriteLine($"| {correlation} | {bend} | {samples:N0} | {string.Join(" | ", outcomes.Select(outcome => $"{100.0 * verdicts.Count(outcome) / samples:F1}"))} |");
        }
    }

    private static OutlierVerdict InOrder(Simulated data)
    {
        Problem problem = Arguments.ToProblem(data.X, data.Y, null, intercept: true) with { Times = [.. data.X.Select(x => x[0])] };
        return new OutlierVerdict(new Influence(new Fit(problem)), new TestSettings(0.05, Threads: 1));
    }
}
