using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Rows;
using Tables.Generator.Input.Syntax;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation.Claims;

/// <summary>Works out which cell a value is about.</summary>
/// <remarks>Its own heading and the keys in its row come first; then the options; then the headings above its own, and the captions.</remarks>
internal sealed class Questions(InputTable table, NumberReader numbers, Assumptions options, Ledger ledger)
{
    private const string LevelsObstacle = "its levels look like confidence levels, but the values are not those of 1 − α. "
        + "Head the columns with α itself, as in α = 0.05";
    private const string DegreesAdvice = "Give n itself, or head the column n-p-1 or n-p-2 to say which they are";

    // The place being read.
    private Row row;
    private string[] names = [];
    private bool hasSeveralValues;
    private ValueColumn column = new(0, Facts.None, new Dictionary<Key, int>());
    private IReadOnlyList<Statement> captions = [];

    /// <summary>A last resort for α: what the text below the table says.</summary>
    public Func<Statement?> Footnote { get; init; } = () => null;

    public static bool IsInfinity(Field field) =>
        field.Text.Length is 1 or 2 or 3 or 4 or 8 && field.Text.ToLowerInvariant() is "∞" or "inf" or "+inf" or "infinity" or "oo";

    public (Cell Cell, Quantity Quantity) Of(Row at, Header header, ValueColumn values, IReadOnlyList<Statement> above)
    {
        row = at;
        names = header.Names;
        hasSeveralValues = header.Values.Length > 1;
        column = values;
        captions = above;

        Quantity quantity = column.Facts.Quantity ?? options.Facts.Quantity ?? Stated(facts => facts.Quantity)?.Value ?? Quantity.CutOff;
        Tail? tail = column.Facts.Tail
            ?? FromKey(Key.Tail, options.Facts.Tail, "--tail", () => Domain.Tail(Text(Key.Tail), "tail"))
            ?? Settle("The tail", facts => facts.Tail, "--tail", found => found.Name());
        Measure measure = ReadMeasure(tail);
        int p = ReadP(measure);
        bool isRate = quantity is Quantity.CutOff or Quantity.PValue;
        bool? scope = FromKey(Key.Scope, options.Facts.Familywise, "--familywise", () => Domain.Choice(Text(Key.Scope), ["row", "sample"], "scope") == 1);
        Cell cell = new(
            measure,
            ReadMethod(),
            ReadN(measure, p),
            p,
            quantity == Quantity.CutOff ? ReadAlpha(measure) : 0,
            isRate ? tail ?? measure.UsualTail : measure.UsualTail,
            scope ?? column.Facts.Familywise
                ?? Settle("The scope", facts => facts.Familywise, "--familywise", found => found ? "the whole sample" : "") ?? false,
            measure.NeedsR2 ? ReadR2() : null,
            ReadDf(measure));
        return (cell, quantity);
    }

    public Numeral Number(Row at, int index) => numbers.Read(at[index], at.Number, index)
        ?? throw new InputException($"{table.Place(at.Number, index)}: {Plain.Quote(at[index].Text)} is not a number.");

    private static string Describe(Level level) => Numbers.Plain(level.Value) + (level.Kind == LevelKind.Alpha ? "" : " confidence");

    // The subtraction must not leave 0.050000000000000044.
    private static double Complement(double share) => (double)(1 - (decimal)share);

    private Measure ReadMeasure(Tail? tail)
    {
        Measure? option = options.Facts.Measure;
        if (column.Facts.Measure is { } headed && (option is null || hasSeveralValues))
        {
            return OnItsSide(headed, tail);
        }

        if (Has(Key.Statistic))
        {
            string name = Text(Key.Statistic);
            Measure own = Measure.Find(name) ?? Phrases.InHeading(name)?.Measure ?? Locate(Key.Statistic, () => Domain.Statistic(name));
            RemarkIfOverruled(option is not null && option != own, Key.Statistic, "--statistic");
            return own;
        }

        Statement? statement = Statements.FirstOrDefault(each => each.Facts.Measure is not null);
        Measure? stated = statement?.Facts.Measure is { } found ? OnItsSide(found, tail) : null;
        Account("The statistic", stated?.Name, statement?.Source, option?.Name, "--statistic");
        return option ?? stated ?? throw Lacking("which statistic this is", "--statistic");
    }

    /// <summary>Books call both of Grubbs' statistics by one name, and say "one-sided" or "upper 5% point" of the one.</summary>
    private Measure OnItsSide(Measure measure, Tail? tail)
    {
        bool isOurs = Statements.Any(each => each.Facts is { Measure: not null, Quantity: Quantity.CutOff });
        bool isOneSided = (column.Facts.IsOneSided ?? Stated(facts => facts.IsOneSided)?.Value) ?? (tail == Tail.Upper && !isOurs && !Has(Key.Tail));
        return measure == Measure.Grubbs && isOneSided ? Measure.GrubbsOneSided : measure;
    }

