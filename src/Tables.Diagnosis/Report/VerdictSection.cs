using Tables.Catalogue.Wording;
using Tables.Diagnosis.Modelling;
using Tables.Documents;
using Tables.Regression;
using Tables.Regression.Facts;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;
using Tables.Regression.Wording;

namespace Tables.Diagnosis.Report;

/// <summary>The verdict and the notable rows as lines, a table of coefficients and records.</summary>
internal sealed class VerdictSection(Findings findings, Precision precision, bool isBrief)
{
    private readonly OutlierVerdict verdict = findings.Verdict;
    private readonly Fit fit = findings.Fit;
    private readonly VerdictLines words = new(findings.Diagnosis, VoiceOf(findings.Model), precision) { IsBrief = isBrief };

    public IEnumerable<Paragraph> Lines() => [new Paragraph(words.Headline), .. Bullets(words.Details)];

    /// <summary>The notable rows alone. They are facts, and need not wait for the verdict.</summary>
    public static IEnumerable<Paragraph> Facts(Influence influence, double alpha) =>
        Paragraphs(new NotableLines(NotableRows.Of(influence, alpha), VoiceOf((Model)influence.Fit.Problem)));

    public IEnumerable<Paragraph> NotableLines() => Paragraphs(words.Notable);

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

    private static Voice VoiceOf(Model model) => new(
        model.Cite,
        formula => $"--formula {Shell.Quote(formula)}",
        weights => $"--weights {Shell.Quote(weights)}",
        AllNotable: "--format json lists them all.",
        HowToOrder: "--order");

    private static IEnumerable<Paragraph> Paragraphs(NotableLines notable) => [new Paragraph(notable.Heading), .. Bullets(notable.Details())];

    private static IEnumerable<Paragraph> Bullets(IEnumerable<string> lines) => lines.Select(line => new Paragraph(line, IsBullet: true));
}
