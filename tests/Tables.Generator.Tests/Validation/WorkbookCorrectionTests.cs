using ClosedXML.Excel;

namespace Tables.Generator.Tests.Validation;

public sealed class WorkbookCorrectionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ProgramFact("soffice")]
    public void AFormulaThatDependsOnACorrectedCellShowsItsNewResult()
    {
        string Shown(string book)
        {
            string profile = $"-env:UserInstallation={new Uri(scratch["profile"])}";
            Programs.Run("soffice", profile, "--headless", "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1", "--outdir", scratch.Folder, book);
            return File.ReadAllText(scratch[$"{Path.GetFileNameWithoutExtension(book)}-use.csv"]);
        }

        Run("validate", Case("questions/dependent-formula.xlsx"), "--corrected", scratch["mended.xlsx"]);
        Has(Shown(scratch["mended.xlsx"]), "4.03");
        Assert.DoesNotContain("4.03", Shown(Case("questions/dependent-formula.xlsx")), StringComparison.Ordinal);
    }

    [Fact]
    public void ACellOfAnArrayFormulaIsNotCorrected()
    {
        Run("validate", Case("questions/array-formula.xlsx"), "--corrected", scratch["mended.xlsx"]).IsRefusal("formula");
        Assert.False(File.Exists(scratch["mended.xlsx"]));
    }

    [Fact]
    public void ALaterSheetIsCorrected()
    {
        Run("validate", Case("questions/second-sheet.xlsx"), "--corrected", scratch["mended.xlsx"]);
        using XLWorkbook mended = new(scratch["mended.xlsx"]);
        Assert.Equal(6.55, mended.Worksheet(2).Cell("D12").GetDouble());
    }

    [Fact]
    public void TextStaysText()
    {
        string[] typed = ["12.706", "4.303", "3.182", "2.776", "2.517", "2.447", "2.365", "2.306"];
        using (XLWorkbook book = new())
        {
            book.AddWorksheet().Cell("A1").InsertData(typed);
            book.SaveAs(scratch["book.xlsx"]);
        }

        Run("validate", scratch["book.xlsx"], "--corrected", scratch["mended.xlsx"]);
        using XLWorkbook mended = new(scratch["mended.xlsx"]);
        Assert.Equal("2.571", mended.Worksheet(1).Cell("A5").GetText());
    }

    [Theory]
    [InlineData("questions/second-sheet.xlsx", "mended.csv", ".xlsx")]
    [InlineData("questions/row-repeated.csv", "mended.xlsx", ".csv")]
    [InlineData("questions/row-repeated.csv", "mended.json", ".csv")]
    [InlineData("questions/transposed.c", "mended.pdf", ".c")]
    public void ANameOfAnotherFormatIsRefused(string file, string name, string extension) =>
        Run("validate", Case(file), "--corrected", scratch[name]).IsRefusal($"End the name in {extension}.");
}
