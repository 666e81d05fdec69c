using System.Buffers.Binary;
using System.Text.Json;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Tables.Catalogue.Wording;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Documents;

public class FormatTests
{
    private const string Table = "table hadi,covratio --n 8..70,inf --p 1..4,30..38 --alpha 0.05,0.01", Title = "'=1+1 50% & more_{x} <b>";

    private static readonly double[] Values = [.. Run(Table, "--format", "csv").Csv.Where(line => line["value"].Length > 0).Select(line => line.Number("value"))];

    internal static void AssertValidWorkbook(byte[] bytes)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Open(new MemoryStream(bytes), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => $"{error.Part?.Uri} {error.Description}"));
    }

    internal static void AssertNothingIsClipped(PdfDocument pdf) => Assert.All(pdf.GetPages(), page =>
        Assert.DoesNotContain(page.Letters, letter => letter.StartBaseLine.X < 54 || letter.EndBaseLine.X > page.Width - 54 || letter.StartBaseLine.Y < 30 || letter.StartBaseLine.Y > page.Height - 50));

    [Theory]
    [InlineData("text", Title)]
    [InlineData("md", @"'=1+1 50% &amp; more\_{x} &lt;b&gt;")]
    [InlineData("tex", @"'=1+1 50\% \& more\_\{x\} \textless{}b\textgreater{}")]
    public void TextFormatsHoldEveryValueAndTheTitle(string format, string title)
    {
        string text = Write(format).Text;
        Has(text, title, $"Influence Tables {Run("--version").Text.Trim()}", "Method: exact");
        AssertShowsEveryValue(text.Split([' ', '\n', '\\']));
    }

    [Fact]
    public void LatexIsAFragmentUnlessAskedOtherwise()
    {
        Assert.DoesNotContain(@"\begin{document}", Write("tex").Text, StringComparison.Ordinal);
        Has(Write("tex", "--standalone").Text, @"\documentclass[a4paper]", @"\begin{longtable}", @"\toprule", @"\endhead", @"\end{document}");
    }

    [Fact]
    public void JsonCarriesFullPrecision()
    {
        using JsonDocument json = JsonDocument.Parse(Run(Table, "--format", "json", "--title", Title).Bytes);
        Assert.Equal(Title, json.RootElement.GetProperty("title").GetString());
        Assert.Equal(Values, json.RootElement.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty("value")).Where(value => value.ValueKind == JsonValueKind.Number).Select(value => value.GetDouble()));
    }

    [Theory]
    [InlineData("a4", 595)]
    [InlineData("letter", 612)]
    public void PdfBreaksTablesAndRepeatsTheirHeaders(string paper, int width)
    {
        using PdfDocument pdf = PdfDocument.Open(Write("pdf", "--paper", paper).Bytes);
        Assert.Equal(width, (int)pdf.GetPage(1).Width);
        Has(pdf.GetPage(1).Text, Title, "Contents");
        Assert.All(pdf.GetPages().Skip(1), page => Has(page.Text, "Critical values of", "p = ", $"Page {page.Number} of {pdf.NumberOfPages}"));
        AssertShowsEveryValue(pdf.GetPages().SelectMany(page => page.GetWords()).Select(word => word.Text));
        AssertNothingIsClipped(pdf);
    }

    [Fact]
    public void PdfEmbedsTheUsersFontAndOwnsUpToMissingCharacters()
    {
        Outcome outcome = Run("table r --n 9 --p 1 --format pdf --title 表 --font", Path.Combine(Root, "src/Tables.Publishing/Pdf/Fonts/LiberationSerif-Italic.ttf"));
        using PdfDocument pdf = PdfDocument.Open(outcome.Bytes);
        Has(pdf.GetPage(1).Text, "[U+8868]");
        Has(outcome.Error, "表", "--font");
        Assert.All(pdf.GetPage(1).Letters.Skip(8), letter => Has(letter.FontName ?? "", "Italic"));
        Run("table r --n 9 --p 1 --format pdf --font", Example).IsRefusal("not a TrueType");
    }

    [Theory]
    [InlineData("a <x:xmpmeta b")]
    [InlineData("</x:xmpmeta> <?xpacket begin= <x:xmpmeta >")]
    [InlineData("/FontName/ABCDEF+ /ID[<0123456789ABCDEF0123456789ABCDEF><0123456789ABCDEF0123456789ABCDEF>] endstream (")]
    public void NoTitleDamagesAPdf(string title)
    {
        byte[] bytes = Run("table r --n 9 --p 1 --format pdf --title", title).Bytes;
        using PdfDocument pdf = PdfDocument.Open(bytes, new ParsingOptions { UseLenientParsing = false });
        Assert.Equal(title, pdf.Information.Title);
        Assert.True(pdf.TryGetXmpMetadata(out var metadata));
        Assert.Empty(metadata.GetXDocument().Root?.Value ?? "no root");
        Assert.Equal(bytes, Run("table r --n 9 --p 1 --format pdf --title", title).Bytes);
    }

    [Theory]
    [InlineData("a אבג b", "a גבא b")]
    [InlineData("אב 12.5 גד.", "דג 12.5 בא.")]
    [InlineData("x (אב) y", "x (בא) y")]
    [InlineData("אב (גד) 7", "7 (דג) בא")]
    public void HebrewIsDrawnFromTheRight(string title, string drawn)
    {
        using PdfDocument pdf = PdfDocument.Open(Run("table r --n 9 --p 1 --format pdf --title", title).Bytes);
        Assert.StartsWith(drawn, pdf.GetPage(1).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void AFontIsEmbeddedAsWhatItIsOrRefused()
    {
        using Scratch scratch = new();
        byte[] font = File.ReadAllBytes(Path.Combine(Root, "src/Tables.Publishing/Pdf/Fonts/LiberationSerif-Italic.ttf"));
        Outcome With(byte[] bytes)
        {
            File.WriteAllBytes(scratch["font"], bytes);
            return Run("table r --n 9 --p 1 --format pdf --font", scratch["font"]);
        }

        // In a collection, the tables lie behind its own header.
        byte[] collection = [.. "ttcf"u8, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 16, .. font];
        for (int table = 0; table < font[5]; table++)
        {
            Span<byte> offset = collection.AsSpan(16 + 12 + (16 * table) + 8);
            BinaryPrimitives.WriteInt32BigEndian(offset, BinaryPrimitives.ReadInt32BigEndian(offset) + 16);
        }

        Assert.Equal(With(font).Bytes, With(collection).Bytes);
        With([.. "OTTO"u8, .. font[4..]]).IsRefusal("PostScript (CFF) outlines");
        With([.. "wOF2"u8, .. font[4..]]).IsRefusal("web font");
        With(collection[..40]).IsRefusal("not a TrueType");
    }

    [ProgramFact("pdflatex")]
    public void ALatexFragmentCompilesWithThePackagesThatItNames()
    {
        using Scratch scratch = new();
        string letters = string.Concat(Enumerable.Range(0xC0, 0x180 - 0xC0).Select(code => (char)code));
        string fragment = Run("table r --n 9 --p 1 --format tex --title", $"Wałęsa «x» þ „y“ ‹z› Ж 表 {letters}").Text;
        string packages = fragment.Split('\n')[0]["% Needs ".Length..].TrimEnd('.');
        File.WriteAllText(scratch["a.tex"], $@"\documentclass{{article}}{packages}\begin{{document}}{fragment}\end{{document}}");
        Has(Programs.Run("pdflatex", "-halt-on-error", "-output-directory", scratch.Folder, scratch["a.tex"]), "Output written");
    }

    [Fact]
    public void WorkbookHoldsNumbersAtFullPrecisionAndTextAsText()
    {
        byte[] bytes = Write("xlsx").Bytes;
        AssertValidWorkbook(bytes);
        using XLWorkbook workbook = new(new MemoryStream(bytes));
        IXLCell title = workbook.Worksheet("Contents").Cell("A1");
        Assert.Equal((Title, false), (title.GetText(), title.HasFormula));
        IXLWorksheet[] grids = [.. workbook.Worksheets.Skip(2).SkipLast(1)];
        Assert.Equal(Values, grids.SelectMany(sheet => sheet.CellsUsed(cell => cell.Address.ColumnNumber > 1 && cell.Value.IsNumber)).Select(cell => cell.GetDouble()));
        Assert.All(grids, sheet => Assert.True(sheet.SheetView is { SplitRow: > 1, SplitColumn: 1 } && sheet.PageSetup.PrintAreas.Count() == 1));
        Assert.Equal(Numbers.Significant(Values[0], 4), grids[0].Cell("B3").GetFormattedString().Trim());
        Assert.True(workbook.Worksheet("Data").AutoFilter.IsEnabled);
    }

    [Theory]
    [InlineData("hadi", 0.05, 30, 2, "table hadi --n 30 --p 2")]
    [InlineData("covratio", 0.01, 20, 1, "table covratio --n 20 --p 1 --alpha 0.01")]
    [InlineData("hadi", 0.05, 31, 2, null)]
    [InlineData("hadi", 0.05, 3, 2, null)]
    [InlineData("cook", 0.05, 30, 2, null)]
    public void TheLookUpSheetFindsACellOrSaysThatItIsAbsent(string statistic, double alpha, int n, int p, string? command)
    {
        using XLWorkbook workbook = new(new MemoryStream(Run("table hadi,covratio --n 3,20,30 --p 1,2 --alpha 0.05,0.01 --format xlsx").Bytes));
        IXLWorksheet form = workbook.Worksheet("Look-up");
        (form.Cell("B3").Value, form.Cell("B4").Value, form.Cell("B5").Value, form.Cell("B6").Value) = (statistic, alpha, n, p);
        workbook.RecalculateAllFormulas();
        Assert.Equal(command is null ? "not in this table" : (XLCellValue)Run(command, "--format", "csv").Csv[^1].Number("value"), form.Cell("B9").Value);
    }

    [Theory]
    [InlineData(9.99996, 4, "10.00")]
    [InlineData(12345, 3, "1.23e+04")]
    [InlineData(0.00012346, 4, "0.0001235")]
    [InlineData(2.5e-7, 3, "2.50e-07")]
    public void DigitsAreSignificantDigits(double value, int digits, string text) => Assert.Equal(text, Numbers.Significant(value, digits));

    [Fact]
    public void AValueNearOneShowsItsDistanceFromOne() => Has(Run("table v --n 1000000 --p 1").Text, "0.99999758");

    private static Outcome Write(string format, params string[] more) => Run(Table, ["--format", format, "--digits", "4", "--title", Title, .. more]);

    private static void AssertShowsEveryValue(IEnumerable<string> words) => Assert.Superset(Values.Select(value => Numbers.Significant(value, 4)).ToHashSet(), words.ToHashSet());
}
