using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Report;

/// <summary>The answer to "what if these rows were left out?"</summary>
internal sealed class OmissionSection(Omission omission, Precision precision)
{
    private readonly Fit whole = omission.Whole.Fit;

    public Paragraph Line()
    {
        string distance = omission.Others.CooksDistance() is { } value
            ? $"Cook's distance{(omission.Rows.Length > 1 ? " for them as a group" : "")} is {precision.Text(value)}."
            : "There is no Cook's distance, since the fit is perfect or the other rows leave a coefficient undetermined.";
        return new Paragraph(
            $"Excluded {Numbers.Count(omission.Rows.Length, "row")}: {omission.Cited}. {distance} "
            + "The verdict and the statistics are for the other rows, which keep their numbers. "
            + "Their p-values do not allow for how the excluded rows were chosen.");
    }

    public Table Coefficients() => CoefficientTables.Beside(whole, omission.Others, "the excluded rows", precision) with { Sheet = "excluded rows" };

    public (string, Records)[] Records() =>
    [
        ("excluded", new Records(["rows", "r2", "r2_without", "cook"],
            [[omission.Rows.Length, whole.RSquared, omission.Rest.Fit.RSquared, omission.Others.CooksDistance()]])),
        ("excluded_coefficients", CoefficientTables.Records(whole, omission.Others)),
    ];
}
