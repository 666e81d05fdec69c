using Tables.Regression.Fitting;
using Tables.Regression.Series;

namespace Tables.Regression.Faults;

/// <summary>Errors that are alike from one row to the next, in an order that means something.</summary>
/// <param name="Test">The test that shows it, under the better model and without the named rows.</param>
/// <param name="Term">The user's coefficient whose standard error suffers most.</param>
/// <param name="Factor">Its true standard error over the usual one, were the errors autoregressive.</param>
internal sealed record Dependence(DurbinWatson Test, Term Term, double Factor)
{
    /// <summary>Null if the errors look independent.</summary>
    /// <param name="given">The user's model, which has an order.</param>
    /// <param name="judged">The model that named the rows.</param>
    /// <param name="named">Those rows.</param>
    /// <param name="times">Each row's place in time.</param>
    /// <param name="levels">The levels of the tests.</param>
    public static Dependence? Find(Influence given, Influence judged, int[] named, double[] times, Levels levels)
    {
        if (new Refit(judged, named).Fit is not { IsPerfect: false } rest)
        {
            return null;
        }

        DurbinWatson test = new(rest, Array.ConvertAll(Refit.Kept(times.Length, named), row => times[row]));
        if (test.PValue > levels.Dependence)
        {
            return null;
        }

        Fit fit = given.Fit;
        int[] order = [.. Enumerable.Range(0, fit.N).OrderBy(row => times[row])];

        // The user's standard errors suffer from all that the user's residuals hold, of which a better model may take some.
        double own = order.Zip(order.Skip(1), (row, next) => fit.Residuals[row] * fit.Residuals[next]).Sum() / fit.ResidualSquares;
        double correlation = Math.Max(own, test.Correlation);
        return fit.Terms.Select((term, index) => new Dependence(test, term, Inflation(fit.Combine(fit.InverseRows[index]), order, correlation)))
            .MaxBy(each => (float)each.Factor);
    }

    /// <summary>A coefficient is Σa·y, and its variance ΣΣ a(i)·a(j)·ρ^|i − j|, which one pass sums.</summary>
    private static double Inflation(double[] weights, int[] order, double correlation)
    {
        double earlier = 0, squares = 0, products = 0;
        foreach (int row in order)
        {
            squares += weights[row] * weights[row];
            products += weights[row] * earlier;
            earlier = correlation * (earlier + weights[row]);
        }

        return Math.Sqrt(1 + (2 * products / squares));
    }
}
