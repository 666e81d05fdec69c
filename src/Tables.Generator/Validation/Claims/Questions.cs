using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Generator.Validation.Headers;

namespace Tables.Generator.Validation.Claims;

/// <summary>Works out which cell a value is about, from the facts that <see cref="Sources"/> finds.</summary>
internal sealed class Questions(Sources sources, Assumptions options, Ledger ledger)
{
    private readonly Dimensions dimensions = new(sources, options, ledger);
    private readonly Levels levels = new(sources, options, ledger);

    public (Cell Cell, Quantity Quantity) At(Place place)
    {
        Quantity quantity = sources.Find(Fact.Quantity, place).Value ?? Quantity.CutOff;
        Said<Tail?> tail = sources.Find(Fact.Tail, place);
        Measure measure = ReadMeasure(place, tail);
        Cell cell = new(
            measure,
            options.Facts.Method ?? sources.Find(Fact.Method, place).Value ?? Method.Exact,
            N: 0,
            P: 0,
            quantity == Quantity.CutOff ? levels.Alpha(measure, place) : 0,
            quantity is Quantity.CutOff or Quantity.PValue ? tail.Value ?? measure.UsualTail : measure.UsualTail,
            sources.Find(Fact.Familywise, place).Value ?? false);
        return (dimensions.Fill(cell, place), quantity);
    }

    private Measure ReadMeasure(Place place, Said<Tail?> tail)
    {
        // The name of a lone column of values may be no more than a label, as T is for Grubbs' statistic.
        if (options.Facts.Measure is { } chosen
            && place.Column.Facts.Measure is not null
            && place.Header.Values.Length == 1)
        {
            return chosen;
        }

        Said<Measure?> said = sources.Find(Fact.Statistic, place);
        Measure measure = said.Value ?? throw place.Lacks("which statistic this is", "--statistic");
        Measure? forOneSide = measure == Measure.Grubbs ? Measure.GrubbsOneSided : measure == Measure.Dixon ? Measure.DixonRatios[0].Measure : null;
        if (forOneSide is null || said.Origin is Origin.Key or Origin.Option)
        {
            return measure;
        }

        // Books call the tests on one side and on two by one name, and say "one-sided" or "upper 5% point" of the one.
        bool isUpperPoint = measure == Measure.Grubbs && tail is { Value: Tail.Upper, Origin: not Origin.Key };
        Sides sides = sources.Find(Fact.Sides, place).Value ?? (isUpperPoint ? Sides.One : Sides.Two);
        return sides == Sides.One ? forOneSide : measure;
    }
}
