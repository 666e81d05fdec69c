using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Headers;

namespace Tables.Validation.Claims;

/// <summary>Turns what a table calls n, p and df into ours. Books use the letters differently for each kind of statistic.</summary>
internal sealed class Dimensions(Sources sources, Assumptions options, Ledger ledger)
{
    private const string DegreesRemedy = "Give n itself, or head the column n-p-1 or n-p-2 to say which they are";

    /// <summary>The cell with the value of each of its parameters.</summary>
    public Cell Fill(Cell cell, Place place)
    {
        cell = WithSizes(cell, place);
        foreach (Parameter parameter in cell.Measure.Parameters.Skip(2))
        {
            Said<double?> said = sources.Find(Fact.Further[parameter.Name], place);
            cell = said.Value is null ? cell : cell.With(parameter.Name, Checked(parameter, said, place));
        }

        return cell;
    }

    /// <summary>An ∞ that the law does not have is passed over later, with a note: Cochran's table ends in such a column.</summary>
    public static double Checked(Parameter parameter, Said<double?> said, Place place) => said.Value switch
    {
        null => throw place.Lacks(parameter.Name == "df" ? "the degrees of freedom" : parameter.Symbol, $"--{parameter.Name}"),
        double.PositiveInfinity when parameter.IsWhole => double.PositiveInfinity,
        { } value => place.Checked(value, each => parameter.Check(each, parameter.Name), said.ColumnAt(place)),
    };

    private Cell WithSizes(Cell cell, Place place)
    {
        Measure measure = cell.Measure;
        Letters written = new(sources.Find(Fact.N, place), sources.Find(Fact.P, place), sources.Find(Fact.Df, place));
        (Said<double?> n, Said<double?> p, Said<double?> df) = measure.IsOfGroups
            ? OfGroups(written, place)
            : OfRows(written, measure);

        // Student's t depends on its degrees of freedom alone.
        bool isSizeInDegrees = !measure.IsOfGroups && !n.IsOwn && (df.IsOwn || (df.Value is not null && n.Value is null));
        bool needsNoP = !measure.TakesP
            || (measure == Measure.T && isSizeInDegrees && options.Facts.Familywise is null);
        int predictors = Predictors(p, place)
            ?? (needsNoP || sources.Find(Fact.IsOfMeanAlone, place).Value == true ? 0 : throw place.Lacks("p", "--p"));
        if (isSizeInDegrees)
        {
            n = df with { Value = RowsFromDegrees(measure, df, place)(df.Value ?? 0, predictors) };
        }
        else if (!measure.IsOfGroups && df.Origin == Origin.Heading)
        {
            throw place.Fault("its heading gives degrees of freedom, which books count in several ways. Head it with n or p.");
        }

        if (!measure.IsOfGroups && !isSizeInDegrees)
        {
            ledger.NoteUnused(df.ColumnAt(place), place.Row);
        }

        int rows = Whole(n, place, static value => Domain.N(value, "n")) ?? throw place.Lacks("n", "--n");
        cell = cell with { N = rows, P = predictors };
        return measure.Declared("df") is { } degrees ? cell.With(degrees.Name, Checked(degrees, df, place)) : cell;
    }

    private static int? Whole(Said<double?> said, Place place, Func<double, int> check) =>
        said.Value is { } value ? place.Checked(value, check, said.ColumnAt(place)) : null;

    public static bool IsBare(Said<double?> said, Place place) =>
        said.Origin == Origin.Heading ? place.Column.Facts.IsBare : said.Statement?.Facts.IsBare == true;

    private Letters OfRows(Letters written, Measure measure)
    {
        bool mayBeSample = !measure.TakesP || measure == Measure.U;
        if (mayBeSample && written is { N.Value: null, P: { Value: > 0, IsFromFile: true } })
        {
            ledger.Remark("The table's p was read as the number of laboratories or values, which is our n.");
            return written with { N = written.P, P = written.P with { Value = 0 } };
        }

        if (measure == Measure.Mahalanobis && written is { P.Value: null, Df.Value: not null })
        {
            ledger.Remark("The table's degrees of freedom were read as p, the number of variables.");
            return written with { P = written.Df, Df = default };
        }

        return written;
    }

    private Letters OfGroups(Letters written, Place place)
    {
        if (written is { N: { Origin: Origin.Heading, Value: { } size }, P.Value: null, Df.Value: null } && place.Has(Key.N))
        {
            ledger.Remark("The n down the table was read as the number of groups, and the n across as the size of each, which is df + 1.");
            return new Letters(sources.Keyed(Fact.N, place) ?? default, default, written.N with { Value = size - 1 });
        }

        if (written.P is not { Value: > 0, IsFromFile: true })
        {
            return written;
        }

        if (written.Df.Value is null && (IsBare(written.P, place) || IsBare(written.N, place)))
        {
            (Said<double?> groups, Said<double?> across) = IsBare(written.P, place)
                ? (written.N, written.P)
                : (written.P, written.N);
            return new Letters(groups, default, across with { Value = DegreesAcross(across.Value) });
        }

        if (written.Df.Value is null && written.N.Value is not null)
        {
            ledger.Remark("The table's p was read as the number of groups, and its n as the size of each, which is df + 1.");
            return new Letters(written.P, default, written.N with { Value = written.N.Value - 1 });
        }

        return written.N.IsOwn ? written : written with { N = written.P, P = default };
    }

    private double? DegreesAcross(double? label)
    {
        bool areSizes = options.Reading.HasFlag(Reading.LabelsAreGroupSizes);
        ledger.Guess(
            $"The numbers across were read as {(areSizes ? "the size of a group, which is df + 1" : "degrees of freedom")}.",
            Reading.LabelsAreGroupSizes,
            new("the numbers across are neither degrees of freedom nor sizes of a group, by their values", "Head them as in df = 4"));
        return areSizes ? label - 1 : label;
    }

    private int? Predictors(Said<double?> p, Place place)
    {
        bool counts = p.Origin == Origin.Option
            ? options.Facts.CountsIntercept == true
            : p.Key == Key.Coefficients || sources.Find(Fact.CountsIntercept, place).Value == true;
        if (!counts || p.Value is null)
        {
            return Whole(p, place, static value => Domain.P(value, "p"));
        }

        ledger.Remark("The table's p counts the intercept. Here p is one less.");
        return Whole(p, place, static value => Domain.PWithIntercept(value, "p"));
    }

    private Func<double, int, double> RowsFromDegrees(Measure measure, Said<double?> df, Place place)
    {
        string heading = df.Key is { } key ? place.Heading(key) : "df";
        if (Keys.RowsFromDegrees(heading) is { } stated)
        {
            ledger.Remark($"n was worked out from the degrees of freedom under {Plain.Quote(heading)}.");
            return stated;
        }

        if (measure == Measure.R && sources.Find(Fact.IsOfMeanAlone, place).Value == true)
        {
            ledger.Remark("Nalimov's degrees of freedom are n − 2.");
            return (degrees, _) => degrees + 2;
        }

        if (measure != Measure.T)
        {
            throw new InputException($"{Plain.Quote(heading)} holds degrees of freedom, which books count in several ways. {DegreesRemedy}.");
        }

        ledger.Guess(
            $"{Plain.Quote(heading)} was read as the degrees of freedom of Student's t, n − p − 2.",
            Reading.Usual,
            new("it gives degrees of freedom, and the values are not those of n − p − 2", DegreesRemedy));
        return (degrees, p) => degrees + p + 2;
    }

    private readonly record struct Letters(Said<double?> N, Said<double?> P, Said<double?> Df);
}
