using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Documents.Excel;

/// <summary>The records in long form, with filters.</summary>
/// <remarks>ClosedXML makes the sheet and its header. The rows have no style, and go in as XML: through ClosedXML they took a third of the main job's time.</remarks>
internal static partial class DataSheet
{
    public static void Write(Sheet sheet, string[] columns, Datum[][] rows)
    {
        // The general format rounds to the width, so a column of fractions is given room for ten digits.
        static int Width(Datum datum) =>
            datum.Number is { } number ? (double.IsInteger(number) && Math.Abs(number) < 1e4 ? 6 : 13) : Math.Min(datum.Text?.Length ?? 0, 60);
        foreach ((int index, string name) in columns.Index())
        {
            sheet.Put(1, index + 1, name).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Center;
            sheet.Cells.Column(index + 1).Width = 2 + rows.Select(row => Width(row[index])).Append(Math.Min(name.Length, 60) + 5).Max();
        }

        Sheet.StyleHeader(sheet.Cells.Range(1, 1, 1, columns.Length));
        sheet.Cells.ShowGridLines = true;
        sheet.Cells.Range(1, 1, rows.Length + 1, columns.Length).SetAutoFilter();
        sheet.Cells.SheetView.FreezeRows(1);
        sheet.Cells.PageSetup.SetRowsToRepeatAtTop(1, 1);
        sheet.PrintTo(rows.Length + 1, columns.Length);
        string[] letters = [.. columns.Select((_, index) => XLHelper.GetColumnLetterFromNumber(index + 1))];
        sheet.MoreRows = (Xml(letters, rows), $"{letters[^1]}{rows.Length + 1}");
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Xml(string[] letters, Datum[][] rows)
    {
        StringBuilder xml = new();
        for (int index = 0; index < rows.Length; index++)
        {
            string row = (index + 2).ToString(CultureInfo.InvariantCulture);
            xml.Append("<x:row r=\"").Append(row).Append("\">");
            for (int column = 0; column < letters.Length; column++)
            {
                string? content = rows[index][column] switch
                {
                    { Number: { } number } => double.IsFinite(number) ? $"><x:v>{Numbers.Plain(number)}</x:v>" : Text(number > 0 ? "∞" : "-∞"),
                    { Text: { Length: > 0 } text } => Text(text),
                    _ => null,
                };
                if (content is not null)
                {
                    xml.Append("<x:c r=\"").Append(letters[column]).Append(row).Append('"').Append(content).Append("</x:c>");
                }
            }

            xml.Append("</x:row>");
        }

        return xml.ToString();
    }

    // Excel reads _x0041_ as an escape, so the underscore is escaped in its turn.
    private static string Text(string text) =>
        $" t=\"inlineStr\"><x:is><x:t>{Escape().Replace(SecurityElement.Escape(Sheet.Fit(text)), "_x005F_")}</x:t></x:is>";

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Escape();
}
