using System.Globalization;
using System.Text.Json;
using Tables.Reference;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>Which order the tool takes, and what it says of dependent errors.</summary>
public sealed class SeriesTests
{
    private const int N = 80;

    private static readonly double[] Drifting = Simulated.Series(N, 0.8, 0, new Random(1)).Y;

    [Theory]
    [InlineData("Year", "", "dependence")]
    [InlineData("t", "", "dependence")]
    [InlineData("when", "", null)]
    [InlineData("when", "--order when", "dependence")]
    [InlineData("year", "--order none", null)]
    [InlineData("year", "--order file", null)]
    public void OnlyAnOrderThatMeansSomethingIsTaken(string heading, string option, string? fault) =>
        Assert.Equal(fault, Fault(Shuffled(heading, row => 1900 + row), option));

    [Fact]
    public void AColumnOfDatesIsAnOrderUnderAnyHeading()
    {
        string file = Shuffled("sampled", row => new DateOnly(2020, 1, 1).AddDays(3 * row).ToString("dd/MM/yyyy", CultureInfo.InvariantCulture));
        Has(Pipe(file, "diagnose - --formula y~x").Prose, "the errors are not independent", "'sampled' orders the rows", "The standard errors are too small");
    }

    [Fact]
    public void AFileSortedByItsResponseIsNoSeries()
    {
        string file = Csv("x,time", Drifting.Order().Select((y, row) => new object[] { Math.Sin(row * row), y }));
        Has(Pipe(file, "diagnose - --formula time~x").Prose, "Independence was not checked; for rows in time order, give --order.");
        Has(Pipe(file, "diagnose - --formula time~x --statistics durbin-watson").Prose, "no outlier was found", "taken as they stand in the file");
    }

    [Theory]
    [InlineData("when", null)]
    [InlineData("t", "dependence")]
    public void TheStudentizedResidualOfAnAugmentedFileIsNoTime(string heading, string? fault)
    {
        using Scratch scratch = new();
        Pipe(Shuffled(heading, row => row), "diagnose - --formula y~x --statistics t --augment", scratch["more.csv"]);
        Assert.Equal(fault, Fault(File.ReadAllText(scratch["more.csv"]), ""));
    }

    [Fact]
    public void TimesThatRepeatAreNoOrder()
    {
        string file = Shuffled("year", row => 1900 + (row / 2));
        Assert.Null(Fault(file, ""));
        Pipe(file, "diagnose - --formula y~x --order year").IsRefusal("have the same value in the column 'year'");
        Pipe(Shuffled("year", row => row == 5 ? "" : row), "diagnose - --formula y~x --order year").IsRefusal("has no number or date");
    }

    [Fact]
    public void TheReportShowsTheResidualsInThatOrder()
    {
        using PdfDocument report = PdfDocument.Open(Pipe(Shuffled("year", row => row), "diagnose - --formula y~x --statistics t --format pdf").Bytes);
        Has(string.Join(' ', report.GetPage(1).GetWords()), "place in the order of year");
    }

    [RFact("lmtest")]
    public void DurbinWatsonIsThatOfLmtest()
    {
        using Scratch scratch = new();
        string file = Csv("x,g,y", Enumerable.Range(0, 40).Select(row => new object[] { Math.Cos(row * row), $"level {row % 3}", Drifting[2 * row] }));
        File.WriteAllText(scratch["data.csv"], file);
        string code = "found <- lmtest::dwtest(y ~ x + g, data = read.csv(commandArgs(TRUE)), iterations = 100); cat(sprintf('%.15g', c(found$statistic, found$p.value)))";
        double[] theirs = [.. Programs.Run("Rscript", "-e", code, scratch["data.csv"]).Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        JsonElement ours = JsonElement.Parse(Pipe(file, "diagnose - --formula y~x+g --statistics durbin-watson --format json").Text).GetProperty("tests");
        Near(theirs[0], ours[0].GetProperty("statistic").GetDouble(), 1e-12);
        Near(theirs[1], ours[0].GetProperty("p_value").GetDouble(), 1e-6);
        Near(1 - theirs[1], ours[1].GetProperty("p_value").GetDouble(), 1e-6);
    }

    private static string? Fault(string file, string option) => JsonElement
        .Parse(Pipe(file, $"diagnose - --formula y~x --statistics t --format json {option}").Text).GetProperty("verdict")[0].GetProperty("model_fault").GetString();

    /// <summary>The series, with its rows out of order.</summary>
    private static string Shuffled(string heading, Func<int, object> time)
    {
        int[] rows = [.. Enumerable.Range(0, N)];
        new Random(1).Shuffle(rows);
        return Csv($"x,{heading},y", rows.Select(row => new[] { Math.Sin(row * row), time(row), Drifting[row] }));
    }
}
