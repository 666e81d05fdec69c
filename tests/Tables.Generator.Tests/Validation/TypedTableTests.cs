using System.Globalization;

namespace Tables.Generator.Tests.Validation;

/// <summary>Tables as people type them, and numbers that only look like them.</summary>
public class TypedTableTests
{
    public static TheoryData<string> Tables => [.. Listed("typed").Concat(Listed("reported")).Select(each => each.Path)];

    public static TheoryData<string> LookAlikes => [.. Directory.GetFiles(Case("typed/look-alikes")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Tables))]
    public void ItsMisprintsAreFoundAndNothingElseIsChanged(string path)
    {
        (string folder, string name) = (path.Split('/')[0], path.Split('/')[1]);
        Line expected = Listed(folder).Single(each => each.Path == path).Line;
        using Scratch scratch = new();
        Outcome outcome = Run($"validate {expected["options"]} --format csv", Case(path), "--corrected", scratch[name]);

        string right = Case($"{folder}/right/{name}");
        Assert.Equal(File.ReadAllBytes(File.Exists(right) ? right : Case(path)), File.ReadAllBytes(scratch[name]));
        if (expected["wrong"] != "any")
        {
            IEnumerable<double> wrong = expected["wrong"].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => double.Parse(text, CultureInfo.InvariantCulture));
            Assert.Equal(wrong.Order(), outcome.Csv.Where(cell => cell["verdict"] == "mismatch").Select(cell => cell.Number("given")).Order());
            Assert.InRange(outcome.Csv.Count(cell => cell["verdict"] == "ok"), expected.Number("least_ok"), double.MaxValue);
        }
    }

    [Theory]
    [MemberData(nameof(LookAlikes))]
    public void ALookAlikeIsNoTable(string name) => Assert.Equal(2, Run("validate", Case($"typed/look-alikes/{name}")).Code);

    [Theory]
    [InlineData("questions/column-at-another-level.c", "", 1, "Cause: a column at another level.", "holds the values for two-sided 0.2%")]
    [InlineData("questions/row-repeated.csv", "", 1, "Cause: a repeated row.", "the row for df 8 holds the values for df 9")]
    [InlineData("questions/transposed.c", "", 0, "the first index (down) is df2, the degrees of freedom of the denominator")]
    [InlineData("questions/transposed.c", "--axes df2,df", 0, "16 ok")]
    [InlineData("questions/transposed.c", "--axes df,df2", 1, "F's two df swapped")]
    [InlineData("questions/stray-mark.txt", "", 0, "14 ok")]
    [InlineData("questions/mandel-h-and-k.txt", "", 0, "48 ok", "Mandel's h", "Mandel's k")]
    [InlineData("questions/second-sheet.xlsx", "", 1, "287 ok, 1 wrong", "alpha 0.01!D12")]
    [InlineData("reported/misprinted-key.txt", "", 1, "a misprinted key")]
    public void TheReportSaysWhatItIs(string file, string options, int code, params string[] phrases)
    {
        Outcome outcome = Run($"validate {options}", Case(file));
        Has(outcome.Prose, phrases);
        Assert.Equal(code, outcome.Code);
    }

    [Theory]
    [InlineData("column-at-another-level.c", "")]
    [InlineData("row-repeated.csv", "")]
    [InlineData("transposed.c", "--axes df,df2")]
    public void WhatIsRightForAnotherQuestionIsLeftWithTheReason(string name, string options)
    {
        using Scratch scratch = new();
        Outcome outcome = Run($"validate {options}", Case($"questions/{name}"), "--corrected", scratch[name]);
        Assert.Equal(File.ReadAllBytes(Case($"questions/{name}")), File.ReadAllBytes(scratch[name]));
        Has(outcome.Error, "Left as written", "that is no misprint");
    }

    private static IEnumerable<(string Path, Line Line)> Listed(string folder) =>
        Line.Parse(File.ReadAllText(Case($"{folder}/cases.csv"))).Select(line => ($"{folder}/{line["file"]}", line));
}
