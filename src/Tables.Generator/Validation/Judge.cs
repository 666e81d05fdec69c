using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Syntax;
using Tables.Generator.Validation.Claims;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation;

/// <summary>A claim beside our own answer.</summary>
/// <param name="Claim">What the file says.</param>
/// <param name="Expected">What we say, or why there is no such value.</param>
/// <param name="Holds">Whether the two agree.</param>
/// <param name="Rate">For a wrong cut-off, its true false-alarm rate.</param>
internal readonly record struct Verdict(Claim Claim, Answer Expected, bool Holds, double? Rate)
{
    /// <summary>Whether a wrong value is one unit from the right one in its last digit.</summary>
    public bool IsNearMiss { get; init; }

    /// <summary>The relative error, which is infinite if the cell does not exist.</summary>
    public double Error => Math.Abs((Claim.Given.Value / Expected.Value ?? double.NaN) - 1) is >= 0 and double error
        ? error
        : double.PositiveInfinity;
}

/// <summary>Decides whether a claim holds: at the digits that it shows, or within a relative tolerance.</summary>
internal sealed class Judge(double? tolerance)
{
    public string Standard => tolerance is { } bound
        ? $"within a relative error of {Numbers.Plain(bound)}"
        : "at the digits shown, rounded or cut off";

    public Verdict Decide(Claim claim)
    {
        Answer expected = claim.Expected(new Slip(claim.Cell));
        bool holds = expected.Checked is { } value && Matches(claim, new Slip(claim.Cell), value);
        double? rate = holds || double.IsNaN(claim.Given.Value) || claim.Quantity is not (Quantity.CutOff or Quantity.Limit)
            ? null
            : Calculator.PValue(claim.Cell with { Method = Method.Exact }, claim.Given.Value).Value;
        double miss = Math.Abs(claim.Given.Value - (expected.Value ?? double.NaN));
        bool isNearMiss = !holds && tolerance is null && double.IsFinite(miss) && miss <= 1.5 * claim.Given.Unit;
        return new Verdict(claim, expected, holds, rate) { IsNearMiss = isNearMiss };
    }

    /// <summary>Whether a claim is what one would get by making a mistake.</summary>
    public bool Fits(Claim claim, Mistake mistake) =>
        mistake.Apply(new Slip(claim.Cell), claim.Quantity) is { } slip
            && claim.Expected(slip).Value is { } value
            && Matches(claim, slip, value);

    private bool Matches(Claim claim, Slip slip, double expected)
    {
        double accuracy = Math.Max(claim.Cell.Measure.Accuracy, claim.Quantity == Quantity.CutOff ? 0 : 1e-10);
        bool Agrees(double value) => tolerance is { } bound
            ? claim.Given.Value == value || (double.IsFinite(value) && Math.Abs(claim.Given.Value - value) <= bound * value)
            : claim.Given.Shows(value, accuracy);
        if (Agrees(expected) || claim.Quantity != Quantity.PValue || tolerance is not null)
        {
            return Agrees(expected);
        }

        // A statistic with four or more digits has been rounded, so its p-value may be that of any value that rounds to it.
        Numeral observed = claim.Observed;
        double size = Math.Abs(observed.Value), half = Math.Max(observed.Unit / 2, 4e-16 * size);
        double At(double x) => (claim with { Observed = observed with { Value = x } }).Expected(slip).Value ?? expected;
        if (size < 999.5 * observed.Unit || double.IsNaN(claim.Given.Value))
        {
            return false;
        }

        (double below, double above) = (At(size - half), At(size + half));
        return Agrees(Math.Clamp(claim.Given.Value, Math.Min(below, above), Math.Max(below, above)));
    }
}
