using Tables.Regression.Faults.Checks;
using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults;

/// <summary>Which faults a model can be checked for, so that a clean bill claims no more than was tested.</summary>
/// <param name="Checked">Those faults.</param>
/// <param name="Limit">Why others that the model could have were not looked for, or null.</param>
internal sealed record Coverage(ModelFault[] Checked, string? Limit)
{
    public static Coverage Of(SettledFit own)
    {
        if (own.IsPerfect)
        {
            return new([], "the other rows fit perfectly");
        }

        bool isSearched = ModelSearch.SampleSize(own.Fit) > 0;
        bool hasPredictors = isSearched && own.Model.Predictors.Any();
        (ModelFault Fault, bool Applies)[] checks =
        [
            (ModelFault.Scale, isSearched && !own.IsCoarse && own.Model.Scales.Length > 0),
            (ModelFault.Curve, hasPredictors),
            (ModelFault.Spread, hasPredictors && !own.IsCoarse),
            (ModelFault.Tails, !own.IsCoarse && own.KeptCount >= Shape.Fewest),
        ];
        ModelFault[] made = [.. checks.Where(check => check.Applies).Select(check => check.Fault)];
        if (own.IsCoarse)
        {
            return new(made, "the response is too coarsely rounded");
        }

        return isSearched
            ? new(made, made.Length == 0 ? "there are too few rows" : null)
            : new(made, "the model has too many coefficients");
    }
}
