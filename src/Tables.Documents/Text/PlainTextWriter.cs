using Tables.Catalogue.Wording;

namespace Tables.Documents.Text;

/// <summary>Text for a terminal: wrapped paragraphs, and grids with their decimal points aligned.</summary>
internal static class PlainTextWriter
{
    private const int ProseWidth = 100, GridWidth = 130, Gap = 2;

    public static void Write(Document document, Stream stream)
    {
        using StreamWriter writer = Utf8.OpenWriter(stream);
        if (document.Line is { } line)
        {
            writer.WriteLine(Plain.OneLine(line));
            return;
        }

        writer.WriteLine(Plain.OneLine(document.Title));
        writer.WriteLine(document.Provenance);
        Block? previous = null;
        foreach (Block block in document.Blocks.Where(block => block is Heading or Paragraph or Table))
        {
            if (block is not Paragraph { IsBullet: true } || previous is Table)
            {
                writer.WriteLine();
            }

            switch (previous = block)
            {
                case Heading heading:
                    writer.WriteLine(Plain.OneLine(heading.Text));
                    writer.WriteLine(new string('-', heading.Text.Length));
                    break;
                case Paragraph paragraph:
                    WriteProse(writer, paragraph.Text, paragraph.IsBullet ? "- " : "");
                    break;
                case Table table:
                    WriteTable(writer, table);
                    break;
            }
        }
    }

    private static void WriteProse(StreamWriter writer, string text, string bullet = "") =>
        writer.WriteLine(bullet + string.Join("\n" + new string(' ', bullet.Length), Plain.Wrap(text, ProseWidth - bullet.Length, line => line.Length)));

    private static void WriteTable(StreamWriter writer, Table table)
    {
        WriteProse(writer, table.Caption);
        foreach (Table panel in table.Panels([.. Widths(table).Select(width => (double)(width + Gap))], GridWidth))
        {
            int[] widths = Widths(panel), after = [.. widths.Select((_, column) => panel.Extent(column).After)];
            void WriteLine(IEnumerable<string> fields) =>
                writer.WriteLine(string.Join(new string(' ', Gap), fields).TrimEnd());
            string Align(string text, int column) =>
                panel.Columns[column].IsText
                    ? Plain.OneLine(text).PadRight(widths[column])
                    : Plain.OneLine(text).PadLeft(widths[column]);

            writer.WriteLine();
            if (panel.HasGroups)
            {
                WriteLine(panel.Runs()
                    .Select(run => Span(panel.Columns[run.Start].Group, widths.Skip(run.Start).Take(run.Count).Sum() + (Gap * (run.Count - 1)))));
            }

            WriteLine(panel.Columns.Select((column, i) => Align(column.Header, i)));
            foreach (Entry[] row in panel.Rows)
            {
                WriteLine(row.Select((entry, i) =>
                    Align((entry.Text + (entry.Marked ? Entry.Mark : "")).PadRight(panel.Columns[i].IsText ? 0 : entry.Point + after[i]), i)));
            }
        }

        if (table.Note.Length > 0)
        {
            writer.WriteLine();
            WriteProse(writer, table.Note);
        }
    }

    private static string Span(string group, int width) =>
        group.Length == 0
            ? new string(' ', width)
            : $" {Plain.OneLine(group)} ".PadLeft((width + group.Length + 2) / 2, '-').PadRight(width, '-');

    private static int[] Widths(Table table) => [.. table.Columns.Select((column, i) =>
    {
        (int before, int after) = table.Extent(i);
        return Math.Max(before + after, column.Header.Length);
    })];
}
