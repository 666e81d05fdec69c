using System.Diagnostics;
using Tables.Distributions;

namespace Tables.Benchmarks;

/// <summary>The 100,000 quantiles of quantiles.R and quantiles.py, in C#.</summary>
internal static class ManyQuantiles
{
    /// <summary>The least of five runs, in microseconds for each quantile.</summary>
    public static double Time() => Enumerable.Range(0, 5).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        foreach (Statistic statistic in (Statistic[])[Statistic.Hadi, Statistic.WelschKuhSquared])
        {
            for (int i = 0; i < 50_000; i++)
            {
                InfluenceDistribution.Exact(statistic, 13 + (i / 10), 1 + (i % 10)).InverseUpperTail(0.05);
            }
        }

        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / 100_000;
    });
}
