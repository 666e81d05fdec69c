using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Charts;

/// <summary>The rows of a fit as points: circles, and labelled triangles for those flagged. Its size on the page does not grow with their number.</summary>
/// <param name="across">The title of the horizontal axis.</param>
/// <param name="up">The title of the vertical axis.</param>
/// <param name="count">The number of rows.</param>
/// <param name="point">Where a row goes. One with a coordinate that does not exist is left out, and an infinite one sits at the edge.</param>
/// <param name="flagged">The flagged rows, the most extreme first.</param>
/// <param name="meaning">What a flag means, for the legend.</param>
/// <param name="label">A row's label.</param>
internal sealed class Scatter(string across, string up, int count, Func<int, DataPoint> point,
    int[] flagged, string meaning, Func<int, string> label) : Annotation
{
    private const int MostLabels = 30, MostCircles = 2000;
    private const double Grain = 1.5, Radius = 1.8, Reach = 3, RingRadius = 4.5, LabelSize = 7.5;

    /// <summary>Rows that get a ring and a label, whether or not they are flagged, and what a ring means.</summary>
    public (int[] Rows, string Meaning) Ringed { get; init; } = ([], "");

    /// <summary>Where the labels were put when it was last drawn.</summary>
    public List<OxyRect> LabelBoxes { get; } = [];

    /// <summary>A chart of the points, whose axes also reach the given values.</summary>
    public PlotModel Plot(double[] alsoAcross, double[] alsoUp)
    {
        LinearAxis Fitted(string title, Func<DataPoint, double> coordinate, double[] also)
        {
            (double least, double most) = (double.MaxValue, double.MinValue);
            foreach (double value in Enumerable.Range(0, count).Select(row => coordinate(point(row))).Concat(also).Where(double.IsFinite))
            {
                (least, most) = (Math.Min(least, value), Math.Max(most, value));
            }

            (least, most) = least > most ? (0, 1) : (least, most);
            double margin = most - least > 1e-9 * Math.Abs(most)
                ? 0.06 * (most - least)
                : Math.Max(0.1 * Math.Abs(most), 0.1);
            return Chart.Axis(title, least - margin, most + margin);
        }

        PlotModel model = Chart.Frame(Fitted(across, at => at.X, alsoAcross), Fitted(up, at => at.Y, alsoUp));
        if (flagged.Length > 0)
        {
            model.Series.Add(new ScatterSeries
            {
                Title = $"{meaning} ({flagged.Length:N0})",
                MarkerType = MarkerType.Triangle,
                MarkerFill = Chart.Accent,
                MarkerSize = Reach
            });
        }

        if (Ringed.Rows.Length > 0)
        {
            model.Series.Add(new ScatterSeries
            {
                Title = $"{Ringed.Meaning} ({Ringed.Rows.Length:N0})",
                MarkerType = MarkerType.Circle,
                MarkerFill = OxyColors.Transparent,
                MarkerStroke = OxyColors.Black,
                MarkerStrokeThickness = 0.7,
                MarkerSize = RingRadius
            });
        }

        Layer = AnnotationLayer.BelowSeries;
        model.Annotations.Add(this);
        return model;
    }

    public override void Render(IRenderContext rc)
    {
        OxyRect area = PlotModel.PlotArea;
        (Axis horizontal, Axis vertical) = (PlotModel.Axes[0], PlotModel.Axes[1]);
        ScreenPoint Place(int row) => point(row) is var at
            ? new ScreenPoint(Math.Clamp(horizontal.Transform(at.X), area.Left + Reach, area.Right - Reach),
                Math.Clamp(vertical.Transform(at.Y), area.Top + Reach, area.Bottom - Reach))
            : default;
        static bool Exists(ScreenPoint at) => !double.IsNaN(at.X + at.Y);

        bool[] isFlagged = new bool[count];
        Array.ForEach(flagged, row => isFlagged[row] = true);
        IEnumerable<ScreenPoint> ordinary = Enumerable.Range(0, count)
            .Where(row => !isFlagged[row])
            .Select(Place)
            .Where(Exists);
        ScreenPoint[] circles = count <= MostCircles ? [.. ordinary] : [];
        Array.ForEach(circles, at => rc.DrawEllipse(Around(at, Radius), OxyColors.Undefined, Chart.Quiet, 0.6, EdgeRenderingMode.PreferGeometricAccuracy));
        if (count > MostCircles)
        {
            DrawCloud(rc, ordinary, area);
        }

        // Marks that would hide one another are drawn once.
        double spacing = count > MostCircles ? 2 * Reach : 0.5;
        (int Row, ScreenPoint At)[] Visible(int[] rows) => [.. rows.Select(row => (Row: row, At: Place(row)))
            .Where(mark => Exists(mark.At)).DistinctBy(mark => ((int)(mark.At.X / spacing), (int)(mark.At.Y / spacing)))];
        (int Row, ScreenPoint At)[] marks = Visible(flagged), rings = Visible(Ringed.Rows);
        foreach ((_, ScreenPoint at) in rings)
        {
            rc.DrawEllipse(Around(at, RingRadius), OxyColors.Undefined, OxyColors.Black, 0.7, EdgeRenderingMode.PreferGeometricAccuracy);
        }

        foreach ((_, ScreenPoint at) in marks)
        {
            ScreenPoint[] corners = [new(at.X, at.Y - Reach), new(at.X + (0.87 * Reach), at.Y + (Reach / 2)), new(at.X - (0.87 * Reach), at.Y + (Reach / 2))];
            rc.DrawPolygon(corners, Chart.Accent, OxyColors.Undefined, 0, EdgeRenderingMode.PreferGeometricAccuracy);
        }

        DrawLabels(rc, [.. rings.Union(marks)], circles, area);
    }

    private static OxyRect Around(ScreenPoint at, double radius) =>
        new(at.X - radius, at.Y - radius, 2 * radius, 2 * radius);

    private static bool Overlap(OxyRect a, OxyRect b) =>
        a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    /// <summary>Fills the squares of a fine grid that hold a point, with one rectangle for each vertical run of them.</summary>
    private static void DrawCloud(IRenderContext canvas, IEnumerable<ScreenPoint> points, OxyRect area)
    {
        bool[,] filled = new bool[(int)(area.Width / Grain) + 1, (int)(area.Height / Grain) + 2];
        foreach (ScreenPoint at in points)
        {
            filled[(int)((at.X - area.Left) / Grain), (int)((at.Y - area.Top) / Grain)] = true;
        }

        for (int x = 0; x < filled.GetLength(0); x++)
        {
            for (int y = 0, top = 0; y < filled.GetLength(1); y++)
            {
                if (!filled[x, y] && y > top)
                {
                    OxyRect run = new(area.Left + (x * Grain), area.Top + (top * Grain), Grain + 0.3, (y - top) * Grain);
                    canvas.DrawRectangle(run, OxyColor.FromRgb(0xA8, 0xAE, 0xB4), OxyColors.Undefined, 0, EdgeRenderingMode.PreferGeometricAccuracy);
                }

                top = filled[x, y] ? top : y + 1;
            }
        }
    }

    /// <summary>Puts each label in the best free place around its point. A label with no free place is left out.</summary>
    private void DrawLabels(IRenderContext canvas, (int Row, ScreenPoint At)[] marks, ScreenPoint[] circles, OxyRect area)
    {
        (double X, double Y)[] sides = [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];
        ScreenPoint[] lines =
        [
            .. from line in PlotModel.Series.OfType<LineSeries>()
               from step in Enumerable.Range(0, 201)
               select line.Transform(new DataPoint(double.Lerp(line.Points[0].X, line.Points[^1].X, step / 200.0),
                   double.Lerp(line.Points[0].Y, line.Points[^1].Y, step / 200.0))),
        ];
        LabelBoxes.Clear();
        foreach ((int row, ScreenPoint at) in marks.Take(MostLabels))
        {
            string text = Plain.Shorten(Plain.OneLine(label(row)), 24);
            OxySize size = canvas.MeasureText(text, PlotModel.DefaultFont, LabelSize);
            OxyRect[] free =
            [
                .. from side in sides
                   let gap = (Ringed.Rows.Contains(row) ? RingRadius : Reach) + (side.X * side.Y == 0 ? 1.5 : 0.1)
                   let box = new OxyRect(at.X + (side.X * (gap + (size.Width / 2))) - (size.Width / 2),
                       at.Y + (side.Y * (gap + (size.Height / 2))) - (size.Height / 2), size.Width, size.Height)
                   where area.Contains(box.TopLeft) && area.Contains(box.BottomRight)
                   where !LabelBoxes.Exists(other => Overlap(box.Inflate(1.5, 0), other)) && !marks.Any(mark => Overlap(box, Around(mark.At, Reach)))
                   orderby lines.Any(spot => Overlap(box, Around(spot, 1.2))), circles.Count(spot => Overlap(box, Around(spot, Radius)))
                   select box,
            ];
            if (free is [var best, ..] && !lines.Any(spot => Overlap(best, Around(spot, 0.3))))
            {
                LabelBoxes.Add(best);
                canvas.DrawText(best.TopLeft, text, OxyColors.Black, PlotModel.DefaultFont, LabelSize);
            }
        }
    }
}
