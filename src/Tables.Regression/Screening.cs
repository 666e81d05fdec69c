namespace Tables.Regression;

/// <summary>The cut-offs of one <see cref="Diagnostic"/> for a fit, and what they say of each row. Immutable and thread-safe.</summary>
/// <remarks>A signed statistic is judged by its size. Where there are two cut-offs, half of α lies beyond each.</remarks>
public sealed class Screening
{
    private readonly Screen screen;

    internal Screening(Screen screen) =>
        this.screen = screen.Band is null
            ? throw new InvalidOperationException($"There is no cut-off: {screen.Reason}.")
            : screen;

    /// <summary>A row below this is flagged. Null if small values are not unusual.</summary>
    public double? Lower => screen.Band?.Lower;

    /// <summary>A row above this is flagged. Null if large values are not unusual.</summary>
    public double? Upper => screen.Band?.Upper;

    /// <summary>The rows beyond a cut-off, counted from 0, in ascending order.</summary>
    public IReadOnlyList<int> FlaggedRows => screen.Flagged.AsReadOnly();

    /// <summary>Each row's p-value, or NaN if it has none. They are computed when first asked for.</summary>
    /// <remarks>
    /// Above 20,000 rows they are interpolated, within 0.05% of their value.
    /// Above 200 rows, <see cref="Diagnostic.DeterminationRatio"/> has them for its flagged rows only.
    /// </remarks>
    public IReadOnlyList<double> PValues => field ??= screen.Probabilities.AsReadOnly();
}
