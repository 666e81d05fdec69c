using OxyPlot;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Charts;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Diagnosis.Figures;

/// <summary>The added-variable and residual-plus-component plots of one term.</summary>
internal static class TermPlots
{
    public static Figure[] Of(Findings findings, int term, int order)
    {
        Fit fit = findings.Fit;
        string name = Plain.Shorten(fit.Terms[term].Name, 50);
        PlotModel AddedVariable()
        {
            // Q times a row of R⁻¹ is the part of that column which the others do not explain, over its squared length.
            double[] inverse = fit.InverseRows[term];
            double[] alone = fit.Combine(inverse);
            double unweigh = Math.Sqrt(fit.LargestWeight);
            double scale = unweigh / Vectors.Dot(inverse, inverse);
            string up = $"{Plain.Shorten(findings.Model.ResponseName, 24)}, given the others";
            return Plot(findings, term, $"{name}, given the others", up, row => scale * alone[row], row => unweigh * fit.Residuals[row]);
        }

        PlotModel WithComponent() =>
            Plot(findings, term, name, "residual + component", row => fit.Terms[term].Values[row], fit.PlainResidual);
        return
        [
            new Figure($"added-variable-{order}", $"Added-variable plot for {name}.", RowChart.ScatterHeight, AddedVariable),
            new Figure($"residual-plus-component-{order}", $"Residual-plus-component plot for {name}.", RowChart.ScatterHeight, WithComponent),
        ];
    }

    /// <summary>A plot of slope·x + residual against x, with the line of that slope.</summary>
    private static PlotModel Plot(Findings findings, int term, string across, string up, Func<int, double> x, Func<int, double> residual)
    {
        double slope = findings.Fit.Coefficients[term];
        DataPoint Place(int row) => new(x(row), (slope * x(row)) + residual(row));
        PlotModel model = findings.Points(across, up, Place, findings[Measure.Cook], "flagged by Cook's distance")
            .Plot([], []);
        double[] ends = [model.Axes[0].Minimum, model.Axes[0].Maximum];
        model.Line($"slope {Numbers.Significant(slope, 4)}", ends.Select(end => new DataPoint(end, slope * end)), LineStyle.Solid, OxyColors.Black);
        return model;
    }
}
