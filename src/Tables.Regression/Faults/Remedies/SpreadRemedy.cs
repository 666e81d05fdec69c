using Tables.Catalogue.Wording;
using Tables.Regression.Faults.Models;

namespace Tables.Regression.Faults.Remedies;

/// <summary>Lets the errors' spread change with a predictor or the fitted value.</summary>
internal sealed record SpreadRemedy(SpreadTerm Term) : Remedy(ModelFault.Spread)
{
    public override int[] Predictors => Term.Predictor > 0 ? [Term.Predictor] : [];

    /// <summary>Replicates show a spread about their own mean, wherever that lies.</summary>
    public bool IsShownByReplicates { get; init; }

    public override bool CanBend => !IsShownByReplicates;

    public override Explanation Apply(Explanation model) => model with { Spread = [.. model.Spread, Term] };

    public override string Describe(Explanation model, SettledFit better)
    {
        // Along a number, the ends are too loosely known to quote.
        double[] deviations = [.. Enumerable.Range(0, better.N).Select(row => better.Deviation(row) * Math.Sqrt(better.Fit.Weight(row))).Order()];
        int end = model.IsGrouping(Term.Predictor) ? 0 : better.N / 20;
        double ratio = deviations[^(end + 1)] / deviations[end];
        string factor = ratio < 100 ? $"about {Numbers.Significant(ratio, 2)}" : "over 100";
        return $"the errors' standard deviation changes with {model.SourceOf(Term)}, by a factor of {factor}";
    }
}
