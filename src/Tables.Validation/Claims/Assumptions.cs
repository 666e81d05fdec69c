using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>The ways to read what a file leaves open. Any of them may go together.</summary>
[Flags]
internal enum Reading
{
    Usual = 0,
    HighLevelsAreAlpha = 1,
    LabelsAreGroupSizes = 2,
    TwoSided = 4,
    LevelsAreCumulative = 8,
    AreasAreAbove = 16,
    AreasAreFromZero = 32,

    /// <summary>An earlier table's captions, or the comment above an array, speak of this table too.</summary>
    WithTextAbove = 64,
}

/// <summary>A list in an option, which says what the positions along one side of a table mean.</summary>
/// <param name="Flag">The option.</param>
/// <param name="Positions">What each position means.</param>
internal sealed record Axis(string Flag, Facts[] Positions)
{
    public override string ToString() => $"{Flag} has {Positions.Length:N0}";
}

/// <summary>What the options say about a file.</summary>
/// <param name="Facts">About all its cells.</param>
internal sealed record Assumptions(Facts Facts)
{
    private static readonly Measure[] BothBounds = [Measure.DurbinWatsonLower, Measure.DurbinWatsonUpper];

    /// <summary>The options that hold several values.</summary>
    public Axis[] Axes { get; init; } = [];

    /// <summary>The one column to check.</summary>
    public string? Column { get; init; }

    /// <summary>The role of each column, by position.</summary>
    public string[]? Roles { get; init; }

    /// <summary>The array to check, in source code.</summary>
    public string? Array { get; init; }

    /// <summary>What an array's indexes mean, outermost first, by the names of their options.</summary>
    public string[]? AxisOrder { get; init; }

    public Reading Reading { get; init; }

    /// <summary>Whether they say which numbers to check, so that no others are looked for.</summary>
    public bool PicksNumbers =>
        Column is not null || Roles is not null || Array is not null || Axes.Any(axis => axis.Positions[0].Measure is null);

    public bool NamesStatistic => Facts.Measure is not null || Axes.Any(axis => axis.Positions[0].Measure is not null);

    /// <summary>Whether --alpha holds a level above one half, which is more often a confidence level.</summary>
    public bool HasHighAlpha =>
        Axes.SelectMany(axis => axis.Positions).Append(Facts).Any(facts => facts.Level is { Kind: LevelKind.Alpha, Value: > 0.5 });

    /// <summary>Whether the statistic is the Durbin-Watson table as a whole.</summary>
    public bool IsOfBothBounds =>
        Axes.Any(axis => axis.Positions.Select(facts => facts.Measure).SequenceEqual(BothBounds));
}
