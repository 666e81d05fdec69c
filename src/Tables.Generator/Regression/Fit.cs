using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Hosting;
using static Tables.Generator.Regression.Vectors;

namespace Tables.Generator.Regression;

/// <summary>Weighted least squares by a thin QR factorisation. Everything but the model is on the weighted scale.</summary>
/// <remarks>
/// Gram-Schmidt, run twice on each column, gives Q itself, takes the columns in the user's order, and leaves out an aliased one
/// as it comes. MathNet's QR does not reveal the rank.
/// </remarks>
internal sealed class Fit
{
    // A column is aliased if this little of it is new. R's 1e-7 would drop the last term of NIST's Filip polynomial.
    private const double AliasTolerance = 1e-11;

    private readonly double[]? rootWeights;
    private readonly List<double[]> upper = [];

    public Fit(Model model)
    {
        Model = model;
        rootWeights = model.Weights is { } weights && weights.Max() is var most ? Array.ConvertAll(weights, weight => Math.Sqrt(weight / most)) : null;
        foreach (Term term in model.Terms)
        {
            double[] column = Weigh(term.Values);
            double size = Norm(column);
            double[] parts = Orthogonalise(column);
            double rest = Norm(column);
            (rest > AliasTolerance * size ? Terms : Aliased).Add(term);
            if (rest > AliasTolerance * size)
            {
                double[] unit = new double[N];
                AddScaled(unit, 1 / rest, column);
                Q.Add(unit);
                upper.Add([.. parts, rest]);
            }
        }

        RequireSomethingToDiagnose();
        InverseRows = [.. Enumerable.Range(0, Rank).Select(InverseRow)];
        double[] projection = Orthogonalise(Weigh(model.Response));
        Coefficients = Array.ConvertAll(InverseRows, row => Dot(row, projection));
        Residuals = Refine();
        ResidualSquares = Dot(Residuals, Residuals);
        TotalSquares = TotalSquaresOf(_ => true);

        // Residuals that rounding the data could explain are no residuals.
        double scale = Norm(Weigh(model.Response)) + Coefficients.Select((value, j) => Math.Abs(value) * Norm(upper[j])).Sum();
        Noise = Math.Pow(2e-15 * scale, 2);
    }

    public Model Model { get; }

    public int N => Model.Response.Length;

    public int Rank => Terms.Count;

    public List<Term> Terms { get; } = [];

    public List<Term> Aliased { get; } = [];

    /// <summary>The orthonormal columns.</summary>
    public List<double[]> Q { get; } = [];

    /// <summary>The rows of R⁻¹: coefficient j is row j times Q′y.</summary>
    public double[][] InverseRows { get; }

    public double[] Coefficients { get; }

    public double[] Residuals { get; }

    public double ResidualSquares { get; }

    /// <summary>About the mean if there is an intercept, and about 0 if not, as in R.</summary>
    public double TotalSquares { get; }

    /// <summary>The sum of squares below which a fit counts as perfect.</summary>
    public double Noise { get; }

    public bool IsPerfect => ResidualSquares <= Noise;

    public double RSquared => 1 - (ResidualSquares / TotalSquares) is > 1e-14 and double share ? share : 0;

    public double Variance => ResidualSquares / (N - Rank);

    /// <summary>The weight of a row, relative to the largest.</summary>
    public double Weight(int row) => rootWeights is null ? 1 : rootWeights[row] * rootWeights[row];

    public double Centre(Func<int, bool> keeps)
    {
        (double sum, double weight, double origin) = (0, 0, double.NaN);
        for (int i = 0; i < N && Model.HasIntercept; i++)
        {
            if (keeps(i))
            {
                origin = double.IsNaN(origin) ? Model.Response[i] : origin;
                (sum, weight) = (sum + (Weight(i) * (Model.Response[i] - origin)), weight + Weight(i));
            }
        }

        return weight > 0 ? origin + (sum / weight) : 0;
    }

    public double TotalSquaresOf(Func<int, bool> keeps)
    {
        double centre = Centre(keeps), sum = 0;
        for (int i = 0; i < N; i++)
        {
            sum += keeps(i) ? Weight(i) * (Model.Response[i] - centre) * (Model.Response[i] - centre) : 0;
        }

        return sum;
    }

    /// <summary>Q times a vector.</summary>
    public double[] Combine(double[] parts)
    {
        double[] column = new double[N];
        for (int j = 0; j < Rank; j++)
        {
            AddScaled(column, parts[j], Q[j]);
        }

        return column;
    }

    private double[] Weigh(double[] values) => rootWeights is null ? [.. values] : [.. values.Zip(rootWeights, (value, root) => value * root)];

    /// <summary>Takes out of a column all that Q spans, and returns how much of each column of Q that was.</summary>
    private double[] Orthogonalise(double[] column)
    {
        double[] parts = new double[Q.Count];
        for (int pass = 0; pass < 2; pass++)
        {
            for (int j = 0; j < parts.Length; j++)
            {
                double part = Dot(Q[j], column);
                AddScaled(column, -part, Q[j]);
                parts[j] += part;
            }
        }

        return parts;
    }

    private double[] InverseRow(int index)
    {
        double[] row = new double[Rank];
        for (int j = index; j < Rank; j++)
        {
            double sum = j == index ? 1 : 0;
            for (int i = index; i < j; i++)
            {
                sum -= row[i] * upper[j][i];
            }

            row[j] = sum / upper[j][j];
        }

        return row;
    }

    /// <summary>Corrects the coefficients by Björck's seminormal equations, with sums in twice the precision, and returns the residuals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Refine()
    {
        double[] residuals = new double[N], gradient = new double[Rank], errors = new double[Rank], weights = Model.Weights ?? [];
        double[][] x = [.. Terms.Select(term => term.Values)];
        for (int i = 0; i < N; i++)
        {
            double sum = Model.Response[i], error = 0, weight = weights.Length > 0 ? Weight(i) : 1;
            for (int j = 0; j < x.Length; j++)
            {
                AddProduct(ref sum, ref error, -Coefficients[j], x[j][i]);
            }

            residuals[i] = sum + error;
            double rest = sum - residuals[i] + error;
            for (int j = 0; j < x.Length; j++)
            {
                AddProduct(ref gradient[j], ref errors[j], weight * residuals[i], x[j][i]);
                errors[j] += weight * rest * x[j][i];
            }
        }

        double[] step = new double[Rank];
        for (int j = 0; j < Rank; j++)
        {
            AddScaled(step, gradient[j] + errors[j], InverseRows[j]);
        }

        for (int j = 0; j < Rank; j++)
        {
            Coefficients[j] += Dot(InverseRows[j], step);
        }

        residuals = Weigh(residuals);
        Orthogonalise(residuals);
        return residuals;
    }

    private void RequireSomethingToDiagnose()
    {
        if (N < Rank + 2)
        {
            throw new InputException($"too few rows: a model with {Numbers.Count(Model.Terms.Length, "coefficient")} needs at least {Model.Terms.Length + 2} complete rows for diagnostics, and there {(N == 1 ? "is" : "are")} {N}.");
        }

        if (Array.TrueForAll(Model.Response, value => value == Model.Response[0]))
        {
            throw new InputException($"the response {Plain.Quote(Model.ResponseName)} is constant, so there is nothing to fit.");
        }

        if (Rank == 0)
        {
            throw new InputException("every predictor is zero, so there is nothing to fit.");
        }
    }
}
