using Tables.Reference;
using Tables.Regression;

namespace Tables.Benchmarks;

/// <summary>The verdict on calibrations, whose spread may grow with the standard, as in docs/outliers.md.</summary>
internal static class CalibrationRates
{
    public static void Print(int samples)
    {
        Console.WriteLine("| standards | a | growing: a fault, a good row named | equal: the same | equal: an outlier of 9 sd named |");
        foreach ((string name, Calibration design) in Calibration.Designs)
        {
            foreach (double floor in (double[])[0.2, 1])
            {
                double Rate(IEnumerable<OutlierVerdict> verdicts, Func<OutlierVerdict, bool> holds) => 100.0 * verdicts.Count(holds) / samples;
                OutlierVerdict[] Verdicts(Func<Random, Simulated> draw) =>
                    [.. ParallelEnumerable.Range(0, samples).Select(seed => draw(new Random(1000 + seed)).Fit.TestOutliers())];
                string Alarms(OutlierVerdict[] verdicts) =>
                    $"{Rate(verdicts, verdict => verdict.Fault != ModelFault.None):F0}, {Rate(verdicts, verdict => verdict.Rows.Count > 0):F0}";

                string growing = Alarms(Verdicts(random => design.Draw(random, floor, growth: 0.05)));
                string equal = Alarms(Verdicts(random => design.Draw(random, floor, growth: 0)));
                double found = Rate(Verdicts(random => design.Draw(random, floor, growth: 0, outlier: 9)), verdict => verdict.Rows.Contains(0));
                Console.WriteLine($"| {name} | {floor} | {growing} | {equal} | {found:F0} |");
            }
        }
    }
}
