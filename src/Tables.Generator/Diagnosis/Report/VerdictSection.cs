using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Generator.Diagnosis.Report;

/// <summary>The answer to "is anything wrong here?", in a few plain lines.</summary>
internal sealed class VerdictSection(Findings findings, Precision precision)
{
    private const int MostListed = 20;

    private readonly OutlierVerdict verdict = findings.Verdict;
    private readonly Fit fit = findings.Fit;
    private readonly GrubbsTest? grubbs = GrubbsTest.Of(findings);
    private readonly FaultLines fault = new(findings);

    private string Alpha => $"α = {Numbers.Plain(findings.Criteria.Alpha)}";

    private string PValue => verdict.Finding.IsBound ? $"p ≤ {Numbers.Significant(verdict.PValue, 2)}" : Numbers.PValue(verdict.PValue);

    public IEnumerable<Paragraph> Lines()
    {
        if (fit.IsPerfect)
        {
            return [new Paragraph("Verdict: the fit is perfect, so there are no residuals to test.")];
        }

        string?[] details = verdict.Fault == ModelFault.None ? WithoutFault() : WithFault();
        return [new Paragraph($"Verdict: {Answer()}."), .. details.OfType<string>().Select(line => new Paragraph(line, IsBullet: true))];
    }

    public Table Coefficients() => verdict.Rows.Count == 0
        ? CoefficientTables.Alone(fit, precision)
        : CoefficientTables.Beside(fit, verdict.Others, "the named rows", precision) with { Sheet = "coefficients" };

    public Records Record()
    {
        int? row = findings.Influence.MostExtremeRow;
        Datum OfExtreme(Func<int, double> value) => row is null ? default(Datum) : value(row.Value);
        Datum[] values =
        [
            fit.IsPerfect ? default(Datum) : verdict.PValue,
            findings.Criteria.Alpha,
            verdict.Rows.Count,
            verdict.Procedure switch { Procedure.ForwardSearch => "forward search", Procedure.TrimmedFit => "trimmed fit", _ => "bonferroni" },
            verdict.Method,
            OfExtreme(extreme => findings.Model.RowNumbers[extreme]),
            OfExtreme(findings.Influence.Studentized),
            OfExtreme(_ => Bonferroni.PValue(findings.Influence)),
            grubbs?.Statistic,
            grubbs?.PValue,
            fault.Name,
            verdict.Evidence,
            verdict.BetterFormula,
        ];
        string[] names =
        [
            "p_value", "alpha", "outliers", "test", "note", "most_extreme_row", "t", "bonferroni_p", "grubbs", "grubbs_p",
            "model_fault", "evidence", "formula",
        ];
        return new(names, [values]);
    }

    private string Answer()
    {
        string rows = verdict.Rows.Count switch
        {
            0 => "no outlier was found",
            1 => "1 row is an outlier",
            int count => $"{count:N0} rows are outliers",
        };
        if (verdict.Fault == ModelFault.None)
        {
            return $"{rows} at {Alpha} ({PValue} for the sample as a whole)";
        }

        string lead = verdict.Judgement.Better is null ? "Allowing for that" : "Under a better model";
        return $"the model does not fit, because {fault.Headline}. {lead}, {rows} at {Alpha}";
    }

    private string?[] WithoutFault() =>
    [
        .. Outliers(),
        verdict.Rows.Count == 0 && verdict.PValue <= findings.Criteria.Alpha ? "That p-value is marginal, and no row stands apart." : null,
        verdict.Rows.Count == 0 ? MostExtreme() : null,
        Listed("High leverage, but they fit", RowKind.GoodLeverage),
        grubbs?.Describe(findings, precision),
        fault.Clearance(),
        verdict.Method,
    ];

    private string?[] WithFault() =>
    [
        .. fault.Advice(),
        .. Outliers(),
        grubbs?.Describe(findings, precision),
        $"All that follows is for your model as it stands, so its flags may mislead. Its outlier test gives {PValue}.",
    ];

    private string?[] Outliers() =>
    [
        Listed("Outliers in the response", RowKind.ResponseOutlier),
        Listed("Bad leverage points, far out in the predictors and off the fit", RowKind.BadLeverage),
        fault.Stragglers(),
    ];

    private string? Listed(string title, RowKind kind)
    {
        int[] rows = [.. Enumerable.Range(0, fit.N).Where(row => verdict.KindOf(row) == kind)];
        return rows.Length == 0 ? null : $"{title}: row{(rows.Length > 1 ? "s" : "")} {Plain.List(rows, findings.Model.Cite, MostListed)}.";
    }

    private string? MostExtreme()
    {
        if (findings.Influence.MostExtremeRow is not { } row)
        {
            return null;
        }

        double adjusted = Bonferroni.PValue(findings.Influence);
        string t = (precision with { Usual = 5 }).Text(findings.Influence.Studentized(row));
        string caveat = adjusted <= findings.Criteria.Alpha ? " That is marginal: the verdict gives only half of α to a single row." : "";
        return $"The most extreme row is {findings.Model.Cite(row)}, "
            + $"with t = {t} and a Bonferroni-adjusted p-value of {(precision with { Usual = 4 }).Text(adjusted)}.{caveat}";
    }
}
