using System.Globalization;
using ClosedXML.Excel;
using CsCheck;
using ExcelDataReader;
using Microsoft.VisualBasic.FileIO;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>--augment gives every record and every cell back as it was.</summary>
public sealed class AugmentTests
{
    private const string Command = "diagnose - --formula y~x --statistics t --method design --augment";

    private static readonly Gen<string> Texts = Gen.OneOf(
        Gen.OneOf("1E1", "2E2", "12,345", "1.50", "00501", "+47", "-1,5", "-5%", "-", "NA", "?", "", " padded ", "a\nb", "a\r\nb", "TRUE", "2025-03-01", "1:10", "-0", "_x0041_"),
        Gen.OneOf("9007199254740993", "1234567890123456", "0.30000000000000004", "0.12345678901234567891", "123456789012", "1e999", "〃", "'quoted", "#1"),
        Gen.Char["ab \"',;é表<&"].Array[1, 6].Select(letters => $"w{new string(letters)}"));

    private static readonly Gen<(XLCellValue Value, string Format)> Cells = Gen.OneOf(
        Texts.Where(text => !text.StartsWith('\'') && !text.Contains('\r')).Select(text => ((XLCellValue)text, "")),
        Gen.Select(Gen.Double[-1e6, 1e6], Gen.OneOf("", "0.00", "0%", "#,##0 \"kg\"", "00000", "0.0E+00"), (number, format) => ((XLCellValue)number, format)),
        Gen.Select(Gen.Int[0, 50_000 * 1440], Gen.OneOf("yyyy-mm-dd", "d mmm yy h:mm", "h:mm", "[h]:mm:ss"), (minutes, format) => ((XLCellValue)(minutes / 1440.0), format)),
        Gen.Bool.Select(truth => ((XLCellValue)truth, "")),
        Gen.OneOf(XLError.DivisionByZero, XLError.NoValueAvailable).Select(error => ((XLCellValue)error, "")));

    [Fact]
    public void TextComesBackAsTheSameText() => Property.Check(Gen.Select(Texts.Array[2].Array[12], Gen.Bool, Gen.Bool), 25, sample =>
    {
        (string[][] extra, bool hasUnits, bool hasEnding) = sample;
        string[][] records =
        [
            ["a", "x", "y", "b"],
            .. hasUnits ? [["", "cm", "kg", ""]] : Array.Empty<string[]>(),
            .. Rows.Select((row, i) => new[] { extra[i][0], row[1], row[3], extra[i][1] }),
            .. hasEnding ? [["Total", "75.9", "125.0", ""], ["late", "", "", ""], ["Source: us", "", "", ""]] : Array.Empty<string[]>(),
        ];
        string file = string.Concat(records.Select(record => string.Join(',', record.Select(text => $"\"{text.Replace("\"", "\"\"")}\"")) + "\n"));
        using Scratch scratch = new();
        Assert.Equal((0, 0), (Pipe(file, Command, scratch["a.csv"]).Code, Pipe(file, Command, scratch["a.xlsx"]).Code));
        Assert.Equal(records, Untrimmed(scratch["a.csv"]).Select(record => record[..4]));

