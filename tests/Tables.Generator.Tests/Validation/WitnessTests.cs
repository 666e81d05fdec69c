using System.Text;

namespace Tables.Generator.Tests.Validation;

/// <summary>What follows when a table's values and its labels agree, disagree or are silent.</summary>
public class WitnessTests
{
    private const string Student = "df,0.05,0.025\n1,6.314,12.706\n2,2.920,4.303\n3,2.353,3.182\n4,2.132,2.776\n5,2.015,2.571\n6,1.943,2.447\n7,1.895,2.365\n8,1.860,2.306\n";
    private const string Correlations = "df,0.05,0.01\n1,0.997,1.000\n2,0.950,0.990\n3,0.878,0.959\n4,0.811,0.917\n5,0.754,0.875\n6,0.707,0.834\n7,0.666,0.798\n8,0.632,0.765\n";

    [Theory]
    [InlineData("Student's t\n" + Student, "both")]
    [InlineData("x = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365]\n", "values")]
    [InlineData("Student's t\ndf,0.037\n77,1.811\n", "labels")]
    public void EachCellNamesItsWitness(string text, string witness) =>
        Assert.All(Pipe(text, "validate - --format csv").Csv, cell => Assert.Equal(("ok", witness), (cell["verdict"], cell["recognised_by"])));

    [Fact]
    public void TheReportSaysInWordsWhatTheValuesAre() => Has(
        Pipe("'12.706|4.303|3.182|2.776|2.571|2.447|2.365'", "validate -").Prose,
        "Student's t, two-sided 5% (one-sided 2.5%), df 1 to 7");

    [Theory]
    [InlineData("", "")]
    [InlineData("Pearson's correlation\n", "")]
    [InlineData("Pearson's correlation\n", "--statistic student-t")]
    public void ATableInheritsNothingFromTheOneBefore(string caption, string options)
    {
        string text = $"Student's t\n{Student}\n{caption}{Correlations}";
        (Outcome outcome, string corrected) = Correct(text, options);
        Has(outcome.Prose, "PASS: 16 cells", "Not checked: 16 more numbers.");
        Assert.Equal(text, corrected);
    }

    [Theory]
    [InlineData(Correlations, "student-t", "None of the usual mistakes")]
    [InlineData(Student, "chi-squared", "the values are those of Student's t")]
    public void ATableOfAnotherStatisticFailsAndIsNotRewritten(string text, string statistic, string phrase)
    {
        (Outcome outcome, string corrected) = Correct(text, $"--statistic {statistic}");
        Assert.Equal((1, text), (outcome.Code, corrected));
        Has(outcome.Prose, phrase);
    }

    [Fact]
    public void AMisprintStandsApartFromTheCause()
    {
        string text = "Student's t, two-sided\n" + Student.Replace("2.447", "2.747");
        Outcome outcome = Pipe(text, "validate - --format csv");
        Line misprint = Assert.Single(outcome.Csv, cell => cell["cause"] == "misprint");
        Assert.Equal(("2.747", "2.447"), (misprint["given"], misprint["should_read"]));
    }

    [Theory]
    [InlineData("2.571", "2.5O8")]
    [InlineData("2.015", "2.1")]
    [InlineData("6.314", "6.341")]
    [InlineData("2.306", "23.06")]
    [InlineData("12.706", "1.2706")]
    public void OneBadCellIsFoundAndPutRight(string right, string typed)
    {
        (Outcome outcome, string corrected) = Correct(Student.Replace(right, typed), "");
        Has(outcome.Prose, "15 ok, 1 wrong");
        Assert.Equal(Student, corrected);
    }

    [Fact]
    public void TheLastRowsAreChecked()
    {
        Line[] cells = Pipe(Student + "40,1.684,2.021\n120,1.658,1.890\nz,1.645,1.960\n", "validate - --format csv").Csv;
        Assert.Equal(["40", "40", "120", "120", "inf", "inf"], cells[16..].Select(cell => cell["df"]));
        Assert.Equal("1.980", Assert.Single(cells, cell => cell["verdict"] != "ok")["should_read"]);
    }

    [Fact]
    public void ACellThatOnlyItsValuePlacesIsCountedApart()
    {
        Line[] cells = Pipe("t = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.021]", "validate - --format csv").Csv;
        Assert.Equal("40", Assert.Single(cells, cell => cell["placed_by_own_value"] == "1")["df"]);
    }

    [Fact]
    public void TheHeadlineCountsWhatWasNotChecked()
    {
        string text = Student + "\nk,a,b\n1,7.31,0.52\n2,1.08,9.47\n3,4.66,3.19\n4,8.25,0.73\n";
        Outcome outcome = Pipe(text, "validate -");
        Has(outcome.Prose, "16 ok, 0 wrong. Not checked: 8 more numbers.");
        Assert.Equal(1, Pipe(text, "validate - --strict").Code);
        Assert.Equal(0, Pipe(Student, "validate - --strict").Code);
    }

    [Theory]
    [InlineData("student-t --df 1..12 --alpha 0.05,0.01")]
    [InlineData("hadi --n 13..24 --p 1..2")]
    public void APdfIsRead(string question)
    {
        using Scratch scratch = new();
        Run($"table {question} --out", scratch["table.pdf"]);
        Has(Run("validate", scratch["table.pdf"]).Prose, "PASS: 24 cells");
        Run("validate", scratch["table.pdf"], "--corrected", scratch["mended.pdf"]).IsRefusal("a PDF cannot be corrected");
    }

    [Fact]
    public void ACopyOfThePapersTableIsNamedAsOne()
    {
        string values = string.Join(", ", Run("table hadi --method paper-formula --n 13..40 --p 2 --format csv").Csv.Select(cell => FormattableString.Invariant($"{cell.Number("value"):F4}")));
        Has(Pipe($"[{values}]", "validate -").Prose, "PASS", "the papers' recipe");
        Assert.Equal(1, Pipe($"[{values}]", "validate - --method exact").Code);
    }

    private static (Outcome Outcome, string Corrected) Correct(string text, string options)
    {
        using Scratch scratch = new();
        Outcome outcome = Pipe(text, $"validate - {options} --corrected", scratch["copy"]);
        Assert.True(outcome.Code < 2, outcome.Error);
        return (outcome, Encoding.UTF8.GetString(File.ReadAllBytes(scratch["copy"])));
    }
}
