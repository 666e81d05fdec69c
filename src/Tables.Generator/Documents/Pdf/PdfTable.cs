using PdfSharp.Drawing;

namespace Tables.Generator.Documents.Pdf;

/// <summary>Sets one panel of a table in the manner of a journal: three rules, aligned decimal points, and a gap every five rows.</summary>
internal sealed class PdfTable
{
    public static readonly TextStyle CaptionStyle = new(9.5, Face.Bold), NoteStyle = new(8.5, Face.Italic);

    private const double Gap = 7, WidestExtraGap = 16, WidestText = 190, GroupGap = 3.2, SmallestSize = 7.5;
    private const double MostWaste = 0.2;
    private const int FewestRows = 5;

    private readonly PageFlow flow;
    private readonly Table table;
    private readonly TextStyle style;
    private readonly double[] before, after, widths;
    private readonly double leading;

    private PdfTable(PageFlow flow, Table table, double size)
    {
        (this.flow, this.table, style, leading) = (flow, table, new TextStyle(size), 1.36 * size);
        int count = table.Columns.Count;
        (before, after, widths) = (new double[count], new double[count], new double[count]);
        double[] reach = new double[table.Rows.Count];
        for (int i = 0; i < count; i++)
        {
            // Long whole parts and long fractions are in different rows, so a column may start under the fractions of the one before it.
            double tuck = i > table.Stubs && !table.Columns[i].IsText && !table.Columns[i - 1].IsText ? after[i - 1] : 0;
            foreach ((int row, Entry[] entries) in table.Rows.Index())
            {
                (double whole, double fraction) = Extent(entries[i]);
                before[i] = Math.Max(before[i], whole - (tuck > 0 ? tuck - reach[row] : 0));
                after[i] = Math.Max(after[i], reach[row] = fraction);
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

    /// <summary>Sets a table, in slightly smaller type if that saves a panel. <paramref name="placed"/> is called where it starts.</summary>
    public static void Set(PageFlow flow, Table table, string label, Action placed)
    {
        // The first column of a later panel has nothing to tuck under, and needs some room of its own.
        List<Table> Split(double size) =>
            new PdfTable(flow, table, size).widths is var widths && widths.Sum() <= flow.Width ? [table] : table.Panels(widths, flow.Width - 10);
        double size = 9;
        List<Table> panels = Split(size);
        for (double smaller = size - 0.5; panels.Count > 1 && smaller >= SmallestSize; smaller -= 0.5)
        {
            if (Split(smaller) is var tighter && tighter.Count < panels.Count && (tighter.Count == 1 || smaller >= 8))
            {
                (size, panels) = (smaller, tighter);
            }
        }

        for (int i = 0; i < panels.Count; i++)
        {
            string again = $"{label} (continued). {table.Caption}";
            new PdfTable(flow, panels[i], size).SetPanel(i == 0 ? $"{label}. {table.Caption}" : again, again, i == 0 ? placed : () => { });
        }
    }

    private void SetPanel(string caption, string again, Action placed)
    {
        double extra = Math.Clamp((flow.Width - widths.Sum()) / widths.Length, 0, WidestExtraGap);
        double[] edges = [PageFlow.Margin, .. widths];
        for (int i = 1; i < edges.Length; i++)
        {
            edges[i] += edges[i - 1] + extra;
        }

        double[] heights = [.. table.Rows.Select((row, index) =>
            (Lines(row) * leading) + (index % 5 == 0 && index > 0 && table.Rows.Count > 12 && !table.Columns[0].IsText ? GroupGap : 0))];
        double head = flow.Measure(caption, CaptionStyle) + (3 * leading) + 12, foot = flow.Measure(table.Note, NoteStyle) + 10;

        // A table is kept whole on the next page, unless that would leave much of this one empty.
        flow.Skip(14);
        double whole = head + heights.Sum() + foot;
        bool staysWhole = whole <= flow.Height && flow.Room < MostWaste * flow.Height;
        flow.Need(staysWhole ? whole : head + heights.Take(FewestRows).Sum() + foot);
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

    private (double Whole, double Fraction) Extent(Entry entry) =>
        (Width(entry.Text.AsSpan(0, entry.Point)), Width(entry.Text.AsSpan(entry.Point)) + (entry.Marked ? Width(Entry.Mark) : 0));

    private int Lines(Entry[] row) => row.Select((entry, i) => table.Columns[i].IsText ? flow.Type.Wrap(entry.Text, style, WidestText).Count : 1).Max();

    private double Width(ReadOnlySpan<char> text) => flow.Type.Width(text, style);
}
