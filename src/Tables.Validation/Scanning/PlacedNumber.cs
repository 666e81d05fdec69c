namespace Tables.Validation.Scanning;

internal enum NumberKind : byte
{
    /// <summary>It is written with no decimals.</summary>
    Whole,
    Decimal,
    Infinity,

    /// <summary>It was meant for a number, as 2.5O8 was. Its value is NaN.</summary>
    Garbled,
}

/// <summary>A number where it stands in a text.</summary>
/// <param name="Start">The place of its first character.</param>
/// <param name="Length">Its characters, with its sign and its exponent.</param>
/// <param name="Kind">How it is written.</param>
/// <param name="Value">Its value.</param>
/// <param name="Unit">The size of one unit in its last digit.</param>
/// <param name="Gap">A code for the punctuation between it and the number before. Like punctuation has the same code.</param>
internal readonly record struct PlacedNumber(int Start, short Length, NumberKind Kind, double Value, float Unit, int Gap)
{
    public int End => Start + Length;

    public double Magnitude => Math.Abs(Value);
}