    private Method ReadMethod() => options.Facts.Method
        ?? FromKey<Method>(Key.Method, null, "--method", () => Domain.Method(Text(Key.Method), "method"))
        ?? Settle("The method", facts => facts.Method, "--method", found => found == Method.Exact ? "" : found.Name())
        ?? Method.Exact;

    private double? ReadR2() => FromKey(Key.R2, options.Facts.R2, "--r2", () => Domain.R2(Value(Key.R2), "r2"))
        ?? Checked(Settle("R²", facts => facts.R2, "--r2", Numbers.Plain), share => Domain.R2(share, "r2"));

    private int ReadP(Measure measure)
    {
        Key key = Has(Key.Coefficients) && !Has(Key.P) ? Key.Coefficients : Key.P;
        bool counts = options.Facts.CountsIntercept ?? column.Facts.CountsIntercept
            ?? (key == Key.Coefficients || Stated(facts => facts.CountsIntercept)?.Value == true);
        int Ours(double written) => counts ? Domain.PWithIntercept(written, "p") : Domain.P(written, "p");
        int? option = options.Facts.P - (options.Facts.CountsIntercept == true ? 1 : 0);
        int? own = Checked(column.Facts.P, written => Ours(written)) ?? FromKey(key, option, "--p", () => Ours(Value(key)));
        int? stated = own is null ? Settle("p", facts => facts.P, "--p", found => $"{found}") : null;
        int? p = own ?? option ?? Checked(stated, written => Ours(written));
        if (counts && p is not null)
        {
            ledger.Remark("The table's p counts the intercept. Here p is one less.");
        }

        // Student's t depends on its degrees of freedom alone.
        bool needsNoP = !measure.TakesP || (measure == Measure.T && Has(Key.Degrees) && !Has(Key.N) && options.Facts.Familywise is null);
        return p ?? (needsNoP ? 0 : throw Lacking("p", "--p"));
    }

    private int ReadDf(Measure measure)
    {
        if (!measure.TakesDf)
        {
            return column.Facts.Df is null ? 0 : throw new InputException(
                $"{table.Place(row.Number, column.Index)}: its heading gives degrees of freedom, which books count in several ways. Head it with n or p.");
        }

        return Checked(column.Facts.Df, CheckDf)
            ?? FromKey(Key.Degrees, options.Facts.Df, "--df", () => Domain.Df(Value(Key.Degrees), "df"))
            ?? Checked(Settle("df", facts => facts.Df, "--df", found => $"{found}"), CheckDf)
            ?? throw Lacking("the degrees of freedom", "--df");

        static int CheckDf(int df) => Domain.Df(df, "df");
    }

    private int ReadN(Measure measure, int p)
    {
        if (column.Facts.N is null && !Has(Key.N) && Has(Key.Degrees) && !measure.TakesDf)
        {
            return Locate(Key.Degrees, () => Domain.N(RowsFromDegrees(measure)(Size(Key.Degrees), p), "n"));
        }

        return Checked(column.Facts.N, CheckN)
            ?? FromKey(Key.N, options.Facts.N, "--n", () => Domain.N(Size(Key.N), "n"))
            ?? Checked(Settle("n", facts => facts.N, "--n", Names.Rows), CheckN)
            ?? throw Lacking("n", "--n");

        static int CheckN(int n) => Domain.N(Names.Size(n), "n");
    }

    private Func<double, int, double> RowsFromDegrees(Measure measure)
    {
        string heading = names[column.Keys[Key.Degrees]];
        if (Keys.RowsFromDegrees(heading) is { } stated)
        {
            ledger.Remark($"n was worked out from the degrees of freedom under {Plain.Quote(heading)}.");
            return stated;
        }

        if (measure != Measure.T)
        {
            throw new InputException($"the column {Plain.Quote(heading)} holds degrees of freedom, which books count in several ways. {DegreesAdvice}.");
        }

        ledger.Guess(
            $"The column {Plain.Quote(heading)} was read as the degrees of freedom of Student's t, n − p − 2.",
            $"it gives degrees of freedom, and the values are not those of n − p − 2. {DegreesAdvice}");
        return (degrees, p) => degrees + p + 2;
    }

