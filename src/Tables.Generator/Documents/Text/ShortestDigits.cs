using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tables.Generator.Documents.Text;

/// <summary>Writes a double as the framework does, with the fewest digits that read back as it, by Giulietti's Schubfach (2020).</summary>
/// <remarks>The framework's own Grisu and Dragon4 take several times as long, and were most of the time of a large CSV file.</remarks>
internal static class ShortestDigits
{
    public const int MostBytes = 32;

    private const int MostExponent = 324;
    private const ulong TenToThe8 = 100_000_000;

    // Each power of ten, scaled to 128 bits and rounded up. It is worked out when it is first needed.
    private static readonly StrongBox<UInt128>?[] Powers = new StrongBox<UInt128>[MostExponent + 1];

    /// <returns>The number of bytes written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, Span<byte> text)
    {
        if (value == (int)value)
        {
            _ = ((int)value).TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
            return length;
        }

        if (!double.IsNormal(value) || Math.Abs(value) >= 1e15)
        {
            _ = value.TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
            return length;
        }

        int sign = value < 0 ? 1 : 0;
        text[0] = (byte)'-';
        (ulong significand, int exponent) = Shortest(Math.Abs(value));

        // It has 15 to 17 digits.
        Span<byte> digits = stackalloc byte[17];
        digits[0] = (byte)('0' + (significand / TenToThe8 / TenToThe8));
        WriteEight(significand / TenToThe8 % TenToThe8, digits[1..]);
        WriteEight(significand % TenToThe8, digits[9..]);
        int first = digits[0] != '0' ? 0 : digits[1] != '0' ? 1 : 2;
        int end = digits.Length;
        while (digits[end - 1] == '0')
        {
            end--;
        }

        return sign + LayOut(digits[first..end], point: digits.Length - first + exponent, text[sign..]);
    }

    /// <summary>Splits a number into halves, quarters and single digits, each time in all the lanes of one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteEight(ulong number, Span<byte> text)
    {
        ulong fours = (number / 10_000) | (number % 10_000 << 32);
        ulong hundreds = (fours * 10_486 >> 20) & 0x0000_007F_0000_007F;
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = (twos * 103 >> 10) & 0x000F_000F_000F_000F;
        BinaryPrimitives.WriteUInt64LittleEndian(text, 0x3030_3030_3030_3030 | tens | ((twos - (10 * tens)) << 8));
    }

    /// <param name="digits">The significant digits.</param>
    /// <param name="point">How many of them stand before the point.</param>
    /// <param name="text">Where to write them.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int LayOut(ReadOnlySpan<byte> digits, int point, Span<byte> text)
    {
        if (point < -3)
        {
            int length = LayOut(digits, 1, text);
            "E-0"u8.CopyTo(text[length..]);
            length += point > -9 ? 3 : 2;
            _ = (1 - point).TryFormat(text[length..], out int count, provider: CultureInfo.InvariantCulture);
            return length + count;
        }

        if (point <= 0)
        {
            "0.000"u8.CopyTo(text);
            digits.CopyTo(text[(2 - point)..]);
            return 2 - point + digits.Length;
        }

        if (point >= digits.Length)
        {
            text[..point].Fill((byte)'0');
            digits.CopyTo(text);
            return point;
        }

        digits[..point].CopyTo(text);
        text[point] = (byte)'.';
        digits[point..].CopyTo(text[(point + 1)..]);
        return digits.Length + 1;
    }

    /// <summary>Scales the interval that rounds to the value so that it holds a whole number or two, and at most one multiple of ten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (ulong Significand, int Exponent) Shortest(double value)
    {
        const ulong HiddenBit = 1UL << 52;
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong binary = HiddenBit | (bits & (HiddenBit - 1));
        int binaryExponent = (int)(bits >> 52) - 1075;
        bool isPowerOfTwo = binary == HiddenBit;

        // The constants are log10(2), log10(4/3) and log2(10) in fixed point.
        int exponent = ((binaryExponent * 1262611) - (isPowerOfTwo ? 524031 : 0)) >> 22;
        int shift = binaryExponent + ((-exponent * 1741647) >> 19) + 1;
        UInt128 power = (Powers[-exponent] ??= new(PowerOfTen(-exponent))).Value;

        // All three are in quarters. An odd significand does not own the ends of its interval.
        ulong low = Scale(power, ((4 * binary) - (isPowerOfTwo ? 1UL : 2)) << shift) + (binary & 1);
        ulong middle = Scale(power, (4 * binary) << shift);
        ulong high = Scale(power, ((4 * binary) + 2) << shift) - (binary & 1);

        ulong tens = middle / 40;
        if ((low <= 40 * tens) != (40 * (tens + 1) <= high))
        {
            return (low <= 40 * tens ? tens : tens + 1, exponent + 1);
        }

        ulong units = middle / 4;
        bool isUpperNearer = middle + (units & 1) > (4 * units) + 2;
        bool roundsUp = (low <= 4 * units) == (4 * (units + 1) <= high) ? isUpperNearer : low > 4 * units;
        return (roundsUp ? units + 1 : units, exponent);
    }

    /// <summary>The top 64 bits of the product, made odd if any below them are lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scale(UInt128 power, ulong factor)
    {
        ulong carried = Math.BigMul((ulong)power, factor, out _);
        ulong top = Math.BigMul((ulong)(power >> 64), factor, out ulong rest);
        rest += carried;
        return (top + (rest < carried ? 1UL : 0)) | (rest > 1 ? 1UL : 0);
    }

    private static UInt128 PowerOfTen(int exponent)
    {
        BigInteger power = BigInteger.Pow(10, exponent);
        int excess = (int)power.GetBitLength() - 128;
        return (UInt128)(excess <= 0 ? power << -excess : ((power - 1) >> excess) + 1);
    }
}
