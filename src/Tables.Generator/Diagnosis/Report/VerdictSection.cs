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

    public IEnumerable<Paragraph> Lines()
    {
        if (fit.IsPerfect)
        {
            return [new Paragraph("Verdict: the fit is perfect, so there are no residuals to test.")];
        }

        string answer = verdict.Rows.Count switch
        {
            0 => "no outlier was found",
            1 => "1 row is an outlier",
            int count => $"{count:N0} rows are outliers",
        };
        string?[] details =
        [
            Listed("Outliers in the response", RowKind.ResponseOutlier),
            Listed("Bad leverage points, far out in the predictors and off the fit", RowKind.BadLeverage),
            verdict.Rows.Count == 0 ? MostExtreme() : null,
            Listed("High leverage, but they fit", RowKind.GoodLeverage),
            3 * verdict.Rows.Count > fit.N
                ? "That is over a third of the rows, so the data more likely hold separate groups, or errors that are not normal."
                : null,
            grubbs?.Describe(findings, precision),
            verdict.Rows.Count > 0
                ? "A wrong model looks like outliers too: a missing term, a curve, skewed or unequal errors. Check both the rows and the model."
                : "This does not show that the model is right. A wrong model can look like outliers, or hide them.",
            verdict.Method,
        ];
        string pValue = verdict.PValue < 1e-300 ? "p < 1e-300" : $"p {(verdict.Finding.IsBound ? "≤" : "=")} {Numbers.Significant(verdict.PValue, 2)}";
        return
        [
            new Paragraph($"Verdict: {answer} at α = {Numbers.Plain(findings.Criteria.Alpha)} ({pValue} for the sample as a whole)."),
            .. details.OfType<string>().Select(line => new Paragraph(line, IsBullet: true)),
        ];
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
        ];
        return new(["p_value", "alpha", "outliers", "test", "note", "most_extreme_row", "t", "bonferroni_p", "grubbs", "grubbs_p"], [values]);
    }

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
