using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Modelling;

/// <summary>The numbers to be fitted, with the names that they have in the user's file.</summary>
/// <param name="ResponseName">The name of the response.</param>
/// <param name="Response">Its values.</param>
/// <param name="Terms">The columns of the design matrix.</param>
/// <param name="Weights">The weights, if there are any.</param>
/// <param name="RowNumbers">Each row's number among the file's data rows.</param>
/// <param name="Labels">Each row's label, if there are any.</param>
internal sealed record Model(string ResponseName, double[] Response, Term[] Terms, double[]? Weights, int[] RowNumbers, string[]? Labels)
    : Problem(Response, Terms, Weights)
{
    /// <summary>Which columns are to blame if there are too few rows.</summary>
    public string Shortage { get; init; } = "";

    /// <summary>A row's number, with its label if it has one.</summary>
    public string Cite(int row) => Labels?[row] is { Length: > 0 } label && label != $"{RowNumbers[row]}"
        ? $"{RowNumbers[row]} ({Plain.Shorten(label, 30)})"
        : $"{RowNumbers[row]}";

    public override Model OnRows(int[] rows) =>
        (Model)base.OnRows(rows) with { RowNumbers = Take(RowNumbers, rows), Labels = Labels is null ? null : Take(Labels, rows) };

    /// <summary>The same without some rows, which are in ascending order.</summary>
    public Model Without(int[] rows) => OnRows(Refit.Kept(Response.Length, rows)) with { Shortage = " That is after --exclude." };

    public Fit Fit()
    {
        try
        {
            return new Fit(this);
        }
        catch (DegenerateFitException failure)
        {
            throw new InputException(failure.Explain(this, ResponseName) + (failure.Kind == Degeneracy.TooFewRows ? Shortage : ""));
        }
    }
}
