using MathNet.Numerics.Distributions;
using Tables.Reference;
using Tables.Regression;

namespace Tables.Benchmarks;

/// <summary>How often the verdict finds a model's fault, and how often it blames a row for it, as in docs/outliers.md.</summary>
internal static class FaultRates
{
    private static readonly int[] Sizes = [40, 150, 1000];

    private static readonly Scene[] Scenes =
    [
        new("needs a log", ModelFault.Scale, 0, (x, z, e) => Math.Exp(0.3 * (x + z + e))),
        new("a fan", ModelFault.Spread, 0, (x, z, e) => x + z + (e * Math.Exp(0.4 * x))),
        new("a curve", ModelFault.Curve, 0, (x, z, e) => x + z + (0.7 * x * x) + e),
        new("an interaction", ModelFault.Curve, 0, (x, z, e) => x + z + (x * z) + e),
        new("exponential errors", ModelFault.Tails, 0, (x, z, e) => 10 + x + z - Math.Log(Normal.CDF(0, 1, e))),
        new("t errors on 3 df", ModelFault.Tails, 0, (x, z, e) => x + z + StudentT.InvCDF(0, 1, 3, Normal.CDF(0, 1, e))),
        new("one outlier", ModelFault.None, 1, (x, z, e) => 15 + x + z + e),
        new("three outliers", ModelFault.None, 3, (x, z, e) => 15 + x + z + e),
        new("needs a log, with one outlier", ModelFault.Scale, 1, (x, z, e) => Math.Exp(0.3 * (x + z + e))),
    ];

    /// <param name="only">The values of n to run, or none for all.</param>
    /// <param name="samples">How many to draw of each.</param>
    public static void Print(string[] only, int samples)
    {
        Console.WriteLine("| data | n | a fault | the right fault | all outliers named | both | a good row named |");
        foreach (Scene scene in Scenes)
        {
            foreach (int n in Sizes.Where(size => only.Length == 0 || only.Contains($"{size}")))
            {
                Random random = new(n);
                OutlierVerdict[] verdicts = [.. Enumerable.Range(0, samples).Select(_ => Simulated.Of(scene.Y, n, random, scene.Outliers).Fit.TestOutliers())];
                Func<OutlierVerdict, bool>[] outcomes =
                [
                    verdict => verdict.Fault != ModelFault.None,
                    scene.HasRightFault,
                    scene.NamesAll,
                    verdict => scene.HasRightFault(verdict) && scene.NamesAll(verdict),
                    verdict => verdict.Rows.Any(row => row >= scene.Outliers),
                ];
                Console.WriteLine($"| {scene.Name} | {n:N0} | {string.Join(" | ", outcomes.Select(outcome => $"{100.0 * verdicts.Count(outcome) / samples:F1}"))} |");
            }
        }
    }

    private sealed record Scene(string Name, ModelFault Fault, int Outliers, Func<double, double, double, double> Y)
    {
        public bool HasRightFault(OutlierVerdict verdict) => verdict.Fault == Fault;

        public bool NamesAll(OutlierVerdict verdict) => verdict.Rows.Count(row => row < Outliers) == Outliers;
    }
}
