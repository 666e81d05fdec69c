using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tables.Regression.Numerics;

/// <summary>Arithmetic on whole columns, or on blocks of them. Results do not depend on the number of threads, since there is one.</summary>
internal static class Vectors
{
    /// <summary>So many rows of every column stay in the cache together.</summary>
    public const int Block = 1024;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Vector<double>> left = Wide(a), right = Wide(b[..a.Length]);
        Vector<double> even = default, odd = default;
        int i = 0;
        for (; i + 1 < left.Length; i += 2)
        {
            even += left[i] * right[i];
            odd += left[i + 1] * right[i + 1];
        }

        double sum = Total(even + odd);
        for (i *= Vector<double>.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>A browser's vectors hold two, and its interpreter makes several calls of Vector.Sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Total(Vector<double> parts) => Vector<double>.Count == 2
        ? Unsafe.As<Vector<double>, double>(ref parts) + Unsafe.Add(ref Unsafe.As<Vector<double>, double>(ref parts), 1)
        : Vector.Sum(parts);

    public static double Norm(double[] a) => Math.Sqrt(Dot(a, a));

    /// <summary>target += factor·source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> terms = Wide(source[..target.Length]);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }

        for (int i = sums.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>target += a·b, element by element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(Span<double> target, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> left = Wide(a[..target.Length]), right = Wide(b[..target.Length]);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += left[i] * right[i];
        }

        for (int i = sums.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += a[i] * b[i];
        }
    }

    /// <summary>target = a·b, element by element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Span<double> target, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Span<Vector<double>> products = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> left = Wide(a[..target.Length]), right = Wide(b[..target.Length]);
        for (int i = 0; i < products.Length; i++)
        {
            products[i] = left[i] * right[i];
        }

        for (int i = products.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] = a[i] * b[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(double[] target, double factor)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] *= factor;
        }
    }

    /// <summary>The products of the elements of two columns.</summary>
    public static double[] Product(double[] a, double[] b)
    {
        double[] products = new double[a.Length];
        AddProducts(products, a, b);
        return products;
    }

    /// <summary>Adds a·b to a sum that is kept in twice the working precision (Ogita, Rump and Oishi's Dot2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref double sum, ref double error, double a, double b)
    {
        double product = a * b, total = sum + product, part = total - sum;
        error += (sum - (total - part)) + (product - part) + Math.FusedMultiplyAdd(a, b, -product);
        sum = total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector<double>> Wide(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);
}
