using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Diagnosis.Report;

/// <summary>Mahalanobis' distances of data with no response, and so with no fit and no verdict.</summary>
internal sealed class DistanceReport(Findings findings, LeftOut leftOut, IReadOnlyList<string> notes, Detail detail)
{
    private static readonly string[] Columns =
        ["row", "mahalanobis", "mahalanobis_p", "mahalanobis_flag", "label", "method", "scope"];

    private readonly StatisticsSection statistics = new(findings, detail.Precision);

    public Document Document()
    {
        Records records = new RowRecords(findings, detail.Precision.Asked, Columns)
            .Of(Enumerable.Range(0, findings.Fit.N));
        Block[] blocks = [.. Summary().Select(line => new Paragraph(line)), statistics.CutOffs(), statistics.FlaggedRows(detail.Top)];
        return new Document("Mahalanobis' distances", findings.Method.Name(), records, blocks)
        {
            Extras = [("left_out", leftOut.Records()), ("cutoffs", statistics.CutOffRecords())],
        };
    }

    public IEnumerable<string> Summary()
    {
        string[] variables = [.. findings.Model.Terms.Where((term, index) => !term.IsIntercept && findings.Fit.Places[index] >= 0).Select(term => term.Name)];
        return
        [
            .. leftOut.Line().Select(line => line.Text),
            $"Each of {Numbers.Count(findings.Fit.N, "row")} is measured from the mean of {Plain.List(variables, 10)}. "
                + "The cut-off assumes that they are jointly Gaussian. Several far rows can hide each other.",
            .. notes,
        ];
    }
}
