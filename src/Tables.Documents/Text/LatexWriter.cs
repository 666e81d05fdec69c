using Tables.Catalogue.Wording;
using static Tables.Documents.Text.LatexText;

namespace Tables.Documents.Text;

/// <summary>LaTeX with booktabs and longtable: a fragment to include, or a whole document.</summary>
internal static class LatexWriter
{
    // In digits of a footnote-size font: a standard article's line, the space between columns, and the widest unbroken text.
    private const int LineWidth = 78, Gap = 2, LongestText = 34;

    public static void Write(Document document, PageSetup setup, Stream stream)
    {
        using StreamWriter writer = Utf8.OpenWriter(stream);
        writer.WriteLine(setup.Standalone
            ? $$$"""
                \documentclass[{{{(setup.Letter ? "letterpaper" : "a4paper")}}}]{article}
                \usepackage[T1]{fontenc}
                \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
                \usepackage[margin=25mm]{geometry}
                \usepackage{booktabs,longtable}
                \begin{document}
                """
            : @"% Needs \usepackage{booktabs,longtable}.");
        writer.WriteLine($"\\section*{{{Escape(document.Title)}}}\n{Escape(document.Provenance)}");
        foreach (Block block in document.Blocks)
        {
            switch (block)
            {
                case Heading heading:
                    writer.WriteLine($"\n\\subsection*{{{Escape(heading.Text)}}}");
                    break;
                case Paragraph paragraph:
                    writer.WriteLine($"\n\\medskip\\noindent {(paragraph.IsBullet ? @"\textbullet~" : "")}{Escape(paragraph.Text)}");
                    break;
                case Table table:
                    List<Table> panels = table.Panels([.. table.Columns.Select((_, i) => (double)(Width(table, i) + Gap))],
                        setup.Standalone ? 1.3 * LineWidth : LineWidth);
                    for (int i = 0; i < panels.Count; i++)
                    {
                        WritePanel(writer, panels[i], continued: i > 0, last: i == panels.Count - 1);
                    }

                    break;
            }
        }

        writer.Write(setup.Standalone ? "\n\\end{document}\n" : "");
    }

    private static void WritePanel(StreamWriter writer, Table panel, bool continued, bool last)
    {
        int[] after = [.. panel.Columns.Select((_, i) => panel.Extent(i).After)];
        string Specifier(Column column, int i) =>
            !column.IsText ? "r" : panel.Extent(i).Before > LongestText ? $"p{{{LongestText / 2}em}}" : "l";
        string caption = Escape(panel.Caption);
        string again = $"\\caption[]{{{caption} (continued)}}\\\\";
        string header = Header(panel);
        writer.WriteLine($$"""

            {{(continued ? @"\addtocounter{table}{-1}" : "")}}\begingroup\footnotesize\setlength{\tabcolsep}{4pt}\setlength{\LTcapwidth}{\linewidth}
            \begin{longtable}{{{string.Concat(panel.Columns.Select(Specifier))}}}
            {{(continued ? again : $"\\caption{{{caption}}}\\\\")}}
            {{header}}
            \endfirsthead
            {{again}}
            {{header}}
            \endhead
            \bottomrule
            \endfoot
            """);
        foreach (Entry[] row in panel.Rows)
        {
            writer.WriteLine(string.Join(" & ", row.Select((entry, i) => panel.Columns[i].IsText ? Escape(entry.Text) : Number(entry, after[i]))) + @" \\");
        }

        writer.WriteLine($"\\end{{longtable}}\n{(last && panel.Note.Length > 0 ? $"\\noindent {Escape(panel.Note)}\\par" : "")}\\endgroup");
    }

    private static string Header(Table panel)
    {
        (int Start, int Count)[] groups = [.. panel.Runs().Where(run => panel.Columns[run.Start].Group.Length > 0)];
        string spans = groups.Length == 0 ? "" :
            string.Join(" & ", panel.Runs().Select(run => $"\\multicolumn{{{run.Count}}}{{c}}{{{Escape(panel.Columns[run.Start].Group)}}}")) + " \\\\\n"
            + string.Concat(groups.Select(run => $"\\cmidrule(lr){{{run.Start + 1}-{run.Start + run.Count}}}")) + "\n";
        return $"\\toprule\n{spans}{string.Join(" & ", panel.Columns.Select(column => Escape(column.Header)))} \\\\\n\\midrule";
    }

    // Invisible digits fill each number out to the right, which lines up the decimal points.
    private static string Number(Entry entry, int after)
    {
        int missing = after - (entry.Text.Length - entry.Point) - (entry.Marked ? 1 : 0);
        string text = entry.Number < 0 ? "$-$" + Escape(entry.Text[1..]) : Escape(entry.Text);
        string filler = missing switch
        {
            <= 0 => "",
            _ when entry.Text.Contains('.', StringComparison.Ordinal) => new string('0', missing),
            _ => "." + new string('0', missing - 1),
        };
        return text + (entry.Marked ? Escape(Entry.Mark) : "") + (missing > 0 ? $"\\phantom{{{filler}}}" : "");
    }

    private static int Width(Table table, int column)
    {
        (int before, int after) = table.Extent(column);
        return Math.Max(Math.Min(before + after, LongestText), table.Columns[column].Header.Length);
    }
}
