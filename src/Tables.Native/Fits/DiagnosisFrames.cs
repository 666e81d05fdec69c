using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Wording;
using Arguments = Tables.Native.Messages.Arguments;

namespace Tables.Native.Fits;

/// <summary>The library's diagnosis of a host's model, as the frames of a result.</summary>
internal sealed class DiagnosisFrames
{
    private readonly HostModel model;
    private readonly FitDiagnosis diagnosis;
    private readonly Screen[] screens;

    // For each of the host's rows, its place in the fit, or a negative number.
    private readonly int[] places;

    public DiagnosisFrames(Arguments arguments)
    {
        Standard standard = new(
            arguments.OptionalText("method") is { } method ? Domain.Method(method, "method") : null,
            Domain.Alpha(arguments.Number("alpha"), "alpha"),
            arguments.Flag("familywise"));
        string[] offered = [.. FitDiagnosis.Offered.Select(measure => measure.Name)];
        Measure[] chosen = [.. arguments.Texts("statistics").Select(name => FitDiagnosis.Offered[Domain.Choice(name, offered, "statistics")])];
        model = new HostModel(arguments);
        diagnosis = new FitDiagnosis(model.Influence, standard, threads: 1);
        screens = [.. diagnosis.DiagnosticsOf(chosen.Length > 0 ? chosen : FitDiagnosis.Usual).Select(diagnostic => diagnosis.Apply(diagnostic))];
        places = [.. Enumerable.Range(0, model.Length).Select(row => Array.BinarySearch(model.Rows, row))];
    }

    private Fit Fit => diagnosis.Fit;

    private OutlierVerdict Verdict => diagnosis.Verdict;

    public Column[] Columns() => [.. OfVerdict(), .. Words(), .. OfNotable(), .. OfCoefficients(), .. OfStatistics(), .. OfRows()];

    /// <summary>s at the geometric mean of the weights. A host that refits the advice must get the same.</summary>
    private static double TypicalDeviation(Fit fit) => fit.Deviation / Math.Exp((fit.Problem.Weights?.Average(Math.Log) ?? 0) / 2);

    private Column[] OfVerdict() =>
    [
        Column.Reals("verdict.p_value", Fit.IsPerfect ? double.NaN : Verdict.PValue),
        Column.Reals("verdict.alpha", diagnosis.Standard.Alpha),
        Column.Of("verdict.model_fault", [Verdict.Fault.Name()]),
        Column.Of("verdict.evidence", [Verdict.Evidence]),
        Column.Of("verdict.formula", [Verdict.BetterFormula]),
        Column.Of("verdict.weights", [Verdict.BetterWeights]),
        Column.Reals("verdict.better_s", Verdict.Judgement.Better is { } better ? TypicalDeviation(better.Reading.Influence.Fit) : double.NaN),
        Column.Of("verdict.method", diagnosis.Choice.Method.Name()),
        Column.Wholes("verdict.n", Fit.N),
        Column.Wholes("verdict.p", Fit.P),
        Column.Reals("verdict.r2", Fit.RSquared),
    ];

    private Column[] Words()
    {
        Voice voice = new(
            row => $"\u0001{model.Rows[row]}\u0001",
            formula => $"the formula {formula}",
            weights => $"the weights {weights}",
            AllNotable: "The field notable has them all.",
            HowToOrder: "the argument order");
        VerdictLines lines = new(diagnosis, voice, new Precision(null));
        string?[] notes =
        [
            Remarks.OnResponse(model.Response, Fit.Problem.Response) is { } doubt ? $"Warning: {doubt}" : null,
            Fit.N < model.Length
                ? $"Left out, for a missing value or a weight of 0: {Numbers.Count(model.Length - Fit.N, "row")}."
                : null,
            Fit.Aliased.Count > 0
                ? $"Left out, as the other columns determine them: {Plain.List(Fit.Aliased, term => term.Name)}."
                : null,
            Remarks.OnMethod(diagnosis),
            .. Remarks.OnLaws(diagnosis, screens),
            .. Remarks.OnPValues(diagnosis, screens),
        ];
        return
        [
            Column.Of("lines.text", [lines.Headline, .. lines.Details]),
            Column.Of("facts.text", [lines.Notable.Heading, .. lines.Notable.Details()]),
            Column.Of("notes.text", [.. notes.OfType<string>()]),
        ];
    }

