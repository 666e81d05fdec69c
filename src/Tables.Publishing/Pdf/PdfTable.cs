using PdfSharp.Drawing;
using Tables.Documents;

namespace Tables.Publishing.Pdf;

/// <summary>Sets one panel of a table in the manner of a journal: three rules, aligned decimal points, and a gap every five rows.</summary>
internal sealed class PdfTable
{
    public static readonly TextStyle CaptionStyle = new(9.5, Face.Bold), NoteStyle = new(8.5, Face.Italic);

    private const double Gap = 7, WidestExtraGap = 16, WidestText = 190, GroupGap = 3.2;
    private const int FewestRows = 5;

    // The first that fits the page is taken. Numbers of very different sizes take less room flush right than with their points aligned.
    private static readonly (double Size, bool AlignsPoints)[] Settings =
        [(9, true), (8.5, true), (8, true), (9, false), (8.5, false), (8, false), (7.5, false)];

    private readonly PageFlow flow;
    private readonly Table table;
    private readonly TextStyle style;
    private readonly double[] before, after, widths;
    private readonly double leading;
    private readonly bool alignsPoints;

    private PdfTable(PageFlow flow, Table table, (double Size, bool AlignsPoints) setting)
    {
        this.flow = flow;
        this.table = table;
        style = new TextStyle(setting.Size);
        leading = 1.36 * setting.Size;
        alignsPoints = setting.AlignsPoints;
        int count = table.Columns.Count;
        (before, after, widths) = (new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            foreach (Entry[] entries in table.Rows)
            {
                (double whole, double fraction) = Extent(entries[i]);
                before[i] = Math.Max(before[i], whole);
                after[i] = Math.Max(after[i], fraction);
            }

            widths[i] = Gap + Math.Min(WidestText, Math.Max(before[i] + after[i], Width(table.Columns[i].Header)));
        }

        foreach ((int start, int length) in table.Runs())
        {
            double lacking = Math.Min(WidestText, Width(table.Columns[start].Group)) + Gap - widths.Skip(start).Take(length).Sum();
            for (int i = start; i < start + length; i++)
            {
                widths[i] += Math.Max(0, lacking) / length;
            }
        }
    }

    /// <summary>Sets a table, in as few panels as it can. <paramref name="placed"/> is called where it starts.</summary>
    public static void Set(PageFlow flow, Table table, string label, Action placed)
    {
        string again = $"{label} (continued). {table.Caption}";
        foreach ((int index, PdfTable panel) in Panels(flow, table).Index())
        {
            panel.SetPanel(index == 0 ? $"{label}. {table.Caption}" : again, again, index == 0 ? placed : () => { });
        }
    }

    /// <summary>The room that a table needs, but for its label.</summary>
    public static double RoomToStart(PageFlow flow, Table table) =>
        Panels(flow, table).First().RoomToStart(table.Caption);

    private static IEnumerable<PdfTable> Panels(PageFlow flow, Table table)
    {
        List<Table>? fewest = null;
        (double Size, bool AlignsPoints) chosen = default;
        foreach ((double Size, bool AlignsPoints) setting in Settings)
        {
            PdfTable whole = new(flow, table, setting);
            if (whole.widths.Sum() <= flow.Width)
            {
                return [whole];
            }

            // The smallest type is only for keeping a table in one piece.
            List<Table> panels = table.Panels(whole.widths, flow.Width);
            if (fewest is null || (panels.Count < fewest.Count && setting != Settings[^1]))
            {
                (fewest, chosen) = (panels, setting);
            }
        }

        return (fewest ?? []).Select(panel => new PdfTable(flow, panel, chosen));
    }

    private double FootHeight => flow.Measure(table.Note, NoteStyle) + 10;

    /// <summary>A table that fits on a page is never split, and a longer one starts with half of a page at least.</summary>
    private double RoomToStart(string caption)
    {
        double whole = flow.Measure(caption, CaptionStyle) + (3 * leading) + 12 + RowHeights().Sum() + FootHeight;
        return whole <= flow.Height ? whole : flow.Height / 2;
    }

    private double[] RowHeights()
    {
        bool hasGaps = table.Rows.Count > 12 && !table.Columns[0].IsText;
        return [.. table.Rows.Select((row, index) => (Lines(row) * leading) + (hasGaps && index > 0 && index % 5 == 0 ? GroupGap : 0))];
    }

