using Tables.Catalogue.Running;
using Tables.Diagnosis.Modelling;
using Tables.Diagnosis.Report;
using Tables.Input;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Requests;

/// <summary>What was read, and what is to be made of it.</summary>
internal sealed record DiagnosisJob(InputFile Source, Study Study, Criteria Criteria, Workers Workers, Detail Detail)
{
    public string[] Notes { get; } = [.. Source.Table.Notes];

    public Omission? Omission { get; } = Study is { Excluded.Length: > 0, Groups: null } ? new(Study.Model, Study.Excluded) : null;

    public Influence Fit() => Omission?.Rest ?? new Influence(Study.Model.Fit());

    public DiagnosisReport Diagnose(Action<double> progress)
    {
        Findings found = new(Fit(), Criteria, Workers, progress);
        return new DiagnosisReport(found, new LeftOut(Study, found.Fit), Omission, Notes, Detail);
    }

    public AugmentedData Augment(DiagnosisReport report) =>
        new(Study, Source.Numbers, Workers, new RowResults(report.Records.Columns, report.Records.OfNumber, report.Records.Prepare));
}
