using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Diagnosis.Modelling;
using Tables.Input.Requests;

namespace Tables.Diagnosis.Requests;

/// <summary>Reads the settings that state a model.</summary>
internal static class ModelSettings
{
    public static ModelRequest ModelRequest(this Settings given, bool needsResponse)
    {
        string[] declared = given.List("--factors") ?? [];
        string[]? listed = given.List("--predictors");
        Formula? model = (given.Text("--formula"), given.Text("--response")) switch
        {
            ({ } text, null) when listed is null => Formula.Parse(text),
            ({ }, _) =>
                throw new InputException("--formula replaces --response and --predictors; give one or the other."),
            (null, { } name) => Formula.OfColumns(name, listed is null ? null : [.. listed, .. declared]),
            _ when !needsResponse => Formula.OfColumns(null, listed is null ? null : [.. listed, .. declared]),
            _ when listed is null && declared.Length == 0 && !given.Flag("--no-intercept") => null,
            _ => throw new InputException("name the column to explain with --response, or give --formula."),
        };
        return new ModelRequest(given.Flag("--no-intercept") ? model?.WithoutIntercept() : model)
        {
            Factors = declared,
            Weights = given.Text("--weights"),
            Label = given.Text("--label"),
            Order = given.Text("--order"),
            By = given.Text("--by"),
            Excluded = given.List("--exclude") ?? [],
        };
    }
}
