using MathNet.Numerics.Statistics;
using Tables.Regression.Fitting;

namespace Tables.Regression.Outliers;

/// <summary>For many rows: Bonferroni's t from a fit to the rows within three standard deviations of a trimmed start.</summary>
/// <remarks>Its size is approximate. With many rows for each coefficient, that fit and its scale are nearly those of all the clean rows.</remarks>
internal static class TrimmedTest
{
    private const double Reach = 3, MedianOfSquare = 0.454936423119573;
    private const int Starts = 30, MostRefits = 20;

    // The variance of a standard normal variable that is cut off at the reach.
    private static readonly double KeptVariance =
        1 - (Reach * Math.Sqrt(2 / Math.PI) * Math.Exp(-Reach * Reach / 2) / MathNet.Numerics.SpecialFunctions.Erf(Reach / Math.Sqrt(2)));

    public static Finding Run(Influence influence, TestSettings settings)
    {
        Fit whole = influence.Fit;
        double step = Resolution.Step(influence);
        double floor = Resolution.LeastVariance(whole, step);
        double[] squares = new double[whole.N];
        SubsetFit fit = new([.. whole.Q]);
        double variance = Start(influence, fit, squares);
        for (int refit = 1; refit <= MostRefits; refit++)
        {
            // A few rows at the edge may move for ever, and change nothing.
            if (fit.KeepWithin(squares, Reach * Reach * Math.Max(variance, floor)) <= whole.N / 2000 && refit > 1)
            {
                break;
            }

            fit.Fit(whole.Residuals);
            fit.Standardise(squares);
            variance = fit.ResidualSquares() / Math.Max(1, fit.Size - whole.Rank) / KeptVariance;
            settings.Progress?.Invoke(1 - Math.Pow(0.5, refit));
        }

        for (int row = 0; row < whole.N && step > 0; row++)
        {
            squares[row] *= Math.Pow(Resolution.SureShare(fit.Residuals[row], step), 2);
        }

        variance = Math.Max(variance, floor);
        double robust = Bonferroni.PValue(Math.Sqrt(squares.Max() / variance), whole.N, whole.Rank);
        double bound = variance * Math.Pow(Bonferroni.CutOff(whole.N, whole.Rank, settings.Alpha), 2);
        int[] rows = [.. Enumerable.Range(0, whole.N).Where(row => squares[row] > bound)];
        double pValue = Math.Min(robust, 2 * Bonferroni.PValue(influence, step));
        return new Finding(pValue, rows.Length == 0 && pValue <= settings.Alpha ? [influence.MostExtremeRow.GetValueOrDefault()] : rows);
    }

    /// <summary>Fits half of a sample of the rows, standardises all of them against that, and returns a first variance.</summary>
    private static double Start(Influence influence, SubsetFit fit, double[] squares)
    {
        Fit whole = influence.Fit;
        int[] sample = influence.Shuffle.Sample(Math.Max(Shuffle.Enough, 10 * whole.Rank));
        double[] Sampled(double[] column) => Array.ConvertAll(sample, row => column[row]);
        bool[] isFar = Outskirts.Find([.. whole.Terms.Select(term => term with { Values = Sampled(term.Values) })], OutlierSearch.StartLevel);
        SubsetFit small = new([.. whole.Q.Select(Sampled)]);
        int starts = (int)Math.Clamp(1e8 / sample.Length / whole.Rank / whole.Rank, 0, Starts);
        new TrimmedStart(whole.Rank, isFar, starts)
            .Find(small, Resolution.Untied(influence, sample), new double[sample.Length]);

        foreach ((int row, double member) in sample.Zip(small.Members))
        {
            fit.Members[row] = member;
        }

        fit.Fit(whole.Residuals);
        fit.Standardise(squares);
        return ArrayStatistics.MedianInplace(Sampled(squares)) / MedianOfSquare;
    }
}
