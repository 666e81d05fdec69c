using System.Globalization;
using MathNet.Numerics.Random;
using Tables.Reference;
using Tables.Regression;

namespace Tables.Benchmarks;

/// <summary>The size and power of the outlier test, as in docs/outliers.md.</summary>
internal static class OutlierRates
{
    private static readonly (int N, int P, int Samples)[] Sizes =
        [(15, 3, 1000), (40, 3, 500), (150, 5, 250), (501, 10, 600), (10_000, 5, 400), (100_000, 3, 400)];

    private static readonly Scene[] Scenes =
    [
        new("clean", 30, 2, 0, data => data),
        new("clean", 100, 3, 0, data => data),
        new("one outlier of 4.5 sd", 30, 2, 1, data => data.WithOutlier(4.5)),
        new("one outlier of 4.5 sd", 100, 3, 1, data => data.WithOutlier(4.5)),
        new("cluster at (10, 20)", 20, 2, 3, data => data.WithCluster(3, 10, 20)),
        new("cluster at (10, 20)", 40, 3, 6, data => data.WithCluster(6, 10, 20)),
        new("cluster at (10, 10)", 100, 3, 15, data => data.WithCluster(15, 10, 10)),
        new("cluster at (10, 10)", 1000, 10, 150, data => data.WithCluster(150, 10, 10)),
    ];

    /// <param name="only">The values of n to run, or none for all.</param>
    public static void PrintSize(string[] only)
    {
        Console.WriteLine($"| n | p | samples of each | {string.Join(" | ", Simulated.Kinds)} | rounded | all |");
        foreach ((int n, int p, int samples) in Sizes.Where(size => only.Length == 0 || only.Contains($"{size.N}")))
        {
            int drawn = 0;
            Simulated Clean(string kind, int seed) => Simulated.Clean(kind, n, p, new MersenneTwister(n + seed)).WithTrend();
            (double Row, double Fault) Rates(Func<int, Simulated> draw)
            {
                drawn += samples;
                (bool Row, bool Fault)[] alarms = [.. ParallelEnumerable.Range(drawn, samples).Select(draw).Select(Alarms)];
                return (100.0 * alarms.Count(alarm => alarm.Row) / samples, 100.0 * alarms.Count(alarm => alarm.Fault) / samples);
            }

            List<(double Row, double Fault)> rates = [.. Simulated.Kinds.Select(kind => Rates(seed => Clean(kind, seed)))];
            rates.Add(Rates(seed => Clean(Simulated.Kinds[seed % Simulated.Kinds.Length], seed).Rounded()));
            rates.Add((rates.Average(rate => rate.Row), rates.Average(rate => rate.Fault)));
            Console.WriteLine($"| {n:N0} | {p} | {samples:N0} | {string.Join(" | ", rates.Select(rate => $"{rate.Row:F1}, {rate.Fault:F1}"))} |");
        }
    }

    /// <summary>Also saves the samples, so that against-robustbase.R sees the same ones.</summary>
    public static void PrintPower(string folder, int samples)
    {
        Console.WriteLine("| data | n | p | ours: all found, a good row named | Bonferroni's t at α/2 |");
        foreach ((int index, Scene scene) in Scenes.Index())
        {
            Random random = new(index);
            Simulated[] drawn = [.. Enumerable.Range(0, samples).Select(_ => scene.Spoil(Simulated.Clean("gaussian", scene.N, scene.P, random)))];
            File.WriteAllLines(Path.Combine(folder, $"{index}.csv"), drawn.SelectMany((data, sample) => Lines(data, sample, scene.Bad)));
            string ours = scene.Score(drawn.Select(data => data.Fit.TestOutliers().Rows));
            string single = scene.Score(drawn.Select(data => data.Fit.Screen(Diagnostic.ExternalResidual, 0.025, familywise: true).FlaggedRows));
            Console.WriteLine($"| {scene.Name} | {scene.N} | {scene.P} | {ours} | {single} |");
        }
    }

    private static (bool Row, bool Fault) Alarms(Simulated data)
    {
        OutlierVerdict verdict = data.Fit.TestOutliers();
        return (verdict.Rows.Count > 0, verdict.Fault != ModelFault.None);
    }

    private static IEnumerable<string> Lines(Simulated data, int sample, int bad) =>
        data.X.Select((x, row) => string.Join(',', ((double[])[sample, row < bad ? 1 : 0, data.Y[row], .. x]).Select(value => value.ToString(CultureInfo.InvariantCulture))));

    private sealed record Scene(string Name, int N, int P, int Bad, Func<Simulated, Simulated> Spoil)
    {
        public string Score(IEnumerable<IReadOnlyList<int>> named)
        {
            IReadOnlyList<int>[] all = [.. named];
            double found = all.Average(rows => rows.Count(row => row < Bad) == Bad ? 100.0 : 0);
            double blamed = all.Average(rows => rows.Any(row => row >= Bad) ? 100.0 : 0);
            return $"{(Bad > 0 ? $"{found:F0}" : "–")}, {blamed:F1}";
        }
    }
}
