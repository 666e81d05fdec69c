using Tables.Regression.Faults.Models;
using Tables.Regression.Faults.Remedies;
using Tables.Regression.Faults.Weights;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>A model that fits clearly better than the user's, read just as if the user had pasted it.</summary>
/// <param name="Trials">The remedies that made it, the chief one first.</param>
/// <param name="Reading">What it makes of the rows.</param>
/// <param name="Weighting">Its weights, if the errors' spread is unequal.</param>
internal sealed record BetterModel(Trial[] Trials, Reading Reading, Weighting? Weighting)
{
    private const int MostRounds = 3;

    public Trial Chief => Trials[0];

    /// <summary>The first remedy that changes the formula, or null if only the weights differ from the user's model.</summary>
    public Trial? FirstChange => Array.Find(Trials, trial => !trial.IsOfSpread);

    public string? Formula => FirstChange is null ? null : Reading.Model.Formula;

    /// <summary>Changes the formula until the new one calls for no change, and then adds any weights. Null if no remedy helps.</summary>
    public static BetterModel? Find(Reading given, TestSettings settings)
    {
        Levels levels = new(settings.Alpha);
        List<Trial> applied = [];
        Reading reading = given;
        Trial[] found = ModelSearch.Run(reading, levels);
        for (int round = 0; round < MostRounds && WithNewFormula(reading, found, settings) is { } next; round++)
        {
            applied.AddRange(found);
            reading = next;
            found = ModelSearch.Run(reading, levels);
        }

        // Without its weights, a formula may take a wide part of the data for a cluster, and then show no spread.
        Trial[] spreads = [.. found.TakeWhile(trial => trial.IsOfSpread)];
        bool lostItsSpread = applied is [.., { After.Model.Spread.Length: > 0 }] && reading.Rows.Length > reading.Few;
        SettledFit? unequal = spreads.LastOrDefault()?.After ?? (lostItsSpread ? applied[^1].After : null);
        Weighting? weighting = unequal is null ? null : Weighting.Choose(reading.Model, unequal);
        Reading? weighted = weighting is null ? null : Reading.TryOf(weighting.Apply(), settings);
        if (weighted is not null && !BlamesMany(weighted, reading))
        {
            return new BetterModel([.. applied, .. spreads], weighted, weighting);
        }

        return reading == given ? null : new BetterModel([.. applied.Where(trial => !trial.IsOfSpread)], reading, null);
    }

    /// <summary>Null if the remedies leave the formula as it is, or make no better model.</summary>
    private static Reading? WithNewFormula(Reading reading, Trial[] trials, TestSettings settings)
    {
        Remedy[] changes = [.. trials.Where(trial => !trial.IsOfSpread).Select(trial => trial.Remedy)];
        Explanation model = changes.Aggregate(reading.Model, (changed, remedy) => remedy.Apply(changed));

        // Beside a remote value, a power is lost to rounding in the whole fit, and would be advised again in each round.
        bool repeatsATerm = model.Problem.Effects.CountBy(effect => effect.Label).Any(label => label.Value > 1);
        Reading? next = changes.Length > 0 && !repeatsATerm ? Reading.TryOf(model.Problem, settings) : null;
        return next is not null && changes.Any(remedy => remedy.CanBend) && BlamesMany(next, reading) ? null : next;
    }

    /// <summary>Parameters that make many more outliers have been bent to the other rows, and make no better model.</summary>
    private static bool BlamesMany(Reading next, Reading before) => next.Rows.Length - before.Rows.Length > before.Few;
}
