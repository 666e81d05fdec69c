using System.Globalization;
using ClosedXML.Excel;
using Tables.Generator.Tests.Documents;
using Tables.Reference;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Commands;

public sealed class MainJob : IDisposable
{
    public MainJob() => Assert.Equal(0, Run("--threads 3 --out", Scratch.Folder).Code);

    internal Scratch Scratch { get; } = new();

    public void Dispose() => Scratch.Dispose();
}

public class GenerateTests(MainJob job) : IClassFixture<MainJob>
{
    private static readonly string[] Printed = ["hadi-1", "hadi-2", "hadi-3", "welsch-kuh-1", "welsch-kuh-2", "welsch-kuh-3", "residual-1", "residual-2", "residual-3", "residual-4"];
    private static readonly string[] CutOffFiles = ["corrected", "dfbetas", "mahalanobis", "grubbs", "familywise"];

    [Fact]
    public void TheCommittedOutputAgreesWithTheCode()
    {
        string committed = Path.Combine(Root, "output");
        Assert.Equal(Directory.GetFiles(job.Scratch.Folder).Select(Path.GetFileName).Order(), Directory.GetFiles(committed).Select(Path.GetFileName).Order());
        foreach (string file in Directory.GetFiles(committed, "*.csv"))
        {
            // The last bits differ between processors, and a rate next to the end of a range magnifies them.
            string[][] then = [.. File.ReadLines(file).Select(line => line.Split(','))], now = [.. File.ReadLines(job.Scratch[Path.GetFileName(file)]).Select(line => line.Split(','))];
            Assert.Equal(then.Select(row => row.Length), now.Select(row => row.Length));
            foreach ((string[] old, string[] fresh) in then.Zip(now))
            {
                foreach (int i in Enumerable.Range(0, old.Length).Where(i => old[i] != fresh[i]))
                {
                    Near(double.Parse(old[i], CultureInfo.InvariantCulture), double.Parse(fresh[i], CultureInfo.InvariantCulture), old[0] == "cdr" || then[0][i] == "printed_size" ? 1e-7 : 1e-11);
                }
            }
        }
    }

    [Fact]
    public void AllButFortyTwoCellsAreReproduced()
    {
        Assert.Equal(2607, Printed.Sum(name => Read(name).Length));
        Assert.Equal([31, 0, 0, 2, 0, 9, 0, 0, 0, 0], Printed.Select(name => Read(name).Count(line => !line["status"].StartsWith("agrees", StringComparison.Ordinal))));
        Assert.Equal(9, Read("hadi-1").Count(line => line["status"] == "has no finite value" && line["reproduced"] == "inf"));
        Assert.Equal(44, Read("worked-examples").Length);
        Has(File.ReadAllText(job.Scratch["errata.md"]), "2,565", "102 cells exceed", "148 cells exceed", "22 cells differ", "9 cells have lost", "Jayakumar");
    }

    [Fact]
    public void ACellHoldsItsCorrectionsAndItsTrueRate()
    {
        Line cell = Read("hadi-2").Single(line => (line["n"], line["p"]) == ("30", "5"));
        double Reference(string method) => ReferenceData.Points("grid.csv").Single(point => point is { Statistic: "hadi", N: 30, P: 5, Probability: 0.05 } && point.Method == method).X;
        Near(Reference("exact"), cell.Number("exact"), 1e-12);
        Near(Reference("paper-density"), cell.Number("paper_density"), 1e-12);
        Assert.Equal(0.41, cell.Number("printed_size"), 0.005);
        Near(2.5758293035489004, Read("residual-2")[^1].Number("reproduced"), 1e-14);
    }

    [Fact]
    public void RulesOfThumbHaveTheRatesThatSimulationFinds() => Assert.All(Read("rules-of-thumb").Where(line => (line["n"], line["p"]) == ("15", "3")), rule =>
    {
        Line[] runs = [.. new[] { rule["lower"], rule["upper"] }.Where(cut => cut.Length > 0).Select(cut => Run($"simulate {rule["statistic"]} --n 15 --p 3 --reps 5000 --cutoff {cut} --format csv").Csv.Single())];
        Assert.Equal(rule.Number("rate"), runs.Sum(run => run.Number("rate")), 4 * runs.Sum(run => run.Number("se")));
    });

