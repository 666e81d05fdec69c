using System.Globalization;

namespace Tables.Generator.Input.Syntax;

/// <summary>A number with the digits that it was written with, in the invariant culture.</summary>
internal readonly record struct Numeral(string Text, double Value)
{
    /// <summary>The size of one unit in the last digit shown.</summary>
    public double Unit
    {
        get
        {
            int end = Text.AsSpan().IndexOfAny('e', 'E') is >= 0 and int e ? e : Text.Length;
            int point = Text.IndexOf('.', StringComparison.Ordinal);
            double exponent = end < Text.Length ? double.Parse(Text.AsSpan(end + 1), CultureInfo.InvariantCulture) : 0;

            // A bare 0 shows no digit at all. It is read as 0.0000, or it would pass for anything below 1.
            return Value == 0 && point < 0 ? 1e-4 : Math.Pow(10, exponent - (point < 0 ? 0 : end - point - 1));
        }
    }

    /// <summary>Another value, with as many decimals as this one shows.</summary>
    public string Rewrite(double value)
    {
        int mark = Text.AsSpan().IndexOfAny('e', 'E');
        int point = Text.IndexOf('.', StringComparison.Ordinal);
        int decimals = point < 0 ? 0 : (mark < 0 ? Text.Length : mark) - point - 1;
        bool showsNoDigits = !double.IsFinite(Value) || (decimals == 0 && Value <= 0);
        string format = $"0.{new string('0', Math.Min(decimals, 20))}{(mark < 0 ? "" : "e0")}";
        return value.ToString(showsNoDigits ? "g5" : format, CultureInfo.InvariantCulture);
    }

    public static Numeral Invariant(string text) => new(text, double.Parse(text, CultureInfo.InvariantCulture));

    /// <summary>Whether these are the digits of a positive value, rounded or cut off, allowing that value a relative error.</summary>
    public bool Shows(double value, double accuracy)
    {
        if (!double.IsFinite(Value) || !double.IsFinite(value))
        {
            return Value == value;
        }

        // A value exactly one unit up would have been written so; the slack is for values that are not exact.
        double excess = value - Value, slack = accuracy * Math.Abs(value), unit = Unit;
        return Math.Abs(excess) <= (unit / 2) + slack
            || (excess > 0 && excess < unit + (unit > 1e3 * slack ? -slack : slack));
    }
}
