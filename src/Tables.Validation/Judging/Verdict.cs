using Tables.Catalogue.Cells;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Judging;

/// <summary>A claim beside our own answer.</summary>
/// <param name="Claim">What the file says.</param>
/// <param name="Expected">What we say, or why there is no such value.</param>
/// <param name="Holds">Whether the two agree.</param>
/// <param name="Rate">For a wrong cut-off, its true false-alarm rate.</param>
internal readonly record struct Verdict(Claim Claim, Answer Expected, bool Holds, double? Rate)
{
    /// <summary>Whether a wrong value is one unit from the right one in its last digit.</summary>
    public bool IsNearMiss { get; init; }

    /// <summary>Whether it is 0 or −1 in place of a cut-off, as programs write for one that was not tabulated.</summary>
    public bool IsFiller => !Holds && !IsNearMiss && Claim is { Quantity: Quantity.CutOff, Given.Value: 0 or -1 };

    /// <summary>The relative error, which is infinite if the cell does not exist.</summary>
    public double Error => Math.Abs((Claim.Given.Value / Expected.Value ?? double.NaN) - 1) is >= 0 and double error
        ? error
        : double.PositiveInfinity;
}
