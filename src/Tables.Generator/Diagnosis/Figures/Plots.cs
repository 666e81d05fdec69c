using OxyPlot;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Documents;
using Tables.Generator.Documents.Charts;
using Tables.Regression;
using Tables.Regression.Numerics;

namespace Tables.Generator.Diagnosis;

/// <summary>The papers' plots of a fit. Every line drawn as a cut-off is one that the flags came from.</summary>
internal static class Plots
{
    private const int MostTerms = 50;
    private const double IndexHeight = 190, ScatterHeight = 300;

    public static IEnumerable<Block> Of(Findings findings)
    {
        int[] terms = [.. Enumerable.Range(0, findings.Fit.Rank).Where(j => findings.Fit.Terms[j].Predictor > 0)];
        return
        [
            .. findings.Screens.Select(screen => Index(findings, screen)), Evidence(findings), PotentialResidual(findings),
            .. terms.Take(MostTerms).SelectMany((term, order) => new[] { AddedVariable(findings, term, order + 1), ResidualPlusComponent(findings, term, order + 1) }),
            .. terms.Length > MostTerms ? [new Paragraph($"Only the first {MostTerms} of the {terms.Length} terms are plotted.")] : Array.Empty<Block>(),
        ];
    }

    private static Figure Index(Findings findings, Screen screen)
    {
        bool isSigned = screen.Measure.IsSigned && screen.Measure != Measure.U;
        double[] cutOffs = [.. new[] { screen.Band?.Lower, screen.Band?.Upper, isSigned ? -screen.Band?.Upper : null }.OfType<double>().Order()];
        string title = isSigned ? screen.Measure.Title.Replace("|", "", StringComparison.Ordinal) : screen.Measure.Title;
        return new Figure($"index-{screen.Measure.Name}", $"Index plot of {title}.{(screen.Band is null ? $" No cut-off: {screen.Reason}." : "")}", IndexHeight, () =>
        {
            Scatter scatter = Rows(findings, "row", isSigned ? screen.Measure.Symbol.Trim('|') : screen.Measure.Symbol, row => findings.Model.RowNumbers[row], screen.Value, screen.Flagged, "flagged", screen.Probabilities);
            PlotModel model = scatter.Plot([], cutOffs);
            foreach ((int index, double cutOff) in cutOffs.Index())
            {
                model.Level(index == 0 ? $"cut-off {string.Join(", ", cutOffs.Select(new Precision(null, 4).Text))}" : null, cutOff, LineStyle.Dash);
            }

            model.Axes[0].MinimumMajorStep = 1;
            return model;
        });
    }

    private static Figure Evidence(Findings findings)
    {
        (Screen u, Screen v) = (findings[Measure.U], findings[Measure.V]);

        // Where the method has no law for one of the axes, the usual rule divides it, and the legend says so.
        double above = u.Band?.Upper ?? 2, below = v.Band?.Lower ?? Math.Sqrt(Math.Max(0, 1 - (2.0 * findings.Fit.Rank / findings.Fit.N)));
        int Group(int row) => u.Value(row) > above ? (v.Value(row) < below ? 1 : 2) : v.Value(row) < below ? 4 : 3;
        int[] counts = new int[5];
        for (int row = 0; row < findings.Fit.N; row++)
        {
            counts[Group(row)]++;
        }

        string caption = $"Evidence plot: |e|/s against V. Rows in group 1, unusual in both (upper left): {counts[1]:N0}; in group 2, the response only (upper right): {counts[2]:N0}; "
            + $"in group 3, neither (lower right): {counts[3]:N0}; in group 4, the predictors only (lower left): {counts[4]:N0}.";
        return new Figure("evidence", caption, ScatterHeight, () =>
        {
            int[] flagged = [.. Enumerable.Range(0, findings.Fit.N).Where(row => Group(row) != 3)];
            string axis = $"V = √(1 − h).  Groups: both {counts[1]:N0}, |e|/s only {counts[2]:N0}, neither {counts[3]:N0}, V only {counts[4]:N0}";
            PlotModel model = Rows(findings, axis, "|e|/s", v.Value, row => u.Value(row) is >= 0 and double size ? size : 0, flagged, "beyond a line", null).Plot([below], [0, above]);
            Precision precision = new(null, 4);
            model.Level($"|e|/s {(u.Band is null ? "rule of thumb" : "cut-off")} {precision.Text(above)}", above, LineStyle.Dash);
            model.Line($"V {(v.Band is null ? "rule of thumb" : "cut-off")} {precision.Text(below)}", [new(below, model.Axes[1].Minimum), new(below, model.Axes[1].Maximum)], LineStyle.DashDot, OxyColors.Black);
            return model;
        });
    }

