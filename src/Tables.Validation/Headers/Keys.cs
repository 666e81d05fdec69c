using System.Text.RegularExpressions;
using Tables.Catalogue.Statistics;

namespace Tables.Validation.Headers;

/// <summary>A column that says which cell a row is about.</summary>
internal enum Key
{
    N,
    P,

    /// <summary>p, with the intercept counted.</summary>
    Coefficients,

    /// <summary>Degrees of freedom, of a kind that the heading may or may not state.</summary>
    Degrees,

    /// <summary>The size of each group, which is df + 1.</summary>
    Replicates,
    Alpha,

    /// <summary>α or a confidence level: the heading does not say.</summary>
    Level,
    Confidence,
    Statistic,
    Method,
    Tail,
    Scope,
    Observed,

    /// <summary>The first of the catalogue's further parameters. The others follow it.</summary>
    Further,
}

/// <summary>Knows the headings of key columns, short and long.</summary>
internal static partial class Keys
{
    // A parameter's letters count only as a whole heading, and its words anywhere in one.
    private const int LeastWord = 8;

    /// <summary>The parameters other than n, p and df, which books call by too many names to be read alike.</summary>
    public static readonly Parameter[] Further = [.. Measure.AllParameters.Where(each => each.Name is not ("n" or "p" or "df"))];

    private static readonly Dictionary<string, Key> ShortNames = new (Key Key, string Names)[]
    {
        (Key.N, "n samplesize size rows nobs observations np cases nrep"),
        (Key.P, "p k q l predictors regressors groups labs laboratories variances"),
        (Key.Degrees, "df dof ν nu np1 np2 n1 n2"),
        (Key.Replicates, "replicates"),
        (Key.Alpha, "alpha α a significance significancelevel sig siglevel"),
        (Key.Level, "level"),
        (Key.Confidence, "1α 1alpha γ gamma conf conflevel cl"),
        (Key.Statistic, "statistic stat measure constant"),
        (Key.Method, "method"),
        (Key.Tail, "tail side"),
        (Key.Scope, "scope"),
    }.SelectMany(key => key.Names.Split(' ').Select(name => (Name: name, key.Key)))
        .Concat(Measure.All.SelectMany(measure => measure.Parameters).SelectMany(each => each.Letters.Append(each.Name), (each, name) => (Name: name, Key: For(each.Name))))
        .DistinctBy(each => each.Name)
        .ToDictionary();

    private static readonly (Key Key, Regex Phrase)[] LongNames =
    [
        .. from parameter in Measure.All.SelectMany(measure => measure.Parameters).Distinct()
           from word in parameter.Letters.Append(parameter.Name)
           where word.Length >= LeastWord
           select (For(parameter.Name), new Regex(word)),
        (Key.Degrees, new(@"degrees? of freedom|\bd\.?f\b")),
        (Key.Confidence, new("confidence")),
        (Key.Coefficients, new(@"parameters|coefficients|includ\w+ (the )?(intercept|constant)")),
        (Key.P, new("predictor|regressor|covariates|variables|dimension")),
        (Key.Replicates, new("replicate|(per|in each) (group|lab|cell)|group size")),
        (Key.P, new(@"(number|no\.?|#) of (groups|lab|variances)")),
        (Key.N, new(@"sample size|observations|(number|no\.?|#) of (rows|cases|values|data|points|measurements|obs)")),
        (Key.Alpha, new(@"significance|\balpha\b|α")),
    ];

    /// <summary>Whether a key is one of the whole numbers that run down a table.</summary>
    public static bool IsSize(Key? key) =>
        key is Key.N or Key.P or Key.Coefficients or Key.Degrees or Key.Replicates || FurtherOf(key)?.Most > 1;

    public static Key For(string parameter) => parameter switch
    {
        "n" => Key.N,
        "p" => Key.P,
        "df" => Key.Degrees,
        _ => Key.Further + Array.FindIndex(Further, each => each.Name == parameter),
    };

    /// <summary>Whether a heading uses one of the books' own letters or words for a parameter.</summary>
    public static bool IsCalled(this Parameter parameter, string heading) => Simplify(heading.Split('\\', '/')[0]) is var name
        && parameter.Letters.Any(letter => name == letter || (letter.Length >= LeastWord && name.Contains(letter, StringComparison.Ordinal)));

    public static Parameter? FurtherOf(Key? key) => key >= Key.Further ? Further[key.Value - Key.Further] : null;

    public static bool IsLevel(Key? key) => key is Key.Alpha or Key.Level or Key.Confidence;

    public static string Simplify(string name) => Filler().Replace(Phrases.Tidy(name), "");

    /// <summary>The key that a heading names. A corner such as n\p names what runs down.</summary>
    public static Key? Of(string heading)
    {
        string down = Phrases.Tidy(heading).Split('\\', '/')[0];
        if (Simplify(down) == "np" && down.Contains('-', StringComparison.Ordinal))
        {
            return Key.Degrees;
        }

        // A capital F is the statistic.
        if (heading.Split('\\', '/')[0].Trim() == "f")
        {
            return Key.Degrees;
        }

        if (ShortNames.TryGetValue(Simplify(down), out Key key))
        {
            return down == "n2" ? For("df2") : key;
        }

        // A heading with a level in it stands over values.
        Key? named = Share().IsMatch(down)
            ? null
            : LongNames.Where(each => each.Phrase.IsMatch(down)).Select(each => (Key?)each.Key).FirstOrDefault();
        return named ?? (Symbol().Match(down) is { Success: true } symbol ? Of(symbol.Groups[1].Value) : null);
    }

    /// <summary>What runs across, by a corner such as n\p.</summary>
    public static Across? Across(string heading) =>
        heading.Split('\\', '/') is [_, var across] && Of(across) is { } key
            ? new Across(key, IsInPerCent(heading))
            : null;

    public static bool IsInPerCent(string heading) =>
        heading.Contains('%', StringComparison.Ordinal) || heading.Contains("cent", StringComparison.OrdinalIgnoreCase);

    /// <summary>The n that some degrees of freedom stand for, if the heading says of what kind they are.</summary>
    public static Func<double, int, double>? RowsFromDegrees(string heading) =>
        DegreesFormula().Match(Phrases.Tidy(heading).Replace(" ", "", StringComparison.Ordinal)) switch
        {
            { Success: false } => null,
            var formula when formula.Groups["residual"].Success => (degrees, p) => degrees + p + 1,
            var formula => (degrees, p) => degrees + (formula.Groups["p"].Success ? p : 0) + (Phrases.Value(formula.Groups["less"].Value) ?? 0),
        };

    [GeneratedRegex(@"[\s.\-–|()%:'′*→⇒↓⇓]")]
    private static partial Regex Filler();

    [GeneratedRegex(@"= ?(?:∞|inf)|[0-9]\s?%|[0-9]?[.,][0-9]|(?<!n-|p-|- )\b[0-9]+\b(?! ?-)")]
    private static partial Regex Share();

    [GeneratedRegex(@"^[^()]+\((\w{1,5})\)$")]
    private static partial Regex Symbol();

    [GeneratedRegex(@"(?<![a-z])n(?=[-–])(?<p>[-–][pk])?(?:[-–](?<less>[0-9]))?|(?<residual>resid|error)")]
    private static partial Regex DegreesFormula();
}
