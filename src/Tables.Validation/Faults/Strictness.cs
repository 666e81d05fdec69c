using Tables.Catalogue.Cells;
using Tables.Validation.Judging;

namespace Tables.Validation.Faults;

/// <summary>What a table may have, and still pass.</summary>
/// <param name="AllowsLastDigit">Whether a cell may be one unit out.</param>
/// <param name="IsStrict">Whether every number in it must have been checked.</param>
internal sealed record Strictness(bool AllowsLastDigit, bool IsStrict)
{
    public static Strictness Of(Settings given) => new(given.Choice("--allow", "last-digit") is not null, given.Flag("--strict"));

    public bool Allows(Verdict verdict) => AllowsLastDigit && verdict.IsNearMiss;

    public bool Passes(Assessment table) =>
        table.Faults.All(fault => Allows(table.Verdicts[fault.Index])) && !(IsStrict && table.Table.Unchecked.Count > 0);
}
