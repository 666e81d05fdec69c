using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults;

/// <summary>A model that fits clearly better than the user's.</summary>
/// <param name="Trials">The remedies that made it, the chief one first.</param>
/// <param name="Fit">Its fit.</param>
internal sealed record BetterModel(List<Trial> Trials, SettledFit Fit)
{
    public Trial Chief => Trials[0];

    /// <summary>Null if only the spread differs from the user's model, since a formula cannot say that.</summary>
    public string? Formula =>
        Trials.TrueForAll(trial => trial.Remedy.Fault == ModelFault.Spread) ? null : Fit.Model.Formula;

    /// <summary>What it lets the spread change with.</summary>
    public string[] SpreadSources => [.. Fit.Model.Spread.Select(Fit.Model.SourceOf).Distinct()];

    public bool Mends(ModelFault fault) => Trials.Exists(trial => trial.Remedy.Fault == fault);

    /// <summary>The same remedies, applied to other rows of the user's model.</summary>
    public Explanation Apply(Explanation plain) => Trials.Aggregate(plain, (model, trial) => trial.Remedy.Apply(model));
}
