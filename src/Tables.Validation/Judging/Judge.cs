using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Judging;

/// <summary>Decides whether a claim holds: at the digits that it shows, or within a relative tolerance.</summary>
internal sealed class Judge(double? tolerance)
{
    /// <summary>What a number that no label speaks of is held to at most. One with more digits was computed, and its last digits claim nothing.</summary>
    public const double UnlabelledAccuracy = 1e-8;

    public bool HasTolerance => tolerance is not null;

    public string Standard => tolerance is { } bound
        ? $"within a relative error of {Numbers.Plain(bound)}"
        : "at the digits shown, rounded or cut off";

    public Verdict Decide(Claim claim)
    {
        Answer expected = claim.Expected(new Slip(claim.Cell));
        bool holds = expected.Checked is { } value && Holds(claim, value);
        double? rate = holds ? null : claim.RateOf(claim.Given.Value);
        double miss = Math.Abs(claim.Given.Value - (expected.Value ?? double.NaN));
        bool isNearMiss = !holds && tolerance is null && double.IsFinite(miss) && miss <= 1.5 * claim.Given.Unit;
        return new Verdict(claim, expected, holds, rate) { IsNearMiss = isNearMiss };
    }

    public bool Holds(Claim claim, double expected) => Matches(claim, new Slip(claim.Cell), expected);

    /// <summary>How many units of its last digit a claim is from the answer to some question: 0 if it holds, and infinite if there is none.</summary>
    public double Miss(Claim claim, Slip? slip) => slip is { } asked && claim.Expected(asked).Value is { } value
        ? Miss(claim, asked, value)
        : double.PositiveInfinity;

    public double Miss(Verdict verdict) => verdict.Expected.Value is { } value
        ? Miss(verdict.Claim, new Slip(verdict.Claim.Cell), value)
        : double.PositiveInfinity;

    /// <summary>The size of a unit in the last digit, or that of the tolerance.</summary>
    public double UnitOf(Claim claim) => tolerance is { } bound ? Math.Max(bound, 1e-16) * Math.Abs(claim.Given.Value) : claim.Given.Unit;

    /// <summary>ISO 16269-6 rounds a tolerance factor up, so that the interval is never too short.</summary>
    private static bool IsRoundedUp(Claim claim, double value) =>
        claim is { Quantity: Quantity.CutOff, Cell.Measure.Interval: not null } && claim.Given.Value - value is var excess && excess > 0 && excess < claim.Given.Unit;

    private double Miss(Claim claim, Slip slip, double value)
    {
        if (Matches(claim, slip, value))
        {
            return 0;
        }

        double units = double.IsFinite(claim.Given.Value) ? Math.Abs(claim.Given.Value - value) / UnitOf(claim) : double.NaN;
        return double.IsNaN(units) ? double.PositiveInfinity : units;
    }

    private bool Matches(Claim claim, Slip slip, double expected)
    {
        double accuracy = Math.Max(claim.Cell.Measure.Accuracy, claim.IsUnlabelled ? UnlabelledAccuracy : claim.Quantity == Quantity.CutOff ? 0 : 1e-10);
        bool Agrees(double value) => tolerance is { } bound
            ? claim.Given.Value == value || (double.IsFinite(value) && Math.Abs(claim.Given.Value - value) <= bound * Math.Abs(value))
            : claim.Given.Shows(value, accuracy) || IsRoundedUp(claim, value);
        if (Agrees(expected) || claim.Quantity != Quantity.PValue || tolerance is not null)
        {
            return Agrees(expected);
        }

        // A statistic with four or more digits has been rounded, so its p-value may be that of any value that rounds to it.
        Numeral observed = claim.Observed;
        double size = claim.ObservedSize, half = Math.Max(observed.Unit / 2, 4e-16 * Math.Abs(size));
        double At(double x) => (claim with { Observed = observed with { Value = x } }).Expected(slip).Value ?? expected;
        if (Math.Abs(size) < 999.5 * observed.Unit || double.IsNaN(claim.Given.Value))
        {
            return false;
        }

        (double below, double above) = (At(size - half), At(size + half));
        return Agrees(Math.Clamp(claim.Given.Value, Math.Min(below, above), Math.Max(below, above)));
    }
}
