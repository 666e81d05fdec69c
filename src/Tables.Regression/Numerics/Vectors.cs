using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tables.Regression.Numerics;

/// <summary>Arithmetic on whole columns.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] a, double[] b)
    {
        Vector<double> sums = default;
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(a, i) * new Vector<double>(b, i);
        }

        double sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Norm(double[] a) => Math.Sqrt(Dot(a, a));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(double[] target, double factor)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] *= factor;
        }
    }

    /// <summary>The products of the elements of two columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Product(double[] a, double[] b)
    {
        double[] products = new double[a.Length];
        for (int i = 0; i < products.Length; i++)
        {
            products[i] = a[i] * b[i];
        }

        return products;
    }

    /// <summary>target += factor·source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(double[] target, double factor, double[] source)
    {
        int i = 0;
        for (; i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target, i) + (new Vector<double>(source, i) * factor)).CopyTo(target, i);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>Adds a·b to a sum that is kept in twice the working precision (Ogita, Rump and Oishi's Dot2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref double sum, ref double error, double a, double b)
    {
        double product = a * b, total = sum + product, part = total - sum;
        error += (sum - (total - part)) + (product - part) + Math.FusedMultiplyAdd(a, b, -product);
        sum = total;
    }
}