        using XLWorkbook workbook = new(scratch["a.xlsx"]);
        string Shown(IXLCell cell) => cell.Value.IsNumber && cell.Style.NumberFormat.Format is "" or "General"
            ? cell.GetDouble().ToString("R", CultureInfo.InvariantCulture)
            : cell.GetFormattedString(CultureInfo.InvariantCulture);
        string[][] cells = [.. records.Select((_, row) => Enumerable.Range(1, 4).Select(column => Shown(workbook.Worksheet(1).Cell(row + 1, column))).ToArray())];
        Assert.Equal(records.Select(Unbroken), cells.Select(Unbroken));
    });

    [Fact]
    public void AWorkbookComesBackWithTheSameTypesValuesAndFormats() => Property.Check(Gen.Select(Cells.Array[2].Array[12], Gen.Bool), 25, sample =>
    {
        using Scratch scratch = new();
        using (XLWorkbook workbook = new() { Use1904DateSystem = sample.Item2 })
        {
            IXLWorksheet sheet = workbook.AddWorksheet();
            sheet.Cell("A1").InsertData(Line.Parse(Clean).Select(row => new object[] { row.Number("x"), row.Number("y") }).Prepend(["x", "y", "a", "b"]));
            foreach ((int row, int column, (XLCellValue value, string format)) in sample.Item1.SelectMany((cells, row) => cells.Select((cell, column) => (row, column, cell))))
            {
                sheet.Cell(row + 2, column + 3).SetValue(value).Style.NumberFormat.Format = format;
            }

            sheet.Range("A2:A13").Style.NumberFormat.NumberFormatId = 2;
            workbook.SaveAs(scratch["in.xlsx"]);
        }

        Assert.Equal(0, Pipe(File.ReadAllBytes(scratch["in.xlsx"]), Command, scratch["out.xlsx"]).Code);
        Assert.Equal(Stored(scratch["in.xlsx"]), Stored(scratch["out.xlsx"]));
    });

    [Fact]
    public void RemarksBeyondTheHeaderAndCommentsComeBackInTheirPlaces()
    {
        using Scratch scratch = new();
        Pipe(Saved("x,y", i => "{1},{3}" + (i == 1 ? ",redo\n# paused" : "")), Command, scratch["a.csv"]);
        Line[] rows = Line.Parse(File.ReadAllText(scratch["a.csv"]));
        Assert.Equal(["10.5|13.7|redo|2|", "|||not data"], [$"{string.Join('|', rows[1].Fields[..4])}|{rows[1]["dropped"]}", $"{string.Join('|', rows[2].Fields[1..4])}|{rows[2]["dropped"]}"]);
        Assert.Equal(("# paused", "3"), (rows[2]["x"], rows[3]["row"]));
    }

    [Theory]
    [InlineData("--augment", "r/report.xlsx", "--report", "r")]
    [InlineData("--out", "r/./report.pdf", "--report", "r/")]
    [InlineData("--out", "r/verdict.svg", "--report", "r")]
    [InlineData("--out", "a.csv", "--augment", "r/../a.csv")]
    public void TwoOutputsMayNotShareAFile(string option, string path, string other, string otherPath)
    {
        using Scratch scratch = new();
        Run("diagnose --response yield --format text", Example, option, scratch[path], other, scratch[otherPath]).IsRefusal("the same file");
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void TheyMayShareAFolder()
    {
        using Scratch scratch = new();
        Assert.Equal(0, Run("diagnose --response yield --statistics t", Example, "--report", scratch.Folder, "--augment", scratch["data.xlsx"]).Code);
        Assert.Equal(2, Directory.GetFiles(scratch.Folder, "*.xlsx").Length);
    }

    // The library that reads the sheet back has its own line ends, and leaves Excel's escape of an underscore as it stands.
    private static string[] Unbroken(string[] texts) => Array.ConvertAll(texts, text => text.ReplaceLineEndings("\n").Replace("_x005F_", "_"));

    private static IEnumerable<string[]> Untrimmed(string path)
    {
        using TextFieldParser parser = new(path) { Delimiters = [","], TrimWhiteSpace = false };
        while (parser.ReadFields() is { } fields)
        {
            yield return fields;
        }
    }

    private static object? Value(object? read) => read switch
    {
        "" => null,
        TimeSpan duration => TimeSpan.FromMilliseconds(Math.Round(duration.TotalMilliseconds)),
        _ => read,
    };

    private static List<(object?, CellError?, string)> Stored(string path)
    {
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        List<(object?, CellError?, string)> cells = [];
        while (reader.Read())
        {
            cells.AddRange(Enumerable.Range(0, 4).Select(column =>
                (Value(reader.GetValue(column)), reader.GetCellError(column), reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) is [_, ..] format ? format : "General")));
        }

        return cells;
    }
}
