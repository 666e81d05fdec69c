using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Tables.Catalogue.Wording;
using Tables.Documents.Charts;

namespace Tables.Generator.Appendix;

/// <summary>A tile for each (n, p) with its false-alarm rate in per cent, coloured by how far that is from the stated level, and which way.</summary>
internal static class RateMap
{
    // Each shade holds the rates up to its bound. These are multiples of the stated level, on a scale from blue through grey to red.
    private static readonly Shade[] Ratios =
    [
        new(0.1, "< α/10", 0x2166AC), new(0.5, "< α/2", 0x74ADD1), new(0.8, "< 0.8α", 0xD1E5F0), new(1.25, "near α", 0xECECEC), new(2, "< 2α", 0xFEE3D3),
        new(5, "< 5α", 0xFCC5AE), new(8, "< 8α", 0xFA9F7F), new(12, "< 12α", 0xF0714F), new(18, "< 18α", 0xD53B2B), new(40, "< 40α", 0xA51420),
        new(double.MaxValue, "more", 0x67000D),
    ];

    // These are rates, for a table that states no level.
    private static readonly Shade[] Rates =
    [
        new(0.01, "< 1%", 0xF2F0F7), new(0.05, "< 5%", 0xDADAEB), new(0.1, "< 10%", 0xBCBDDC),
        new(0.2, "< 20%", 0x9E9AC8), new(0.5, "< 50%", 0x756BB1), new(double.MaxValue, "more", 0x54278F),
    ];

    public static PlotModel Of(IReadOnlyList<(int N, int P, double Rate)> cells, double? level)
    {
        int[] ns = [.. cells.Select(cell => cell.N).Distinct().Order()];
        PlotModel model = Frame(ns, cells.Max(cell => cell.P));
        Shade[] shades = level is null ? Rates : Ratios;
        foreach (var group in cells.GroupBy(cell => shades.First(shade => cell.Rate / (level ?? 1) < shade.Bound)).OrderBy(group => group.Key.Bound))
        {
            RectangleBarSeries tiles = Tiles(group.Key);
            RectangleBarSeries bars = new() { FillColor = tiles.TextColor, StrokeThickness = 0, LabelFormatString = null };
            foreach ((int n, int p, double rate) in group)
            {
                int x = Array.IndexOf(ns, n);
                tiles.Items.Add(new RectangleBarItem(x - 0.5, p - 0.5, x + 0.5, p + 0.5) { Title = Label(rate) });

                // The bar says in black and white what blue says in colour.
                if (rate < 0.8 * level)
                {
                    bars.Items.Add(new RectangleBarItem(x - 0.25, p - 0.36, x + 0.25, p - 0.32));
                }
            }

            model.Series.Add(tiles);
            model.Series.Add(bars);
        }

        return model;
    }

    private static PlotModel Frame(int[] ns, int mostP)
    {
        LinearAxis across = Chart.Axis("n", -0.5, ns.Length - 0.5), up = Chart.Axis("p", 0.5, mostP + 0.5);
        across.MajorStep = up.MajorStep = 1;
        across.FontSize = 7;
        across.TitleFontSize = 9;
        across.LabelFormatter = index => $"{ns[(int)Math.Round(index)]}";
        PlotModel model = Chart.Frame(across, up);
        model.Padding = new OxyThickness(0, 2, 1, 2);
        model.PlotMargins = new OxyThickness(31, 0, 0, 26);
        model.Legends[0].LegendSymbolLength = 9;
        model.Legends[0].LegendItemSpacing = 6;
        model.Legends[0].LegendFontSize = 7.5;
        return model;
    }

    private static RectangleBarSeries Tiles(Shade shade)
    {
        OxyColor fill = OxyColor.FromUInt32(0xFF000000 | shade.Colour);
        bool isDark = (0.3 * fill.R) + (0.59 * fill.G) + (0.11 * fill.B) < 128;
        return new RectangleBarSeries
        {
            Title = shade.Label,
            FillColor = fill,
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.4,
            TextColor = isDark ? OxyColors.White : OxyColors.Black,
            FontSize = 6.5,
            LabelFormatString = "{4}",
        };
    }

    private static string Label(double rate) => rate switch
    {
        0 => "0",
        < 0.0005 => "<.1",
        _ => Numbers.Fixed(100 * rate, rate < 0.0995 ? 1 : 0),
    };

    private sealed record Shade(double Bound, string Label, uint Colour);
}
