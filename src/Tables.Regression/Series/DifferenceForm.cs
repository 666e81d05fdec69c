using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Series;

/// <summary>The sum of squared first differences, as a quadratic form in a fit's residuals. Its eigenvalues μ are never computed.</summary>
/// <remarks>
/// With A the tridiagonal matrix of the differences and B = I + s(A − x), Π(1 + s(μ − x)) is det B · det(U′B⁻¹U), which is linear in n.
/// Off the real axis, B/s has a definite imaginary part. Each pivot then stays in a half plane, so principal logs give the right branch.
/// </remarks>
/// <param name="basis">Orthonormal columns U that span the design, with the rows in their order.</param>
internal sealed class DifferenceForm(double[][] basis)
{
    private const int MostInBatch = 256;

    private readonly int n = basis[0].Length, k = basis.Length, batch = Math.Min(MostInBatch, basis[0].Length);

    /// <summary>The number of eigenvalues.</summary>
    public int Freedom => n - k;

    /// <summary>Σμ and Σμ², from traces.</summary>
    public (double Sum, double Squares) Moments()
    {
        double sum = 2.0 * (n - 1), squares = (6.0 * n) - 8;
        double[] image = new double[n];
        foreach (double[] column in basis)
        {
            for (int row = 0; row < n; row++)
            {
                image[row] = (2 * column[row]) - column[Math.Max(row - 1, 0)] - column[Math.Min(row + 1, n - 1)];
            }

            sum -= Dot(column, image);
            squares += basis.Sum(other => Math.Pow(Dot(other, image), 2)) - (2 * Dot(image, image));
        }

        return (sum, squares);
    }

    /// <summary>Σ log(1 + s(μ − x)), for an s that is not real.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex LogDeterminant(Complex s, double x)
    {
        Interruption.Check();
        LogOfProduct pivots = new();
        CrossProducts products = new(k, batch);
        var inverses = new Complex[batch];
        var carried = new Complex[k];
        Complex inverse = 0;
        for (int start = 0; start < n; start += batch)
        {
            // B = LDL′, where L has −s/pivot under its diagonal.
            int count = Math.Min(batch, n - start);
            Complex before = inverse;
            for (int i = 0; i < count; i++)
            {
                int neighbours = start + i == 0 || start + i == n - 1 ? 1 : 2;
                Complex pivot = 1 + (s * (neighbours - x - (s * inverse)));
                pivots.Multiply(pivot);
                inverses[i] = inverse = Complex.Conjugate(pivot) / ((pivot.Real * pivot.Real) + (pivot.Imaginary * pivot.Imaginary));
            }

            for (int j = 0; j < k; j++)
            {
                for (int i = 0; i < count; i++)
                {
                    carried[j] = basis[j][start + i] + (s * (i > 0 ? inverses[i - 1] : before) * carried[j]);
                    products.Set(j, i, carried[j], carried[j] * inverses[i]);
                }
            }

            products.Add(count);
        }

        return pivots.Value + products.LogDeterminant();
    }

    /// <summary>The sum of the factors' principal logs, from one log and a count of the turns about 0.</summary>
    private sealed class LogOfProduct
    {
        private Complex product = 1;
        private double logScale;
        private int turns;

        public Complex Value => Complex.Log(product) + new Complex(logScale, 2 * Math.PI * turns);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Multiply(Complex factor)
        {
            bool wasBelow = product.Imaginary < 0;
            product *= factor;
            bool isBelow = product.Imaginary < 0;
            if (isBelow != wasBelow && isBelow == factor.Imaginary > 0)
            {
                turns += isBelow ? 1 : -1;
            }

            double size = Math.Abs(product.Real) + Math.Abs(product.Imaginary);
            if (size is > 1e100 or < 1e-100)
            {
                product /= size;
                logScale += Math.Log(size);
            }
        }
    }

    /// <summary>W′D⁻¹W for W = L⁻¹U, summed over batches of rows. Real and imaginary parts stand apart, for the vector hardware.</summary>
    private sealed class CrossProducts(int k, int batch)
    {
        private readonly Complex[,] sums = new Complex[k, k];
        private readonly double[] parts = new double[4 * k * batch];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Set(int column, int row, Complex plain, Complex divided)
        {
            int at = (4 * column * batch) + row;
            (parts[at], parts[at + batch]) = (plain.Real, plain.Imaginary);
            (parts[at + (2 * batch)], parts[at + (3 * batch)]) = (divided.Real, divided.Imaginary);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(int count)
        {
            ReadOnlySpan<double> Part(int column, int part) => parts.AsSpan(((4 * column) + part) * batch, count);
            for (int i = 0; i < k; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    double real = Dot(Part(i, 0), Part(j, 2)) - Dot(Part(i, 1), Part(j, 3));
                    double imaginary = Dot(Part(i, 0), Part(j, 3)) + Dot(Part(i, 1), Part(j, 2));
                    sums[i, j] += new Complex(real, imaginary);
                }
            }
        }

        /// <summary>By elimination on the lower triangle, which it uses up.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Complex LogDeterminant()
        {
            Complex log = 0;
            for (int step = 0; step < k; step++)
            {
                log += Complex.Log(sums[step, step]);
                for (int i = step + 1; i < k; i++)
                {
                    Complex factor = sums[i, step] / sums[step, step];
                    for (int j = step + 1; j <= i; j++)
                    {
                        sums[i, j] -= factor * sums[j, step];
                    }
                }
            }

            return log;
        }
    }
}
