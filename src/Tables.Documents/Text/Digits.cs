using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tables.Documents.Text;

/// <summary>The digits of a number that has 17, one to a byte, held in registers so that they are written a word at a time.</summary>
internal readonly struct Digits
{
    public const int Most = 17;

    private const ulong TenToThe8 = 100_000_000, Zeros = 0x3030_3030_3030_3030;

    private readonly ulong first, middle, last;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Digits(ulong number)
    {
        ulong leading = number / TenToThe8;
        first = number / (TenToThe8 * TenToThe8);
        middle = Split(leading - (first * TenToThe8));
        last = Split(number - (leading * TenToThe8));
        Count = Most - (BitOperations.LeadingZeroCount(last) / 8) - (last == 0 ? BitOperations.LeadingZeroCount(middle) / 8 : 0);
    }

    /// <summary>How many there are without the zeros at the end.</summary>
    public int Count { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteAll(Span<byte> text)
    {
        text[0] = (byte)(first | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[1..], middle | Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[9..], last | Zeros);
    }

    /// <summary>Writes 16 bytes: the digits after the first so many, and then padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteFrom(int start, Span<byte> text) =>
        BinaryPrimitives.WriteUInt128LittleEndian(text, new UInt128(last | Zeros, middle | Zeros) >> (8 * (start - 1)));

    /// <summary>Splits eight digits into halves, quarters and single digits, each time in all the lanes of one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Split(ulong number)
    {
        ulong half = (uint)number / 10_000;
        ulong fours = half | ((number - (10_000 * half)) << 32);
        ulong hundreds = (fours * 10_486 >> 20) & 0x0000_007F_0000_007F;
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = (twos * 103 >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - (10 * tens)) << 8);
    }
}
