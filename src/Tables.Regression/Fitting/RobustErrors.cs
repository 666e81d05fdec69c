using System.Runtime.CompilerServices;
using Tables.Regression.Numerics;

namespace Tables.Regression.Fitting;

/// <summary>Standard errors that hold whatever the errors' spread and shape are: HC3 of MacKinnon and White (1985).</summary>
internal sealed class RobustErrors
{
    // Within this factor, a 95% interval still covers about 90% of the time.
    private const double SlightFactor = 1.2;

    public RobustErrors(Influence influence)
    {
        Fit fit = influence.Fit;
        Ratios = [.. Enumerable.Range(0, fit.Rank).Select(term => Ratio(influence, term))];
        MostChanged = Enumerable.Range(0, fit.Rank).MaxBy(term => (float)Math.Abs(Math.Log(Ratios[term])));
    }

    /// <summary>For each coefficient, its robust standard error over the usual one.</summary>
    public double[] Ratios { get; }

    /// <summary>The coefficient whose two standard errors differ most.</summary>
    public int MostChanged { get; }

    /// <summary>The larger of its two over the smaller.</summary>
    public double Factor => Math.Max(Ratios[MostChanged], 1 / Ratios[MostChanged]);

    public bool DifferSlightly => Factor <= SlightFactor;

    /// <summary>HC3 is the sum of the squared moves that deleting each row gives. A row of leverage 1 has none, and gets the usual variance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Ratio(Influence influence, int term)
    {
        Fit fit = influence.Fit;
        using Spare.Loan loan = influence.Multipliers(term);
        double[] multipliers = loan.Column ?? [];
        double sum = 0, shareOfPinned = 1;
        for (int row = 0; row < fit.N; row++)
        {
            double rest = 1 - influence.Leverage(row);
            if (rest > 0)
            {
                double square = multipliers[row] * multipliers[row];
                sum += square * fit.Residuals[row] * fit.Residuals[row] / rest;
                shareOfPinned -= square * rest;
            }
        }

        return Math.Sqrt((sum / fit.Variance) + (influence.RowsWithResiduals < fit.N ? Math.Max(0, shareOfPinned) : 0));
    }
}
