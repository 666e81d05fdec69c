using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Regression.Samples;
using Tables.Generator.Documents;
using Tables.Generator.Modelling;

namespace Tables.Generator.Diagnosis.Report;

/// <summary>The tests of a plain sample that were asked for by name.</summary>
internal sealed class SampleSection
{
    private readonly Model model;
    private readonly double alpha;
    private readonly Precision precision;
    private readonly Rosner? rosner;
    private readonly Outcome[] outcomes;

    public SampleSection(Findings findings, Precision precision)
    {
        Criteria criteria = findings.Criteria;
        model = findings.Model;
        alpha = criteria.Alpha;
        this.precision = precision with { Usual = 4 };
        if (!SampleTests.IsPlain(findings.Fit))
        {
            throw new InputException($"{criteria.Tests[0]} is for a plain sample, with no predictors or weights: give a formula such as y ~ 1.");
        }

        rosner = criteria.Tests.Contains(Rosner.Name) ? new Rosner(model.Response, alpha, criteria.EsdSteps) : null;
        outcomes =
        [
            .. criteria.Tests.SelectMany(name => name == Rosner.Name
                ? rosner?.Outcomes ?? []
                : SampleTests.Run(Domain.Statistic(name), model.Response, alpha)),
        ];
    }

    public Table Table()
    {
        Entry[] Row(Outcome outcome) =>
        [
            outcome.Test, outcome.End, string.Join(", ", outcome.Rows.Select(model.Cite)), Values(outcome, ", "),
            precision.Entry(outcome.Statistic), precision.Entry(outcome.CutOff), precision.Entry(outcome.PValue), outcome.IsSignificant ? "yes" : "no",
        ];
        Column[] columns =
        [
            Column.Text("test"), Column.Text("end"), Column.Text("rows"), Column.Text("values"),
            new("statistic"), new("cut-off"), new("p-value"), Column.Text("outlier"),
        ];
        string?[] notes =
        [
            outcomes.Any(outcome => outcome.End != SampleTests.BothEnds)
                ? "α is for the end that is named. If that end was not chosen in advance, the standards halve α."
                : "α is for both ends together.",
            outcomes.Any(outcome => outcome.Statistic is null)
                ? "A dash: the values that the statistic compares are all equal."
                : null,
            rosner?.Note,
        ];
        return new Table($"Tests of the sample at α = {Numbers.Plain(alpha)}", columns, [.. outcomes.Select(Row)])
        {
            Sheet = "tests",
            Note = string.Join(' ', notes.OfType<string>()),
        };
    }

    public IEnumerable<string> Summary() =>
        from test in outcomes.GroupBy(outcome => outcome.Test)
        let rows = test.Where(outcome => outcome.IsSignificant).SelectMany(outcome => outcome.Rows).Select(model.Cite).ToArray()
        select $"{test.Key} names {(rows.Length == 0 ? "no row" : $"row{(rows.Length > 1 ? "s" : "")} {Plain.And(rows)}")}.";

    public Records Records() => new(
        ["test", "end", "rows", "values", "statistic", "cutoff", "p_value", "outlier", "true_rate"],
        outcomes.Select(outcome => new Datum[]
        {
            outcome.Test, outcome.End, string.Join(' ', outcome.Rows.Select(row => model.RowNumbers[row])), Values(outcome, " "),
            outcome.Statistic, outcome.CutOff, outcome.PValue, outcome.IsSignificant ? 1 : 0,
            outcome.Test == Rosner.Name ? rosner?.FalseAlarmRate : alpha,
        }));

    private string Values(Outcome outcome, string separator) =>
        string.Join(separator, outcome.Rows.Select(row => Numbers.Plain(model.Response[row])));
}
