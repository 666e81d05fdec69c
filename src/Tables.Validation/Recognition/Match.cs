using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>How near a written number is to a value.</summary>
internal enum Match
{
    None,

    /// <summary>A few units out in its last digit, as old tables are.</summary>
    Near,
    CutOff,
    Rounded,
}

internal static class Matching
{
    // The index keeps seven digits.
    private const double FinestUnit = 1e-6;

    /// <summary>The unit that a number is held to. A small whole number must stand for 2.00, or any key would match something.</summary>
    public static double UnitOf(in PlacedNumber number) =>
        number is { Kind: NumberKind.Whole, Magnitude: < 100 } or { Kind: NumberKind.Infinity or NumberKind.Garbled }
            ? 0.01
            : Math.Max(Math.Min(number.Unit, 1), FinestUnit * number.Magnitude);

    public static Match To(in this PlacedNumber number, double value)
    {
        double unit = UnitOf(number), excess = value - number.Magnitude, miss = Math.Abs(excess);
        if (miss <= 0.501 * unit)
        {
            return Match.Rounded;
        }

        if (excess > 0 && excess < unit)
        {
            return Match.CutOff;
        }

        // Three digits are right, not counting the nines of a value close to 1.
        bool isNear = miss <= 1e-3 * Math.Min(value, 10 * Math.Abs(1 - value)) || (miss <= 1.5 * unit && miss <= 0.1 * value) || (miss <= 5 * unit && miss <= 0.015 * value);
        return isNear && number.Kind == NumberKind.Decimal ? Match.Near : Match.None;
    }

    /// <summary>How much a cell speaks for the size of its row.</summary>
    public static double Weight(this Match match) => match switch
    {
        Match.Rounded => 1,
        Match.CutOff => 0.9,
        Match.Near => 0.5,
        _ => 0,
    };

    public static bool IsSlipFor(in this PlacedNumber number, double value) =>
        value > 0 && (number.Kind == NumberKind.Garbled || (number.Kind == NumberKind.Decimal && Typing.IsSlip(number.Magnitude, number.Unit, value)));

    /// <summary>Whether a number could be a bad copy of a value, and is no heading or filler.</summary>
    public static bool Resembles(in this PlacedNumber number, double value) =>
        number.IsSlipFor(value) || (number.Kind == NumberKind.Decimal && number.Magnitude < 3 * value && value < 3 * number.Magnitude);
}
