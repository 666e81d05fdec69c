using Tables.Catalogue.Statistics;

namespace Tables.Generator.Validation.Headers;

internal enum Quantity
{
    CutOff,
    PValue,
    Mean,
    Deviation,
    Limit,
}

internal enum LevelKind
{
    Alpha,
    Confidence,

    /// <summary>A bare number above one half, which is seldom α.</summary>
    Unsure,
}

/// <summary>A level as a table writes it.</summary>
internal readonly record struct Level(double Value, LevelKind Kind)
{
    public static Level Bare(double value) => new(value, value > 0.5 ? LevelKind.Unsure : LevelKind.Alpha);
}

/// <summary>What a caption, a heading or the options say about the values that they stand over. Null is what they leave open.</summary>
internal sealed record Facts
{
    public static readonly Facts None = new();

    public Measure? Measure { get; init; }

    public Method? Method { get; init; }

    public int? N { get; init; }

    /// <summary>As it is written: it may count the intercept.</summary>
    public int? P { get; init; }

    public int? Df { get; init; }

    public bool? CountsIntercept { get; init; }

    public Level? Level { get; init; }

    /// <summary>Whether the level is for one side of a signed statistic, or for both.</summary>
    public bool? IsOneSided { get; init; }

    public Tail? Tail { get; init; }

    public bool? Familywise { get; init; }

    public double? R2 { get; init; }

    public Quantity? Quantity { get; init; }

    /// <summary>These facts, with their gaps filled from weaker ones.</summary>
    public Facts Over(Facts weaker) => new()
    {
        Measure = Measure ?? weaker.Measure,
        Method = Method ?? weaker.Method,
        N = N ?? weaker.N,
        P = P ?? weaker.P,
        Df = Df ?? weaker.Df,
        CountsIntercept = CountsIntercept ?? weaker.CountsIntercept,
        Level = Level ?? weaker.Level,
        IsOneSided = IsOneSided ?? weaker.IsOneSided,
        Tail = Tail ?? weaker.Tail,
        Familywise = Familywise ?? weaker.Familywise,
        R2 = R2 ?? weaker.R2,
        Quantity = Quantity ?? weaker.Quantity,
    };
}

/// <summary>Facts, and the place in the file that states them.</summary>
internal sealed record Statement(Facts Facts, string Source);
