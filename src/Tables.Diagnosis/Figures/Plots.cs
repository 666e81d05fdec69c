using OxyPlot;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Documents.Charts;
using Tables.Regression;

namespace Tables.Diagnosis.Figures;

/// <summary>The papers' plots of the statistics. Every line drawn as a cut-off is one that the flags came from.</summary>
internal static class Plots
{
    private const int MostTerms = 50;

    public static IEnumerable<Block> Of(Findings findings)
    {
        int[] terms = [.. Enumerable.Range(0, findings.Fit.Rank).Where(term => !findings.Fit.Terms[term].IsIntercept)];
        return
        [
            .. findings.Screens.Select(screen => Index(findings, screen, $"index-{screen.Measure.Name}")),
            .. findings.TermScreens.Take(MostTerms + 1)
            .Select((screen, order) => Index(findings, screen, $"index-dfbetas-{order + (findings.Model.HasIntercept ? 0 : 1)}")),
            .. findings[Measure.U] is { } u && findings[Measure.V] is { } v
                ? [Evidence(findings, u, v)]
                : Array.Empty<Block>(),
            .. findings[Measure.Hadi] is { } hadi ? [PotentialResidual(findings, hadi)] : Array.Empty<Block>(),
            .. terms.Take(MostTerms).SelectMany((term, order) => TermPlots.Of(findings, term, order + 1)),
            .. terms.Length > MostTerms
                ? [new Paragraph($"Only the first {MostTerms} of the {terms.Length} terms are plotted.")]
                : Array.Empty<Block>(),
        ];
    }

    private static Figure Index(Findings findings, Screen screen, string file)
    {
        Measure measure = screen.Measure;
        bool isSigned = measure.IsSigned && measure != Measure.U;
        double[] cutOffs = [.. new[] { screen.Band?.Lower, screen.Band?.Upper, isSigned ? -screen.Band?.Upper : null }.OfType<double>().Order()];
        string symbol = isSigned ? measure.Symbol.Trim('|') : measure.Symbol;
        string title = screen.Diagnostic.Coefficient is { } term
            ? $"{symbol} for {Plain.Shorten(findings.Model.Terms[term].Name, 50)}"
            : isSigned ? measure.Title.Replace("|", "", StringComparison.Ordinal) : measure.Title;
        string remark = screen switch
        {
            { Band: null } => $" No cut-off: {screen.Reason}.",
            { HasOwnBand: false } when findings.IsComparison(screen) => " The cut-off is a comparison with Gaussian data.",
            _ => "",
        };
        return new Figure(file, $"Index plot of {title}.{remark}", RowChart.IndexHeight, () =>
        {
            PlotModel model = findings.Points("row", symbol, row => new(findings.Model.RowNumbers[row], screen.Value(row)), screen, "flagged")
                .Plot([], cutOffs);
            foreach ((int index, double cutOff) in cutOffs.Index())
            {
                model.Level(index == 0 ? $"cut-off {string.Join(", ", cutOffs.Select(RowChart.Brief))}" : null, cutOff, LineStyle.Dash);
            }

            model.Axes[0].MinimumMajorStep = 1;
            return model;
        });
    }

    private static Figure Evidence(Findings findings, Screen u, Screen v)
    {
        // Where the method has no law for one of the axes, the usual rule divides it, and the legend says so.
        double above = u.Band?.Upper ?? 2;
        double below = v.Band?.Lower ?? Math.Sqrt(Math.Max(0, 1 - (2.0 * findings.Fit.Rank / findings.Fit.N)));
        int Group(int row) => (u.Value(row) > above, v.Value(row) < below) switch
        {
            (true, true) => 1,
            (true, false) => 2,
            (false, false) => 3,
            (false, true) => 4,
        };
        int[] counts = new int[5];
        for (int row = 0; row < findings.Fit.N; row++)
        {
            counts[Group(row)]++;
        }

        string caption = $"Evidence plot: |e|/s against V. Rows in group 1, unusual in both (upper left): {counts[1]:N0}; "
            + $"in group 2, the response only (upper right): {counts[2]:N0}; in group 3, neither (lower right): {counts[3]:N0}; "
            + $"in group 4, the predictors only (lower left): {counts[4]:N0}.";
        return new Figure("evidence", caption, RowChart.ScatterHeight, () =>
        {
            double Extremity(int row) =>
                Diagnostic.Hadi.Value(findings.Influence, row) is >= 0 and double hadi ? hadi : double.MaxValue;
            DataPoint Place(int row) => new(v.Value(row), u.Value(row) is >= 0 and double size ? size : 0);
            int[] flagged = [.. Enumerable.Range(0, findings.Fit.N).Where(row => Group(row) != 3).OrderByDescending(Extremity)];
            string axis = $"V = √(1 − h).  Groups: both {counts[1]:N0}, |e|/s only {counts[2]:N0}, neither {counts[3]:N0}, V only {counts[4]:N0}";
            PlotModel model = findings.Points(axis, "|e|/s", Place, flagged, "beyond a line").Plot([below], [0, above]);
            model.Level($"|e|/s {(u.Band is null ? "rule of thumb" : "cut-off")} {RowChart.Brief(above)}", above, LineStyle.Dash);
            DataPoint[] upright = [new(below, model.Axes[1].Minimum), new(below, model.Axes[1].Maximum)];
            model.Line($"V {(v.Band is null ? "rule of thumb" : "cut-off")} {RowChart.Brief(below)}", upright, LineStyle.DashDot, OxyColors.Black);
            return model;
        });
    }

    private static Figure PotentialResidual(Findings findings, Screen hadi)
    {
        const string Caption = "Hadi's potential-residual plot. H² is the sum of the two axes, so its cut-off is a straight boundary.";
        return new("potential-residual", Caption, RowChart.ScatterHeight, () =>
        {
            DataPoint Place(int row) => new(findings.Influence.ResidualPart(row), findings.Influence.Potential(row));
            double[] reach = hadi.Band?.Upper is { } limit ? [0, limit] : [0];
            PlotModel model = findings.Points("residual part of H²", "potential h/(1 − h)", Place, hadi, "flagged by H²").Plot(reach, reach);
            if (reach is [_, double cutOff])
            {
                model.Line($"H² = {RowChart.Brief(cutOff)}", [new(0, cutOff), new(cutOff, 0)], LineStyle.Dash, OxyColors.Black);
            }

            return model;
        });
    }
}