    private double ReadAlpha(Measure measure)
    {
        Key key = new[] { Key.Alpha, Key.Level, Key.Confidence }.FirstOrDefault(Has, Key.Alpha);
        Level? own = column.Facts.Level ?? (Has(key) ? FromKey(key, options.Facts.Level, "--alpha", () => KeyedLevel(key)) : null);
        Level? level = own ?? Settle("α", facts => facts.Level, "--alpha", Describe) ?? FromFootnote();
        if (level is not { } found)
        {
            ledger.Remark("The file does not give α, so 0.05 was assumed; --alpha sets it.");
            return column.IsHalf ? 0.025 : 0.05;
        }

        double alpha = AsAlpha(found);
        bool isFromFile = own is not null || options.Facts.Level is null;
        if (measure.IsSigned && isFromFile && options.Facts.Tail is null && (column.Facts.IsOneSided ?? Stated(facts => facts.IsOneSided)?.Value) == true)
        {
            ledger.Remark($"The file's levels are for one side of {measure.Name}, "
                + "so they were doubled for its absolute value; --tail upper takes them as they stand.");
            alpha *= 2;
        }

        // A two-tailed table at the least α has half of it in each row.
        bool isHalfOfLeast = alpha >= Domain.LeastAlpha / 2 && alpha < Domain.LeastAlpha;
        alpha = isHalfOfLeast ? alpha : Locate(Has(key) && column.Facts.Level is null ? column.Keys[key] : column.Index, () => Domain.Alpha(alpha, "α"));
        return column.IsHalf ? alpha / 2 : alpha;
    }

    private Level KeyedLevel(Key key)
    {
        double value = Value(key);
        bool isInPerCent = !Text(key).Contains('%', StringComparison.Ordinal)
            && (Keys.IsInPerCent(names[column.Keys[key]]) || (key == Key.Confidence && value > 1));
        return HeadingCells.LevelUnder(key, isInPerCent ? Numeral.Invariant(Numbers.Significant(value / 100, 14)).Value : value);
    }

    private Level? FromFootnote()
    {
        Statement? note = Footnote();
        Account("α", note?.Facts.Level is { } level ? Describe(level) : null, note?.Source, null, "--alpha");
        return note?.Facts.Level;
    }

    private double AsAlpha(Level level)
    {
        if (level.Kind == LevelKind.Alpha || level.Value >= 1)
        {
            return level.Value;
        }

        const string Converted = "Confidence levels were turned into α: 95% is 0.05.";
        if (level.Kind == LevelKind.Confidence)
        {
            ledger.Remark(Converted);
            return Complement(level.Value);
        }

        bool isConfidence = options.HighLevels == LevelKind.Confidence;
        ledger.Guess(isConfidence ? Converted : "Levels above one half were read as α itself, which their values bear out.", LevelsObstacle);
        return isConfidence ? Complement(level.Value) : level.Value;
    }

    private IEnumerable<Statement> Statements => column.Group is { } group ? captions.Prepend(group) : captions;

    private (T Value, string Source)? Stated<T>(Func<Facts, T?> fact)
        where T : struct
    {
        foreach (Statement statement in Statements)
        {
            if (fact(statement.Facts) is { } value)
            {
                return (value, statement.Source);
            }
        }

        return null;
    }

    /// <summary>The option, or else what the captions state. A value that is described as "" goes without saying.</summary>
    private T? Settle<T>(string what, Func<Facts, T?> fact, string flag, Func<T, string> describe)
        where T : struct
    {
        T? option = fact(options.Facts);
        (T Value, string Source)? stated = Stated(fact);
        Account(what, stated is { } found ? describe(found.Value) : null, stated?.Source, option is { } given ? describe(given) : null, flag);
        return option ?? stated?.Value;
    }

    private void Account(string what, string? stated, string? source, string? option, string flag)
    {
        if (stated is null or "" || source is null or "")
        {
            return;
        }

        if (option is null)
        {
            ledger.Credit(what, stated, source);
        }
        else if (option != stated)
        {
            ledger.Remark($"{flag} was used, although {source} says {stated}.");
        }
    }

    private bool Has(Key key) => column.Keys.TryGetValue(key, out int index) && !row[index].IsMissing;

    private string Text(Key key) => row[column.Keys[key]].Text;

    private double Value(Key key) => Number(row, column.Keys[key]).Value;

    private double Size(Key key) => IsInfinity(row[column.Keys[key]]) ? double.PositiveInfinity : Value(key);

    /// <summary>What a key column says, or null if there is none.</summary>
    private T? FromKey<T>(Key key, T? option, string flag, Func<T> read)
        where T : struct
    {
        if (!Has(key))
        {
            return null;
        }

        T value = Locate(key, read);
        RemarkIfOverruled(option is not null && !option.Value.Equals(value), key, flag);
        return value;
    }

    private void RemarkIfOverruled(bool differs, Key key, string flag)
    {
        if (differs)
        {
            ledger.Remark($"The file gives its own {key.ToString().ToLowerInvariant()}, so {flag} was not used for it.");
        }
    }

    private T? Checked<T>(T? value, Func<T, T> check)
        where T : struct => value is { } found ? Locate(column.Index, () => check(found)) : null;

    private T Locate<T>(Key key, Func<T> read) => Locate(column.Keys[key], read);

    private T Locate<T>(int index, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException failure) when (!failure.Message.StartsWith(table.Place(row.Number, index), StringComparison.Ordinal))
        {
            throw new InputException($"{table.Place(row.Number, index)}: {failure.Message}");
        }
    }

    private InputException Lacking(string what, string flag) => new($"{table.Place(row.Number, column.Index)}: the file does not say {what}; give {flag}.");
}
