using Tables.Regression.Faults.Models;
using Tables.Regression.Faults.Remedies;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults.Checks;

/// <summary>Rows with the same predictors show their spread with no model. This tests whether it follows the predictor or the fit.</summary>
/// <remarks>It reads every row, since the top standards of a calibration look like a far cluster to any fit with an equal spread.</remarks>
internal sealed class ReplicateCheck
{
    private const int FewestSets = 4;

    private readonly Fit fit;
    private readonly Func<int, double> place;
    private readonly int[][] sets;
    private readonly double leastVariance;

    private ReplicateCheck(Fit fit, Func<int, double> place)
    {
        this.fit = fit;
        this.place = place;
        int[] rows = [.. Enumerable.Range(0, fit.N)];
        SameValues samePredictors = new([.. fit.Terms.Select(term => term.Values)]);
        sets = [.. rows.GroupBy(row => row, samePredictors).Select(set => set.ToArray()).Where(set => set.Length > 1)];

        // Replicates that agree to the last digit still differ by their rounding.
        leastVariance = sets.Length >= FewestSets ? Math.Pow(Resolution.Grid(fit, rows), 2) / 12 : 0;
    }

    /// <param name="settled">The model.</param>
    /// <param name="confirming">One row must not make the trend, so it has to show at this level without the row furthest from its replicates.</param>
    public static IEnumerable<Symptom> Symptoms(SettledFit settled, double confirming)
    {
        Explanation model = settled.Model;
        if (model.Spread.Length > 0 || model.SpreadSources is not [.., int source] || model.IsGrouping(source))
        {
            return [];
        }

        double[]? values = source > 0 ? model.Values(source) : null;
        double pValue = new ReplicateCheck(settled.Fit, row => values?[row] ?? (float)settled.Fit.Fitted(row)).PValue(confirming);
        return
            from bends in (bool[])[false, true]
            select new Symptom(new SpreadRemedy(new SpreadTerm(source, bends)) { IsShownByReplicates = true }, pValue);
    }

    private double PValue(double confirming)
    {
        if (sets.Length < FewestSets)
        {
            return 1;
        }

        int furthest = sets.SelectMany(set => set.Zip(Squares(set))).MaxBy(each => (float)each.Second).First;
        return PValueWithout(furthest) <= confirming ? PValueWithout(row: -1) : 1;
    }

    private double PValueWithout(int row) => VarianceTrend.PValue(
    [
        .. from whole in sets
           let set = Array.FindAll(whole, other => other != row)
           where set.Length > 1
           let variance = Math.Max(Squares(set).Sum() / (set.Length - 1), leastVariance)
           where variance > 0
           select new SampleVariance(place(set[0]), variance, set.Length - 1),
    ]);

    /// <summary>Each row's weighted square about the mean of its set.</summary>
    private double[] Squares(int[] set)
    {
        // Distances from the first value keep the squares of equal values at 0.
        double Distance(int row) => fit.Problem.Response[row] - fit.Problem.Response[set[0]];
        double mean = set.Sum(row => fit.Weight(row) * Distance(row)) / set.Sum(fit.Weight);
        return Array.ConvertAll(set, row => fit.Weight(row) * Math.Pow(Distance(row) - mean, 2));
    }
}