    [Fact]
    public void TheBytesDoNotDependOnTheTimeOrTheThreads()
    {
        using Scratch again = new();
        Assert.Equal(0, Run("generate --threads 1 --out", again.Folder).Code);
        Assert.All(Directory.GetFiles(again.Folder), file => Assert.True(File.ReadAllBytes(file).AsSpan().SequenceEqual(File.ReadAllBytes(job.Scratch[Path.GetFileName(file)]))));
    }

    [Fact]
    public void TheAppendixHasItsPartsInOrderAndStaysOnThePage()
    {
        using PdfDocument pdf = PdfDocument.Open(job.Scratch["appendix.pdf"]);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        Assert.Equal(["What these tables are", "Corrected tables", "Is the most extreme row too extreme?", "The printed tables, reproduced and corrected", "Figures", "Errata", "The classic tables", "References"], bookmarks.Roots.Select(root => root.Title));
        Has(pdf.GetPage(1).Text, "does not count the intercept", "H²", "α", "1.3950");
        FormatTests.AssertNothingIsClipped(pdf);
        Has(string.Concat(pdf.GetPages().Select(page => page.Text)), "Muller and M. Chen Mok", "Grubbs and G. Beck", "could not be confirmed");
        Assert.DoesNotContain(bookmarks.GetNodes(), node => Printed.Any(node.Title.Contains));
    }

    [Fact]
    public void ATableThatFitsOnAPageIsWholeUnderARunningHead()
    {
        using PdfDocument pdf = PdfDocument.Open(job.Scratch["appendix.pdf"]);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        string Above(int number, double depth)
        {
            var page = pdf.GetPage(number);
            return string.Concat(page.Letters.Where(letter => letter.StartBaseLine.Y > page.Height - depth).Select(letter => letter.Value));
        }

        Assert.All(bookmarks.Roots.Skip(1).Cast<UglyToad.PdfPig.Outline.DocumentBookmarkNode>(), part => Has(Above(part.PageNumber, 85), part.Title));
        var cook = bookmarks.GetNodes().Cast<UglyToad.PdfPig.Outline.DocumentBookmarkNode>().First(node => node.Title.Contains("Cook's distance", StringComparison.Ordinal));
        Assert.Equal("Cook's distance", Above(cook.PageNumber, 56));

        // Only these are wider or longer than a page.
        string[] continued = [.. pdf.GetPages().SelectMany(page => page.Text.Split("(continued). ").Skip(1))];
        Assert.All(continued, text => Assert.Matches("^(Critical values of (the covariance ratio|Grubbs' ...-sided)|True false-alarm rates|Table . of the)", text));
    }

    [Fact]
    public void EveryValueStandsNearestToItsOwnHeading()
    {
        using PdfDocument pdf = PdfDocument.Open(job.Scratch["appendix.pdf"]);
        var words = pdf.GetPages().Single(page => page.Text.Contains("65087", StringComparison.Ordinal) && !page.Text.Contains("printed", StringComparison.Ordinal)).GetWords().ToArray();
        double[] headings = [.. words.Where(word => word.Text == "p" && word.BoundingBox.Top > 700).Select(word => word.BoundingBox.Left + 10)];
        Assert.Equal(10, headings.Length);
        foreach (Line line in Read("corrected").Where(line => (line["statistic"], line["alpha"]) == ("wk2", "0.01") && line.Number("value") is > 1000 and < 99_999))
        {
            string digits = Math.Floor(line.Number("value") / 100).ToString(CultureInfo.InvariantCulture);
            double middle = words.Single(word => word.Text.StartsWith(digits, StringComparison.Ordinal) && Math.Abs(double.Parse(word.Text, CultureInfo.InvariantCulture) - line.Number("value")) < 0.6).BoundingBox.Centroid.X;
            Assert.Equal(line.Number("p") - 1, Array.IndexOf(headings, headings.MinBy(heading => Math.Abs(heading - middle))));
        }
    }

