using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Facts;

/// <summary>A residual is large if Bonferroni's t rejects it.</summary>
internal static class LargeResiduals
{
    public static IEnumerable<NotableRow> Of(Influence influence, double alpha)
    {
        double cutOff = Bonferroni.CutOff(influence.Fit.N, influence.Fit.Rank, alpha);
        return Bonferroni.Test(influence, alpha).Rows.Select(row =>
            new NotableRow(row, NotableReason.LargeResidual, Math.Abs(influence.Studentized(row)) / cutOff, () => Describe(influence, row)));
    }

    private static string Describe(Influence influence, int row)
    {
        Fit fit = influence.Fit;
        double response = fit.Problem.Response[row];
        double predicted = response - (fit.PlainResidual(row) / (1 - influence.Leverage(row)));
        string prediction = Figures.Apart(response, predicted, digits: 3).Second;
        return $"{fit.Problem.ResponseLabel} is {Figures.Datum(response)}, "
            + $"where the other rows predict {prediction} (t = {Figures.Rough(influence.Studentized(row), digits: 2)}).";
    }
}
