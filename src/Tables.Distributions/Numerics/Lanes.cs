using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

// The kernel writes every batch before it reads it, so zeroing them would only cost time.
[module: SkipLocalsInit]

namespace Tables.Distributions.Numerics;

/// <summary>One number for each node of a batch, stored inline so that the inner loop never allocates.</summary>
[InlineArray(Count)]
internal struct Lanes
{
    public const int Count = 32;

    private double first;

    public static int VectorCount
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Count / Vector<double>.Count;
    }

    [UnscopedRef]
    public Span<Vector<double>> Vectors
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Vector<double>>(ref first), VectorCount);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Vector(int index) =>
        Unsafe.Add(ref Unsafe.As<double, Vector<double>>(ref Unsafe.AsRef(in first)), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MultiplyBy(in Lanes factors)
    {
        for (int i = 0; i < VectorCount; i++)
        {
            Vectors[i] *= factors.Vector(i);
        }
    }
}
