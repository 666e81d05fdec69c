using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

internal enum Origin
{
    Nowhere,
    Heading,
    Key,
    Option,
    Text,
}

/// <summary>A fact's value, and who gave it.</summary>
internal readonly record struct Said<T>(T? Value, Origin Origin, Statement? Statement = null, Key? Key = null)
{
    /// <summary>Whether the cell's own heading or row gives it.</summary>
    public bool IsOwn => Origin is Origin.Heading or Origin.Key;

    public bool IsFromFile => Origin is not (Origin.Nowhere or Origin.Option);

    /// <summary>The column to blame for it, if that is not the value's.</summary>
    public int? ColumnAt(Place place) => Key is { } key ? place.Column.Keys[key] : null;
}

/// <summary>Looks a fact up in its sources. The first that speaks decides.</summary>
/// <param name="options">What the user says.</param>
/// <param name="footnote">The level that the text under the table states.</param>
/// <param name="ledger">Takes note of who decided, and of who was overruled.</param>
internal sealed class Sources(Facts options, Func<Statement?> footnote, Ledger ledger)
{
    private readonly Lazy<Statement?> note = new(footnote);

    public Said<T> Find<T>(Fact<T> fact, Place place)
    {
        Said<T> said = Own(fact, place) ?? Option(fact) ?? Above(fact, place) ?? Below(fact) ?? default;
        Account(fact, place, said);
        return said;
    }

    /// <summary>What a key in the cell's row says, whatever its heading does.</summary>
    public Said<T>? Keyed<T>(Fact<T> fact, Place place)
    {
        foreach (Key key in fact.Keys)
        {
            if (place.Has(key) && fact.FromKey is { } read)
            {
                T keyed = place.Checked((read, place, key), static at => at.read(at.place, at.key), place.Column.Keys[key]);
                ledger.Use(key);
                return new Said<T>(keyed, Origin.Key, Key: key);
            }
        }

        return null;
    }

    /// <summary>The upper rows of the header, and then the captions.</summary>
    private static Said<T>? Above<T>(Fact<T> fact, Place place)
    {
        Said<T>? said = From(fact, place.Column.Group);
        for (int i = 0; said is null && i < place.Captions.Count; i++)
        {
            said = From(fact, place.Captions[i]);
        }

        return said;
    }

    private static Said<T>? From<T>(Fact<T> fact, Statement? statement) =>
        statement is not null && fact.In(statement.Facts) is { } value
            ? new Said<T>(value, Origin.Text, statement)
            : null;

    private Said<T>? Own<T>(Fact<T> fact, Place place) =>
        fact.In(place.Column.Facts) is { } headed ? new Said<T>(headed, Origin.Heading) : Keyed(fact, place);

    private Said<T>? Option<T>(Fact<T> fact) =>
        fact.In(options) is { } value ? new Said<T>(value, Origin.Option) : null;

    private Said<T>? Below<T>(Fact<T> fact) => ReferenceEquals(fact, Fact.Level) ? From(fact, note.Value) : null;

    private void Account<T>(Fact<T> fact, Place place, Said<T> said)
    {
        if (said.Statement is { IsFar: true } && said.Value is Measure or Level)
        {
            ledger.Doubt(said.Value is Level ? Doubts.Level : Doubts.Statistic);
        }

        if (said is { Value: { } value, Statement.Source: not "" and { } source }
            && fact.Describe(value) is not "" and var stated)
        {
            ledger.Credit(fact.Name, stated, source);
        }
        else if (said.IsOwn && fact.Flag != "" && Option(fact) is { } option && !Equals(option.Value, said.Value))
        {
            ledger.Remark($"The file gives its own {fact.Flag.TrimStart('-')}, so {fact.Flag} was not used for it.");
        }
        else if (said.Origin == Origin.Option && Above(fact, place) is { Value: { } other, Statement.Source: not "" and { } where })
        {
            if (fact.Describe(other) is not "" and var overruled && !Equals(other, said.Value))
            {
                ledger.Remark($"{fact.Flag} was used, although {where} says {overruled}.");
            }
        }
    }
}