    private Column[] OfNotable() =>
    [
        Column.Wholes("notable.row", [.. Verdict.Notable.Select(fact => (double)model.Rows[fact.Row])]),
        Column.Of("notable.reason", [.. Verdict.Notable.Select(fact => fact.Reason.Name())]),
        Column.Of("notable.term", [.. Verdict.Notable.Select(fact => fact.Term)]),
        Column.Of("notable.description", [.. Verdict.Notable.Select(fact => fact.Description)]),
    ];

    private Column[] OfCoefficients()
    {
        Column Each(string name, Func<int, double> of) => new($"coefficients.{name}", ColumnType.Real, Fit.Rank, of);
        double Without(int term, Func<Fit, int, double> of) =>
            Verdict.Others.Fit is { } rest && Verdict.Others.PlaceOf(term) is >= 0 and int place ? of(rest, place) : double.NaN;
        return
        [
            Column.Of("coefficients.term", [.. Fit.Terms.Select(term => term.Name)]),
            Each("estimate", term => Fit.Coefficients[term]),
            Each("se", Fit.StandardError),
            Each("estimate_without", term => Without(term, (rest, place) => rest.Coefficients[place])),
            Each("se_without", term => Without(term, (rest, place) => rest.StandardError(place))),
            Each("se_robust", term => Verdict.RobustErrors?.Ratios[term] * Fit.StandardError(term) ?? double.NaN),
        ];
    }

    private Column[] OfStatistics()
    {
        Column Number(string name, Func<Screen, double?> of, ColumnType type = ColumnType.Real) =>
            new($"statistics.{name}", type, screens.Length, i => of(screens[i]) ?? double.NaN);
        return
        [
            Column.Of("statistics.statistic", Names()),
            Column.Of("statistics.method", [.. screens.Select(screen => screen.Band is null ? null : screen.Cell.Method.Name())]),
            Number("lower", screen => screen.Band?.Lower),
            Number("upper", screen => screen.Band?.Upper),
            Number("flagged", screen => screen.Band is null ? null : screen.Flagged.Length, ColumnType.Whole),
            Number("by_chance", screen => screen.ByChance),
        ];
    }

    private IEnumerable<Column> OfRows()
    {
        Column Each(string name, ColumnType type, Func<int, double> of) =>
            new($"rows.{name}", type, model.Length, row => places[row] < 0 ? double.NaN : of(places[row]));
        yield return Each("outlier", ColumnType.Flag, row => Verdict.Others.Lacks(row) ? 1 : 0);
        yield return Each("kind", ColumnType.Text, row => (int)Verdict.KindOf(row)) with { Texts = [.. Enum.GetValues<RowKind>().Select(Remarks.Name)] };
        yield return Each("fitted", ColumnType.Real, Fit.Fitted);
        yield return Each("residual", ColumnType.Real, Fit.PlainResidual);
        foreach ((string name, Screen screen) in Names().Zip(screens))
        {
            yield return Each(name, ColumnType.Real, screen.Value);
            yield return Each(name + "_p", ColumnType.Real, row => screen.Probability(row, screen.Value(row)));
            yield return Each(name + "_flag", ColumnType.Flag, row => screen.Flags(screen.Value(row)) switch { true => 1, false => 0, null => double.NaN });
        }
    }

    /// <summary>A term may have the name of another, or be named x_p beside one named x.</summary>
    private string[] Names()
    {
        HashSet<string> taken = [];
        string Unused(string name)
        {
            string[] columns = [name, name + "_p", name + "_flag"];
            if (taken.Overlaps(columns))
            {
                return Unused(name + "_");
            }

            taken.UnionWith(columns);
            return name;
        }

        return [.. screens.Select(screen => Unused(diagnosis.Name(screen)))];
    }
}
