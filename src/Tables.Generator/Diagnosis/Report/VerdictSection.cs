using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Hosting;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;
using Tables.Regression.Wording;

namespace Tables.Generator.Diagnosis.Report;

/// <summary>The verdict as lines, a table of coefficients and a record.</summary>
internal sealed class VerdictSection(Findings findings, Precision precision)
{
    private readonly OutlierVerdict verdict = findings.Verdict;
    private readonly Fit fit = findings.Fit;
    private readonly VerdictLines words = new(
        findings.Diagnosis,
        new Voice(findings.Model.Cite, TryFormula, "give --weights a column of inverse variances"),
        precision);

    public IEnumerable<Paragraph> Lines() =>
        [new Paragraph(words.Headline), .. words.Details.Select(line => new Paragraph(line, IsBullet: true))];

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
            words.Grubbs?.Statistic,
            words.Grubbs?.PValue,
            verdict.Fault.Name(),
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

    private static string TryFormula(string formula) => $"Try --formula {Shell.Quote(formula)}";
}
