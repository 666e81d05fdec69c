using MathNet.Numerics.Distributions;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Outliers;

/// <summary>Where the ordered studentized residuals of clean errors lie on a design, by simulation (Atkinson, 1981).</summary>
internal static class Envelope
{
    private const int MostRanks = 200;

    /// <summary>A pointwise 95% band, at enough of the ranks to draw it.</summary>
    public static (int Rank, double Low, double High)[] Simulate(Influence influence, int threads)
    {
        int n = influence.RowsWithResiduals;
        int Rank(int step) => (int)Math.Round((n - 1) * Normal.CDF(0, 1, 10.0 * ((step / (double)MostRanks) - 0.5)));
        int[] ranks = n <= MostRanks
            ? [.. Enumerable.Range(0, n)]
            : [.. Enumerable.Range(0, MostRanks + 1).Select(Rank).Distinct()];

        // Of 40k − 1 samples, the k-th from either end leaves 2.5% beyond it.
        int k = (int)Math.Clamp(1e6 / n / influence.Fit.Rank, 1, 25);
        double[][] samples = new double[(40 * k) - 1][];
        Parallel.For(0, samples.Length, new ParallelOptions { MaxDegreeOfParallelism = threads }, index =>
        {
            double[] ordered = Ordered(influence, Shuffle.Stream(1, index));
            samples[index] = Array.ConvertAll(ranks, rank => ordered[rank]);
        });

        return [.. ranks.Select((rank, place) => samples.Select(sample => sample[place]).Order().ToArray() is var all ? (rank, all[k - 1], all[^k]) : default)];
    }

    private static double[] Ordered(Influence influence, Random random)
    {
        Fit fit = influence.Fit;
        double[] errors = new double[fit.N];
        Normal.Samples(random, errors, 0, 1);
        fit.TakeOutFit(errors);
        double squares = Vectors.Dot(errors, errors);
        double Studentized(int row)
        {
            double scaled = errors[row] / Math.Sqrt(1 - influence.Leverage(row));
            return scaled * Math.Sqrt((fit.N - fit.Rank - 1) / Math.Max(0, squares - (scaled * scaled)));
        }

        double[] all = [.. Enumerable.Range(0, fit.N).Where(row => influence.Leverage(row) < 1).Select(Studentized)];
        Array.Sort(all);
        return all;
    }
}
