using ClosedXML.Excel;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>A sheet of one table, or of several with the same columns, one under another.</summary>
internal sealed class TableSheet(Sheet sheet)
{
    private const int WidestColumn = 60, LeastProseWidth = 70, RowsOnAPage = 40;

    // ClosedXML is slow to derive a style and quick to copy one.
    private readonly Dictionary<(string Format, bool Marked), IXLStyle> styles = [];
    private readonly List<double> widths = [];
    private int row;

    public string Name => sheet.Cells.Name;

    public void Append(Table table)
    {
        bool first = row == 0;
        int[] after = [.. table.Columns.Select((_, i) => table.Extent(i).After)];
        int span = FitColumns(table);
        if (!first)
        {
            sheet.Cells.PageSetup.AddHorizontalPageBreak(++row);
        }

        sheet.Prose(++row, span, table.Caption, widths.Take(span).Sum()).Font.Bold = true;
        int top = row + 1;
        WriteHeader(table);
        if (first)
        {
            sheet.Cells.SheetView.Freeze(row, table.Stubs);
            sheet.Cells.PageSetup.SetColumnsToRepeatAtLeft(1, table.Stubs);
        }

        if (first && table.Rows.Count > RowsOnAPage)
        {
            sheet.Cells.PageSetup.SetRowsToRepeatAtTop(top, row);
        }

        foreach (Entry[] entries in table.Rows)
        {
            row++;
            for (int i = 0; i < entries.Length; i++)
            {
                WriteEntry(entries[i], i + 1, table.Columns[i].IsText, after[i]);
            }
        }

        sheet.Cells.Range(row + 1, 1, row + 1, table.Columns.Count).Style.Border.TopBorder = XLBorderStyleValues.Thin;
        sheet.Prose(++row, span, table.Note, widths.Take(span).Sum()).Font.Italic = true;
        sheet.PrintTo(row, Math.Max(span, table.Columns.Count), pagesTall: first && table.Rows.Count <= RowsOnAPage ? 1 : 0);
    }

    /// <summary>A display format that shows the entry's digits, padded on the right so that decimal points line up.</summary>
    private static string NumberFormat(Entry entry, int after)
    {
        ReadOnlySpan<char> rest = entry.Text.AsSpan(entry.Point);
        int decimals = rest.StartsWith('.')
            ? (rest[1..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : rest.Length - 1)
            : 0;
        string shown = (decimals > 0 ? "0." + new string('0', Math.Min(decimals, 30)) : "0") + (rest.Contains('e') ? "E+00" : rest.EndsWith('%') ? "%" : "");
        int missing = after - rest.Length - (entry.Marked ? 1 : 0);
        return shown + (entry.Marked
            ? $"\"{Entry.Mark}\""
            : "") + string.Concat(Enumerable.Range(0, missing).Select(i => i == 0 && decimals == 0 ? "_." : "_0"));
    }

    private static void Align(IXLCell cell, bool isText) =>
        cell.Style.Alignment.SetHorizontal(isText ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right).Alignment.Indent = isText ? 1 : 0;

    /// <summary>Widens the columns to fit, and returns how many of them a caption should span.</summary>
    private int FitColumns(Table table)
    {
        int span = 0;
        for (double total = 0; span < table.Columns.Count || total < LeastProseWidth; total += widths[span++])
        {
            (int before, int after) = span < table.Columns.Count ? table.Extent(span) : (8, 0);
            double width = 2 + Math.Min(WidestColumn, Math.Max(before + after, span < table.Columns.Count ? table.Columns[span].Header.Length + 1 : 0));
            if (span == widths.Count)
            {
                widths.Add(0);
            }

            sheet.Cells.Column(span + 1).Width = widths[span] = Math.Max(widths[span], width);
        }

        return Math.Min(span, 12);
    }

    private void WriteHeader(Table table)
    {
        sheet.Cells.Range(row + 1, 1, row + 1, table.Columns.Count).Style.Border.TopBorder = XLBorderStyleValues.Thin;
        if (table.HasGroups)
        {
            row++;
            foreach ((int start, int count) in table.Runs().Where(run => table.Columns[run.Start].Group.Length > 0))
            {
                sheet.Put(row, start + 1, table.Columns[start].Group).Style.Font.SetBold().Alignment.Horizontal =
                    XLAlignmentHorizontalValues.Center;
                sheet.Cells.Range(row, start + 1, row, start + count).Merge();
            }
        }

        row++;
        for (int i = 0; i < table.Columns.Count; i++)
        {
            Align(sheet.Put(row, i + 1, table.Columns[i].Header), table.Columns[i].IsText);
        }

        Sheet.StyleHeader(sheet.Cells.Range(row, 1, row, table.Columns.Count));
    }

    private void WriteEntry(Entry entry, int column, bool isText, int after)
    {
        bool isNumber = entry.Number is { } number && double.IsFinite(number);
        IXLCell cell = isNumber
            ? sheet.Put(row, column, entry.Number.GetValueOrDefault())
            : sheet.Put(row, column, entry.Text);
        (string Format, bool Marked) key =
            (isNumber ? NumberFormat(entry, after) : isText ? "@" : "General", entry.Marked);
        if (styles.TryGetValue(key, out IXLStyle? style))
        {
            cell.Style = style;
            return;
        }

        cell.Style.NumberFormat.Format = key.Format;
        cell.Style.Font.Bold = entry.Marked;
        Align(cell, key.Format == "@");
        if (entry.Marked)
        {
            cell.Style.Fill.BackgroundColor = XLColor.FromArgb(0xE4, 0xE4, 0xE4);
        }

        styles[key] = cell.Style;
    }
}
