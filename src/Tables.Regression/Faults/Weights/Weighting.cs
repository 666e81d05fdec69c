using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Weights;

/// <summary>Weights that the user can paste: a product of simple laws, with at most one for each predictor.</summary>
/// <param name="Model">The model that they are for, on all its rows.</param>
/// <param name="Laws">The laws.</param>
internal sealed record Weighting(Explanation Model, VarianceLaw[] Laws)
{
    /// <summary>The expression, which includes any weights that the user gave.</summary>
    public string Text
    {
        get
        {
            IEnumerable<string> given = Model.Problem.Weights is null ? [] : [Notation.Operand(Model.Problem.WeightsLabel)];
            return string.Join(" * ", given.Concat(Laws.Select(law => law.Weight))).Replace(" * 1/", " / ", StringComparison.Ordinal);
        }
    }

    /// <summary>The predictors that the spread changes with.</summary>
    public string[] Sources => [.. Laws.Select(law => Model[law.Predictor].Variable)];

    /// <summary>The simplest weights that suit the residuals of a fit with an unequal spread. Null if none can be written.</summary>
    /// <remarks>Laws that were fitted without a row would always make an outlier of it, so those fitted with every row compete with them.</remarks>
    public static Weighting? Choose(Explanation model, SettledFit sample)
    {
        bool[][] choices = sample.KeptCount == sample.N ? [sample.IsKept] : [sample.IsKept, [.. sample.IsKept.Select(_ => true)]];
        Pricing pricing = new(sample);
        IEnumerable<VarianceLaw[]> cheapestFirst =
            from counts in choices
            let laws = new LawSearch(model, sample, counts).Run()
            let weighted = sample.Model with { Problem = Weighted(sample.Model, laws), Spread = [] }
            let fit = SettledFit.TryOf(weighted, counts, sample.Alpha)
            where laws.Length > 0 && fit is not null
            orderby (float)(pricing.Cost(fit) - pricing.Cost(sample) + Pricing.Charge(laws.Sum(law => law.Constants), sample.N))
            select laws;
        return cheapestFirst.FirstOrDefault() is { } best ? new Weighting(model, best) : null;
    }

    public Problem Apply() => Weighted(Model, Laws);

    private static Problem Weighted(Explanation model, VarianceLaw[] laws)
    {
        double[] weights = model.Problem.Weights is { } given ? [.. given] : [.. model.Problem.Response.Select(_ => 1.0)];
        foreach (VarianceLaw law in laws)
        {
            double[] values = model.Values(law.Predictor);
            for (int row = 0; row < weights.Length; row++)
            {
                weights[row] /= law.Variance(values[row]);
            }
        }

        return model.Problem with { Weights = weights };
    }
}
