using System.Globalization;

namespace Tables.Generator.Tests.Validation;

/// <summary>A number must not be called wrong, or changed, because its size was guessed.</summary>
public sealed class SizeTests : IDisposable
{
    private const string Top = "12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.160, 2.145";
    private const string Rest = "2.120, 2.110, 2.101, 2.093, 2.086, 2.080, 2.074, 2.069, 2.064, 2.060, 2.056, 2.052, 2.048, 2.045, 2.042";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("12,15,20,24,30,40,60,80,120", 270)]
    [InlineData("10,12,15,20,30,50,75,100,200,500", 300)]
    [InlineData("1,2,3,4,5,6,8,12,24,35,45", 330)]
    [InlineData("1,2,3,4,5,6,8,12,24,85", 300)]
    [InlineData("1,2,3,4,5,6,8,12,24,87", 300, "df2,1,2,3,4,5,6,8,12,24,87\n")]
    public void AColumnIsNotTakenForASizeNearIts(string sizes, int leastChecked, string heading = "")
    {
        Line[] cells = Pipe(heading + Rows($"f --df {sizes} --df2 1..30", "df2", decimals: 2), "validate - --format csv").Csv;
        Assert.DoesNotContain(cells, cell => cell["verdict"] == "mismatch");
        Assert.InRange(cells.Count(cell => cell["verdict"] == "ok"), leastChecked, 330);
    }

    [Fact]
    public void AMisprintedHeadingFails()
    {
        string rows = Rows("f --df 1..5 --df2 1..20", "df2", decimals: 2);
        Assert.Equal(0, Pipe($"F distribution, alpha = 0.05\ndf2,1,2,3,4,5\n{rows}", "validate -").Code);
        Has(Pipe($"F distribution, alpha = 0.05\ndf2,1,2,3,4,6\n{rows}", "validate -").Prose, "FAIL", "a column for another question");
    }

    [Theory]
    [InlineData($"[{Top}, {Rest}]", "df 1 to 14 and 16 to 30")]
    [InlineData($"[{Top}, 2,131, {Rest}]", "Not checked: 2 more numbers")]
    [InlineData($"[{Top}, 2.131, 2.131, {Rest}]", "df 1 to 15")]
    [InlineData($"[{Top}, 2.131, {Rest}, 2.021, 2.000, 1.890, 1.960]", "Not checked: 1 more number")]
    [InlineData("{1: 12.706, 2: 4.303, 3: 3.182, 4: 2.776, 5: 2.571, 10: 2.228, 40: 2.021, 80: 2.000, 120: 1.980}", "FAIL")]
    public void AListWithASizeInDoubtIsLeftAsItIs(string text, string phrase)
    {
        Has(Pipe(text, "validate - --corrected", scratch["copy"]).Prose, "Student's t", phrase);
        Assert.Equal(text, File.ReadAllText(scratch["copy"]));
    }

    [SharedFact]
    public void AListOfOneCellToALineHasNoFalseMisprints()
    {
        double[] Wrong(string name) => [.. Run("validate --format csv", Path.Combine(Shared, "tables", name)).Csv
            .Where(cell => cell["verdict"] == "mismatch")
            .Select(cell => cell.Number("given"))];
        Assert.Equal([7.01], Wrong("studentized-range-statsmodels.csv"));
        Assert.DoesNotContain(3.144, Wrong("grubbs-beck-1972-one-sided.csv"));
        Assert.DoesNotContain(0.05, Wrong("cochran-lubchenko.csv"));
    }

    [Fact]
    public void MandelsTableAtHalfAPerCentIsRecognised() =>
        Has(Pipe(Rows("mandel-k --n 3..30 --df 1..4 --alpha 0.005", "n", decimals: 2), "validate -").Prose, "PASS: 112 cells", "Mandel's k, upper 0.5%");

    /// <summary>A table's rows with their keys, and no heading.</summary>
    private static string Rows(string question, string key, int decimals) => string.Concat(
        from cell in Run($"table {question} --format csv").Csv
        group cell.Number("value").ToString($"F{decimals}", CultureInfo.InvariantCulture) by cell[key] into row
        select $"{row.Key},{string.Join(',', row)}\n");
}
