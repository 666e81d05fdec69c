using System.Globalization;
using System.Runtime.CompilerServices;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>The rows under a sheet's header, as XML. Through ClosedXML they took a third of the main job's time.</summary>
internal static partial class SheetXml
{
    /// <param name="width">The number of columns.</param>
    /// <param name="rows">For each cell, what follows its address; or null for none.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static string Rows(int width, IEnumerable<IEnumerable<string?>> rows)
    {
        string[] letters = [.. Enumerable.Range(1, width).Select(column => XLHelper.GetColumnLetterFromNumber(column))];
        StringBuilder xml = new();
        foreach ((int index, IEnumerable<string?> contents) in rows.Index())
        {
            string row = (index + 2).ToString(CultureInfo.InvariantCulture);
            xml.Append("<x:row r=\"").Append(row).Append("\">");
            foreach ((int column, string? content) in contents.Index())
            {
                if (content is not null)
                {
                    xml.Append("<x:c r=\"")
                        .Append(letters[column])
                        .Append(row)
                        .Append('"')
                        .Append(content)
                        .Append("</x:c>");
                }
            }

            xml.Append("</x:row>");
        }

        return xml.ToString();
    }

    public static string? Content(Datum datum) => datum switch
    {
        { Number: { } number } => double.IsFinite(number) ? $"><x:v>{Numbers.Plain(number)}</x:v>" : Text(number > 0 ? "∞" : "-∞"),
        { Text: { Length: > 0 } text } => Text(text),
        _ => null,
    };

    /// <summary>Text with its spaces, line breaks and control codes.</summary>
    public static string Verbatim(string text) => text.Length <= Sheet.LongestText
        ? $" t=\"inlineStr\"><x:is><x:t xml:space=\"preserve\">{Escaped(text).Replace("\r", "&#13;", StringComparison.Ordinal)}</x:t></x:is>"
        : throw new InputException($"the cell {Plain.Quote(text)} is longer than a workbook's limit of {Sheet.LongestText:N0} characters. Write a .csv.");

    private static string Text(string text) => $" t=\"inlineStr\"><x:is><x:t>{Escaped(Sheet.Fit(text))}</x:t></x:is>";

    private static string Escaped(string text) =>
        NeedsEscape().Replace(SecurityElement.Escape(text), match => $"_x{(int)match.Value[0]:X4}_");

    // What XML cannot hold is written like _x0001_, so an underscore that starts such a code is escaped in its turn.
    [GeneratedRegex(@"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]")]
    private static partial Regex NeedsEscape();
}
