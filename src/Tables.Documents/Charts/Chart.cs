using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Charts;

/// <summary>The house style. Colour only ever repeats what a shape or a dash pattern already says.</summary>
internal static class Chart
{
    public static readonly OxyColor Accent = OxyColor.FromRgb(0xB0, 0x2A, 0x1E);
    public static readonly OxyColor Quiet = OxyColor.FromRgb(0x70, 0x78, 0x80);

    private const string WordJoiner = "\u2060";

    public static PlotModel Frame(Axis across, Axis up)
    {
        PlotModel model = new()
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Liberation Serif, Times New Roman, serif",
            DefaultFontSize = 9,
            PlotAreaBorderThickness = new OxyThickness(0.6, 0, 0, 0.6),
            Padding = new OxyThickness(2, 4, 16, 2),
            PlotMargins = new OxyThickness(50, 2, 0, 27),
        };
        (across.Position, up.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        foreach (Axis axis in (Axis[])[across, up])
        {
            (axis.MajorTickSize, axis.MinorTickSize, axis.TickStyle, axis.AxisTickToLabelDistance) =
                (3, 0, TickStyle.Outside, 2);
            axis.IntervalLength = axis == across ? 55 : 32;
            axis.LabelFormatter ??= value => Math.Abs(value) < 1e-9 * axis.ActualMajorStep
                ? "0"
                : value.ToString("g10", CultureInfo.InvariantCulture);
            axis.Title = Guard(Plain.Shorten(Plain.OneLine(axis.Title ?? ""), axis == across ? 110 : 44));
            (axis.ClipTitle, axis.AxisTitleDistance) = (false, axis == across ? 4 : 8);
            model.Axes.Add(axis);
        }

        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopRight,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = 8.5,
            LegendMargin = 0,
            LegendPadding = 3,
            LegendSymbolLength = 20,
            LegendItemSpacing = 12,
        });
        return model;
    }

    public static LinearAxis Axis(string title, double least, double most) =>
        new() { Title = title, Minimum = least, Maximum = most };

    public static void Line(this PlotModel model, string? title, IEnumerable<DataPoint> points, LineStyle style, OxyColor colour)
    {
        string? shown = title is null ? null : Guard(Plain.OneLine(title));
        LineSeries line = new() { Title = shown, LineStyle = style, Color = colour, StrokeThickness = 1, MinimumSegmentLength = 0.5 };
        line.Points.AddRange(points);
        model.Series.Add(line);
    }

    /// <summary>A horizontal line across the whole chart.</summary>
    public static void Level(this PlotModel model, string? title, double height, LineStyle style) =>
        model.Line(title, [new DataPoint(model.Axes[0].Minimum, height), new DataPoint(model.Axes[0].Maximum, height)], style, OxyColors.Black);

    /// <summary>Puts the names of some levels at the whole numbers of the horizontal axis, shortened to the room that each has.</summary>
    public static void NameLevels(this PlotModel model, Func<double, string> name, int count)
    {
        const int MostNames = 16, Room = 90;
        model.Axes[0].MajorStep = Math.Ceiling((double)count / MostNames);
        model.Axes[0].MinorStep = model.Axes[0].MajorStep;
        model.Axes[0].LabelFormatter =
            place => Guard(Plain.Shorten(Plain.OneLine(name(place)), Room / Math.Min(count, MostNames)));
    }

    public static void Render(Figure figure, IRenderContext canvas)
    {
        PlotModel model = figure.Plot();
        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, Figure.Width, figure.Height));

        // OxyPlot would draw a failure as text in place of the chart.
        if (model.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The figure {figure.Name} could not be drawn.", failure);
        }
    }

    /// <summary>Takes out what <see cref="Guard"/> put in.</summary>
    public static string Unguard(string? text) => (text ?? "").Replace(WordJoiner, "", StringComparison.Ordinal);

    // OxyPlot reads _{ and ^{ as a subscript and a superscript, which a user's column name must not become.
    private static string Guard(string text) => text.Replace("{", WordJoiner + "{", StringComparison.Ordinal);
}
