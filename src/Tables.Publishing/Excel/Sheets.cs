using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Tables.Catalogue.Wording;
using Tables.Documents;

namespace Tables.Publishing.Excel;

/// <summary>The sheets of one workbook: it names them, and saves them with full precision and the same bytes every time.</summary>
internal sealed partial class Sheets(XLWorkbook workbook, PageSetup setup, string footer)
{
    private const int LongestName = 31;

    private readonly List<Sheet> sheets = [];

    public Sheet Add(string wanted)
    {
        string name = Plain.Shorten(wanted, LongestName);
        for (int copy = 2; workbook.Worksheets.Contains(name); copy++)
        {
            name = $"{Plain.Shorten(wanted, LongestName - 7)} ({copy})";
        }

        IXLWorksheet cells = workbook.AddWorksheet(name);
        cells.ShowGridLines = false;
        cells.PageSetup.PaperSize = setup.Letter ? XLPaperSize.LetterPaper : XLPaperSize.A4Paper;
        cells.PageSetup.Margins.SetLeft(0.6).SetRight(0.6).SetTop(0.7).SetBottom(0.8).SetFooter(0.35);
        cells.PageSetup.Footer.Left.AddText(footer, XLHFOccurrence.OddPages);
        cells.PageSetup.Footer.Right.AddText(XLHFPredefinedText.PageNumber, XLHFOccurrence.OddPages);
        sheets.Add(new Sheet(cells));
        return sheets[^1];
    }

    /// <summary>Repacks what ClosedXML saves, which has 15 digits, no results for formulas, a general format with no name, the time of day and random names.</summary>
    public void Save(Stream stream)
    {
        using MemoryStream saved = new(), repacked = new();
        workbook.SaveAs(saved, new SaveOptions { GenerateCalculationChain = false });
        using (ZipArchive source = new(saved), target = new(repacked, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry part in source.Entries.OrderBy(entry => FixNames(entry.FullName), StringComparer.Ordinal))
            {
                using StreamReader reader = new(part.Open());
                ZipArchiveEntry copy = target.CreateEntry(FixNames(part.FullName));
                copy.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream content = copy.Open();
                content.Write(Utf8.Bytes(Fix(part.FullName, reader.ReadToEnd())));
            }
        }

        repacked.WriteTo(stream);
    }

    private static string FixNames(string text) => PropertiesPart().Replace(text, "docProps/core.xml");

    private static string Restore(Match cell, Datum value)
    {
        string start = cell.Groups["start"].Value, formula = cell.Groups["formula"].Value;
        return value.Number is { } number
            ? $"{start}>{formula}<x:v>{Numbers.Plain(number)}</x:v>"
            : $"{start} t=\"str\">{formula}<x:v>{value.Text}</x:v>";
    }

    private static string WithRows(string xml, Func<string[], string> rows) =>
        SecondRow().Replace(xml, row => rows([.. Style().Matches(row.Value).Select(style => style.Groups[1].Value)]) + "</x:sheetData>");

    private string Fix(string part, string xml)
    {
        if (SheetPart().Match(part) is { Success: true } match)
        {
            Sheet sheet = sheets[int.Parse(match.Groups[1].ValueSpan, provider: null) - 1];
            return sheet.MoreRows is { } rows
                ? WithRows(Extent().Replace(xml, $"<x:dimension ref=\"A1:{sheet.Corner}\""), rows)
                : NumericCell().Replace(xml, cell => sheet.Exact.TryGetValue(cell.Groups["at"].Value, out Datum value) ? Restore(cell, value) : cell.Value);
        }

        const string PropertiesType = "application/vnd.openxmlformats-package.core-properties+xml";
        int count = 0;
        return part switch
        {
            "_rels/.rels" => RandomId().Replace(FixNames(xml), _ => $"Id=\"part{++count}\""),
            "xl/styles.xml" => xml.Replace("formatCode=\"\"", "formatCode=\"General\"", StringComparison.Ordinal),
            "[Content_Types].xml" =>
                xml.Replace("</Types>", $"<Override PartName=\"/docProps/core.xml\" ContentType=\"{PropertiesType}\" /></Types>", StringComparison.Ordinal),
            _ => PropertiesPart().IsMatch(part) ? Dates().Replace(xml, "") : xml,
        };
    }

    [GeneratedRegex(@"package/services/metadata/core-properties/\w+\.psmdcp")]
    private static partial Regex PropertiesPart();

    [GeneratedRegex(@"^xl/worksheets/sheet(\d+)\.xml$")]
    private static partial Regex SheetPart();

    [GeneratedRegex("""(?<start><x:c r="(?<at>\w+)" s="\d+")>(?:(?<formula><x:f>[^<]*</x:f>)|<x:v>[^<]*</x:v>)""")]
    private static partial Regex NumericCell();

    [GeneratedRegex("<x:dimension ref=\"[^\"]*\"")]
    private static partial Regex Extent();

    [GeneratedRegex("(?:<x:row r=\"2\".*)?</x:sheetData>", RegexOptions.Singleline)]
    private static partial Regex SecondRow();

    [GeneratedRegex("<x:c r=\"\\w+\" s=\"(\\d+)\"")]
    private static partial Regex Style();

    [GeneratedRegex("Id=\"R[0-9a-f]{16}\"")]
    private static partial Regex RandomId();

    [GeneratedRegex("<dcterms:(created|modified)[^>]*>[^<]*</dcterms:\\1>")]
    private static partial Regex Dates();
}
