using System.Runtime.CompilerServices;
using Tables.Distributions;
using Tables.Regression.Numerics;

namespace Tables.Regression.Fitting;

/// <summary>What the diagnostics of one row are made of. NaN stands for a value that does not exist.</summary>
/// <param name="E">The residual.</param>
/// <param name="H">The leverage.</param>
/// <param name="Variance">s² of the whole fit.</param>
/// <param name="DeletedVariance">s² without the row.</param>
/// <param name="Rank">The number of coefficients.</param>
internal readonly record struct RowParts(double E, double H, double Variance, double DeletedVariance, int Rank);

/// <summary>What deleting each row would do to a fit, from the deletion formulas.</summary>
internal sealed class Influence
{
    private const double FullLeverage = 1 - 1e-11;

    // Where one row holds all but this share of a sum, the difference has lost its digits. Few rows can, so they are summed afresh.
    private const double LeastRemainder = 1e-4;

    private readonly double[] leverages, deletedSquares, ratios, scales;
    private readonly Lazy<Design> design;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Influence(Fit fit)
    {
        Fit = fit;
        leverages = LeveragesOf(fit);
        design = new(() => new Design(leverages));
        scales = Array.ConvertAll(fit.InverseRows, Vectors.Norm);
        deletedSquares = new double[fit.N];
        ratios = new double[fit.N];
        double centre = fit.Centre(_ => true);
        double weight = Enumerable.Range(0, fit.N).Sum(fit.Weight);
        for (int row = 0; row < fit.N; row++)
        {
            double squares = ResidualSquaresWithout(row);
            double total = TotalSquaresWithout(row, centre, weight);
            bool hasRatio = total > 0 && fit.RSquared > 0;
            deletedSquares[row] = leverages[row] == 1 ? double.NaN : squares;
            ratios[row] = hasRatio ? Math.Max(0, 1 - (squares / total)) / fit.RSquared : double.NaN;
        }
    }

    public Fit Fit { get; }

    /// <summary>The leverages, prepared for the laws under <c>design</c>.</summary>
    public Design Design => design.Value;

    public double Leverage(int row) => leverages[row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowParts Parts(int row) => new(
        double.IsNaN(deletedSquares[row]) ? double.NaN : Fit.Residuals[row],
        leverages[row],
        Fit.Variance,
        deletedSquares[row] / (Fit.N - Fit.Rank - 1),
        Fit.Rank);

    /// <summary>R² without the row, over R².</summary>
    public double DeterminationRatio(int row) => ratios[row];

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

    /// <summary>How far deleting a row moves each coefficient, in standard errors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Dfbetas(int row)
    {
        double[] q = new double[Fit.Rank], shifts = new double[Fit.Rank];
        for (int j = 0; j < q.Length; j++)
        {
            q[j] = Fit.Q[j][row];
        }

        RowParts parts = Parts(row);
        double pull = parts.E / (1 - parts.H) / Math.Sqrt(parts.DeletedVariance);
        for (int j = 0; j < q.Length; j++)
        {
            shifts[j] = Vectors.Dot(Fit.InverseRows[j], q) * pull / scales[j];
        }

        return shifts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] LeveragesOf(Fit fit)
    {
        double[] sums = new double[fit.N];
        foreach (double[] column in fit.Q)
        {
            for (int i = 0; i < column.Length; i++)
            {
                sums[i] += column[i] * column[i];
            }
        }

        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = sums[i] > FullLeverage ? 1 : sums[i];
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ResidualSquaresWithout(int row)
    {
        if (Fit.IsPerfect)
        {
            return double.NaN;
        }

        double rest = 1 - leverages[row];
        double e = Fit.Residuals[row];
        double squares = rest == 0 ? Fit.ResidualSquares : Fit.ResidualSquares - (e * e / rest);
        if (squares >= LeastRemainder * Fit.ResidualSquares)
        {
            return squares;
        }

        double afresh = Fit.ResidualSquaresWithout([row]);
        return afresh > Fit.Noise / (rest * rest) / 4 ? afresh : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TotalSquaresWithout(int row, double centre, double totalWeight)
    {
        double weight = Fit.Weight(row);
        double distance = Fit.Problem.Response[row] - centre;
        double moveOfCentre = Fit.Problem.HasIntercept ? totalWeight / (totalWeight - weight) : 1;
        double total = Fit.TotalSquares - (weight * distance * distance * moveOfCentre);
        return total > LeastRemainder * Fit.TotalSquares ? total : TotalSquaresAfresh(row);
    }

    private double TotalSquaresAfresh(int row) => Fit.TotalSquaresOf(other => other != row);
}
