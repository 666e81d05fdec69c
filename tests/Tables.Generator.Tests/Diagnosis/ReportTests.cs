using System.Xml.Linq;
using ClosedXML.Excel;
using MathNet.Numerics.Distributions;
using OxyPlot;
using OxyPlot.Series;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Diagnosis;
using Tables.Diagnosis.Figures;
using Tables.Documents;
using Tables.Documents.Charts;
using Tables.Generator.Appendix;
using Tables.Generator.Tests.Documents;
using Tables.Publishing.Pdf;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;
using UglyToad.PdfPig;

namespace Tables.Generator.Tests.Diagnosis;

public class ReportTests
{
    [Theory]
    [InlineData("")]
    [InlineData("--familywise")]
    public void FlagsAndPValuesAreThoseOfTheOtherCommands(string scope)
    {
        Line[] lines = Run($"diagnose --response yield --method exact --format csv {scope}", Example).Csv;
        Assert.All(Results.FirstEleven, measure => Assert.All(lines, line => Assert.Equal(line.Number($"{measure.Name}_p") < 0.05 ? "1" : "0", line[$"{measure.Name}_flag"])));
        Assert.All(Results.FirstEleven.SkipLast(1), measure =>
            Near(Run($"pvalue {measure.Name} {lines[28][measure.Name]} --n 40 --p 3 --format csv {scope}").Csv[0].Number("pvalue"), lines[28].Number($"{measure.Name}_p"), 1e-12));
    }

    [Fact]
    public void TheTerminalShowsTheFitTheFlagsAndTheApproaches()
    {
        string text = Run("diagnose --response yield --predictors rainfall,nitrogen,age --nested", Example).Prose;
        Has(text, "n = 40, p = 3", "The method is design", "by chance alone", "flagged by 29 plot 29", "Hadi's mean + 4 sd", "Weisberg's t test", "control limit", "printed recipe", "first 2 (p = 2)", "R² without them");
        Assert.DoesNotContain("delet", text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void AReportKeepsTheUsersTextAsText()
    {
        using Scratch scratch = new();
        string data = File.ReadAllText(Example).Replace("plot 29", "=1+1 <b>").Replace("plot 17", "_x0041_").Replace("age", "a_{x}");
        Outcome outcome = Pipe(data, "diagnose - --response yield --format csv --report", scratch.Folder);
        Assert.Equal("'=1+1 <b>", outcome.Csv[28]["label"]);
        Assert.Equal(2 + 11 + 4 + 2 + 6, Directory.GetFiles(scratch.Folder, "*.svg").Length);
        Has(XDocument.Load(scratch["residual-plus-component-3.svg"]).Root?.Value ?? "", "=1+1 <b>", "a_{x}");
        FormatTests.AssertValidWorkbook(File.ReadAllBytes(scratch["report.xlsx"]));
        using XLWorkbook workbook = new(scratch["report.xlsx"]);
        Assert.Superset(new HashSet<string> { "=1+1 <b>", "_x0041_" }, workbook.Worksheet("flagged rows").CellsUsed().Select(cell => cell.GetString()).ToHashSet());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        using PdfDocument pdf = PdfDocument.Open(scratch["report.pdf"]);
        Has(string.Concat(pdf.GetPages().Select(page => page.Text)), "=1+1 <b>", "Evidence plot", "potential-residual", "Added-variable plot for a_{x}");
        FormatTests.AssertNothingIsClipped(pdf);
    }

    [Fact]
    public void TheInputIsNeverOverwritten() => Run("diagnose --response yield --out", Example, Example).IsRefusal("overwrite the input");

    [Theory]
    [InlineData("exact")]
    [InlineData("design")]
    public void InterpolatedPValuesKeepTheirBound(string method)
    {
        Findings findings = Large(60_000, Domain.Method(method, ""));
        Assert.All(findings.Screens.Where(screen => screen.Band is not null), screen =>
        {
            var law = Calculator.Law(screen.Cell, screen.Design);
            int[] rows = screen.Measure == Measure.Cdr ? [.. screen.Flagged.Take(40)] : [.. Enumerable.Range(0, 500), .. screen.Flagged.Take(200)];
            Assert.All(rows, row => Near(law.Probability(screen.Cell.Tail, Math.Abs(screen.Value(row))), screen.Probability(row, screen.Value(row)), TailTable.Bound));
        });
    }

    [Theory]
    [InlineData(300)]
    [InlineData(15_000)]
    public void PlotsDrawTheCutOffsUsedAndStaySmallAndLegible(int n)
    {
        Findings findings = Large(n, Method.Design);
        foreach (Figure figure in Plots.Of(findings).Concat(VerdictPlots.First(findings).Concat(VerdictPlots.Others(findings))).OfType<Figure>())
        {
            PlotModel model = figure.Plot();
            using MemoryStream svg = new();
            SvgCanvas.Write(figure with { Plot = () => model }, svg);
            Assert.InRange(svg.Length, 1000, 500_000);
            List<OxyRect> labels = model.Annotations.OfType<Scatter>().Single().LabelBoxes;
            Assert.DoesNotContain(labels, a => labels.Count(b => a.Intersect(b) is { Width: > 0, Height: > 0 }) > 1);
            if (figure.Name == "index-covratio")
            {
                Assert.NotEmpty(labels);
                Assert.Equal([findings[Measure.CovRatio]!.Band?.Lower, findings[Measure.CovRatio]!.Band?.Upper], model.Series.OfType<LineSeries>().Select(line => (double?)line.Points[0].Y));
            }
        }
    }

    private static Findings Large(int n, Method method)
    {
        Random random = new(n);
        double[] Draw() => [.. Normal.Samples(random, 0, 1).Take(n)];
        double[] x = Draw(), y = [.. Draw().Zip(x, (a, b) => a + b)];
        Term[] terms = [new("one", 0, [.. x.Select(_ => 1.0)]), new("x", 1, x), new("z", 2, Array.ConvertAll(Draw(), Math.Exp))];
        return new Findings(new Influence(new Tables.Diagnosis.Modelling.Model("y", y, terms, null, [.. Enumerable.Range(1, n)], null).Fit()), new Criteria(method, 0.05, false), new Workers(2));
    }
}
