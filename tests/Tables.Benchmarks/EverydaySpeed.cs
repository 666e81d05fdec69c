using System.Diagnostics;
using Tables.Distributions;

namespace Tables.Benchmarks;

/// <summary>Microseconds for a quantile of t, χ² and F, on the cells of everyday.cpp. Each cell makes its law afresh.</summary>
internal static class EverydaySpeed
{
    private static readonly double[] Alphas = [0.25, 0.1, 0.05, 0.025, 0.01, 0.005, 0.001, 1e-6];
    private static readonly double[] Degrees = [.. Enumerable.Range(1, 30), 40, 50, 60, 80, 100, 120, 200, 500, 1000, 10_000];

    public static void Print() => Console.WriteLine(string.Join(
        ' ',
        Time([0], (df, _) => SamplingDistribution.StudentT(df)),
        Time([0], (df, _) => SamplingDistribution.ChiSquared(df)),
        Time(Degrees, SamplingDistribution.F)));

    private static double Time(double[] seconds, Func<double, double, SamplingDistribution> law)
    {
        (double Df, double Df2, double Alpha)[] cells = [.. from df in Degrees from df2 in seconds from alpha in Alphas select (df, df2, alpha)];
        double least = double.PositiveInfinity;
        for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 1.5;)
        {
            long start = Stopwatch.GetTimestamp();
            foreach ((double df, double df2, double alpha) in cells)
            {
                law(df, df2).InverseUpperTail(alpha);
            }

            least = Math.Min(least, Stopwatch.GetElapsedTime(start).TotalMicroseconds / cells.Length);
        }

        return least;
    }
}
