using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Checks;

/// <summary>The residuals of some rows of a settled fit, weighted by their spread, for testing what is left in them.</summary>
internal sealed class ResidualFit
{
    private ResidualFit(int[] rows, Influence influence)
    {
        Rows = rows;
        Influence = influence;
    }

    public int[] Rows { get; }

    public Influence Influence { get; }

    public Fit Fit => Influence.Fit;

    /// <summary>A row outside is drawn in to the cut-off. Null if too few rows are left.</summary>
    public static ResidualFit? Of(SettledFit fit, Func<int, bool> isLeftOut)
    {
        int[] rows = [.. Enumerable.Range(0, fit.N).Where(row => !isLeftOut(row))];
        double cutOff = fit.CutOff;
        double Clipped(int row) =>
            Math.Clamp(fit.Residual(row), -cutOff * fit.Deviation(row), cutOff * fit.Deviation(row));
        Problem residuals = fit.Model.Problem.OnRows(rows) with
        {
            Response = Array.ConvertAll(rows, Clipped),
            Weights = Array.ConvertAll(rows, row => Math.Pow(fit.Deviation(rows[0]) / fit.Deviation(row), 2)),
        };
        return Influence.TryOf(residuals) is { Fit.IsPerfect: false } influence
            ? new ResidualFit(rows, influence)
            : null;
    }

    /// <summary>These rows of a column of the whole.</summary>
    public double[] Take(double[] column) => Array.ConvertAll(Rows, row => column[row]);
}
