using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;
using Tables.Regression.Wording;

namespace Tables.Diagnosis.Report;

/// <summary>The verdict and the notable rows as lines, a table of coefficients and records.</summary>
internal sealed class VerdictSection(Findings findings, Precision precision, bool isBrief)
{
    private readonly OutlierVerdict verdict = findings.Verdict;
    private readonly Fit fit = findings.Fit;
    private readonly VerdictLines words = new(findings.Diagnosis, VoiceOf(findings), precision) { IsBrief = isBrief };

    public IEnumerable<Paragraph> Lines() => [new Paragraph(words.Headline), .. Bullets(words.Details)];

    public IEnumerable<Paragraph> NotableLines() => [new Paragraph(words.Notable.Heading), .. Bullets(words.Notable.Details())];

    public Table Coefficients() => CoefficientTables.Of(fit, verdict, precision) with { Sheet = "coefficients" };

    public Records NotableRecords()
    {
        Datum[] Record(NotableRow fact) =>
            [findings.Model.RowNumbers[fact.Row], findings.Model.Labels?[fact.Row], fact.Reason.Name(), fact.Term, fact.Description];
        return new(["row", "label", "reason", "term", "description"], verdict.Notable.Select(Record));
    }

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
            verdict.BetterWeights,
        ];
        string[] names =
        [
            "p_value", "alpha", "outliers", "test", "note", "most_extreme_row", "t", "bonferroni_p", "grubbs", "grubbs_p",
            "model_fault", "evidence", "formula", "weights",
        ];
        return new(names, [values]);
    }

    private static Voice VoiceOf(Findings findings) => new(
        findings.Model.Cite,
        formula => $"--formula {Shell.Quote(formula)}",
        weights => $"--weights {Shell.Quote(weights)}",
        AllNotable: "--format json lists them all.",
        HowToOrder: "--order");

    private static IEnumerable<Paragraph> Bullets(IEnumerable<string> lines) => lines.Select(line => new Paragraph(line, IsBullet: true));
}
