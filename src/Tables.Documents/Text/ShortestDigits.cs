using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Text;

/// <summary>Writes a double as the framework does, with the fewest digits that read back as it, by Giulietti's Schubfach (2020).</summary>
/// <remarks>The framework's own Grisu and Dragon4 take several times as long, and were most of the time of a large CSV file.</remarks>
internal static class ShortestDigits
{
    public const int MostBytes = 40;

    private const int MostExponent = 324;
    private const ulong TenToThe16 = 10_000_000_000_000_000;

    // Each power of ten, scaled to 128 bits and rounded up. It is worked out when it is first needed.
    private static readonly StrongBox<UInt128>?[] Powers = new StrongBox<UInt128>[MostExponent + 1];

    /// <param name="value">The number.</param>
    /// <param name="text">Room for <see cref="MostBytes"/>, any of which may be overwritten.</param>
    /// <returns>The length of the number.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, Span<byte> text)
    {
        if (value is 0 or 1)
        {
            text[0] = (byte)(value == 0 ? '0' : '1');
            return 1;
        }

        if (!double.IsNormal(value) || Math.Abs(value) >= 1e15)
        {
            return WriteRare(value, text);
        }

        int sign = (int)(BitConverter.DoubleToUInt64Bits(value) >> 63);
        text[0] = (byte)'-';
        (ulong significand, int exponent) = Shortest(Math.Abs(value));

        // It has 16 or 17 digits, and is given 17. Arithmetic stands for a branch that could not be foreseen.
        int lacking = Unsafe.BitCast<bool, byte>(significand < TenToThe16);
        Digits digits = new(significand * (ulong)(1 + (9 * lacking)));
        return sign + LayOut(digits, point: Digits.Most - lacking + exponent, text[sign..]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteRare(double value, Span<byte> text) =>
        Encoding.ASCII.GetBytes(Numbers.Shortest(value), text);

    /// <param name="digits">The significant digits.</param>
    /// <param name="point">How many of them stand before the point.</param>
    /// <param name="text">Where to write them.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LayOut(Digits digits, int point, Span<byte> text)
    {
        if (point is <= 0 and >= -3)
        {
            "0.000000"u8.CopyTo(text);
            digits.WriteAll(text[(2 - point)..]);
            return 2 - point + digits.Count;
        }

        int whole = Math.Max(point, 1);
        digits.WriteAll(text);
        text[whole] = (byte)'.';
        digits.WriteFrom(whole, text[(whole + 1)..]);
        int length = digits.Count > whole ? digits.Count + 1 : whole;
        return point > 0 ? length : length + WritePower(1 - point, text[length..]);
    }

    /// <summary>Writes E-05 or E-123.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WritePower(int size, Span<byte> text)
    {
        int length = size < 100 ? 4 : 5;
        text[0] = (byte)'E';
        text[1] = (byte)'-';
        text[2] = (byte)('0' + (size / 100));
        text[length - 2] = (byte)('0' + (size / 10 % 10));
        text[length - 1] = (byte)('0' + (size % 10));
        return length;
    }

    /// <summary>Scales the interval that rounds to the value so that it holds a whole number or two, and at most one multiple of ten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

        // Which way these go cannot be foreseen, so both answers are worked out, by operators that do not branch.
        ulong tens = middle / 40;
        bool holdsLowerTen = low <= 40 * tens, holdsUpperTen = 40 * (tens + 1) <= high;
        ulong shorter = 10 * (tens + Unsafe.BitCast<bool, byte>(holdsUpperTen));

        ulong units = middle / 4;
        bool holdsLower = low <= 4 * units, holdsUpper = 4 * (units + 1) <= high;
        bool isUpperNearer = middle + (units & 1) > (4 * units) + 2;
        ulong longer = units + Unsafe.BitCast<bool, byte>(!holdsLower | (holdsUpper & isUpperNearer));
        return (holdsLowerTen != holdsUpperTen ? shorter : longer, exponent);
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
