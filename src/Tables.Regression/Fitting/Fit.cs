using System.Runtime.CompilerServices;
using Tables.Regression.Numerics;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Fitting;

/// <summary>Weighted least squares. Residuals and sums of squares are on the weighted scale, on which the largest weight is 1.</summary>
internal sealed class Fit
{
    private readonly double[]? rootWeights;
    private readonly Factorisation factors = new();

    /// <exception cref="DegenerateFitException">There is nothing to diagnose.</exception>
    public Fit(Problem problem)
    {
        Problem = problem;
        LargestWeight = problem.Weights?.Max() ?? 1;
        rootWeights = problem.Weights?.Select(weight => Math.Sqrt(weight / LargestWeight)).ToArray();
        Places = new int[problem.Terms.Length];
        foreach ((int index, Term term) in problem.Terms.Index())
        {
            bool isNew = factors.TryAdd(WeighInPlace(problem.CopyOf(term)));
            Places[index] = isNew ? Terms.Count : -1;
            (isNew ? Terms : Aliased).Add(term);
        }

        RequireSomethingToDiagnose();
        double[] response = Weigh(problem.Response);
        double responseSize = Norm(response);
        double[] projection = factors.Orthogonalise(response);
        InverseRows = [.. Enumerable.Range(0, Rank).Select(factors.InverseRow)];
        Coefficients = Array.ConvertAll(InverseRows, row => Dot(row, projection));
        Residuals = Refine();
        ResidualSquares = Dot(Residuals, Residuals);
        Variance = ResidualSquares / (N - Rank);
        (Mean, TotalWeight, TotalSquares) = Totals(leftOut: []);

        // Residuals that rounding the data could explain are no residuals.
        double termSizes = Coefficients.Select((value, j) => Math.Abs(value) * Norm(factors.R[j])).Sum();
        Noise = Math.Pow(2e-15 * (responseSize + termSizes), 2);
    }

    public Problem Problem { get; }

    public int N => Problem.Response.Length;

    public int Rank => Terms.Count;

    /// <summary>The p of the laws: the rank less one.</summary>
    public int P => Rank - 1;

    public List<Term> Terms { get; } = [];

    public List<Term> Aliased { get; } = [];

    /// <summary>For each term of the problem, its place in <see cref="Terms"/>, or −1 if it is aliased.</summary>
    public int[] Places { get; }

    /// <summary>The orthonormal columns.</summary>
    public List<double[]> Q => factors.Q;

    /// <summary>The rows of R⁻¹: coefficient j is row j times Q′y.</summary>
    public double[][] InverseRows { get; }

    public double[] Coefficients { get; }

    public double[] Residuals { get; }

    public double ResidualSquares { get; }

    /// <summary>About the mean if there is an intercept, and about 0 if not, as in R.</summary>
    public double TotalSquares { get; }

    /// <summary>The weighted mean response, or 0 if there is no intercept.</summary>
    public double Mean { get; }

    public double TotalWeight { get; }

    /// <summary>The sum of squares below which a fit counts as perfect.</summary>
    public double Noise { get; }

    public double LargestWeight { get; }

    public bool IsPerfect => ResidualSquares <= Noise;

    public double RSquared => 1 - (ResidualSquares / TotalSquares) is > 1e-14 and double share ? share : 0;

    public double Variance { get; }

    /// <summary>s, on the scale of the weights as they were given.</summary>
    public double Deviation => IsPerfect ? 0 : Math.Sqrt(Variance * LargestWeight);

    /// <summary>Null if the problem has nothing to diagnose.</summary>
    public static Fit? TryOf(Problem problem)
    {
        try
        {
            return new Fit(problem);
        }
        catch (DegenerateFitException)
        {
            return null;
        }
    }

    public double StandardError(int term) => IsPerfect ? 0 : Math.Sqrt(Variance) * Norm(InverseRows[term]);

    /// <summary>The weight of a row, relative to the largest.</summary>
    public double Weight(int row) => rootWeights is null ? 1 : rootWeights[row] * rootWeights[row];

