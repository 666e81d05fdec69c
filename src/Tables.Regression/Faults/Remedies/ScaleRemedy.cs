using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults.Remedies;

/// <summary>Another scale for the response, perhaps with the logs of all the predictors that have one.</summary>
internal sealed record ScaleRemedy(Transformation Scale, bool LogsPredictors) : Remedy(ModelFault.Scale)
{
    public override int Choices => LogsPredictors ? 2 : 1;

    public override bool CanBend => false;

    public override Explanation Apply(Explanation model) =>
        Logged(model).Aggregate(model.WithScale(Scale), (changed, predictor) => changed.WithScaleOf(predictor, Transformation.Log));

    public override string Describe(Explanation model, SettledFit better)
    {
        string[] logged = [.. Logged(model).Select(predictor => model[predictor].Label)];
        string logs = logged switch
        {
            [] => "",
            [var one] => $", with the log of {one}",
            _ => ", with the logs of the predictors",
        };
        return $"the response fits clearly better as {better.Model.Problem.ResponseLabel}{logs}";
    }

    private IEnumerable<int> Logged(Explanation model) =>
        model.Predictors.Where(predictor => LogsPredictors && model[predictor].AllowsLog);
}
