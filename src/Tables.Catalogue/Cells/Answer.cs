using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Cells;

/// <summary>A value, or the reason why there is none.</summary>
/// <param name="Value">Null if the cell does not exist or could not be computed.</param>
/// <param name="Note">The reason, or a remark on the value.</param>
/// <param name="Failed">Whether the value exists but did not reach its tolerance.</param>
internal readonly record struct Answer(double? Value, string Note = "", bool Failed = false)
{
    /// <summary>The value, for callers that cannot go on past a failure.</summary>
    public double? Checked => OrThrow().Value;

    public Answer OrThrow() => Failed ? throw new ArithmeticException(Note) : this;

    /// <summary>The value, for callers that have asked for this one cell, and must refuse if there is none.</summary>
    public double ValueFor(in Cell cell) => Checked ?? throw new InputException($"{cell.Subject()}: {Note}.");
}

/// <summary>The parts of a control limit, or the reason why there is none.</summary>
internal readonly record struct ControlLimit(Answer Mean, double? Deviation)
{
    public double? Upper => Mean.Value + Deviation;

    public ControlLimit OrThrow() => this with { Mean = Mean.OrThrow() };
}
