using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Simulation;

internal enum Predictors
{
    Gaussian,
    HeavyTailed,
    Skewed,
    Binary,
}

/// <summary>One simulated data set and its fit.</summary>
internal sealed class Sample(int n, int p)
{
    public static readonly string[] PredictorNames = ["gaussian", "heavy-tailed", "skewed", "binary"];

    private const int MostRedraws = 1000;

    // Row by row: 1, the predictors, the response.
    private readonly int width = p + 2;
    private readonly double[] data = new double[n * (p + 2)];
    private readonly double[] products = new double[(p + 2) * (p + 2)];
    private readonly double[] draws = new double[n * p];
    private readonly double[] errors = new double[n];

    public int P => p;

    /// <summary>The row of predictors that picks out the first slope.</summary>
    public double[] FirstSlope { get; } = [0, 1, .. new double[p]];

    public NormalEquations Full { get; } = new(p + 1);

    /// <summary>The fit without the row that was last deleted.</summary>
    public NormalEquations Reduced { get; } = new(p + 1);

    public double Variance => Full.ResidualSquares / (n - p - 1);

    public double ReducedVariance => Reduced.ResidualSquares / (n - p - 2);

    public ReadOnlySpan<double> Row(int row) => data.AsSpan(row * width, width);

    /// <summary>Draws the predictors, again if need be, until the model can be fitted with any one row deleted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrawPredictors(Random random, Predictors kind)
    {
        for (int attempt = 0; attempt < MostRedraws; attempt++)
        {
            Normal.Samples(random, draws, 0, 1);
            for (int i = 0; i < n; i++)
            {
                data[i * width] = 1;
                for (int j = 0; j < p; j++)
                {
                    double z = draws[(i * p) + j];
                    data[(i * width) + 1 + j] = kind switch
                    {
                        Predictors.HeavyTailed => z / Math.Sqrt(ChiSquared.Sample(random, 3) / 3),
                        Predictors.Skewed => Math.Exp(z),
                        Predictors.Binary => random.NextDouble() < 0.25 ? 1 : 0,
                        _ => z,
                    };
                }
            }

            Multiply(0, p + 1);
            if (Full.Fit(products) && (kind != Predictors.Binary || Leverages().All(h => h < 1 - 1e-9)))
            {
                return;
            }
        }

        throw new InputException($"{n} rows are too few for {p} {PredictorNames[(int)kind]} predictors: nearly every design drawn is singular.");
    }

    /// <summary>Draws normal errors and fits. No statistic but CDR depends on the true coefficients; for it, they are scaled to give R².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrawResponse(Random random, double? rSquared)
    {
        Normal.Samples(random, errors, 0, 1);
        Refit();
        if (rSquared is { } wanted)
        {
            double mean = errors.Average(), explained = TotalSquares(default) - Full.ResidualSquares;
            double scale = Math.Sqrt(wanted / (1 - wanted) * Full.ResidualSquares / explained);
            for (int i = 0; i < n; i++)
            {
                errors[i] += ((scale - 1) * (Full.Predict(Row(i)) - mean)) - mean;
            }

            Refit();
        }
    }

    public IEnumerable<double> Leverages() => Enumerable.Range(0, n).Select(row => Full.PredictionVariance(Row(row)));

    public double Residual(int row) => Row(row)[^1] - Full.Predict(Row(row));

    public double Leverage(int row) => Math.Min(1, Full.PredictionVariance(Row(row)));

    /// <summary>(x − mean)′S⁻¹(x − mean). With 0 in the intercept's place, (X′X)⁻¹ acts as the inverse of the centred cross products.</summary>
    public double DistanceFromMean(int row)
    {
        Span<double> centred = stackalloc double[width];
        for (int j = 0; j <= p; j++)
        {
            centred[j] = Row(row)[j] - (products[j * width] / n);
        }

        return (n - 1) * Full.PredictionVariance(centred);
    }

    /// <summary>For each row, the first slope's DFBETAS over t. Deleting the row raises that slope's variance by the factor 1 + its square.</summary>
    public IEnumerable<double> SlopeMultipliers() => Enumerable.Range(0, n).Select(row =>
        Delete(row) ? Math.Sqrt(Math.Max(0, (Reduced.PredictionVariance(FirstSlope) / Full.PredictionVariance(FirstSlope)) - 1)) : 0);

    /// <summary>Makes <see cref="Reduced"/> the fit without a row. False if that is singular.</summary>
    public bool Delete(int row) => Reduced.Fit(products, without: Row(row));

    /// <summary>(b − b(i))′X′X(b − b(i)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ShiftOfFittedValues()
    {
        double sum = 0;
        for (int i = 0; i <= p; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                sum += (i == j
                    ? 1
                    : 2) * products[(i * width) + j] * (Full.Coefficients[i] - Reduced.Coefficients[i]) * (Full.Coefficients[j] - Reduced.Coefficients[j]);
            }
        }

        return sum;
    }

    public double TotalSquares(ReadOnlySpan<double> without)
    {
        double y = without.IsEmpty ? 0 : without[^1], sum = products[(p + 1) * width] - y;
        return products[^1] - (y * y) - (sum * sum / (without.IsEmpty ? n : n - 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refit()
    {
        for (int i = 0; i < n; i++)
        {
            data[(i * width) + p + 1] = errors[i];
        }

        Multiply(p + 1, width);
        Full.Fit(products);
    }

    /// <summary>Fills some rows of the lower triangle of cross products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(int from, int to)
    {
        Array.Clear(products, from * width, (to - from) * width);
        for (int index = 0; index < n; index++)
        {
            ReadOnlySpan<double> row = Row(index);
            for (int i = from; i < to; i++)
            {
                Span<double> sums = products.AsSpan(i * width, i + 1);
                for (int j = 0; j < sums.Length; j++)
                {
                    sums[j] += row[i] * row[j];
                }
            }
        }
    }
}
