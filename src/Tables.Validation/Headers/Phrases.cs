using System.Text.RegularExpressions;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Input.Syntax;

namespace Tables.Validation.Headers;

/// <summary>Finds the facts in a caption or a heading. What it states in two different ways, it leaves open.</summary>
internal sealed partial class Phrases
{
    private const string Number = @"(?<number>[0-9]*[.,]?[0-9]+(?:e[-+]?[0-9]+)?)(?![0-9])";
    private const string Share = Number + @"(?<percent> ?(?:%|per ?cent))?";
    private const string NotInList = @"(?![.,][0-9]|\.\.|(?: ?[-–+(]| to| and| or|,|,? and)? ?(?:…|\.?[0-9]))";

    // The everyday laws' own names are common words, as in "for normal samples".
    private static readonly (Measure Measure, Regex Names)[] Statistics =
    [
        .. from measure in Measure.All
           let own = measure.IsEveryday ? "" : $@"|(?<=\b(?:of|for|statistic:?) (?:the )?){measure.Name}"
           select (measure, new Regex($@"(?<![\w|])(?:{measure.BookNames}{own})(?![\w|'-])")),
    ];

    // As in "R² = 0.8" or "90% coverage". A single letter could be another parameter's.
    private static readonly Dictionary<string, Regex> FurtherPhrases = Keys.Further.ToDictionary(each => each.Name, each =>
    {
        string names = string.Join('|', each.Letters.Append(each.Name).Where(name => name.Length > 1).Select(Regex.Escape));
        return new Regex($@"\b(?:{names}) ?(?:[=:]|of) ?{Share}{NotInList}|{Share} (?:{names})\b(?! ?[=:])");
    });

    // Each phrase is taken out once it is read.
    private string rest;

    private Phrases(string text) => rest = Tidy(text);

    public static Facts InCaption(string text) => new Phrases(text).Read();

    /// <summary>The facts in a heading, or null if it says anything else.</summary>
    public static Facts? InHeading(string text)
    {
        Phrases phrases = new(text);
        Facts facts = phrases.Read();
        return facts != Facts.None && OnlyFiller().IsMatch(phrases.rest) ? facts : null;
    }

    /// <summary>Each mention of one side or two.</summary>
    public static IEnumerable<Sides> SidesIn(string text) => SidesPhrase().Matches(Tidy(text)).Select(SidesOf);

    public static string Tidy(string text) =>
        Spaces().Replace(NumberSyntax.Narrow(text).ToLowerInvariant().Replace('’', '\'').Replace('−', '-'), " ").Trim();

    public static double? Value(string text) =>
        (NumberSyntax.Read(text, '.') is { } point && !text.Contains(',', StringComparison.Ordinal) ? point : NumberSyntax.Read(text, ','))?.Value;

    private static double Value(Match match) =>
        Value(match.Groups["number"].Value + (match.Groups["percent"].Success ? "%" : "")) ?? double.NaN;

    private static Sides SidesOf(Match match) => match.Groups["one"].Success ? Sides.One : Sides.Two;

    private static Tail TailOf(Match match) =>
        match.Groups["side"] is { Success: true } side ? Domain.Tail(side.Value, "tail") : Tail.Both;

    private static T? Only<T>(IEnumerable<T> found)
        where T : struct => found.Distinct().ToArray() is [T only] ? only : null;

    private Facts Read()
    {
        bool? isOfMeanAlone = MeanAlonePhrase().IsMatch(rest) ? true : null;
        Measure? measure = ReadMeasure();
        return new Facts
        {
            Measure = measure,
            IsOfMeanAlone = isOfMeanAlone,
            Method = Only(Take(MethodPhrase()).Select(match => Domain.Method(match.Groups["name"].Value, "method"))),
            CountsIntercept = Only(Take(InterceptPhrase()).Select(match => !match.Groups["not"].Success)),
            Familywise = Only(Take(ScopePhrase()).Select(match => !match.Groups["not"].Success)),
            Further = Keys.Further.Aggregate(ReadShare(measure), ReadFurther),
            Level = ReadLevel(),
            N = Only(Take(NPhrase()).Select(match => match.Groups["number"].Success ? (int)Math.Min(Value(match), int.MaxValue - 1) : Cell.Infinite)),
            P = Only(Take(PPhrase()).Select(match => (int)Value(match))),
            Df = Only(Take(DfPhrase()).Select(Value)),
            Quantity = Take(LimitPhrase()).Length > 0 ? Quantity.Limit : null,
            Sides = Only(Take(SidesPhrase()).Select(SidesOf)),
            Tail = Only(Take(TailPhrase()).Select(TailOf)),
        };
    }

    /// <summary>A caption may mention χ² or the normal law beside its own statistic, so those count only where no other is named.</summary>
    private Measure? ReadMeasure()
    {
        Measure[] mentioned = [.. Statistics.Where(each => each.Measure.IsEveryday && each.Names.IsMatch(rest)).Select(each => each.Measure)];
        bool isOfResiduals = rest.Contains("residual", StringComparison.Ordinal);
        Measure[] named = [.. Statistics.Where(each => Take(each.Names).Length > 0 && !each.Measure.IsEveryday).Select(each => each.Measure)];
        bool isStudents = named.SequenceEqual([Measure.T]) && mentioned.Contains(Everyday.StudentT) && !isOfResiduals;
        return (named, mentioned) switch
        {
            _ when isStudents => Everyday.StudentT,
            ([var only], _) => only,
            ([], [var only]) => only,
            ([], [var normal, var other]) when normal == Everyday.Normal => other,
            _ => null,
        };
    }

