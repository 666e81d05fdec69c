using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Distributions;
using Tables.Generator.Documents.Charts;

namespace Tables.Generator.Appendix;

/// <summary>The appendix's two kinds of figure.</summary>
internal static class PaperCharts
{
    /// <summary>A density, with the tail beyond the corrected cut-off shaded and the printed cut-off marked.</summary>
    public static PlotModel Density(Measure measure, InfluenceDistribution law, double printed, double corrected)
    {
        const int Points = 240;
        bool upper = measure.UsualTail == Tail.Upper;
        double least = upper ? 0 : 0.9 * Math.Min(printed, corrected), most = upper ? 1.25 * Math.Max(printed, corrected) : 1;
        DataPoint[] curve = [.. Enumerable.Range(1, Points).Select(i => least + ((most - least) * i / Points)).Append(corrected).Order().Select(x => new DataPoint(x, law.Density(x)))];

        // The density of WK² is unbounded at 0, so the axis ignores the first few points.
        double top = 1.08 * curve.Skip(5).Max(point => point.Y);
        PlotModel model = Chart.Frame(Chart.Axis(measure.Symbol, least, most), Chart.Axis("density", 0, top));
        PolygonAnnotation tail = new() { Fill = OxyColor.FromRgb(205, 205, 205), Layer = AnnotationLayer.BelowAxes };
        DataPoint[] beyond = [.. curve.Where(point => upper ? point.X >= corrected : point.X <= corrected)];
        tail.Points.AddRange([new DataPoint(beyond[0].X, 0), .. beyond, new DataPoint(beyond[^1].X, 0)]);
        model.Annotations.Add(tail);
        model.Line(null, curve, LineStyle.Solid, OxyColors.Black);
        foreach ((string name, double x, LineStyle style, OxyColor colour) in new[] { ("printed", printed, LineStyle.Dash, Chart.Accent), ("corrected", corrected, LineStyle.Solid, OxyColors.Black) })
        {
            string rate = Numbers.Percent(law.Probability(measure.UsualTail, x), 2);
            model.Line($"{name} cut-off {Numbers.Significant(x, 4)}: flags {rate}", [new DataPoint(x, 0), new DataPoint(x, top)], style, colour);
        }

        return model;
    }

    /// <summary>A tile for each (p, n) with its false-alarm rate in per cent, darker the further that is from the nominal level.</summary>
    public static PlotModel Rates(IReadOnlyList<(int N, int P, double Rate)> cells, double? nominal)
    {
        int[] ns = [.. cells.Select(cell => cell.N).Distinct().Order()];
        LinearAxis across = Chart.Axis("n", -0.5, ns.Length - 0.5), up = Chart.Axis("p", 0.5, cells.Max(cell => cell.P) + 0.5);
        (across.MajorStep, up.MajorStep, across.FontSize, across.TitleFontSize) = (1, 1, 7, 9);
        across.LabelFormatter = index => $"{ns[(int)Math.Round(index)]}";
        PlotModel model = Chart.Frame(across, up);
        (model.Padding, model.PlotMargins) = (new OxyThickness(0, 2, 1, 2), new OxyThickness(31, 0, 0, 26));
        foreach (IGrouping<int, (int N, int P, double Rate)> shade in cells.GroupBy(cell => Shade(cell.Rate, nominal)))
        {
            byte grey = (byte)(246 - (50 * shade.Key));
            RectangleBarSeries tiles = new()
            {
                FillColor = OxyColor.FromRgb(grey, grey, grey),
                StrokeColor = OxyColors.White,
                StrokeThickness = 0.4,
                TextColor = grey < 130 ? OxyColors.White : OxyColors.Black,
                FontSize = 6.5,
                LabelFormatString = "{4}",
            };
            foreach ((int n, int p, double rate) in shade)
            {
                int x = Array.IndexOf(ns, n);
                string label = rate == 0 ? "0" : rate < 0.0005 ? "<.1" : Numbers.Fixed(100 * rate, rate < 0.0995 ? 1 : 0);
                tiles.Items.Add(new RectangleBarItem(x - 0.5, p - 0.5, x + 0.5, p + 0.5) { Title = label });
            }

            model.Series.Add(tiles);
        }

        return model;
    }

    private static int Shade(double rate, double? nominal) => nominal is { } level
        ? Math.Max(rate / level, level / rate) switch { < 1.25 => 0, < 2 => 1, < 5 => 2, _ => 3 }
        : rate switch { < 0.1 => 0, < 0.2 => 1, < 0.5 => 2, _ => 3 };
}
