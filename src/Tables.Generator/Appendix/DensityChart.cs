using OxyPlot;
using OxyPlot.Annotations;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Distributions;
using Tables.Documents.Charts;

namespace Tables.Generator.Appendix;

/// <summary>A density, with the printed and the corrected cut-off.</summary>
internal static class DensityChart
{
    /// <summary>A density, with the tail beyond the corrected cut-off shaded and the printed cut-off marked.</summary>
    public static PlotModel Of(Measure measure, InfluenceDistribution law, double printed, double corrected)
    {
        const int Points = 240;
        bool upper = measure.UsualTail == Tail.Upper;
        double least = upper ? 0 : 0.9 * Math.Min(printed, corrected);
        double most = upper ? 1.25 * Math.Max(printed, corrected) : 1;
        DataPoint[] curve = [.. Enumerable.Range(1, Points).Select(i => least + ((most - least) * i / Points))
            .Append(corrected).Order().Select(x => new DataPoint(x, law.Density(x)))];

        // The density of WK² is unbounded at 0, so the axis ignores the first few points.
        double top = 1.08 * curve.Skip(5).Max(point => point.Y);
        PlotModel model = Chart.Frame(Chart.Axis(measure.Symbol, least, most), Chart.Axis("density", 0, top));
        PolygonAnnotation tail = new() { Fill = OxyColor.FromRgb(205, 205, 205), Layer = AnnotationLayer.BelowAxes };
        DataPoint[] beyond = [.. curve.Where(point => upper ? point.X >= corrected : point.X <= corrected)];
        tail.Points.AddRange([new DataPoint(beyond[0].X, 0), .. beyond, new DataPoint(beyond[^1].X, 0)]);
        model.Annotations.Add(tail);
        model.Line(null, curve, LineStyle.Solid, OxyColors.Black);
        foreach ((string name, double x, LineStyle style, OxyColor colour) in new[] { ("printed", printed, LineStyle.Dash, Chart.Accent),
            ("corrected", corrected, LineStyle.Solid, OxyColors.Black) })
        {
            string rate = Numbers.Percent(law.Probability(measure.UsualTail, x), 2);
            model.Line($"{name} cut-off {Numbers.Significant(x, 4)}: flags {rate}", [new DataPoint(x, 0), new DataPoint(x, top)], style, colour);
        }

        return model;
    }
}
