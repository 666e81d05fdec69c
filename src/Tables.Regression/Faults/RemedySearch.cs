using MathNet.Numerics;
using Tables.Regression.Faults.Checks;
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
    public string Description => Remedy.Describe(Before, After);
}

/// <summary>Lets remedies compete, applies the best, and looks again, until the residuals show no pattern that a remedy takes out.</summary>
/// <param name="levels">The levels of the tests.</param>
/// <param name="pricing">What decides between the remedies.</param>
internal sealed class RemedySearch(Levels levels, Pricing pricing)
{
    private const int MostRemedies = 6, MostOfAKind = 4;

    // A scale is put forward for the shape of the errors alone only if it takes out most of what was wrong with it.
    private const double MostShapeLeft = 0.25;

    public List<Trial> Run(SettledFit start)
    {
        List<Trial> applied = [];
        for (SettledFit fit = start; applied.Count < MostRemedies && Best(fit) is { } trial; fit = trial.After)
        {
            applied.Add(trial);
        }

        return applied;
    }

    /// <summary>The strongest few patterns of each kind that are significant.</summary>
    private Symptom[] Symptoms(SettledFit fit)
    {
        ResidualFit? kept = fit.IsPerfect ? null : ResidualFit.OfKept(fit);
        ResidualFit? all = fit.KeptCount == fit.N ? kept : ResidualFit.OfAll(fit);
        if (kept is null || all is null)
        {
            return [];
        }

        IEnumerable<Symptom> Strongest(IEnumerable<Symptom> symptoms) =>
            symptoms.Where(symptom => symptom.PValue <= levels.Check)
                .OrderBy(symptom => (float)Math.Log(symptom.PValue))
                .Take(MostOfAKind);
        IEnumerable<Symptom> spreads = fit.IsCoarse ? [] : new SpreadCheck(fit, all).Symptoms();
        return [.. Strongest(new CurveCheck(fit.Model, kept, all).Symptoms()), .. Strongest(spreads)];
    }

    private static IEnumerable<Remedy> Scales(SettledFit fit)
    {
        Explanation model = fit.Model;
        bool[] choices = model.Predictors.Any(predictor => model[predictor].AllowsLog) ? [false, true] : [false];
        return
            from scale in model.Scales
            where !fit.IsCoarse
            from logsPredictors in choices
            select new ScaleRemedy(scale, logsPredictors);
    }

    private Trial? Best(SettledFit fit)
    {
        if (fit.IsPerfect)
        {
            return null;
        }

        Trial[] patterns = PatternTrials(fit);
        Remedy[] scales = [.. Scales(fit)];
        Trial[] rescaled = [.. scales.Select(scale => Try(fit, scale, 0)).OfType<Trial>()];

        // With no pattern to show that the model is wrong, some scale has to show it.
        bool hasManyOutside = fit.N - fit.KeptCount > Naming.Few(fit.N);
        bool StandsAlone(Trial trial) =>
            scales.Length * trial.PValue <= levels.Check && (hasManyOutside || MendsShape(fit, trial.After));
        bool isWrong = patterns.Length > 0 || Array.Exists(rescaled, StandsAlone);

        // Two remedies may give the same fit, and rounding must not choose between them.
        return isWrong ? patterns.Concat(rescaled).MaxBy(trial => (float)trial.Merit) : null;
    }

    private Trial[] PatternTrials(SettledFit fit) =>
        [.. Symptoms(fit).Select(symptom => Try(fit, symptom.Remedy, symptom.PValue)).OfType<Trial>()];

    private bool MendsShape(SettledFit before, SettledFit after)
    {
        Shape shape = Shape.Of(after);
        bool isMended = shape.PValue > levels.Check || shape.Departure <= MostShapeLeft * Shape.Of(before).Departure;
        return isMended && PatternTrials(after).Length == 0;
    }

    /// <summary>Null unless the likelihood ratio, too, is significant. A pattern that a few outliers make fails here, since they cost less.</summary>
    private Trial? Try(SettledFit before, Remedy remedy, double pValue)
    {
        if (Fitted(before, remedy) is not { } after)
        {
            return null;
        }

        double gain = pricing.Cost(before) - pricing.Cost(after);
        int added = after.Parameters - before.Parameters;

        // Bartlett's correction: the ratio overstates the evidence where the parameters are many.
        double corrected = gain * (after.KeptCount - after.Parameters) / after.KeptCount;
        double byRatio = corrected > 0
            ? SpecialFunctions.GammaUpperRegularized(Math.Max(1, added) / 2.0, corrected)
            : 1;
        double merit = gain - Pricing.Charge(added + remedy.Choices, after.N);
        return byRatio <= levels.Check && merit > 0
            ? new Trial(remedy, before.Model, after, Math.Max(pValue, byRatio), merit)
            : null;
    }

    private SettledFit? Fitted(SettledFit before, Remedy remedy)
    {
        Explanation model = remedy.Apply(before.Model);
        SettledFit? fit = SettledFit.TryOf(model, before.IsKept, levels.Row);
        if (fit is null || remedy is not ScaleRemedy || before.KeptCount == before.N)
        {
            return fit;
        }

        // Another scale has other outliers. It has no coefficient to bend towards any, so it may also start with all the rows.
        SettledFit ofAll = new(model, fit.Fit, [.. before.IsKept.Select(_ => true)], fit.Alpha, fit.Step);
        return HiddenGroup.Expose(pricing.IsCheaper(ofAll, fit) ? ofAll : fit, pricing, levels);
    }
}
