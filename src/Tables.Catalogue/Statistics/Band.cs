using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Statistics;

/// <summary>The values that are not flagged: those between a lower and an upper cut-off, either of which may be absent.</summary>
internal readonly record struct Band(double? Lower, double? Upper)
{
    /// <summary>Whether a value lies outside. Only the signed statistics can be negative, and they are judged by their size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Flags(double value) => Math.Abs(value) > Upper || Math.Abs(value) < Lower;

    /// <summary>The same for a value whose sign counts.</summary>
    public bool Excludes(double value) => value > Upper || value < Lower;

    public Band With(Tail side, double cutOff) =>
        side == Tail.Upper ? this with { Upper = cutOff } : this with { Lower = cutOff };

    public string Describe(Precision precision)
    {
        string? below = Lower is { } lower ? "< " + precision.Text(lower) : null;
        string? above = Upper is { } upper ? "> " + precision.Text(upper) : null;
        return string.Join(" or ", new[] { below, above }.OfType<string>());
    }
}
