using System.Runtime.CompilerServices;
using Tables.Catalogue.Statistics;
using Tables.Distributions;

namespace Tables.Generator.Regression;

/// <summary>Each row's diagnostics, from the deletion formulas. NaN stands for a value that does not exist, and is never shown.</summary>
internal sealed class Influence
{
    private const double FullLeverage = 1 - 1e-11;

    private readonly double[] leverages, deletedSquares, ratios, scales;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Influence(Fit fit)
    {
        Fit = fit;
        (leverages, deletedSquares, ratios) = (new double[fit.N], new double[fit.N], new double[fit.N]);
        scales = Array.ConvertAll(fit.InverseRows, Vectors.Norm);
        foreach (double[] column in fit.Q)
        {
            for (int i = 0; i < column.Length; i++)
            {
                leverages[i] += column[i] * column[i];
            }
        }

        double centre = fit.Centre(_ => true), weight = Enumerable.Range(0, fit.N).Sum(fit.Weight);
        for (int i = 0; i < fit.N; i++)
        {
            double h = leverages[i] = leverages[i] > FullLeverage ? 1 : leverages[i], e = fit.Residuals[i], w = fit.Weight(i), y = fit.Model.Response[i] - centre;
            double squares = h == 1 ? fit.ResidualSquares : fit.ResidualSquares - (e * e / (1 - h));
            double total = fit.TotalSquares - (w * y * y * (fit.Model.HasIntercept ? weight / (weight - w) : 1));

            // Where one row holds nearly all of a sum, the difference has lost its digits. Few rows can, so they are summed afresh.
            if (squares < 1e-4 * fit.ResidualSquares && !fit.IsPerfect)
            {
                squares = fit.ResidualSquaresWithout([i]) is var afresh && afresh > fit.Noise / ((1 - h) * (1 - h)) / 4 ? afresh : 0;
            }

            total = total > 1e-4 * fit.TotalSquares ? total : TotalWithout(fit, i);
            deletedSquares[i] = h == 1 || fit.IsPerfect ? double.NaN : squares;
            ratios[i] = total > 0 && fit.RSquared > 0 && !fit.IsPerfect ? Math.Max(0, 1 - (squares / total)) / fit.RSquared : double.NaN;
        }
    }

    public Fit Fit { get; }

    public IEnumerable<double> Leverages => leverages;

    /// <summary>Whether the other rows fit perfectly, which makes this row's t infinite.</summary>
    public bool IsSoleMisfit(int row) => deletedSquares[row] == 0;

    /// <summary>The first part of Hadi's measure.</summary>
    public double Potential(int row) => leverages[row] < 1 ? leverages[row] / (1 - leverages[row]) : double.NaN;

    /// <summary>The second part of Hadi's measure. SSE − e² is written as SSE(i) + g·e², which cannot cancel.</summary>
    public double ResidualPart(int row)
    {
        double square = Fit.Residuals[row] * Fit.Residuals[row];
        return Fit.Rank * square / ((1 - leverages[row]) * (deletedSquares[row] + (Potential(row) * square)));
    }

    /// <summary>A statistic of one row; r, t and DFFITS have the sign of the residual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Value(Measure measure, int row)
    {
        double h = leverages[row], e = double.IsNaN(deletedSquares[row]) ? double.NaN : Fit.Residuals[row];
        double variance = Fit.Variance, deleted = deletedSquares[row] / (Fit.N - Fit.Rank - 1);
        return measure.Name switch
        {
            "leverage" => h,
            "v" => Math.Sqrt(1 - h),
            "u" => Math.Abs(e) / Math.Sqrt(variance),
            "r" => e / Math.Sqrt(variance * (1 - h)),
            "t" => e / Math.Sqrt(deleted * (1 - h)),
            "dffits" => e * Math.Sqrt(h / deleted) / (1 - h),
            "wk2" => e * e * h / (deleted * (1 - h) * (1 - h)),
            "cook" => e * e * h / (Fit.Rank * variance * (1 - h) * (1 - h)),
            "hadi" => Potential(row) + ResidualPart(row),
            "covratio" => Math.Pow(deleted / variance, Fit.Rank) / (1 - h),
            _ => ratios[row],
        };
    }

    /// <summary>How far deleting a row moves each coefficient, in standard errors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Dfbetas(int row)
    {
        double[] q = new double[Fit.Rank], shifts = new double[Fit.Rank];
        for (int j = 0; j < q.Length; j++)
        {
            q[j] = Fit.Q[j][row];
        }

        double pull = Fit.Residuals[row] / (1 - leverages[row]) / Math.Sqrt(deletedSquares[row] / (Fit.N - Fit.Rank - 1));
        for (int j = 0; j < q.Length; j++)
        {
            shifts[j] = Vectors.Dot(Fit.InverseRows[j], q) * pull / scales[j];
        }

        return shifts;
    }

    private static double TotalWithout(Fit fit, int row) => fit.TotalSquaresOf(other => other != row);
}