    /// <summary>Beside a statistic that takes a share such as the coverage, "P = 0.9" is that share, and no level.</summary>
    private Further? ReadShare(Measure? measure) =>
        measure?.Parameters.FirstOrDefault(each => each.Most < 1 && each.Letters.Contains("p")) is { } share && Only(Take(SharePhrase()).Select(Value)) is { } value
            ? new(share.Name, value, null)
            : null;

    private Further? ReadFurther(Further? others, Parameter parameter) =>
        Only(Take(FurtherPhrases[parameter.Name]).Select(Value)) is { } value ? new(parameter.Name, value, others) : others;

    private Level? ReadLevel()
    {
        Level[] levels =
        [
            .. Take(ConfidencePhrase()).Select(match => new Level(Value(match), LevelKind.Confidence)),
            .. Take(AlphaPhrase()).Select(match => new Level(Value(match), LevelKind.Alpha)),
            .. Take(BareLevelPhrase()).Select(match => Level.Bare(Value(match))),
        ];

        // "α = 0.05 (95% confidence)" says one thing twice, and "α = 0.05 and 0.01" heads two tables.
        bool isList = levels.Length > 0 && AnotherLevel().IsMatch(rest);
        Level[] valid = [.. levels.Where(level => level.Value is > 0 and < 1 && !isList)];
        return valid.Any(level => level.Kind == LevelKind.Alpha)
            ? Only(valid.Where(level => level.Kind == LevelKind.Alpha))
            : Only(valid);
    }

    private Match[] Take(Regex phrase)
    {
        Match[] found = phrase.Matches(rest).ToArray();
        rest = found.Length > 0 ? phrase.Replace(rest, "¤") : rest;
        return found;
    }

    // LaTeX's marks for mathematics and subscripts count as spaces.
    [GeneratedRegex(@"[\s_$]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"\bp ?= ?" + Share)]
    private static partial Regex SharePhrase();

    [GeneratedRegex("nalimov|thompson|mandel(?:'s)?[ -]h")]
    private static partial Regex MeanAlonePhrase();

    [GeneratedRegex("method: (?<name>exact|paper-density|paper-formula)")]
    private static partial Regex MethodPhrase();

    [GeneratedRegex(@"(?:(?<not>not |ex(?=clud))|in(?=clud))?(?:(?:in)?clud|count)\w* (?:the |an )?(?:intercept|constant)")]
    private static partial Regex InterceptPhrase();

    [GeneratedRegex(@"(?<not>\b(?:no|not|without) (?:an? |the )?)?(?:bonferroni|family-?wise|whole sample)")]
    private static partial Regex ScopePhrase();

    [GeneratedRegex(@"(?:confidence(?: level| coefficient)?|\bcl|γ|1 ?- ?(?:α|alpha)) ?(?:[=:]|of)? ?" + Share
        + "|" + Share + " (?:confidence|c\\.?l\\b)(?: level)?")]
    private static partial Regex ConfidencePhrase();

    [GeneratedRegex(@"\b(?:α|alpha|significance(?: level)?|level of significance)\)? ?(?:[=:]|of)? ?" + Share
        + "|" + Share + " (?:level of )?significance")]
    private static partial Regex AlphaPhrase();

    [GeneratedRegex(@"(?<![\w.,])(?:(?=[0-9.,]+ ?(?:%|per ?cent))|(?=0?[.,][0-9]+ (?:level|point))"
        + @"|(?:[pa] ?[=<]|level ?[=:]?) ?(?=0?[.,][0-9]))" + Share)]
    private static partial Regex BareLevelPhrase();

    [GeneratedRegex(@"¤(?:,| and| or| &|, and)? ?0?\.[0-9]")]
    private static partial Regex AnotherLevel();

    [GeneratedRegex(@"\bn ?= ?(?:(?<number>[0-9]+)" + NotInList + @"|∞|inf\b)")]
    private static partial Regex NPhrase();

    [GeneratedRegex(@"(?<!needs )\b[pkq]['′*]* ?= ?(?<number>[0-9]{1,4})" + NotInList
        + @"|(?<![\w.,-]|\b(?:to|and|or) )(?<number>[0-9]{1,4}) (?:predictor|regressor)s?\b")]
    private static partial Regex PPhrase();

    [GeneratedRegex(@"\b(?:df|ν)[1₁]? ?= ?(?<number>[0-9]{1,4})" + NotInList)]
    private static partial Regex DfPhrase();

    [GeneratedRegex(@"upper control limits?")]
    private static partial Regex LimitPhrase();

    [GeneratedRegex(@"\b(?:(?<one>one|1|single)|two|2|double)[ -]?(?:sided?|tail(?:ed|s)?)\b")]
    private static partial Regex SidesPhrase();

    [GeneratedRegex(@"half in each tail|both tails|\b(?<side>upper|lower)(?=[ -](?:tail|¤|percentage|point|critical|cut|limit)|$)")]
    private static partial Regex TailPhrase();

    [GeneratedRegex(@"^(?:[\W¤]|critical|values?|points?|levels?|significance|cut-?offs?|quantiles?|limits?|tails?|test|of|for|at|the)*$")]
    private static partial Regex OnlyFiller();
}
