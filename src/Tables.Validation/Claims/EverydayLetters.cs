using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>Finds an everyday law's parameters: each by its name or its letters, and then by its place in the usual layout.</summary>
internal sealed class EverydayLetters(Sources sources, Ledger ledger)
{
    private static readonly (string Name, Fact<double?> Fact)[] Numbers =
        [("n", Fact.N), ("p", Fact.P), ("df", Fact.Df), .. Fact.Further.Select(each => (each.Key, each.Value))];

    /// <summary>Where no share such as the coverage is named, the nearest bare one above a half is that share, and not the level.</summary>
    public Place WithShare(Measure measure, Place place)
    {
        if (measure.Parameters.FirstOrDefault(each => each.Most < 1) is not { } share || sources.Find(Fact.Further[share.Name], place).Value is not null || place.Has(Key.P))
        {
            return place;
        }

        static bool IsBare(Facts? facts) => facts?.Level is { Kind: LevelKind.Unsure };
        Facts Turned(Facts facts) => Facts.Of(share.Name, facts.Level?.Value ?? 0).Over(facts with { Level = null });
        Statement? caption = place.Captions.FirstOrDefault(each => IsBare(each.Facts));
        ledger.Remark($"The bare shares were read as the {share.Name}.");
        return place.Column switch
        {
            var column when IsBare(column.Facts) => place with { Column = column with { Facts = Turned(column.Facts) } },
            { Group: { } group } column when IsBare(group.Facts) => place with { Column = column with { Group = group with { Facts = Turned(group.Facts) } } },
            _ => place with { Captions = [.. place.Captions.Select(each => each == caption ? each with { Facts = Turned(each.Facts) } : each)] },
        };
    }

    public Cell Fill(Cell cell, Place place)
    {
        List<Written> left = [.. Numbers.Select(each => new Written(each.Name, sources.Find(each.Fact, place))).Where(each => each.Said.Value is not null)];
        Written? bare = Take(left, each => each.Name is "n" or "p" && each.Said.Origin != Origin.Key && Dimensions.IsBare(each.Said, place));
        Parameter[] parameters = cell.Measure.Parameters;

        // Under bare labels, a column that is only headed df or n is the one that runs down.
        bool IsNamed(Written each, Parameter parameter) => (each.Name == parameter.Name || (each.Name == "p" && parameter.Letters.Contains("p")))
            && (bare is null || parameter == parameters[0] || each.Said.Key is not { } key || parameter.IsCalled(place.Heading(key)));
        Written?[] found = Array.ConvertAll(parameters, parameter => Take(left, each => IsNamed(each, parameter)));
        if (bare is not null && Array.FindLastIndex(found, each => each is null) is >= 0 and int across)
        {
            ledger.Doubt(Doubts.Sizes);
            ledger.Remark($"The numbers across were read as {parameters[across].Name}.");
            (found[across], bare) = (bare, null);
        }

        for (int i = 0; i < parameters.Length; i++)
        {
            found[i] ??= parameters[i].Most > 1 ? StandIn(left, parameters[i]) : null;
            cell = cell.With(parameters[i].Name, Dimensions.Checked(parameters[i], found[i]?.Said ?? default, place));
        }

        left.ForEach(each => ledger.NoteUnused(each.Said.ColumnAt(place), place.Row));
        return bare is null ? cell : throw new UnplacedException(place.Fault($"{cell.Measure} has nothing for the numbers across to mean.").Message);
    }

    private static Written? Take(List<Written> left, Predicate<Written> test)
    {
        Written? found = left.Find(test);
        left.RemoveAll(each => each == found);
        return found;
    }

    /// <summary>Old books head the degrees of freedom with n. Where n is wanted, they are one fewer.</summary>
    private Written? StandIn(List<Written> left, Parameter wanted)
    {
        if (Take(left, each => each.Name is "n" or "df" && each.Said.IsFromFile) is not { } other)
        {
            return null;
        }

        bool isOneFewer = (other.Name, wanted.Name) is ("df", "n");
        ledger.Doubt(Doubts.Sizes);
        ledger.Remark($"The table's {other.Name} was read as {wanted.Name}{(isOneFewer ? " − 1" : "")}.");
        return other with { Said = other.Said with { Value = other.Said.Value + (isOneFewer ? 1 : 0) } };
    }

    private sealed record Written(string Name, Said<double?> Said);
}
