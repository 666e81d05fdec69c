using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Validation.Headers;

internal enum Quantity
{
    CutOff,
    PValue,
    Mean,
    Deviation,
    Limit,

    /// <summary>The false-alarm rate of a rule of thumb.</summary>
    Rate,

    /// <summary>A constant of control charts.</summary>
    Constant,
}

/// <summary>Whether a level is for one side of a signed statistic or one end of a sample, or for both.</summary>
internal enum Sides
{
    One,
    Two,

    /// <summary>As the statistic's name has it, whatever an earlier caption said.</summary>
    AsNamed,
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

    /// <summary>A confidence level that a user gives: 0.95, or 95.</summary>
    public static Level OfConfidence(double value, string what) =>
        new(Domain.Within(value > 1 ? Numbers.Round(value / 100, 15) : value, 1e-6, 1 - Domain.LeastAlpha, what), LevelKind.Confidence);

    public override string ToString() => Numbers.Plain(Value) + (Kind == LevelKind.Alpha ? "" : " confidence");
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

    public double? Df { get; init; }

    /// <summary>Whether n or p is a bare number, which nothing calls by its letter.</summary>
    public bool IsBare { get; init; }

    public bool? CountsIntercept { get; init; }

    /// <summary>Whether the statistic was called by a name that implies p = 0.</summary>
    public bool? IsOfMeanAlone { get; init; }

    public Level? Level { get; init; }

    public Sides? Sides { get; init; }

    public Tail? Tail { get; init; }

    public bool? Familywise { get; init; }

    /// <summary>Any further parameter that the catalogue declares.</summary>
    public Further? Further { get; init; }

    public Quantity? Quantity { get; init; }

    public RuleOfThumb? Rule { get; init; }

    /// <summary>In a table of normal areas, the hundredths that a column adds to the z of its row.</summary>
    public double? Offset { get; init; }

    /// <summary>What they say of a parameter, by its name.</summary>
    public double? this[string name] => name switch
    {
        "n" => N is { } n ? Names.Size(n) : null,
        "p" => P is { } p ? Names.Size(p) : null,
        "df" => Df,
        _ => Further?.Find(name),
    };

    public static Facts Of(string name, double value) => name switch
    {
        "n" => new() { N = (int)Math.Min(value, Cell.Infinite) },
        "p" => new() { P = (int)Math.Min(value, Cell.Infinite) },
        "df" => new() { Df = value },
        _ => new() { Further = new(name, value, null) },
    };

    /// <summary>These facts, with their gaps filled from weaker ones.</summary>
    public Facts Over(Facts weaker) => new()
    {
        Measure = Measure ?? weaker.Measure,
        Method = Method ?? weaker.Method,
        N = N ?? weaker.N,
        P = P ?? weaker.P,
        Df = Df ?? weaker.Df,
        IsBare = IsBare || weaker.IsBare,
        CountsIntercept = CountsIntercept ?? weaker.CountsIntercept,
        IsOfMeanAlone = IsOfMeanAlone ?? weaker.IsOfMeanAlone,
        Level = Level ?? weaker.Level,
        Sides = Sides ?? weaker.Sides,
        Tail = Tail ?? weaker.Tail,
        Familywise = Familywise ?? weaker.Familywise,
        Further = Further.Over(Further, weaker.Further),
        Quantity = Quantity ?? weaker.Quantity,
        Rule = Rule ?? weaker.Rule,
        Offset = Offset ?? weaker.Offset,
    };
}

/// <summary>The values of some parameters, as a list that compares by its content.</summary>
internal sealed record Further(string Name, double Value, Further? Rest)
{
    public static Further? Over(Further? stronger, Further? weaker) => weaker is null
        ? stronger
        : Over(stronger?.Find(weaker.Name) is null ? weaker with { Rest = stronger } : stronger, weaker.Rest);

    public double? Find(string name) => name == Name ? Value : Rest?.Find(name);
}

/// <summary>Facts, and the place in the file that states them.</summary>
internal sealed record Statement(Facts Facts, string Source)
{
    /// <summary>Whether it stands so far above the table that it may be about something else.</summary>
    public bool IsFar { get; init; }
}
