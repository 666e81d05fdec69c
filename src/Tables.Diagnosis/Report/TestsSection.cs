using Tables.Catalogue.Wording;
using Tables.Diagnosis.Figures;
using Tables.Diagnosis.Modelling;
using Tables.Documents;
using Tables.Regression.Samples;
using Tables.Regression.Series;

namespace Tables.Diagnosis.Report;

/// <summary>The classic tests that were asked for by name.</summary>
internal sealed class TestsSection(Findings findings, Precision precision)
{
    private readonly Model model = findings.Model;
    private readonly double alpha = findings.Criteria.Alpha;
    private readonly Precision brief = precision with { Usual = 4 };
    private readonly NamedTests tests = new(findings.Fit, findings.Criteria.Tests, findings.Criteria.Alpha, findings.Criteria.EsdSteps);

    /// <summary>Each test that is significant, in a few words.</summary>
    public IEnumerable<string> Findings => tests.Outcomes.Where(outcome => outcome.IsSignificant).GroupBy(outcome => outcome.Test).Select(Finding);

    public int[] NamedRows => [.. tests.Outcomes.Where(outcome => outcome.IsSignificant).SelectMany(outcome => outcome.Rows).Distinct()];

    /// <summary>False while the simulation of ESD's true rate is put off.</summary>
    public bool ShowsTrueRate { get; set; } = true;

    private string Level => $"α = {Numbers.Plain(alpha)}";

    public IEnumerable<Table> Tables() => new[] { OfSample(), OfGroups(), OfSeries() }.Where(table => table.Rows.Count > 0);

    public IEnumerable<Figure> Figures() => tests.Groups is { } groups ? TestPlots.OfGroups(groups, findings.Criteria.Tests) : [];

    public IEnumerable<string> Summary() =>
    [
        .. tests.Outcomes.GroupBy(outcome => outcome.Test).Select(test => Finding(test) + "."),
        .. new[] { tests.Groups?.Note, SeriesNote() }.OfType<string>(),
    ];

    public Records Records() => new(
        ["test", "end", "rows", "values", "statistic", "cutoff", "p_value", "outlier", "true_rate", "level", "correlation", "note"],
        tests.Outcomes.Select(outcome => new Datum[]
        {
            outcome.Test, outcome.End, string.Join(' ', outcome.Rows.Select(row => model.RowNumbers[row])), Values(outcome, " "),
            outcome.Statistic, outcome.CutOff, outcome.PValue, outcome.IsSignificant ? 1 : 0,
            outcome.Test == Rosner.Name ? tests.Rosner?.FalseAlarmRate : alpha,
            outcome.Level,
            outcome.Test == DurbinWatson.Name ? tests.Series?.Correlation : null,
            outcome.Test == DurbinWatson.Name ? SeriesNote() : outcome.Level is null ? null : tests.Groups?.Note,
        }));

    private static string Sign(Outcome outcome) => outcome.End == "lower" ? "positive" : "negative";

    private string Finding(IEnumerable<Outcome> ofTest)
    {
        Outcome first = ofTest.First();
        Outcome[] found = [.. ofTest.Where(outcome => outcome.IsSignificant)];
        if (first.Test == DurbinWatson.Name)
        {
            return $"{first.Test} finds {(found is [var end, ..] ? $"a {Sign(end)}" : "no")} correlation";
        }

        string kind = first.Level is null ? "row" : "group";
        string[] named = [.. found.SelectMany(outcome => outcome.Level is { } level ? [level] : outcome.Rows.Select(model.Cite))];
        return $"{first.Test} names {(named.Length == 0 ? $"no {kind}" : $"{kind}{(named.Length > 1 ? "s" : "")} {Plain.And(named)}")}";
    }

    private Table OfSample()
    {
        Outcome[] outcomes = [.. tests.Outcomes.Where(outcome => SampleTests.Names.Contains(outcome.Test))];
        string?[] notes =
        [
            outcomes.Any(outcome => outcome.End != SampleTests.BothEnds)
                ? "α is for the end that is named. If that end was not chosen in advance, the standards halve α."
                : "α is for both ends together.",
            outcomes.Any(outcome => outcome.Statistic is null)
                ? "A dash: the values that the statistic compares are all equal."
                : null,
            ShowsTrueRate ? tests.Rosner?.Note : null,
        ];
        Entry[] Subject(Outcome outcome) => [outcome.End, string.Join(", ", outcome.Rows.Select(model.Cite)), Values(outcome, ", ")];
        return Table($"Tests of the sample at {Level}", "tests", ["end", "rows", "values"], "outlier", outcomes, Subject, notes);
    }

    private Table OfGroups()
    {
        Outcome[] outcomes = [.. tests.Outcomes.Where(outcome => outcome.Level is not null)];
        string?[] notes =
        [
            "Cochran's C is for the widest of all the groups. Mandel's h, of the means, and k, of the spreads, have α for each group alone.",
            tests.Groups?.Note,
        ];
        return Table($"Tests of the groups at {Level}", "group tests", ["group"], "stands out", outcomes, outcome => [Plain.Shorten(outcome.Level ?? "", 40)], notes);
    }

    private Table OfSeries()
    {
        Outcome[] outcomes = [.. tests.Outcomes.Where(outcome => outcome.Test == DurbinWatson.Name)];
        string?[] notes =
        [
            tests.Series is { } series ? $"The residuals' correlation at lag 1 is {brief.Text(series.Correlation)}." : null,
            "A d below the first cut-off shows a positive correlation, and one above the second a negative one.",
            SeriesNote(),
        ];
        return Table($"Durbin-Watson at {Level} for each tail", "series", ["against"], "found", outcomes, outcome => [$"a {Sign(outcome)} correlation"], notes);
    }

    private string? SeriesNote()
    {
        string order = model.Times is null
            ? "The rows are taken as they stand in the file, which means something only if that is their order in time; see --order."
            : $"The rows are in the order of {model.OrderLabel}.";
        return tests.Series is { } series ? $"{order} {series.Law.Description}" : null;
    }

    private Table Table(string caption, string sheet, string[] subjects, string answer, Outcome[] outcomes, Func<Outcome, Entry[]> subject, string?[] notes)
    {
        Column[] columns = [Column.Text("test"), .. subjects.Select(Column.Text), new("statistic"), new("cut-off"), new("p-value"), Column.Text(answer)];
        Entry[] Row(Outcome outcome) =>
        [
            outcome.Test, .. subject(outcome),
            brief.Entry(outcome.Statistic), brief.Entry(outcome.CutOff), brief.Entry(outcome.PValue), outcome.IsSignificant ? "yes" : "no",
        ];
        return new Table(caption, columns, [.. outcomes.Select(Row)]) { Sheet = sheet, Note = string.Join(' ', notes.OfType<string>()) };
    }

    private string Values(Outcome outcome, string separator) =>
        string.Join(separator, outcome.Rows.Select(row => Numbers.Plain(model.Response[row])));
}
