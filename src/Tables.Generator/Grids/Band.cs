using Tables.Distributions;
using Tables.Generator.Documents;

namespace Tables.Generator.Grids;

/// <summary>The values that are not flagged: those between a lower and an upper cut-off, either of which may be absent.</summary>
internal readonly record struct Band(double? Lower, double? Upper)
{
    /// <summary>The cut-offs of a cell on one or both sides, or null with the reason.</summary>
    public static Band? Of(Cell cell, Design? design, out string reason)
    {
        (Band band, reason) = (default, "");
        foreach (Cell side in cell.Sides())
        {
            Answer answer = Calculator.CutOff(side, design);
            if (answer.Checked is not { } value)
            {
                reason = answer.Note;
                return null;
            }

            band = side.Tail == Tail.Upper ? band with { Upper = value } : band with { Lower = value };
        }

        return band;
    }

    /// <summary>Whether a value lies outside. Only the signed statistics can be negative, and they are judged by their size.</summary>
    public bool Flags(double value) => Math.Abs(value) > Upper || Math.Abs(value) < Lower;

    public string Describe(Precision precision) =>
        string.Join(" or ", new[] { Lower is { } lower ? "< " + precision.Text(lower) : null, Upper is { } upper ? "> " + precision.Text(upper) : null }.OfType<string>());
}
