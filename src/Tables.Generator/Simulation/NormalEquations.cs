using System.Runtime.CompilerServices;

namespace Tables.Generator.Simulation;

/// <summary>A least-squares fit from the cross products of [X y], by Cholesky's method, reusable without allocation.</summary>
/// <remarks>It is deliberately not the QR fit that <c>diagnose</c> uses, so that the two check each other. MathNet's allocates for each of millions of fits.</remarks>
internal sealed class NormalEquations(int k)
{
    private readonly double[] factor = new double[(k + 1) * (k + 1)], inverse = new double[k], solved = new double[k];

    public double[] Coefficients { get; } = new double[k];

    public double ResidualSquares { get; private set; }

    /// <summary>Fits the data whose cross products are given, less one row of [X y] if there is one. False if X is singular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fit(ReadOnlySpan<double> products, ReadOnlySpan<double> without = default)
    {
        int size = k + 1;
        for (int i = 0; i < size; i++)
        {
            Span<double> row = factor.AsSpan(i * size, i + 1);
            for (int j = 0; j <= i; j++)
            {
                ReadOnlySpan<double> above = factor.AsSpan(j * size, j);
                double sum = products[(i * size) + j] - (without.IsEmpty ? 0 : without[i] * without[j]);
                for (int m = 0; m < above.Length; m++)
                {
                    sum -= row[m] * above[m];
                }

                row[j] = j < i ? sum * inverse[j] : sum;
            }

            if (i == k)
            {
                ResidualSquares = Math.Max(0, row[i]);
            }
            else if (row[i] > 1e-13 * products[(i * size) + i])
            {
                inverse[i] = 1 / Math.Sqrt(row[i]);
            }
            else
            {
                return false;
            }
        }

        for (int i = k - 1; i >= 0; i--)
        {
            double sum = factor[(k * size) + i];
            for (int j = i + 1; j < k; j++)
            {
                sum -= factor[(j * size) + i] * Coefficients[j];
            }

            Coefficients[i] = sum * inverse[i];
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Predict(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < Coefficients.Length; i++)
        {
            sum += Coefficients[i] * x[i];
        }

        return sum;
    }

    /// <summary>x′(X′X)⁻¹x: the variance of the prediction at x, in units of the error variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double PredictionVariance(ReadOnlySpan<double> x)
    {
        double total = 0;
        for (int i = 0; i < k; i++)
        {
            double sum = x[i];
            for (int j = 0; j < i; j++)
            {
                sum -= factor[(i * (k + 1)) + j] * solved[j];
            }

            solved[i] = sum * inverse[i];
            total += solved[i] * solved[i];
        }

        return total;
    }

    /// <summary>The determinant of this fit's estimated covariance matrix of the coefficients, over that of another's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double CovarianceRatio(double variance, NormalEquations other, double otherVariance)
    {
        double ratio = 1;
        for (int i = 0; i < k; i++)
        {
            ratio *= variance * inverse[i] * inverse[i] / (otherVariance * other.inverse[i] * other.inverse[i]);
        }

        return ratio;
    }
}
