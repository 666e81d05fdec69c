using System.Text.Json;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>How the tool shows the notable rows, and what its short text holds.</summary>
public sealed class NotableTextTests
{
    private static readonly string Example = Path.Combine(Root, "examples/orchards.csv");

    // The last row is far out and on the line.
    private static readonly string Island = Csv(
        "name,x,y",
        Enumerable.Range(1, 20).Select(row => row < 20 ? [$"isle {row}", row * 1.5, (3 * row) + Math.Sin(row * row)] : new object[] { "Great", 150, 300 }));

    [Fact]
    public void TheDefaultTextIsShortAndDetailsGivesTheRest()
    {
        Outcome brief = Run("diagnose", Example, "--formula", "yield ~ rainfall + nitrogen + age");
        Assert.InRange(brief.Text.Count('\n'), 25, 40);
        Has(brief.Prose, "Verdict", "row 29 (plot 29): yield is 29", "Coefficients", "Hadi's H²", "WK²", "beyond ±1.947", "below 0.8871", "Cook's distance");
        Assert.DoesNotContain("covratio", brief.Text, StringComparison.Ordinal);
        Has(Run("diagnose --details --response yield", Example).Prose, "covratio", "dfbetas_age", "Flagged rows", "The test is a forward search");
    }

    [Fact]
    public void AFarRowThatIsNoOutlierIsShownAndNeverSaidToFit()
    {
        string text = Pipe(Island, "diagnose - --response y --details").Prose;
        Has(text, "no outlier was found", "row 20 (Great): x is 150, and the others run from 1.5 to 28.5.", "Being notable does not make a row an outlier");
        Assert.DoesNotContain("they fit", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("y ~ poly(x, 2)")]
    [InlineData("y ~ I(x^2) + x")]
    public void APolynomialsFarValueIsThatOfItsVariable(string formula) =>
        Assert.Matches(@"\(Great\): (x is 150, .* 1\.5 to 28\.5|I\(x\^2\) is 22500)", Pipe(Island, "diagnose - --formula", formula).Prose);

    [Fact]
    public void TheTextCountsWhatJsonLists()
    {
        string file = Csv("x,y", Enumerable.Range(0, 2000).Select(row => new object[] { Math.Cos(row), Math.Sin(row * row) + (row < 12 ? 10 + row : 0) }));
        Has(Pipe(file, "diagnose - --response y").Prose, "row 12: y is", "7 more: rows", "--format json lists them all");
        JsonElement[] notable = [.. JsonElement.Parse(Pipe(file, "diagnose - --response y --format json").Text).GetProperty("notable").EnumerateArray()];
        Assert.Equal(
            Enumerable.Range(1, 12),
            notable.Where(fact => fact.GetProperty("reason").GetString() == "large residual").Select(fact => fact.GetProperty("row").GetInt32()).Order());
    }

    [Fact]
    public void TheFirstPagesPictureMarksThem()
    {
        using PdfDocument report = PdfDocument.Open(Pipe(Island, "diagnose - --response y --format pdf --statistics t").Bytes);
        string[] words = [.. report.GetPage(1).GetWords().Select(word => word.Text)];
        Has(string.Join(' ', words), "notable (1)");
        Assert.Contains("Great", words);
    }
}
