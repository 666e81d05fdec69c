using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Numerics;

/// <summary>Arithmetic between one vector and many columns. Four columns go together, so that the vector is read a quarter as often.</summary>
internal static class Columns
{
    /// <summary>sums[j] += the dot product of a block with column j, from a row on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddDots(Span<double> sums, ReadOnlySpan<double> block, ReadOnlySpan<double[]> columns, int start)
    {
        ReadOnlySpan<Vector<double>> left = Wide(block);
        int j = 0, whole = left.Length * Vector<double>.Count;
        for (; j + 4 <= sums.Length; j += 4)
        {
            ReadOnlySpan<Vector<double>> a = Part(columns[j], start, left.Length), b = Part(columns[j + 1], start, left.Length);
            ReadOnlySpan<Vector<double>> c = Part(columns[j + 2], start, left.Length), d = Part(columns[j + 3], start, left.Length);
            Vector<double> sumA = default, sumB = default, sumC = default, sumD = default;
            for (int i = 0; i < left.Length; i++)
            {
                sumA += left[i] * a[i];
                sumB += left[i] * b[i];
                sumC += left[i] * c[i];
                sumD += left[i] * d[i];
            }

            sums[j] += Total(sumA);
            sums[j + 1] += Total(sumB);
            sums[j + 2] += Total(sumC);
            sums[j + 3] += Total(sumD);
        }

        for (int i = whole; i < block.Length; i++)
        {
            for (int k = 0; k < j; k++)
            {
                sums[k] += block[i] * columns[k][start + i];
            }
        }

        for (; j < sums.Length; j++)
        {
            sums[j] += Dot(block, columns[j].AsSpan(start));
        }
    }

    /// <summary>target += the sum of factor j times column j, a block at a time.</summary>
    public static void AddCombination(double[] target, ReadOnlySpan<double> factors, ReadOnlySpan<double[]> columns, double sign = 1)
    {
        for (int start = 0; start < target.Length; start += Block)
        {
            AddCombination(target.AsSpan(start, Math.Min(Block, target.Length - start)), factors, columns, start, sign);
        }
    }

    /// <summary>The same for one block, which starts at a row of the columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddCombination(Span<double> block, ReadOnlySpan<double> factors, ReadOnlySpan<double[]> columns, int start, double sign)
    {
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(block);
        int j = 0, whole = sums.Length * Vector<double>.Count;
        for (; j + 4 <= factors.Length; j += 4)
        {
            ReadOnlySpan<Vector<double>> a = Part(columns[j], start, sums.Length), b = Part(columns[j + 1], start, sums.Length);
            ReadOnlySpan<Vector<double>> c = Part(columns[j + 2], start, sums.Length), d = Part(columns[j + 3], start, sums.Length);
            Vector<double> byA = new(sign * factors[j]), byB = new(sign * factors[j + 1]);
            Vector<double> byC = new(sign * factors[j + 2]), byD = new(sign * factors[j + 3]);
            for (int i = 0; i < sums.Length; i++)
            {
                sums[i] = sums[i] + (a[i] * byA) + (b[i] * byB) + (c[i] * byC) + (d[i] * byD);
            }
        }

        for (int i = whole; i < block.Length; i++)
        {
            for (int k = 0; k < j; k++)
            {
                block[i] += sign * factors[k] * columns[k][start + i];
            }
        }

        for (; j < factors.Length; j++)
        {
            AddScaled(block, sign * factors[j], columns[j].AsSpan(start));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector<double>> Part(double[] column, int start, int vectors) =>
        Wide(column.AsSpan(start))[..vectors];
}
