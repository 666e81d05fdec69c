using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Judging;

namespace Tables.Validation.Faults;

/// <summary>What is wrong with a cell, in the order in which they are shown.</summary>
internal enum FaultKind
{
    Gross,
    Explained,
    Filler,
    Slight,
    LastDigit,
    NoSuchCell,
}

/// <summary>A wrong cell, and how much it matters.</summary>
/// <param name="Index">The place of its verdict.</param>
/// <param name="Kind">What is wrong.</param>
/// <param name="Harm">The log of the factor by which its true rate is out, or for other than a cut-off its value.</param>
/// <param name="Units">How many units of its last digit it is out.</param>
internal readonly record struct Fault(int Index, FaultKind Kind, double Harm, double Units)
{
    // An error is gross if it moves a rate by a tenth, or a mean or the like by a hundredth.
    private static readonly double GrossRate = Math.Log(1.1), GrossValue = Math.Log(1.01);

    /// <param name="index">The place of the verdict.</param>
    /// <param name="verdict">A wrong one.</param>
    /// <param name="explanation">The table's cause. A cell that is nearer to what that gives is judged against it.</param>
    /// <param name="judge">The standard.</param>
    public static Fault Of(int index, Verdict verdict, Explanation? explanation, Judge judge)
    {
        Claim claim = verdict.Claim;
        Nearness? near = explanation?.Cells[index];
        bool followsCause = near is { Explains: false } cell && cell.Miss < cell.RightMiss;
        double? meant = followsCause && explanation?.Cause.For(claim) is { } slip ? claim.Expected(slip).Value : verdict.Expected.Value;
        double units = followsCause ? near?.Miss ?? 0 : judge.Miss(verdict);

        double? meantRate = verdict.Rate is not null && meant is { } value ? claim.RateOf(value) : null;
        double harm = meantRate > 0 ? Factor(verdict.Rate, meantRate) : Factor(claim.Given.Value, meant);
        bool isRate = meantRate > 0 || claim.Quantity is Quantity.PValue or Quantity.Rate;
        FaultKind kind = verdict switch
        {
            _ when near?.Explains == true => FaultKind.Explained,
            { IsNearMiss: true } => FaultKind.LastDigit,
            _ when meant is null => FaultKind.NoSuchCell,
            { IsFiller: true } => FaultKind.Filler,
            _ => units > 1.5 && harm > (isRate ? GrossRate : GrossValue) ? FaultKind.Gross : FaultKind.Slight,
        };
        return new Fault(index, kind, harm, units);
    }

    private static double Factor(double? given, double? meant) =>
        Math.Abs(Math.Log(given / meant ?? double.NaN)) is >= 0 and double factor ? factor : double.PositiveInfinity;
}
