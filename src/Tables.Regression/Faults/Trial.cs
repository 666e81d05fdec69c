using Tables.Regression.Faults.Models;
using Tables.Regression.Faults.Remedies;

namespace Tables.Regression.Faults;

/// <summary>A remedy that was tried, with the fits before and after it.</summary>
/// <param name="Remedy">The remedy.</param>
/// <param name="Before">The model that it was applied to.</param>
/// <param name="After">The fit that it gave.</param>
/// <param name="PValue">The chance of such evidence for it, had the model been right.</param>
/// <param name="Merit">Its gain in log likelihood, less Schwarz's charge for its parameters.</param>
internal sealed record Trial(Remedy Remedy, Explanation Before, SettledFit After, double PValue, double Merit)
{
    // A likelihood ratio of e² is no clear evidence for one form against another.
    private const double AboutAsWell = 2;

    public string Description => Remedy.Describe(Before, After);

    public bool IsOfSpread => Remedy.Fault == ModelFault.Spread;

    /// <summary>Of the remedies for the best one's fault that do about as well, that with the fewest parameters. Null if there are no trials.</summary>
    public static Trial? SimplestOfTheBest(Trial[] trials)
    {
        // Two remedies may give the same fit, and rounding must not choose between them.
        Trial[] ranked = [.. trials.OrderByDescending(trial => (float)trial.Merit)];
        return ranked.Where(trial => trial.Remedy.Fault == ranked[0].Remedy.Fault && trial.Merit >= ranked[0].Merit - AboutAsWell)
            .MinBy(trial => trial.After.Parameters);
    }
}
