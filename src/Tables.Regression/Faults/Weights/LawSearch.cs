using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Weights;

/// <summary>Chooses laws of variance for the residuals of a fit, one predictor at a time, by likelihood with Schwarz's charge.</summary>
internal sealed class LawSearch
{
    private const int MostLaws = 10;
    private const double LeastGain = 1;

    // Wider weights would leave a fit no digits for the lightest rows.
    private const double WidestRatio = 1e14;

    private readonly Explanation whole;
    private readonly SettledFit sample;
    private readonly double[] squares, shares;

    /// <param name="whole">The model on all its rows, in each of which a law must hold.</param>
    /// <param name="sample">A fit to some of them that allows for an unequal spread.</param>
    /// <param name="counts">Which rows of that fit count.</param>
    public LawSearch(Explanation whole, SettledFit sample, bool[] counts)
    {
        this.whole = whole;
        this.sample = sample;
        int[] rows = [.. Enumerable.Range(0, sample.N)];
        double Share(int row) => sample.IsKept[row] ? Math.Max(0, 1 - sample.Leverage(row)) : 1;
        shares = Array.ConvertAll(rows, row => counts[row] ? Share(row) : 0);
        squares = Array.ConvertAll(rows, row => counts[row] ? sample.Fit.Weight(row) * Math.Pow(sample.Residual(row), 2) : 0);
    }

    /// <summary>The spread is known to be unequal, so the first law need not pay its charge if it helps at all.</summary>
    public VarianceLaw[] Run()
    {
        // The fitted value is made of all the predictors.
        List<int> open = [.. sample.Model.Spread.SelectMany(term => term.Predictor == 0 ? whole.Predictors : [term.Predictor]).Distinct()];
        List<VarianceLaw> chosen = [];
        while (chosen.Count < MostLaws && Best(open) is var (law, merit) && merit > (chosen.Count == 0 ? LeastGain - Charge(law) : 0))
        {
            chosen.Add(law);
            open.Remove(law.Predictor);
            double[] values = sample.Model.Values(law.Predictor);
            for (int row = 0; row < squares.Length; row++)
            {
                squares[row] /= law.Variance(values[row]);
            }
        }

        return [.. chosen];
    }

    private double Charge(VarianceLaw law) => Pricing.Charge(law.Constants, sample.N);

    private (VarianceLaw Law, double Merit)? Best(List<int> predictors) =>
        predictors.SelectMany(Scored).OrderByDescending(each => (float)each.Merit).Cast<(VarianceLaw, double)?>().FirstOrDefault();

    private IEnumerable<(VarianceLaw Law, double Merit)> Scored(int predictor)
    {
        double[] values = sample.Model.Values(predictor);
        double[] all = whole.Values(predictor);
        double[] ends = [all.Min(), all.Max()];
        bool IsUsable(VarianceLaw law) =>
            Array.ConvertAll(ends, end => law.Variance(end)) is var variances && variances.Max() < WidestRatio * variances.Min();
        double Merit(VarianceLaw law) => Gain(law, values) - Charge(law);
        bool hasFarValue = ends[1] - ends[0] > 2 * (values.Max() - values.Min());
        return Laws(predictor, values, hasFarValue).Where(IsUsable).Select(law => (law, Merit(law)));
    }

    private IEnumerable<VarianceLaw> Laws(int predictor, double[] values, bool hasFarValue)
    {
        if (whole.IsGrouping(predictor))
        {
            return whole.LevelsOf(predictor) is [_, ..] levels ? [GroupLaw.Of(predictor, levels, values, squares, shares)] : [];
        }

        NumericLaws laws = new(predictor, Notation.Operand(whole[predictor].Variable), values, whole.Problem.Notation);

        // A steep law would give a far row so wide a spread that nothing could be wrong with it.
        bool bends = sample.Model.Spread.Any(term => term.Bends);
        return hasFarValue ? laws.Gentle() : [.. laws.Gentle(), .. laws.Steep(), .. bends ? laws.Bent() : []];
    }

    /// <summary>The gain in log likelihood over an equal spread.</summary>
    private double Gain(VarianceLaw law, double[] values)
    {
        double logs = 0, scaled = 0;
        for (int row = 0; row < values.Length; row++)
        {
            double variance = law.Variance(values[row]);
            logs += shares[row] * Math.Log(variance);
            scaled += squares[row] / variance;
        }

        return ((shares.Sum() * Math.Log(squares.Sum() / scaled)) - logs) / 2;
    }
}
