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
internal readonly record struct RowParts(double E, double H, double Variance, double DeletedVariance, int Rank)
{
    public double T => E / Math.Sqrt(DeletedVariance * (1 - H));
}

/// <summary>What deleting each row would do to a fit, from the deletion formulas.</summary>
internal sealed class Influence
{
    private const double FullLeverage = 1 - 1e-11;

    // Where one row holds all but this share of a sum, the difference has lost its digits. Few rows can, so they are summed afresh.
    private const double LeastRemainder = 1e-4;

    private readonly double[] leverages, deletedSquares, studentized, ratios, scales;
    private readonly Spare spare;
    private readonly Lazy<Design> design;
    private readonly Lazy<Shuffle> shuffle;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Influence(Fit fit)
    {
        Fit = fit;
        leverages = LeveragesOf(fit);
        RowsWithResiduals = leverages.Length - leverages.AsSpan().Count(1);
        spare = new Spare(fit.N);
        design = new(() => new Design(leverages));
        shuffle = new(() => new Shuffle(this));
        scales = Array.ConvertAll(fit.InverseRows, Vectors.Norm);
        deletedSquares = new double[fit.N];
        studentized = new double[fit.N];
        ratios = new double[fit.N];
        double largest = -1;
        double centre = fit.Mean;
        double weight = fit.TotalWeight;
        for (int row = 0; row < fit.N; row++)
        {
            double squares = ResidualSquaresWithout(row);
            double total = TotalSquaresWithout(row, centre, weight);
            bool hasRatio = total > 0 && fit.RSquared > 0;
            deletedSquares[row] = leverages[row] == 1 ? double.NaN : squares;
            ratios[row] = hasRatio ? Math.Max(0, 1 - (squares / total)) / fit.RSquared : double.NaN;
            studentized[row] = Parts(row).T;
            if (Math.Abs(Studentized(row)) is var size && size > largest)
            {
                largest = size;
                MostExtremeRow = row;
            }
        }
    }

    public Fit Fit { get; }

    /// <summary>The number of rows whose leverage is below 1.</summary>
    public int RowsWithResiduals { get; }

    /// <summary>The row with the largest |t|, or null if no row has one.</summary>
    public int? MostExtremeRow { get; }

    /// <summary>The leverages, prepared for the laws under <c>design</c>.</summary>
    public Design Design => design.Value;

    public Shuffle Shuffle => shuffle.Value;

    /// <summary>Null if the problem has nothing to diagnose.</summary>
    public static Influence? TryOf(Problem problem) => Fit.TryOf(problem) is { } fit ? new Influence(fit) : null;

    public double Leverage(int row) => leverages[row];

    /// <summary>The externally studentized residual t.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Studentized(int row) => studentized[row];

    /// <summary>The largest |t| that other residuals would have on this design.</summary>
    public double LargestStudentized(double[] residuals)
    {
        double share = residuals.Select((e, row) => leverages[row] < 1 ? e * e / (1 - leverages[row]) : 0).Max() / Vectors.Dot(residuals, residuals);
        return Math.Sqrt((Fit.N - Fit.Rank - 1) * share / Math.Max(0, 1 - share));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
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

    public int[] SoleMisfits() => Places.Of(deletedSquares, 0.0);

    public int[] RowsOfFullLeverage() => Places.Of(leverages, 1.0);

    /// <summary>The first part of Hadi's measure.</summary>
    public double Potential(int row) => leverages[row] < 1 ? leverages[row] / (1 - leverages[row]) : double.NaN;

    /// <summary>The second part of Hadi's measure. SSE − e² is written as SSE(i) + g·e², which cannot cancel.</summary>
    public double ResidualPart(int row)
    {
        double square = Fit.Residuals[row] * Fit.Residuals[row];
        return Fit.Rank * square / ((1 - leverages[row]) * (deletedSquares[row] + (Potential(row) * square)));
    }

    /// <summary>A row's DFBETAS over its t. DFBETAS is how far deleting the row moves a coefficient, in standard errors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Multiplier(int term, int row)
    {
        double[] inverse = Fit.InverseRows[term];
        double sum = 0;
        for (int j = term; j < inverse.Length; j++)
        {
            sum += inverse[j] * Fit.Q[j][row];
        }

        return sum / (scales[term] * Math.Sqrt(1 - leverages[row]));
    }

    /// <summary>A coefficient of the fit without a row.</summary>
    public double CoefficientWithout(int term, int row) =>
        Fit.Coefficients[term] - (Multiplier(term, row) * scales[term] * Fit.Residuals[row] / Math.Sqrt(1 - leverages[row]));

    /// <summary><see cref="Multiplier"/> for every row, which is quicker by columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Spare.Loan Multipliers(int term)
    {
        Spare.Loan loan = spare.Lend();
        double[] all = loan.Column ?? [];
        double[][] columns = [.. Fit.Q.Skip(term)];
        for (int start = 0; start < all.Length; start += Vectors.Block)
        {
            Span<double> block = all.AsSpan(start, Math.Min(Vectors.Block, all.Length - start));
            block.Clear();
            Columns.AddCombination(block, Fit.InverseRows[term].AsSpan(term), columns, start, sign: 1);
            for (int i = 0; i < block.Length; i++)
            {
                block[i] /= scales[term] * Math.Sqrt(1 - leverages[start + i]);
            }
        }

        return loan;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] LeveragesOf(Fit fit)
    {
        double[] sums = new double[fit.N];
        foreach (double[] column in fit.Q)
        {
            Vectors.AddProducts(sums, column, column);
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
        return total > LeastRemainder * Fit.TotalSquares ? total : Fit.Totals(leftOut: [row]).Squares;
    }
}