    /// <summary>The response less the fitted value, unweighted.</summary>
    public double PlainResidual(int row) => rootWeights is null ? Residuals[row] : Residuals[row] / rootWeights[row];

    public double Fitted(int row) => Problem.Response[row] - PlainResidual(row);

    /// <summary><see cref="Mean"/>, <see cref="TotalWeight"/> and <see cref="TotalSquares"/> without some rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Mean, double Weight, double Squares) Totals(int[] leftOut)
    {
        bool[] isOut = new bool[N];
        Array.ForEach(leftOut, row => isOut[row] = true);

        // Summing distances from one of the values keeps the mean of equal values exact.
        double[] y = Problem.Response;
        double origin = y[Math.Max(0, Array.IndexOf(isOut, false))];
        double sum = 0, weight = 0, squares = 0;
        for (int i = 0; i < y.Length; i++)
        {
            sum += isOut[i] ? 0 : Weight(i) * (y[i] - origin);
            weight += isOut[i] ? 0 : Weight(i);
        }

        double mean = Problem.HasIntercept && weight > 0 ? origin + (sum / weight) : 0;
        for (int i = 0; i < y.Length; i++)
        {
            squares += isOut[i] ? 0 : Weight(i) * (y[i] - mean) * (y[i] - mean);
        }

        return (mean, weight, squares);
    }

    /// <summary>Q times a vector.</summary>
    public double[] Combine(double[] parts)
    {
        double[] column = new double[N];
        Columns.AddCombination(column, parts, [.. Q]);
        return column;
    }

    /// <summary>Turns a response on the weighted scale into its residuals.</summary>
    public void TakeOutFit(double[] response) => factors.Orthogonalise(response);

    /// <summary>A copy of a column, on the weighted scale.</summary>
    public double[] Weigh(double[] values) => WeighInPlace([.. values]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] WeighInPlace(double[] values)
    {
        for (int i = 0; i < rootWeights?.Length; i++)
        {
            values[i] *= rootWeights[i];
        }

        return values;
    }

    /// <summary>Corrects the coefficients by Björck's seminormal equations, with sums in twice the precision, and returns the residuals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Refine()
    {
        double[] residuals = new double[N];
        double[] gradient = new double[Rank], gradientErrors = new double[Rank];
        int[]? termRows = Problem.TermRows;
        double[][] x = [.. Terms.Select(term => term.Values)];
        for (int i = 0; i < N; i++)
        {
            int row = termRows?[i] ?? i;
            double sum = Problem.Response[i], error = 0;
            for (int j = 0; j < x.Length; j++)
            {
                AddProduct(ref sum, ref error, -Coefficients[j], x[j][row]);
            }

            residuals[i] = sum + error;
            double rest = sum - residuals[i] + error;
            double weight = Weight(i);
            for (int j = 0; j < x.Length; j++)
            {
                AddProduct(ref gradient[j], ref gradientErrors[j], weight * residuals[i], x[j][row]);
                gradientErrors[j] += weight * rest * x[j][row];
            }
        }

        double[] step = new double[Rank];
        for (int j = 0; j < Rank; j++)
        {
            AddScaled(step, gradient[j] + gradientErrors[j], InverseRows[j]);
        }

        for (int j = 0; j < Rank; j++)
        {
            Coefficients[j] += Dot(InverseRows[j], step);
        }

        factors.Orthogonalise(WeighInPlace(residuals));
        return residuals;
    }

    private void RequireSomethingToDiagnose()
    {
        if (N < Rank + 2)
        {
            throw new DegenerateFitException(Degeneracy.TooFewRows);
        }

        if (Array.TrueForAll(Problem.Response, value => value == Problem.Response[0]))
        {
            throw new DegenerateFitException(Degeneracy.ConstantResponse);
        }

        if (Rank == 0)
        {
            throw new DegenerateFitException(Degeneracy.ZeroDesign);
        }
    }
}
