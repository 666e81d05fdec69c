using ClosedXML.Excel;
using static Tables.Generator.Tests.Input.Twelve;

namespace Tables.Generator.Tests.Input;

/// <summary>A sheet is read as its user sees it, or the difference is said.</summary>
public class WorkbookTests
{
    [Theory]
    [InlineData("[h]:mm:ss", false)]
    [InlineData("[h]:mm:ss", true)]
    [InlineData("h:mm", false)]
    [InlineData("h:mm", true)]
    [InlineData("mm:ss", true)]
    public void TimesAreExactInEitherDateSystem(string format, bool countsFrom1904)
    {
        double[] seconds = [.. Enumerable.Range(0, 600).Select(minute => 60.0 * minute), 534, 90_000, 70 * 86_400, -3600, -100_000];
        byte[] file = Workbook(sheet =>
        {
            sheet.Workbook.Use1904DateSystem = countsFrom1904;
            sheet.Clear();
            sheet.Cell("A1").InsertData(seconds.Select((time, i) => new object[] { time / 86_400, i * i % 7 }).Prepend(["x", "y"]));
            sheet.Column(1).Style.NumberFormat.Format = format;
        });
        Assert.Equal(seconds, Stages.Model(file).Terms[1].Values);
    }

    [Fact]
    public void HiddenRowsAndColumnsAreUsedWithAWarning()
    {
        byte[] file = Workbook(sheet =>
        {
            sheet.Rows(4, 5).Hide();
            sheet.Column(3).Hide();
        });
        Outcome outcome = Diagnose(file);
        Assert.Equal(Right, outcome.Fit);
        Has(outcome.Error, "2 hidden or filtered rows", "--exclude 3,4", "the column 'z' is hidden");
        Assert.DoesNotContain("hidden", Diagnose(file, "--exclude 3,4 --predictors x").Error + Diagnose(Workbook(_ => { })).Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("C5")]
    [InlineData("C2:C13")]
    public void AFormulaWithNoSavedResultIsNoMissingValue(string cells)
    {
        byte[] file = Workbook(sheet => sheet.Range(cells).FormulaA1 = "1+2");
        Diagnose(file).IsRefusal($"!{cells[..2]}: the column 'z' holds a formula with no saved result");
        Has(Diagnose(file, "--predictors x").Fit, "n=12");
    }

    private static Outcome Diagnose(byte[] file, string options = "") => Pipe(file, $"diagnose - --response y --format json {options}");

    private static byte[] Workbook(Action<IXLWorksheet> change)
    {
        using XLWorkbook workbook = new();
        IXLWorksheet sheet = workbook.AddWorksheet();
        Line[] rows = Line.Parse(Clean);
        sheet.Cell("A1").InsertData(rows.Select(row => new object[] { row["name"], row.Number("x"), row.Number("z"), row.Number("y") }).Prepend(rows[0].Names));
        change(sheet);
        using MemoryStream stream = new();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }
}
