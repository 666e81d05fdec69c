using System.Runtime.CompilerServices;

namespace Tables.Regression.Numerics;

/// <summary>A monotone probability over a range, interpolated in its logarithm. It takes the place of a p-value for each of many rows.</summary>
/// <remarks>
/// A stretch is halved until its ends are within <see cref="Bound"/> of each other, or until a straight line has been good to a fifth of that
/// at the middle of both the stretch and its parent. Two middles are asked, since a kink could pass at one.
/// </remarks>
internal sealed class TailTable
{
    /// <summary>The greatest relative error of an interpolated p-value.</summary>
    public const double Bound = 5e-4;

    private const double WidestFall = 1;
    private const int GuideBits = 12;

    private readonly Func<double, double> tail;
    private readonly List<Knot> knots = [];
    private readonly double[] places, logs;

    // For each equal part of the range, by the bits of a double, the last knot before it. It spares most of a binary search.
    private readonly int[] guide = new int[(1 << GuideBits) + 1];
    private readonly int shift;

    public TailTable(Func<double, double> tail, double least, double most)
    {
        this.tail = tail;
        knots.Add(At(least));
        Fill(knots[0], At(most), wasStraight: false);
        places = [.. knots.Select(knot => knot.X)];
        logs = [.. knots.Select(knot => knot.Log)];
        shift = Math.Max(0, 64 - GuideBits - (int)long.LeadingZeroCount(Offset(most)));
        for (int part = 0, knot = 0; part < guide.Length; part++)
        {
            while (knot + 2 < places.Length && Offset(places[knot + 1]) >> shift < part)
            {
                knot++;
            }

            guide[part] = knot;
        }
    }

    /// <summary>The probability at a value within the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(double x)
    {
        // A binary search without a branch, since the values come in no order.
        long part = Offset(x) >> shift;
        int low = guide[part];
        for (int count = guide[part + 1] + 1 - low; count > 1; count -= count / 2)
        {
            low += -Unsafe.BitCast<bool, byte>(places[low + (count / 2)] <= x) & (count / 2);
        }

        return Math.Exp(Between(new Knot(places[low], logs[low]), new Knot(places[low + 1], logs[low + 1]), x));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Between(Knot low, Knot high, double x) =>
        x >= high.X ? high.Log : double.IsFinite(high.Log - low.Log) ? low.Log + ((high.Log - low.Log) * ((x - low.X) / (high.X - low.X))) : low.Log;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Offset(double x) => BitConverter.DoubleToInt64Bits(x) - BitConverter.DoubleToInt64Bits(places[0]);

    private Knot At(double x) => new(x, Math.Log(tail(x)));

    private void Fill(Knot low, Knot high, bool wasStraight)
    {
        bool isFlat = low.Log == high.Log || Math.Abs(high.Log - low.Log) <= 0.99 * Bound;
        bool isWide = low.X > 0 && high.X > 4 * low.X;
        double middle = isWide ? Math.Sqrt(low.X) * Math.Sqrt(high.X) : (low.X / 2) + (high.X / 2);
        if (isFlat || middle <= low.X || middle >= high.X)
        {
            knots.Add(high);
            return;
        }

        Knot knot = At(middle);
        bool isStraight = !isWide
            && Math.Abs(high.Log - low.Log) < WidestFall
            && Math.Abs(Between(low, high, middle) - knot.Log) <= Bound / 5;
        if (isStraight && wasStraight)
        {
            knots.AddRange(knot, high);
            return;
        }

        Fill(low, knot, isStraight);
        Fill(knot, high, isStraight);
    }

    private readonly record struct Knot(double X, double Log);
}
