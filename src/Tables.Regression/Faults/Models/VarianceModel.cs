using Tables.Regression.Numerics;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults.Models;

/// <summary>The errors' variance, whose log is linear in some columns (Harvey, 1976). It is for one thread.</summary>
/// <param name="basis">Those columns, orthonormal and with a constant first; or none for a constant variance.</param>
/// <param name="n">The number of rows.</param>
internal sealed class VarianceModel(double[][] basis, int n)
{
    private const int MostSteps = 30;
    private const double LongestStep = 2, Settled = 0.01, LeastShare = 1e-8;

    private readonly SubsetFit? regression = basis.Length > 1 ? new(basis) : null;
    private readonly double[] variances = new double[basis.Length > 1 ? n : 0];
    private double pooledFreedom;
    private bool isStarted;

    /// <summary>The number of parameters, besides the one that every variance has.</summary>
    public int Parameters => Math.Max(0, basis.Length - 1);

    /// <summary>The mean variance of the rows that were fitted.</summary>
    public double Pooled { get; private set; } = 1;

    public double Largest => isStarted ? variances.Max() : Pooled;

    public double this[int row] => isStarted ? variances[row] : Pooled;

    /// <summary>The degrees of freedom behind a row's variance. For groups, they are those of its group.</summary>
    public double Freedom(int row) =>
        isStarted && regression is not null ? 1 / regression.Leverages[row] : pooledFreedom;

    /// <param name="squares">Each row's squared residual.</param>
    /// <param name="shares">The share 1 − h of its variance that a row's residual keeps, or 0 for a row that is left out.</param>
    public void Fit(double[] squares, double[] shares)
    {
        pooledFreedom = shares.Sum();
        Pooled = squares.Sum() / pooledFreedom;
        if (regression is null || Pooled == 0)
        {
            return;
        }

        if (!isStarted)
        {
            Array.Fill(variances, Pooled);
            isStarted = true;
        }

        for (int step = 0; step < MostSteps && NewtonStep(regression, squares, shares) > Settled; step++)
        {
        }

        shares.CopyTo(regression.Members, 0);
        regression.Factorise();
        regression.FindLeverages();
    }

    /// <summary>A damped step for the gamma regression of the squares, which returns its length.</summary>
    private double NewtonStep(SubsetFit fit, double[] squares, double[] shares)
    {
        double[] working = new double[n];
        for (int row = 0; row < n; row++)
        {
            // A group whose residuals are all 0 must not draw its variance down for ever.
            double ratio = (squares[row] + (LeastShare * Pooled * shares[row])) / variances[row];
            fit.Members[row] = ratio;
            working[row] = ratio > 0 ? 1 - (shares[row] / ratio) : 0;
        }

        fit.Fit(working);
        double[] change = new double[n];
        Columns.AddCombination(change, fit.Coefficients, basis);
        double length = change.Max(Math.Abs);
        double damping = Math.Min(1, LongestStep / length);
        for (int row = 0; row < n; row++)
        {
            variances[row] *= Math.Exp(damping * change[row]);
        }

        return length;
    }
}
