using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Native.Messages;
using Tables.Regression.Fitting;
using Tables.Regression.Samples;
using Tables.Regression.Series;
using Arguments = Tables.Native.Messages.Arguments;

namespace Tables.Native.Fits;

/// <summary>The classic tests on a host's data. The frame "test" is the answer, and "steps" all that the tool would list.</summary>
internal static class TestFrames
{
    private static readonly string[] Alternatives = ["greater", "less", "two-sided"];

    public static Column[] OfSample(Arguments arguments)
    {
        string name = SampleTests.Names[Domain.Choice(arguments.Text("test"), SampleTests.Names, "test")];
        double alpha = Domain.Alpha(arguments.Number("alpha"), "alpha");
        (int[] rows, double[] values) = Present(arguments.Numbers("x"), _ => true);
        if (values.Length < 3 || Array.TrueForAll(values, value => value == values[0]))
        {
            throw new InputException(values.Length < 3
                ? $"the sample is too short: {name} needs at least 3 values, and has {values.Length}."
                : "the sample is constant, so there is nothing to test.");
        }

        int? steps = arguments.OptionalNumbers("steps") is null ? null : Domain.Whole(arguments.Number("steps"), 1, Rosner.MostSteps, "steps");
        Rosner? rosner = name == Rosner.Name ? new(values, alpha, steps) : null;
        Outcome[] outcomes = rosner?.Outcomes ?? SampleTests.Run(Domain.Statistic(name), values, alpha);

        // ESD is decided by its last significant step, and a test of one end by the end that stands out more.
        Outcome chief = rosner is null
            ? outcomes.OrderBy(outcome => outcome.PValue ?? 1).First()
            : outcomes.LastOrDefault(outcome => outcome.IsSignificant, outcomes[0]);
        IEnumerable<int> outliers = outcomes.Where(outcome => outcome.IsSignificant).SelectMany(outcome => outcome.Rows);
        return
        [
            .. Answer(chief, values.Length, arguments.Numbers("x").Length, rosner?.Note),
            .. Steps(outcomes),
            Column.Wholes("suspects.row", [.. chief.Rows.Select(row => (double)rows[row])]),
            Column.Wholes("outliers.row", [.. outliers.Select(row => (double)rows[row])]),
        ];
    }

    public static Column[] OfGroups(Arguments arguments)
    {
        NumberVector y = arguments.Numbers("y"), codes = arguments.Numbers("groups");
        if (codes.Length != y.Length)
        {
            throw new InputException($"y has {Numbers.Count(y.Length, "value")}, but group has {codes.Length:N0}.");
        }

        (int[] rows, _) = Present(y, row => !double.IsNaN(codes.Span[row]));
        Group[] groups =
        [
            .. from members in rows.GroupBy(row => (int)codes.Span[row])
               orderby members.Key
               select new Group(arguments.Texts("group_names")[members.Key], [.. members], [.. members.Select(row => y.Span[row])]),
        ];
        GroupTests tests = new(groups);
        Outcome outcome = tests.Run(Measure.Cochran.Name, Domain.Alpha(arguments.Number("alpha"), "alpha"))[0];
        return
        [
            .. Answer(outcome, rows.Length, y.Length, tests.Note),
            Column.Wholes("test.groups", tests.Shape.Groups),
            Column.Wholes("test.df", tests.Shape.Freedom),
            Column.Of("test.group", outcome.Level),
        ];
    }

    public static Column[] OfSeries(Arguments arguments)
    {
        string alternative = Alternatives[Domain.Choice(arguments.Text("alternative"), Alternatives, "alternative")];
        HostModel model = new(arguments);
        Fit fit = model.Influence.Fit;
        DurbinWatson test = DurbinWatson.Of(fit);
        double pValue = alternative switch
        {
            "greater" => test.PValue,
            "less" => test.UpperPValue,
            _ => Math.Min(1, 2 * Math.Min(test.PValue, test.UpperPValue)),
        };
        return
        [
            Column.Reals("test.statistic", test.Statistic),
            Column.Reals("test.p_value", pValue),
            Column.Reals("test.correlation", test.Correlation),
            .. Counts(fit.N, model.Length),
            Column.Of("test.note", test.Law.Description),
        ];
    }

    /// <summary>The rows that have a value, and their values.</summary>
    private static (int[] Rows, double[] Values) Present(NumberVector column, Func<int, bool> isWanted)
    {
        int[] rows = [.. Enumerable.Range(0, column.Length).Where(row => !double.IsNaN(column.Span[row]) && isWanted(row))];
        double[] values = Array.ConvertAll(rows, row => column.Span[row]);
        return Problem.HasUsableScale(values)
            ? (rows, values)
            : throw new InputException("the values must be finite, and the largest from 1e-100 to 1e100 in size.");
    }

    private static Column[] Counts(int used, int given) => [Column.Wholes("test.n", used), Column.Wholes("test.missing", given - used)];

    private static Column[] Answer(Outcome outcome, int used, int given, string? note) =>
    [
        Column.Of("test.name", outcome.Test),
        Column.Of("test.end", outcome.End),
        Column.Reals("test.statistic", outcome.Statistic ?? double.NaN),
        Column.Reals("test.cutoff", outcome.CutOff),
        Column.Reals("test.p_value", outcome.PValue ?? double.NaN),
        .. Counts(used, given),
        Column.Of("test.note", [note]),
    ];

    private static Column[] Steps(Outcome[] outcomes) =>
    [
        Column.Of("steps.end", [.. outcomes.Select(outcome => outcome.End)]),
        Column.Reals("steps.statistic", [.. outcomes.Select(outcome => outcome.Statistic ?? double.NaN)]),
        Column.Reals("steps.cutoff", [.. outcomes.Select(outcome => outcome.CutOff)]),
        Column.Reals("steps.p_value", [.. outcomes.Select(outcome => outcome.PValue ?? double.NaN)]),
    ];
}
