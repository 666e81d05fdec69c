using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>Works out which cell a value is about, from the facts that <see cref="Sources"/> finds.</summary>
internal sealed class Questions(Sources sources, Assumptions options, Ledger ledger)
{
    private readonly Dimensions dimensions = new(sources, options, ledger);
    private readonly EverydayLetters letters = new(sources, ledger);
    private readonly Levels levels = new(sources, options, ledger);

    public (Cell Cell, Quantity Quantity) At(Place place)
    {
        Said<Tail?> tail = sources.Find(Fact.Tail, place);
        Said<Measure?> named = sources.Find(Fact.Statistic, place);
        Measure measure = ReadMeasure(named, place, tail);
        Quantity quantity = measure.Exact is ChartConstant ? Quantity.Constant : sources.Find(Fact.Quantity, place).Value ?? Quantity.CutOff;
        place = measure.IsEveryday ? letters.WithShare(measure, place) : place;
        Tail side = measure.Exact is SamplingLaw ? TailOf(measure, tail, named, place) : tail.Value ?? measure.UsualTail;
        Cell cell = new(
            measure,
            options.Facts.Method ?? sources.Find(Fact.Method, place).Value ?? Method.Exact,
            N: 0,
            P: 0,
            quantity == Quantity.CutOff ? levels.Alpha(measure, place) : 0,
            quantity is Quantity.CutOff or Quantity.PValue && measure.Interval is null ? side : measure.UsualTail,
            sources.Find(Fact.Familywise, place).Value ?? false);
        return (measure.IsEveryday ? letters.Fill(cell, place) : dimensions.Fill(cell, place), quantity);
    }

    private static Measure? ForOneSide(Measure measure) => measure switch
    {
        _ when measure == Measure.Grubbs => Measure.GrubbsOneSided,
        _ when measure == Measure.Dixon => Measure.DixonRatios[0].Measure,
        _ when measure == Everyday.Tolerance => Everyday.ToleranceOneSided,
        _ => null,
    };

    private Measure ReadMeasure(Said<Measure?> said, Place place, Said<Tail?> tail)
    {
        // The name of a lone column of values may be no more than a label, as T is for Grubbs' statistic.
        if (options.Facts.Measure is { } chosen
            && place.Column.Facts.Measure is not null
            && place.Header.Values.Length == 1)
        {
            return chosen;
        }

        Measure measure = said.Value ?? throw place.Lacks("which statistic this is", "--statistic");
        if (said.Origin is Origin.Key or Origin.Option)
        {
            return measure;
        }

        // Student's t by n and p is the studentized residual.
        if (measure == Everyday.StudentT && (sources.Find(Fact.P, place).Value is not null || sources.Find(Fact.Familywise, place).Value == true))
        {
            return Measure.T;
        }

        // Books call the tests on one side and on two by one name, and say "one-sided" or "upper 5% point" of the one.
        bool isUpperPoint = measure == Measure.Grubbs && tail is { Value: Tail.Upper, Origin: not Origin.Key };
        Sides? sides = sources.Find(Fact.Sides, place).Value ?? (isUpperPoint ? Sides.One : null);
        ledger.Doubt(sides is null && ForOneSide(measure) is not null ? Doubts.Sides : Doubts.None);
        return sides == Sides.One ? ForOneSide(measure) ?? measure : measure;
    }

    /// <summary>The tail of z, t, χ² or F. Books of z and t often do not say whether they are one-sided, and then the values decide.</summary>
    private Tail TailOf(Measure measure, Said<Tail?> tail, Said<Measure?> named, Place place)
    {
        Sides? sides = sources.Find(Fact.Sides, place).Value;
        if (place.Column.Facts.Offset is not null && tail.Origin != Origin.Option)
        {
            bool isAbove = options.Reading.HasFlag(Reading.AreasAreAbove);
            string area = options.Reading.HasFlag(Reading.AreasAreFromZero) ? "between 0 and" : isAbove ? "above" : "below";
            ledger.Doubt(Doubts.Sides);
            ledger.Guess($"The values were read as the area {area} z.", Reading.AreasAreAbove | Reading.AreasAreFromZero);
            return isAbove ? Tail.Upper : Tail.Lower;
        }

        if (sides == Sides.Two && tail.Origin is not (Origin.Option or Origin.Key) && !place.Column.IsHalf)
        {
            ledger.Remark("The table is two-sided, so half of each level is in the tail that is checked.");
            return Tail.Both;
        }

        ledger.Doubt(sides is null && tail.Value is null ? Doubts.Sides : Doubts.None);
        bool isNamedByFile = named.Origin is Origin.Text or Origin.Heading;
        if (!measure.IsSymmetric || sides is not null || tail.Value is not null
            || !(isNamedByFile || sources.Find(Fact.Level, place).Value?.Kind is LevelKind.Confidence or LevelKind.Unsure))
        {
            return tail.Value ?? Tail.Upper;
        }

        bool isTwoSided = options.Reading.HasFlag(Reading.TwoSided);
        ledger.Guess($"The file does not say how many sides it is for, and was read as {(isTwoSided ? "two" : "one")}-sided; --tail sets that.", Reading.TwoSided);
        return isTwoSided ? Tail.Both : Tail.Upper;
    }
}
