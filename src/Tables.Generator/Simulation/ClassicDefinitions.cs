using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Generator.Simulation;

/// <summary>Each classic test's statistic from its definition, on a fresh normal sample. Nothing is shared with the laws.</summary>
internal static class ClassicDefinitions
{
    public static bool Serves(Measure measure) => measure.Exact is ClassicLaw || measure.IsEveryday;

    /// <summary>Null for a statistic of rows, and for Grubbs' G, which is the largest of those.</summary>
    public static Func<Random, double>? Of(Cell cell)
    {
        Measure measure = cell.Measure;
        if (!Serves(measure) || measure.IsEveryday)
        {
            return measure.IsEveryday ? EverydayDefinitions.Of(cell) : null;
        }

        if (measure.Subject == Subject.Series)
        {
            double[][] design = Cosines(cell.N, cell.P, isRough: measure == Measure.DurbinWatsonLower);
            return random => DurbinWatson(Draw(random, cell.N), design);
        }

        if (measure.IsOfGroups)
        {
            Func<double[], double> statistic = measure == Measure.Cochran ? all => all.Max() / all.Sum() : all => Math.Sqrt(all[0] / all.Average());
            return random => statistic([.. Enumerable.Range(0, cell.N).Select(_ => ArrayStatistics.Variance(Draw(random, (int)(cell["df"] ?? 0) + 1)))]);
        }

        Func<double[], double> ofOrdered = OfOrdered(measure);
        return random =>
        {
            double[] values = Draw(random, cell.N);
            Array.Sort(values);
            return ofOrdered(values);
        };
    }

    private static Func<double[], double> OfOrdered(Measure measure)
    {
        if (measure == Measure.Dixon)
        {
            return x => Math.Max(x[^1] - x[^2], x[1] - x[0]) / (x[^1] - x[0]);
        }

        if (measure == Measure.GrubbsPair)
        {
            return x => SumOfSquares(x[..^2]) / SumOfSquares(x);
        }

        (_, int j, int i) = Measure.DixonRatios.Single(ratio => ratio.Measure == measure);
        return x => (x[^1] - x[^(1 + j)]) / (x[^1] - x[i]);
    }

    private static double SumOfSquares(double[] values) => ArrayStatistics.PopulationVariance(values) * values.Length;

    private static double[] Draw(Random random, int count)
    {
        double[] values = new double[count];
        Normal.Samples(random, values, 0, 1);
        return values;
    }

    /// <summary>The intercept and the p roughest or smoothest cosines, which attain dL and dU. They are orthogonal.</summary>
    private static double[][] Cosines(int n, int p, bool isRough) =>
    [
        .. from frequency in Enumerable.Range(isRough ? n - p : 1, p).Prepend(0)
           let norm = Math.Sqrt(frequency == 0 ? n : n / 2.0)
           select Enumerable.Range(0, n).Select(row => double.CosPi(frequency * (row + 0.5) / n) / norm).ToArray(),
    ];

    private static double DurbinWatson(double[] residuals, double[][] design)
    {
        foreach (double[] column in design)
        {
            double coefficient = 0;
            for (int row = 0; row < column.Length; row++)
            {
                coefficient += column[row] * residuals[row];
            }

            for (int row = 0; row < column.Length; row++)
            {
                residuals[row] -= coefficient * column[row];
            }
        }

        return residuals.Zip(residuals.Skip(1), (before, after) => (after - before) * (after - before)).Sum() / SumOfSquares(residuals);
    }
}
