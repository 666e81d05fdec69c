using System.Text.RegularExpressions;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;

namespace Tables.Validation.Headers;

/// <summary>What the bare numbers in a row of headings stand for.</summary>
/// <param name="Key">Null if nothing says.</param>
/// <param name="IsInPerCent">Whether they are levels in per cent.</param>
/// <param name="IsGuess">Whether the key was only inferred from what runs down.</param>
internal readonly record struct Across(Key? Key, bool IsInPerCent = false, bool IsGuess = false)
{
    public static Across Under(string heading) => new(Keys.Of(heading), Keys.IsInPerCent(heading));
}

/// <summary>Reads the labels of a grid, such as 3, p = 3, 0.05, Q95% or "upper 5% point".</summary>
internal static partial class Labels
{
    public static Facts? Read(string text, Across across = default)
    {
        Match match = Prefixed().Match(Phrases.Tidy(text));
        Key? own = Keys.Of(match.Groups["key"].Value);
        Key? key = own ?? across.Key;
        bool isBare = own is null && (key is null || across.IsGuess);
        if (match.Groups["number"].Value is "∞" or "inf" or "infinity")
        {
            return Infinity(key) is { } infinite ? infinite with { IsBare = isBare } : null;
        }

        if (Phrases.Value(match.Groups["number"].Value) is not { } number)
        {
            return Phrases.InHeading(text) ?? OfNamedSize(text) ?? AfterWord(text);
        }

        if (Keys.FurtherOf(key) is { } further)
        {
            return Facts.Of(further.Name, further.Most < 1 && number > 1 ? Numbers.Round(number / 100, 15) : number);
        }

        bool isLevel = Keys.IsLevel(key);
        number = isLevel && across.IsInPerCent && !Keys.IsInPerCent(text) ? number / 100 : number;
        if (number is > 0 and < 1)
        {
            return new Facts { Level = LevelUnder(key, number) };
        }

        return !isLevel && Count(key, number) is { } facts ? facts with { IsBare = isBare } : null;
    }

    public static Level LevelUnder(Key? key, double value) => key switch
    {
        Key.Alpha => new Level(value, LevelKind.Alpha),
        Key.Confidence => new Level(value, LevelKind.Confidence),
        _ => Level.Bare(value),
    };

    /// <summary>Whether labels alone make a header: levels, or values of p or df that rise.</summary>
    public static bool AreBare(IEnumerable<string> cells, bool mayRestart = false)
    {
        Facts?[] labels = [.. cells.Where(cell => cell.Length > 0).Select(cell => Read(cell))];
        double?[] counts = [.. labels.Select(label => label?["p"] ?? label?.Df)];
        bool rise = mayRestart || counts.Zip(counts.Skip(1)).All(pair => pair.First < pair.Second);
        bool areLevels = labels.All(label => label?.Level is not null);
        bool areCounts = !counts.Contains(null) && rise;
        return labels.Length > 0 && (areLevels || areCounts);
    }

    /// <summary>The word before the level in a label such as "tcrit α=0.05", without its "crit"; or "".</summary>
    public static string Word(string text) =>
        Phrases.InHeading(text) is null ? Worded().Match(Phrases.Tidy(text)).Groups["word"].Value : "";

    private static Facts? Infinity(Key? key) => key switch
    {
        Key.N => new Facts { N = Cell.Infinite },
        Key.Degrees or Key.Replicates => new Facts { Df = double.PositiveInfinity },
        null => new Facts { P = Cell.Infinite },
        _ => Keys.FurtherOf(key) is { } further ? Facts.Of(further.Name, double.PositiveInfinity) : null,
    };

    private static Facts? Count(Key? key, double number) => key switch
    {
        Key.Degrees when number >= 0 => new Facts { Df = number },
        _ when !double.IsInteger(number) || number < 0 || number > Domain.MostRows => null,
        Key.N => new Facts { N = (int)number },
        Key.Replicates => new Facts { Df = (int)number - 1 },
        _ when number > Domain.MostPredictors + 1 => null,
        _ => new Facts { P = (int)number, CountsIntercept = key == Key.Coefficients ? true : null },
    };

    private static Facts? OfNamedSize(string text)
    {
        Match match = NamedSize().Match(Phrases.Tidy(text));
        Key? key = Keys.Of(match.Groups["name"].Value);
        return Keys.IsSize(key) ? Read(match.Groups["number"].Value, new Across(key)) : null;
    }

    private static Facts? AfterWord(string text)
    {
        Match match = Worded().Match(Phrases.Tidy(text));
        string level = match.Groups["level"].Value + (match.Groups["percent"].Success ? "%" : "");
        Facts? facts = Phrases.Value(level) is > 0 and < 1 and double bare
            ? new Facts { Level = Level.Bare(bare) }
            : Phrases.InHeading(level);
        return facts?.Level is null ? null : facts;
    }

    // R writes 0.05 as X0.05, and p = 1 as p.1. Durbin and Watson write k′, and Neter writes p − 1. Q95 is a level.
    [GeneratedRegex(
        @"^(?!q[89][0-9])(?:(?:(?<key>[pkqn]|df|ν|alpha|α|γ)['′*]*|[xa]|p ?- ?1(?= ?=))(?: ?= ?| |\.+(?=[0-9]+$)(?<=[pkqn]\.+))?)?"
        + @"(?<number>[0-9.,][0-9.,e+-]*(?: ?%)?|∞|inf(?:inity)?)$")]
    private static partial Regex Prefixed();

    // As in "2 replicates" and "groups = 3".
    [GeneratedRegex(@"^(?:(?<number>[0-9]+) (?<name>\p{L}{2,})|(?<name>\p{L}+[12₁₂]?) ?= ?(?<number>[0-9.]+|∞|inf))$")]
    private static partial Regex NamedSize();

    // Q95 is in per cent.
    [GeneratedRegex(
        @"^(?<word>(?!α|alpha)\p{L}{1,12}?)(?: ?crit(?:ical)?)?(?:[ ,:({\[]+|(?=[0-9.α]))"
        + @"(?<level>(?<percent>[89][0-9](?:\.[0-9]+)?)|[^(){}\[\]]+?)[ )}\]:]*$")]
    private static partial Regex Worded();
}
