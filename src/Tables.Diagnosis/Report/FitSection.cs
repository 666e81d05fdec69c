using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Modelling;
using Tables.Documents;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Report;

/// <summary>The fit in brief, the method and what it assumes, and all that was dropped or does not exist.</summary>
internal sealed class FitSection(Findings findings, IReadOnlyList<string> readingNotes, Precision precision)
{
    private readonly Fit fit = findings.Fit;
    private readonly Model model = findings.Model;

    public IEnumerable<Paragraph> Lines()
    {
        string kind = $"{(model.Weights is null ? "Least" : "Weighted least")} squares {(model.HasIntercept ? "with" : "without")} an intercept";
        string quality = $"R² = {precision.Text(fit.RSquared)}{(model.HasIntercept ? "" : " (about 0)")}, s = {precision.Text(fit.Deviation)}";
        return
        [
            new Paragraph($"{kind}: n = {fit.N}, p = {fit.P} (the rank less one), {quality}."),
            .. readingNotes.Concat(Oddities().OfType<string>()).Select(line => new Paragraph(line, IsBullet: true)),
        ];
    }

    public Records Record() => new(
        ["n", "p", "r2", "s", "alpha", "scope"],
        [[fit.N, fit.P, fit.RSquared, fit.Deviation, findings.Criteria.Alpha, Names.Scope(findings.Criteria.Familywise)]]);

    private string?[] Oddities()
    {
        int[] Rows(int[] places) => Array.ConvertAll(places, row => model.RowNumbers[row]);
        string aliased = Plain.List(fit.Aliased, term => term.Name, 50);
        return
        [
            fit.Aliased.Count > 0
                ? $"Aliased, and left out because the columns before them determine them: {aliased}."
                : null,
            fit.IsPerfect
                ? "The fit is perfect: the residuals are zero up to rounding, so only the leverages exist."
                : null,
            Rows(findings.Influence.RowsOfFullLeverage()) is { Length: > 0 } pinned
                ? $"Rows of leverage 1: {Plain.List(pinned)}. The fit passes through such a row whatever its response is, so it has no residual statistics."
                : null,
            Rows(findings.Influence.SoleMisfits()) is { Length: > 0 } sole
                ? $"Without row {Plain.List(sole)} the fit is perfect, so its t is infinite."
                : null,
        ];
    }
}
