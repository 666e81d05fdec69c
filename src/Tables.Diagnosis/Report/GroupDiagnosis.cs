using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Modelling;
using Tables.Input.Columns;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Wording;

namespace Tables.Diagnosis.Report;

/// <summary>The diagnosis of one group of --by.</summary>
/// <param name="Name">The group.</param>
/// <param name="Size">Its number of rows, less any that are excluded.</param>
/// <param name="Report">Null if it could not be diagnosed.</param>
/// <param name="Obstacle">Why not, or null.</param>
internal sealed record GroupDiagnosis(string Name, int Size, DiagnosisReport? Report, string? Obstacle)
{
    private const int MostListed = 5;

    /// <summary>Its outliers, its fault, and each named test that is significant.</summary>
    public string[] Findings => Report is { Findings: var found } report
        ? [.. new[] { Outliers(found), Fault(found.Verdict) }.OfType<string>(), .. report.Tests?.Findings ?? []]
        : [];

    /// <summary>Each group is diagnosed on one thread, and the groups share the workers.</summary>
    public static GroupDiagnosis[] OfEach(Study study, Criteria criteria, Detail detail, Workers workers, Action<double> progress)
    {
        Levels levels = study.Groups?.Levels ?? throw new InvalidOperationException("The study has no groups.");
        ILookup<int, int> members = Enumerable.Range(0, levels.Codes.Length).ToLookup(row => levels.Codes[row]);
        HashSet<int> excluded = [.. study.Excluded];
        GroupDiagnosis Diagnose(int code)
        {
            int[] rows = [.. members[code]];
            int[] omitted = [.. Enumerable.Range(0, rows.Length).Where(place => excluded.Contains(rows[place]))];
            return Of(levels.Names[code], study.Model.OnRows(rows) with { Shortage = "" }, omitted, criteria, detail);
        }

        GroupDiagnosis[] groups = workers.Map([.. Enumerable.Range(0, levels.Names.Length)], Diagnose, progress: progress);
        return Array.Exists(groups, group => group.Report is not null)
            ? groups
            : throw new InputException($"no group of --by could be diagnosed. In {Plain.Quote(groups[0].Name)}: {groups[0].Obstacle}");
    }

    private static GroupDiagnosis Of(string name, Model model, int[] omitted, Criteria criteria, Detail detail)
    {
        int size = model.Response.Length - omitted.Length;
        try
        {
            Omission? omission = omitted.Length > 0 ? new(model, omitted) : null;
            Findings findings = new(omission?.Rest ?? new Influence(model.Fit()), criteria, new Workers(1));
            return new(name, size, new DiagnosisReport(findings, new LeftOut(null, findings.Fit), omission, [], detail), null);
        }
        catch (InputException failure)
        {
            return new(name, size, null, failure.Message);
        }
    }

    private static string? Outliers(Findings found) => found.Verdict.Rows is [_, ..] rows
        ? $"outlier{(rows.Count > 1 ? "s" : "")} {Plain.List(rows, found.Model.Cite, MostListed)}"
        : null;

    private static string? Fault(OutlierVerdict verdict) => verdict.Fault.Name() is { } fault ? $"the fault {fault}" : null;
}
