using Tables.Input.Syntax;
using Tables.Validation.Judging;

namespace Tables.Validation.Faults;

/// <summary>What a wrong cell should read: the right value, at the digits that the cell or its table shows.</summary>
internal sealed class RightNumbers(UsualDigits usual, Judge judge)
{
    private const int MostDigits = 17, PlainDigits = 5;

    /// <summary>Null if the cell is right, or has no value.</summary>
    /// <param name="verdict">The cell.</param>
    /// <param name="mustHold">Whether to add digits until it meets a tolerance.</param>
    public Numeral? For(Verdict verdict, bool mustHold = false)
    {
        if (verdict is not { Holds: false, Expected.Value: { } value })
        {
            return null;
        }

        if (!double.IsFinite(value))
        {
            return new Numeral("inf", value);
        }

        int least = Decimals(verdict, value);
        Numeral At(int decimals) => Numeral.Of(value, decimals, verdict.Claim.Given.HasExponent);
        bool Holds(Numeral right) => (right.Value != 0 || value == 0) && (!mustHold || judge.Holds(verdict.Claim with { Given = right }, value));
        return Enumerable.Range(least, 2 * MostDigits).Select(At).FirstOrDefault(Holds, Numeral.Of(value, MostDigits - 1, hasExponent: true));
    }

    private int Decimals(Verdict verdict, double value)
    {
        Numeral given = verdict.Claim.Given;

        // A zero or a NaN shows no digits of its own, and takes those of the rest of the table.
        if (!double.IsFinite(given.Value) || given.Value is 0 or -1)
        {
            int plain = value == 0 ? 0 : PlainDigits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)));
            return Math.Max(given.Decimals, usual.Decimals ?? plain);
        }

        // In 830 for 0.815 the point has slipped, and the three digits are still three.
        double slip = Math.Log10(given.Value / value);
        bool hasSlipped = !given.HasExponent && Math.Abs(slip) > 0.5 && Math.Abs(slip - Math.Round(slip)) < 0.02;
        int shifted = given.Decimals + (int)Math.Round(hasSlipped ? slip : 0);
        return hasSlipped && given.Decimals != usual.Decimals && (slip > 0 || shifted == usual.Decimals) ? shifted : usual.DecimalsFor(given);
    }
}