    private void SetPanel(string caption, string again, Action placed)
    {
        double extra = Math.Clamp((flow.Width - widths.Sum()) / widths.Length, 0, WidestExtraGap);
        double[] edges = [PageFlow.Margin, .. widths];
        for (int i = 1; i < edges.Length; i++)
        {
            edges[i] += edges[i - 1] + extra;
        }

        double[] heights = RowHeights();
        double foot = FootHeight;
        flow.Skip(14);
        flow.Need(RoomToStart(caption));
        placed();
        SetHead(caption, edges);
        for (int index = 0; index < heights.Length; index++)
        {
            // The last few rows stay together.
            double needed = index == heights.Length - FewestRows && index > 0 ? heights[index..].Sum() : heights[index];
            if (needed + foot > flow.Room)
            {
                SetFoot(edges);
                flow.NewPage();
                SetHead(again, edges);
            }

            flow.Y += heights[index];
            SetRow(table.Rows[index], edges, flow.Y - (Lines(table.Rows[index]) * leading));
        }

        SetFoot(edges);
    }

    private void SetHead(string caption, double[] edges)
    {
        flow.Prose(caption, CaptionStyle);
        if (table.Topic.Length > 0)
        {
            flow.Topics.Add((flow.Pages.Count, table.Topic));
        }

        flow.Rule(edges[0], edges[^1], flow.Y += 4, 0.8);
        flow.Y += 2;
        if (table.HasGroups)
        {
            foreach ((int start, int count) in table.Runs().Where(run => table.Columns[run.Start].Group.Length > 0))
            {
                string group = table.Columns[start].Group;
                flow.Text(group, style, (edges[start] + edges[start + count] - Width(group)) / 2, flow.Y + style.Size);
                flow.Rule(edges[start] + 4, edges[start + count] - 4, flow.Y + leading + 1.5, 0.3);
            }

            flow.Y += leading + 2;
        }

        List<string>[] headers = [.. table.Columns.Select(column => flow.Type.Wrap(column.Header, style, WidestText))];
        for (int i = 0; i < headers.Length; i++)
        {
            foreach ((int line, string text) in headers[i].Index())
            {
                flow.Text(text, style, table.Columns[i].IsText ? edges[i] + (Gap / 2) : (edges[i] + edges[i + 1] - Width(text)) / 2,
                    flow.Y + style.Size + (line * leading));
            }
        }

        flow.Rule(edges[0], edges[^1], flow.Y += (headers.Max(lines => lines.Count) * leading) + 2.5, 0.4);
        flow.Y += 2;
    }

    private void SetRow(Entry[] row, double[] edges, double top)
    {
        for (int i = 0; i < row.Length; i++)
        {
            Entry entry = row[i];
            if (table.Columns[i].IsText)
            {
                foreach ((int line, string text) in flow.Type.Wrap(entry.Text, style, WidestText).Index())
                {
                    flow.Text(text, style, edges[i] + (Gap / 2), top + style.Size + (line * leading));
                }

                continue;
            }

            double point = (edges[i] + edges[i + 1] + before[i] - after[i]) / 2;
            (double whole, double fraction) = Extent(entry);
            if (entry.Marked)
            {
                XRect box = new(point - whole - 1.5, top + 0.8, whole + fraction + 3, leading - 1.2);
                flow.Draw(graphics => graphics.DrawRectangle(new XSolidBrush(XColor.FromArgb(222, 222, 222)), box));
            }

            bool isSymbol = i >= table.Stubs && entry.Number is null or double.PositiveInfinity;
            flow.Text(entry.Text + (entry.Marked ? Entry.Mark : ""), style, isSymbol ? (edges[i] + edges[i + 1] - whole) / 2 : point - whole, top + style.Size);
        }
    }

    private void SetFoot(double[] edges)
    {
        flow.Rule(edges[0], edges[^1], flow.Y += 3.5, 0.8);
        flow.Y += 3;
        flow.Prose(table.Note, NoteStyle);
    }

    private (double Whole, double Fraction) Extent(Entry entry)
    {
        int point = alignsPoints ? entry.Point : entry.Text.Length;
        return (Width(entry.Text.AsSpan(0, point)), Width(entry.Text.AsSpan(point)) + (entry.Marked ? Width(Entry.Mark) : 0));
    }

    private int Lines(Entry[] row) => row.Select((entry, i) => table.Columns[i].IsText ? flow.Type.Wrap(entry.Text, style, WidestText).Count : 1).Max();

    private double Width(ReadOnlySpan<char> text) => flow.Type.Width(text, style);
}