    private static Figure PotentialResidual(Findings findings) =>
        new("potential-residual", "Hadi's potential-residual plot. H² is the sum of the two axes, so its cut-off is a straight boundary.", ScatterHeight, () =>
        {
            Screen hadi = findings[Measure.Hadi];
            double[] reach = hadi.Band?.Upper is { } limit ? [0, limit] : [0];
            PlotModel model = Rows(findings, "residual part of H²", "potential h/(1 − h)", findings.Influence.ResidualPart, findings.Influence.Potential, hadi.Flagged, "flagged by H²", hadi.Probabilities).Plot(reach, reach);
            if (reach is [_, double cutOff])
            {
                model.Line($"H² = {new Precision(null, 4).Text(cutOff)}", [new(0, cutOff), new(cutOff, 0)], LineStyle.Dash, OxyColors.Black);
            }

            return model;
        });

    private static Figure AddedVariable(Findings findings, int term, int order) =>
        TermPlot(findings, term, $"added-variable-{order}", "Added-variable plot", name =>
        {
            // Q times a row of R⁻¹ is the part of that column which the others do not explain, over its squared length.
            double[] inverse = findings.Fit.InverseRows[term], alone = findings.Fit.Combine(inverse);
            double unweigh = Math.Sqrt(findings.Fit.LargestWeight), scale = unweigh / Vectors.Dot(inverse, inverse);
            return ($"{name}, given the others", $"{Plain.Shorten(findings.Model.ResponseName, 24)}, given the others", row => scale * alone[row], row => unweigh * findings.Fit.Residuals[row]);
        });

    private static Figure ResidualPlusComponent(Findings findings, int term, int order) =>
        TermPlot(findings, term, $"residual-plus-component-{order}", "Residual-plus-component plot", name =>
            (name, "residual + component", row => findings.Fit.Terms[term].Values[row], findings.Fit.PlainResidual));

    /// <summary>A plot of slope·x + residual against x, with the line of that slope.</summary>
    private static Figure TermPlot(Findings findings, int term, string file, string kind, Func<string, (string Across, string Up, Func<int, double> X, Func<int, double> Residual)> axes)
    {
        (string name, double slope, Screen cook) = (Plain.Shorten(findings.Fit.Terms[term].Name, 50), findings.Fit.Coefficients[term], findings[Measure.Cook]);
        return new Figure(file, $"{kind} for {name}.", ScatterHeight, () =>
        {
            (string across, string up, Func<int, double> x, Func<int, double> residual) = axes(name);
            PlotModel model = Rows(findings, across, up, x, row => (slope * x(row)) + residual(row), cook.Flagged, "flagged by Cook's distance", cook.Probabilities).Plot([], []);
            (double left, double right) = (model.Axes[0].Minimum, model.Axes[0].Maximum);
            model.Line($"slope {Numbers.Significant(slope, 4)}", [new(left, slope * left), new(right, slope * right)], LineStyle.Solid, OxyColors.Black);
            return model;
        });
    }

    private static Scatter Rows(Findings findings, string across, string up, Func<int, double> x, Func<int, double> y, int[] flagged, string meaning, double[]? pValues)
    {
        // Labels go to the most extreme rows first.
        int[] ordered = pValues is not null ? [.. flagged.OrderBy(row => pValues[row])] : [.. flagged.OrderByDescending(row => findings[Measure.Hadi].Value(row) is >= 0 and double hadi ? hadi : double.MaxValue)];
        return new Scatter(across, up, findings.Fit.N, row => new DataPoint(x(row), y(row)), ordered, meaning, findings.Name);
    }
}
