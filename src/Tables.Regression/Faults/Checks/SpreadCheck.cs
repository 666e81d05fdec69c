using Tables.Regression.Faults.Models;
using Tables.Regression.Faults.Remedies;
using Tables.Regression.Fitting;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Faults.Checks;

/// <summary>Tests whether the size of the residuals changes with a predictor or the fit, as Koenker's test (1981) does.</summary>
/// <remarks>The size is log(1 + r²) in place of r², so that a few large residuals neither make a pattern nor drown one.</remarks>
internal sealed class SpreadCheck(SettledFit fit, ResidualFit rows)
{
    // A spread that rises and falls is the rarer kind, and gets the smaller share of the level.
    private const double ShareOfBends = 0.25;

    private readonly Explanation model = fit.Model;
    private readonly double[] fitted = fit.FittedValues(), sizes = Sizes(rows);

    public IEnumerable<Symptom> Symptoms()
    {
        int[] sources = model.SpreadSources;
        SpreadTerm[] terms =
        [
            .. sources.Select(source => new SpreadTerm(source, Bends: false)),
            .. sources.Where(source => !model.IsGrouping(source)).Select(source => new SpreadTerm(source, Bends: true)),
        ];
        double Allowance(SpreadTerm term) => sources.Length / (term.Bends ? ShareOfBends : 1 - ShareOfBends);
        return terms.Except(model.Spread)
            .Select(term => new Symptom(new SpreadRemedy(term), Allowance(term) * PValue(term)));
    }

    /// <summary>Where the errors are skewed, an error in the fit moves the sizes. A multiple of r takes that out (Im, 2000).</summary>
    private static double[] Sizes(ResidualFit rows)
    {
        double Standardised(int row) => rows.Influence.Leverage(row) is < 1 and var leverage
            ? rows.Fit.Residuals[row] / Math.Sqrt(rows.Fit.Variance * (1 - leverage))
            : 0;
        double[] residuals = [.. Enumerable.Range(0, rows.Fit.N).Select(Standardised)];
        double slope = residuals.Average(r => 2 * r / (1 + (r * r)));
        return Array.ConvertAll(residuals, r => Math.Log(1 + (r * r)) - (slope * r));
    }

    private double PValue(SpreadTerm term)
    {
        // A residual tells the less of the spread, the higher its leverage is.
        double[] roots = [.. sizes.Select((_, row) => Math.Sqrt(1 - rows.Influence.Leverage(row)))];
        Factorisation span = new();
        span.TryAdd([.. roots]);
        double[] rest = Product(sizes, roots);
        span.Orthogonalise(rest);
        double total = Dot(rest, rest);
        int added = SpreadBasis.Columns(model, term, fitted)
            .Count(column => span.TryAdd(Product(rows.Take(column), roots)));
        span.Orthogonalise(rest);
        return Symptom.FTest(Dot(rest, rest) / total, added, rows.Influence.RowsWithResiduals - added - 1);
    }
}
