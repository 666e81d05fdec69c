using MathNet.Numerics;
using Tables.Regression.Faults.Checks;
using Tables.Regression.Faults.Models;
using Tables.Regression.Faults.Remedies;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>Lets remedies compete, applies the best, and looks again, until the residuals show no pattern that a remedy takes out.</summary>
/// <param name="start">The model to mend.</param>
/// <param name="levels">The levels of the tests.</param>
internal sealed class RemedySearch(SettledFit start, Levels levels)
{
    private const int MostRemedies = 6, MostOfAKind = 4;

    // A scale is put forward for the shape of the errors alone only if it takes out most of what was wrong with it.
    private const double MostShapeLeft = 0.25;

    private readonly Pricing pricing = new(start);
    private readonly Lazy<bool[]> isFar = new(() => Outskirts.Find(start.Fit.Terms, OutlierSearch.StartLevel));

    public List<Trial> Run()
    {
        List<Trial> applied = [];
        SettledFit fit = start;
        while (applied.Count < MostRemedies && Best(fit) is { } trial)
        {
            // Rows that had no say in a remedy come back if it predicts them.
            fit = trial.After.WithNoneBarred();
            applied.Add(trial with { After = fit });
        }

        return applied;
    }

    /// <summary>Once the spread is unequal, another scale would only trade one form of it for another.</summary>
    private static IEnumerable<Remedy> Scales(SettledFit fit)
    {
        Explanation model = fit.Model;
        bool[] choices = model.Predictors.Any(predictor => model[predictor].AllowsLog) ? [false, true] : [false];
        return
            from scale in model.Scales
            where !fit.IsCoarse && model.Spread.Length == 0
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

        // With no pattern and few rows outside to show that the model is wrong, some scale has to show it.
        bool StandsAlone(Trial trial) => scales.Length * trial.PValue <= levels.Check && MendsShape(fit, trial.After);
        bool hasManyOutside = fit.N - fit.KeptCount > Naming.Few(fit.N);
        bool isWrong = patterns.Length > 0 || hasManyOutside || Array.Exists(rescaled, StandsAlone);
        return isWrong ? Trial.SimplestOfTheBest([.. patterns, .. rescaled]) : null;
    }

    private Trial[] PatternTrials(SettledFit fit) =>
        [.. Symptoms(fit).Select(symptom => Try(fit, symptom.Remedy, symptom.PValue)).OfType<Trial>()];

    /// <summary>The strongest few patterns of each kind that are significant.</summary>
    private Symptom[] Symptoms(SettledFit fit)
    {
        ResidualFit? kept = fit.IsPerfect ? null : ResidualFit.Of(fit, isLeftOut: row => !fit.IsKept[row]);
        ResidualFit? all = fit.KeptCount == fit.N ? kept : ResidualFit.Of(fit, row => IsAstray(fit, row));
        if (kept is null || all is null)
        {
            return [];
        }

        IEnumerable<Symptom> Strongest(IEnumerable<Symptom> symptoms) =>
            symptoms.Where(symptom => symptom.PValue <= levels.Check)
                .OrderBy(symptom => (float)Math.Log(symptom.PValue))
                .Take(MostOfAKind);
        IEnumerable<Symptom> spreads = fit.IsCoarse ? [] : [.. new SpreadCheck(fit, all).Symptoms(), .. ReplicateCheck.Symptoms(fit, levels.Confirming.Check)];
        return [.. Strongest(new CurveCheck(fit.Model, kept, all, levels.Check).Symptoms()), .. Strongest(spreads)];
    }

    /// <summary>A curve or a fan can be bent through any rows that are far out and off the fit, so they are no evidence for one.</summary>
    private bool IsAstray(SettledFit fit, int row) => !fit.IsKept[row] && isFar.Value[row];

    /// <summary>Skewed errors make any scale that lessens the skew look better, so there it must leave no fault.</summary>
    private bool MendsShape(SettledFit before, SettledFit after)
    {
        Shape was = Shape.Of(before), shape = Shape.Of(after);
        bool isMended = shape.PValue > levels.Check || shape.Departure <= MostShapeLeft * was.Departure;
        return isMended && (was.PValue > levels.Check || PatternTrials(after).Length == 0);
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

        // Replicates are evidence that no outlier explains away, so they need no second test.
        double evidence = remedy is SpreadRemedy { IsShownByReplicates: true } ? pValue : Math.Max(pValue, byRatio);
        return evidence <= levels.Check && merit > 0 ? new Trial(remedy, before.Model, after, evidence, merit) : null;
    }

    /// <summary>A remedy that cannot bend towards any rows may start afresh from them all.</summary>
    private SettledFit? Fitted(SettledFit before, Remedy remedy)
    {
        Explanation model = remedy.Apply(before.Model);
        bool[]? isBarred = remedy.CanBend ? [.. Enumerable.Range(0, before.N).Select(row => IsAstray(before, row))] : null;
        SettledFit? fit = SettledFit.TryOf(model, before.IsKept, levels.Row, isBarred);
        if (fit is null || remedy.CanBend || before.KeptCount == before.N)
        {
            return fit;
        }

        SettledFit ofAll = new(model, fit.Fit, [.. before.IsKept.Select(_ => true)], fit.Alpha, fit.Step);
        SettledFit cheaper = pricing.IsCheaper(ofAll, fit) ? ofAll : fit;
        return remedy is ScaleRemedy ? HiddenGroup.Expose(cheaper, pricing, levels) : cheaper;
    }
}
