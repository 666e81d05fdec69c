using System.Globalization;

namespace Tables.Input.Syntax;

/// <summary>A number with the digits that it was written with, in the invariant culture.</summary>
internal readonly record struct Numeral(string Text, double Value)
{
    /// <summary>The size of one unit in the last digit shown.</summary>
    public double Unit
    {
        get
        {
            int end = double.IsFinite(Value) && Text.AsSpan().IndexOfAny('e', 'E') is >= 0 and int e ? e : Text.Length;
            int point = Text.IndexOf('.', StringComparison.Ordinal);
            double exponent = end < Text.Length ? double.Parse(Text.AsSpan(end + 1), CultureInfo.InvariantCulture) : 0;

            // A bare 0 shows no digit at all. It is read as 0.0000, or it would pass for anything below 1.
            return Value == 0 && point < 0 ? 1e-4 : Math.Pow(10, exponent - (point < 0 ? 0 : end - point - 1));
        }
    }

    public bool HasExponent => double.IsFinite(Value) && Text.AsSpan().ContainsAny('e', 'E');

    /// <summary>How many digits follow its point.</summary>
    public int Decimals => Text.SkipWhile(letter => letter != '.').Skip(1).TakeWhile(char.IsAsciiDigit).Count();

    /// <summary>A value, rounded to so many decimals.</summary>
    public static Numeral Of(double value, int decimals, bool hasExponent)
    {
        string text = value.ToString((hasExponent ? "e" : "F") + decimals, CultureInfo.InvariantCulture);
        return Invariant(text.Split('e') is [var digits, var power] ? $"{digits}e{int.Parse(power, CultureInfo.InvariantCulture)}" : text);
    }

    public static Numeral Invariant(string text) => new(text, double.Parse(text, CultureInfo.InvariantCulture));

    /// <summary>Whether these are the digits of a value, rounded or cut off, allowing that value a relative error.</summary>
    public bool Shows(double value, double accuracy)
    {
        if (!double.IsFinite(Value) || !double.IsFinite(value))
        {
            return Value == value;
        }

        // A value exactly one unit up would have been written so; the slack is for values that are not exact.
        double excess = value < 0 ? Value - value : value - Value, slack = accuracy * Math.Abs(value), unit = Unit;
        return Math.Abs(excess) <= (unit / 2) + slack
            || (excess > 0 && excess < unit + (unit > 1e3 * slack ? -slack : slack));
    }
}
