using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Documents.Text;

/// <summary>Markdown with pipe tables, as repository browsers render it.</summary>
internal static class MarkdownWriter
{
    public static void Write(Document document, Stream stream)
    {
        using StreamWriter writer = Utf8.OpenWriter(stream);
        writer.WriteLine($"# {Escape(document.Title)}\n\n{Escape(document.Provenance)}");
        Block? previous = null;
        foreach (Block block in document.Blocks)
        {
            switch (block)
            {
                case Heading heading:
                    writer.WriteLine($"\n{new string('#', heading.Level + 1)} {Escape(heading.Text)}");
                    break;
                case Paragraph { IsBullet: true } bullet:
                    writer.WriteLine($"{(previous is Paragraph { IsBullet: true } ? "" : "\n")}- {Escape(bullet.Text)}");
                    break;
                case Paragraph paragraph:
                    writer.WriteLine($"\n{Escape(paragraph.Text)}");
                    break;
                case Table table:
                    WriteTable(writer, table);
                    break;
            }

            previous = block;
        }
    }

    private static void WriteTable(StreamWriter writer, Table table)
    {
        void WriteRow(IEnumerable<string> fields) => writer.WriteLine($"| {string.Join(" | ", fields)} |");
        writer.WriteLine($"\n**{Escape(table.Caption)}**\n");
        WriteRow(table.Columns.Select(column => Escape(column.FullHeader)));
        WriteRow(table.Columns.Select(column => column.IsText ? ":--" : "--:"));
        foreach (Entry[] row in table.Rows)
        {
            WriteRow(row.Select(entry => Escape(entry.Text) + (entry.Marked ? Entry.Mark : "")));
        }

        if (table.Note.Length > 0)
        {
            writer.WriteLine($"\n{Escape(table.Note)}");
        }
    }

    private static string Escape(string text)
    {
        StringBuilder escaped = new();
        foreach (char c in Plain.OneLine(text))
        {
            escaped.Append(c switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '\\' or '`' or '*' or '_' or '[' or ']' or '#' or '|' or '~' or '$' => $"\\{c}",
                _ => $"{c}",
            });
        }

        return escaped.ToString();
    }
}