    [Fact]
    public void TheWorkbookIsValidAndHoldsTheSameNumbers()
    {
        FormatTests.AssertValidWorkbook(File.ReadAllBytes(job.Scratch["tables.xlsx"]));
        using XLWorkbook workbook = new(job.Scratch["tables.xlsx"]);
        Line[] corrected = [.. CutOffFiles.SelectMany(Read)];
        Assert.Equal(corrected.Select(line => line.Number("value")), workbook.Worksheet("Data").Column(7).CellsUsed().Skip(1).Select(cell => cell.GetDouble()));
        HashSet<double> numbers = [.. workbook.Worksheet("hadi-2").CellsUsed(cell => cell.Value.IsNumber).Select(cell => cell.GetDouble())];
        Assert.All(Read("hadi-2"), line => Assert.Superset(new HashSet<double> { line.Number("printed"), line.Number("reproduced"), line.Number("exact") }, numbers));
        Assert.Equal(workbook.Worksheets.Count - 1, workbook.Worksheet("Contents").Hyperlinks.Count());
        Assert.Equal(corrected.First(line => line["n"] == "30").Number("value"), workbook.Worksheet("Look-up").Cell("B9").CachedValue.GetNumber());
    }

    [Theory]
    [InlineData("t", "sample", 30, 0, "table t --n 30 --p 0 --familywise")]
    [InlineData("t", "row", 30, 2, "table t --n 30 --p 2")]
    [InlineData("grubbs", "row", 147, 0, "table grubbs --n 147")]
    [InlineData("dfbetas", "row", 30, 5, "table dfbetas --n 30 --p 5")]
    [InlineData("cdr", "row", 30, 5, "table cdr --n 30 --p 5 --r2 0.25")]
    public void TheLookUpSheetTellsARowFromTheSample(string statistic, string scope, int n, int p, string command)
    {
        using XLWorkbook workbook = new(job.Scratch["tables.xlsx"]);
        IXLWorksheet form = workbook.Worksheet("Look-up");
        (form.Cell("B3").Value, form.Cell("B5").Value, form.Cell("B6").Value, form.Cell("B8").Value) = (statistic, n, p, scope);
        form.RecalculateAllFormulas();
        Assert.Equal(Run(command, "--format", "csv").Csv[^1].Number("value"), form.Cell("B9").Value);
    }

    [SharedFact]
    public void GrubbsAndBecksTableIsWithinAThousandthOfOurs()
    {
        var ours = Read("grubbs").Where(line => line["statistic"] == "grubbs-one-sided").ToDictionary(line => (line["n"], line["alpha"]), line => line.Number("value"));
        Line[] Theirs(string file) => Line.Parse(File.ReadAllText(Path.Combine(Shared, "tables", file)));
        Line[] cells = [.. Theirs("grubbs-beck-1972-one-sided.csv"), .. Theirs("bulletin-17b-kn.csv").Where(line => line.Number("n") <= 147)];
        Assert.Equal(538, cells.Length);
        Assert.All(cells, line => Assert.Equal(line.Number("value"), Math.Round(ours[(line["n"], line["alpha"])], 3), 0.00101));
    }

    [Theory]
    [InlineData("grubbs.csv")]
    [InlineData("cochran.csv")]
    [InlineData("durbin-watson.csv")]
    [InlineData("grubbs-pair.csv")]
    [InlineData("familywise.csv")]
    [InlineData("mahalanobis.csv")]
    [InlineData("test-vectors.csv")]
    [InlineData("control-limits.csv")]
    public void ItsTablesValidate(string file) => Has(Run("validate", job.Scratch[file]).Text, "PASS");

    private Line[] Read(string name) => Line.Parse(File.ReadAllText(job.Scratch[name + ".csv"]));
}
