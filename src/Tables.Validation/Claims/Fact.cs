using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>One thing that must be known of a cell. Its type is nullable, and null is silence.</summary>
/// <param name="Name">Its name at the start of a sentence.</param>
/// <param name="Flag">The option that gives it.</param>
/// <param name="In">Picks it from what a heading, a caption or the options say.</param>
/// <param name="Describe">Its value in a note; "" if that goes without saying.</param>
internal sealed record Fact<T>(string Name, string Flag, Func<Facts, T> In, Func<T, string> Describe)
{
    /// <summary>The columns that can give it.</summary>
    public Key[] Keys { get; init; } = [];

    public Func<Place, Key, T>? FromKey { get; init; }
}

internal static class Fact
{
    public static readonly Fact<Measure?> Statistic = new("The statistic", "--statistic", facts => facts.Measure, found => $"{found}")
    {
        Keys = [Key.Statistic],
        FromKey = (place, key) =>
            Measure.Find(place.Text(key))
                ?? Phrases.InHeading(place.Text(key))?.Measure
                ?? Domain.Statistic(place.Text(key)),
    };

    public static readonly Fact<Method?> Method = new("The method", "--method", facts => facts.Method, DescribeMethod)
    {
        Keys = [Key.Method],
        FromKey = (place, key) => Domain.Method(place.Text(key), "method"),
    };

    public static readonly Fact<Tail?> Tail = new("The tail", "--tail", facts => facts.Tail, found => $"{found?.Name()}")
    {
        Keys = [Key.Tail],
        FromKey = (place, key) => Domain.Tail(place.Text(key), "tail"),
    };

    public static readonly Fact<bool?> Familywise = new("The scope", "--familywise", facts => facts.Familywise, DescribeScope)
    {
        Keys = [Key.Scope],
        FromKey = (place, key) => Domain.Choice(place.Text(key), ["row", "sample"], "scope") == 1,
    };

    public static readonly Fact<Level?> Level = new("α", "--alpha", facts => facts.Level, found => $"{found}")
    {
        Keys = [Key.Alpha, Key.Level, Key.Confidence],
        FromKey = (place, key) => KeyedLevel(place, key),
    };

    public static readonly Fact<double?>
        N = Number("n", "n", Key.N),
        P = Number("p", "p", Key.P, Key.Coefficients),
        Df = Number("df", "df", Key.Degrees, Key.Replicates);

    /// <summary>The catalogue's other parameters, by name.</summary>
    public static readonly Dictionary<string, Fact<double?>> Further =
        Keys.Further.ToDictionary(each => each.Name, each => Number(each.Symbol, each.Name, Keys.For(each.Name)));

    public static readonly Fact<bool?> CountsIntercept = Quiet(facts => facts.CountsIntercept);
    public static readonly Fact<bool?> IsOfMeanAlone = Quiet(facts => facts.IsOfMeanAlone);
    public static readonly Fact<Sides?> Sides = Quiet(facts => facts.Sides);
    public static readonly Fact<Quantity?> Quantity = Quiet(facts => facts.Quantity);

    private static Fact<T> Quiet<T>(Func<Facts, T> pick) => new("", "", pick, _ => "");

    private static Fact<double?> Number(string symbol, string name, params Key[] keys) =>
        new(symbol, $"--{name}", facts => facts[name], Names.Show)
        {
            Keys = keys,
            FromKey = (place, key) => place.Value(key) - (key == Key.Replicates ? 1 : 0),
        };

    private static string DescribeMethod(Method? method) =>
        method is { } found and not Catalogue.Statistics.Method.Exact ? found.Name() : "";

    private static string DescribeScope(bool? familywise) => familywise == true ? "the whole sample" : "";

    private static Level KeyedLevel(Place place, Key key)
    {
        string text = place.Text(key);
        if (char.IsLetter(text[0]) && Labels.Read(text)?.Level is { } labelled)
        {
            return labelled;
        }

        double value = place.Value(key);
        bool isInPerCent = !text.Contains('%', StringComparison.Ordinal)
            && (Keys.IsInPerCent(place.Heading(key)) || (key == Key.Confidence && value > 1));
        return Labels.LevelUnder(key, isInPerCent ? Numeral.Invariant(Numbers.Significant(value / 100, 14)).Value : value);
    }
}
