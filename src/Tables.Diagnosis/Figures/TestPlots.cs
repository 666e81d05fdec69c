using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using Tables.Catalogue.Statistics;
using Tables.Documents;
using Tables.Documents.Charts;
using Tables.Regression.Samples;

namespace Tables.Diagnosis.Figures;

/// <summary>The pictures behind the tests of a sample, of a series, and of groups.</summary>
internal static class TestPlots
{
    private const int MostJoined = 2000;
    private const double HalfBar = 0.3;

    public static Figure InOrder(Findings findings)
    {
        string order = findings.Model.Times is null ? "the file" : findings.Model.OrderLabel;
        string caption = $"The residuals of your model, in the order of {order}. Independent errors would make no long runs on one side of 0.";
        return new Figure("in-order", caption, VerdictPlots.Height, () =>
        {
            // Places, and not times, since the test takes neighbours whatever gap lies between them.
            int[] rows = [.. Enumerable.Range(0, findings.Fit.N).OrderBy(row => findings.Model.Times?[row] ?? row)];
            int[] places = [.. Enumerable.Range(0, rows.Length).OrderBy(place => rows[place])];
            DataPoint Place(int row) => new(places[row] + 1, findings.Influence.Studentized(row));
            PlotModel plot = findings.VerdictPoints($"place in the order of {order}", "studentized residual t", Place).Plot([], [0]);
            plot.Level(null, 0, LineStyle.Dot);
            if (rows.Length <= MostJoined)
            {
                plot.Annotations.Insert(0, Path(rows.Select(Place).Where(point => double.IsFinite(point.Y))));
            }

            return plot;
        });
    }

    /// <summary>The values of a plain sample, with those that its tests name.</summary>
    public static Figure OfSample(Findings findings, int[] named) => new("values", "The values, row by row. The dotted line is their mean.", VerdictPlots.Height, () =>
    {
        DataPoint Place(int row) => new(findings.Model.RowNumbers[row], findings.Model.Response[row]);
        PlotModel plot = findings.Points("row", findings.Model.ResponseName, Place, named, "named by a test").Plot([], []);
        plot.Level(null, findings.Model.Response.Average(), LineStyle.Dot);
        return plot;
    });

    /// <summary>Mandel's bar charts, of whichever of h and k were asked for.</summary>
    public static IEnumerable<Figure> OfGroups(GroupTests groups, string[] names) =>
        from name in names.Intersect([GroupTests.MandelH, Measure.MandelK.Name])
        let isSigned = name == GroupTests.MandelH
        let meaning = isSigned ? "how far each group's mean is from the others'" : "each group's spread against the pooled one"
        select new Figure(name, $"Mandel's {name[^1]}: {meaning}.", VerdictPlots.Height, () => Bars(groups, name, isSigned));

    private static PolylineAnnotation Path(IEnumerable<DataPoint> points)
    {
        PolylineAnnotation path = new() { Color = Chart.Quiet, StrokeThickness = 0.4, LineStyle = LineStyle.Solid };
        path.Points.AddRange(points);
        return path;
    }

    private static PlotModel Bars(GroupTests groups, string name, bool isSigned)
    {
        Outcome[] bars = groups.Run(name, alpha: 0.05);
        (string Title, double Height, LineStyle Style)[] lines = [("5%", bars[0].CutOff, LineStyle.Dash), ("1%", groups.Run(name, alpha: 0.01)[0].CutOff, LineStyle.Solid)];
        double top = 1.1 * Math.Max(lines[^1].Height, bars.Max(bar => Math.Abs(bar.Statistic ?? 0)));
        PlotModel plot = Chart.Frame(Chart.Axis("group", -0.6, bars.Length - 0.4), Chart.Axis($"Mandel's {name[^1]}", isSigned ? -top : 0, top));
        plot.NameLevels(place => bars.ElementAtOrDefault((int)Math.Round(place))?.Level ?? "", bars.Length);
        RectangleBarSeries series = new() { StrokeThickness = 0, LabelFormatString = null };
        foreach ((int place, Outcome bar) in bars.Index())
        {
            series.Items.Add(new RectangleBarItem(place - HalfBar, 0, place + HalfBar, bar.Statistic ?? 0) { Color = bar.IsSignificant ? Chart.Accent : Chart.Quiet });
        }

        plot.Series.Add(series);
        foreach ((string title, double height, LineStyle style) in lines)
        {
            plot.Level($"{title}: {RowChart.Brief(height)}", height, style);
            plot.Level(null, isSigned ? -height : height, style);
        }

        return plot;
    }
}
