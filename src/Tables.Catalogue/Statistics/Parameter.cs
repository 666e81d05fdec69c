namespace Tables.Catalogue.Statistics;

/// <summary>Something that a law depends on, as an entry of the catalogue declares it. Options, grids, validate, the page and the packages follow.</summary>
/// <param name="Name">Its option, its column in a file, and its argument in R and Python. Entries may share a name, each with its own domain.</param>
/// <param name="Meaning">What it is, to follow "n is".</param>
/// <param name="Least">Its least value.</param>
/// <param name="Most">Its greatest finite value.</param>
internal sealed record Parameter(string Name, string Meaning, double Least, double Most)
{
    public const int MostRows = 1_000_000_000, MostPredictors = 1000;

    public static Parameter Rows { get; } = new("n", "the number of rows", 1, MostRows)
    {
        MayBeInfinite = true,
        Label = "Rows",
        Example = "30",
        Examples = "10..30:5,50,100",
    };

    public static Parameter Predictors { get; } = new("p", "the number of predictors, not counting the intercept", 0, MostPredictors)
    {
        Label = "Predictors",
        Example = "5",
        Examples = "1..5",
    };

    /// <summary>Its name in a sentence or a heading.</summary>
    public string Symbol { get => field ?? Name; init; }

    /// <summary>A word or two for a form.</summary>
    public required string Label { get; init; }

    public bool IsWhole { get; init; } = true;

    public bool MayBeInfinite { get; init; }

    /// <summary>What else books call it, in lower case and without spaces or signs.</summary>
    public string[] Letters { get; init; } = [];

    /// <summary>A value that a form starts with, or "" if any would mislead.</summary>
    public string Example { get; init; } = "";

    /// <summary>A list of values for a table.</summary>
    public string Examples { get; init; } = "";

    /// <summary>Its name as a setting.</summary>
    public string Option => $"--{Name}";

    /// <summary>Whether it is n or p. Any statistic may be asked about those, and says if it has no such cell.</summary>
    public bool IsSize => Name is "n" or "p";

    /// <summary>An n that counts something else, or has a smaller domain.</summary>
    public static Parameter Count(string label, string meaning, int least, int most) =>
        Rows with { Label = label, Meaning = meaning, Least = least, Most = most, MayBeInfinite = false };
}

/// <summary>The values of an entry's parameters other than n and p, in the order of their declaration.</summary>
internal readonly record struct OtherValues(double? First, double? Second)
{
    public double? At(int place) => place switch { 0 => First, 1 => Second, _ => null };

    public OtherValues With(int place, double? value) => place switch
    {
        < 0 => this,
        0 => this with { First = value },
        1 => this with { Second = value },
        _ => throw new InvalidOperationException("A cell has room for two parameters besides n and p."),
    };
}
