using Tables.Catalogue.Wording;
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
        number is { Kind: NumberKind.Whole, Magnitude: < 100 } ? 0.01 : Math.Max(number.Unit, FinestUnit * number.Magnitude);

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

        bool isNear = miss <= 1e-3 * value || (miss <= 1.5 * unit && miss <= 0.1 * value) || (miss <= 5 * unit && miss <= 0.015 * value);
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

    /// <summary>Whether one slip of the hand turns a value into this number: a wrong digit, two swapped, or a point out of place.</summary>
    public static bool IsSlipFor(in this PlacedNumber number, double value)
    {
        if (number.Kind != NumberKind.Decimal || !(value > 0) || number.Unit < 1e-9)
        {
            return number.Kind == NumberKind.Garbled && value > 0;
        }

        int decimals = (int)Math.Round(-Math.Log10(number.Unit));
        (string written, string right) = (Numbers.Fixed(number.Magnitude, decimals), Numbers.Fixed(value, decimals));
        int[] odd = written.Length == right.Length ? [.. Enumerable.Range(0, right.Length).Where(place => written[place] != right[place])] : [];
        bool isSwap = odd is [int first, int second] && second == first + 1 && written[first] == right[second] && written[second] == right[first];
        bool isPointMoved = number.To(10 * value) == Match.Rounded || number.To(value / 10) == Match.Rounded;
        return odd.Length == 1 || isSwap || isPointMoved;
    }

    /// <summary>Whether a number could be a bad copy of a value, and is no heading or filler.</summary>
    public static bool Resembles(in this PlacedNumber number, double value) =>
        number.IsSlipFor(value) || (number.Kind == NumberKind.Decimal && number.Magnitude < 3 * value && value < 3 * number.Magnitude);
}
