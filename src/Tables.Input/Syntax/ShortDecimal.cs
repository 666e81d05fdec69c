using System.Runtime.CompilerServices;

namespace Tables.Input.Syntax;

/// <summary>Clinger's fast path: where the digits and the power of ten are both exact doubles, one division rounds correctly.</summary>
internal static class ShortDecimal
{
    private static ReadOnlySpan<double> Powers =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18];

    /// <summary>False for anything else, which may still be a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryRead(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        int sign = text is ['-', ..] ? 1 : 0;
        text = text[sign..];
        if (text.Length > Powers.Length || text is [] or ['.'])
        {
            return false;
        }

        ulong digits = 0;
        int point = -1;
        for (int i = 0; i < text.Length; i++)
        {
            uint digit = (uint)(text[i] - '0');
            if (digit <= 9)
            {
                digits = (10 * digits) + digit;
            }
            else if (text[i] == '.' && point < 0)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }

        value = (1 - (2 * sign)) * ((long)digits / Powers[point < 0 ? 0 : text.Length - 1 - point]);
        return digits <= 1UL << 53;
    }
}
