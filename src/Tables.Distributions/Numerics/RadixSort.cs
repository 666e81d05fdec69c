using System.Runtime.CompilerServices;

namespace Tables.Distributions.Numerics;

/// <summary>Sorts many numbers that are not negative, whose bits are in the order of their values. It is several times quicker than comparing them.</summary>
internal static class RadixSort
{
    private const int Fewest = 10_000, Bits = 12, LowestBit = 63 - (3 * Bits);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(Span<double> values)
    {
        if (values.Length < Fewest)
        {
            values.Sort();
            return;
        }

        Span<double> spare = GC.AllocateUninitializedArray<double>(values.Length);
        Deal(values, spare, LowestBit);
        Deal(spare, values, LowestBit + Bits);
        Deal(values, spare, LowestBit + (2 * Bits));
        spare.CopyTo(values);

        // Only values that agree in all those bits can still be out of order.
        for (int start = 0, end = 1; end <= values.Length; end++)
        {
            if (end == values.Length || Key(values[end], LowestBit) != Key(values[start], LowestBit))
            {
                if (end - start > 1)
                {
                    values[start..end].Sort();
                }

                start = end;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Key(double value, int shift) =>
        (BitConverter.DoubleToInt64Bits(value) & long.MaxValue) >> shift;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Deal(ReadOnlySpan<double> from, Span<double> to, int shift)
    {
        const int Mask = (1 << Bits) - 1;
        int[] starts = new int[Mask + 2];
        foreach (double value in from)
        {
            starts[(Key(value, shift) & Mask) + 1]++;
        }

        for (int digit = 1; digit <= Mask; digit++)
        {
            starts[digit] += starts[digit - 1];
        }

        foreach (double value in from)
        {
            to[starts[Key(value, shift) & Mask]++] = value;
        }
    }
}
