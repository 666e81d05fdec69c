using System.Globalization;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Generator.Commands;
using Tables.Generator.Hosting;
using Tables.Reference;

namespace Tables.Generator.Tests.Commands;

public class TableTests
{
    [Fact]
    public void TwoValuesAloneHaveNoCutOff() => Assert.Equal("needs n >= p + 3", Run("table hadi --n 2,3 --p 0 --format csv").Csv[0]["note"]);

    [Fact]
    public void OneCellPrintsAsOneLine()
    {
        Assert.Equal("hadi (exact), n = 30, p = 5, α = 0.05, upper tail: 1.39503\n", Run("table HADI --n 30 --p 5 --alpha 5%").Text);
        Assert.Equal("hadi (exact), n = 6, p = 1: mean 1.64127, sd infinite, upper control limit infinite\n", Run("limits hadi --n 6 --p 1").Text);
    }

    [Fact]
    public void CsvCarriesTheReferenceValues()
    {
        Line[] lines = Run("table hadi,wk2,r,v --n 3..30 --p 2..10 --alpha 0.05,0.01 --method Paper-Density --format csv").Csv;
        ReferencePoint[] points = [.. ReferenceData.Points("grid.csv").Where(point => point is { Method: "paper-density", N: <= 30, P: > 1 })];
        var found = lines.ToDictionary(line => (line["statistic"], line.Number("n"), line.Number("p"), line.Number("alpha")));
        Assert.Equal(points.Length, lines.Count(line => line["value"].Length > 0));
        Assert.All(points, point => Near(point.X, found[(point.Statistic, point.N, point.P, point.Probability)].Number("value"), 1e-12));
    }

    [Fact]
    public void ImpossibleCellsAreMarkedAndTheRestComputed()
    {
        Line[] lines = Run("table covratio --n 1002,1003,5000 --p 1000 --format csv").Csv;
        Assert.Equal(["needs n >= p + 3", "needs n >= p + 3", "beyond the range of a double", "", "", ""], lines.Select(line => line["note"]));
        Assert.Equal([true, true, true, false, false, false], lines.Select(line => line["value"].Length == 0));
        Assert.Equal([("lower", "0.025"), ("upper", "0.025")], lines[4..].Select(line => (line["tail"], line["alpha"])));
    }

    [Fact]
    public void FamilywiseDividesAlphaByNAndSaysSo()
    {
        Line line = Run("table t --n 50 --p 3 --familywise --format csv").Csv.Single();
        Assert.Equal(Run("table t --n 50 --p 3 --alpha 0.001 --format csv").Csv.Single()["value"], line["value"]);
        Assert.Equal(("0.05", "sample", "Bonferroni bound"), (line["alpha"], line["scope"], line["note"]));
    }

    [Theory]
    [InlineData("upper", 0.05)]
    [InlineData("upper", 1e-12)]
    [InlineData("lower", 1e-12)]
    [InlineData("lower", 2e-4)]
    [InlineData("upper", 0.999999)]
    public void TheRowAtInfinityIsTheLimit(string tail, double alpha)
    {
        Line[] lines = Run("table t --n 500000000,1000000000,inf --p 1 --format csv --tail", tail, "--alpha", alpha.ToString(CultureInfo.InvariantCulture)).Csv;
        Near((2 * lines[1].Number("value")) - lines[0].Number("value"), lines[2].Number("value"), 1e-11);
    }

    [Theory]
    [InlineData("hadi", "exact")]
    [InlineData("v", "paper-density")]
    [InlineData("hadi", "paper-formula")]
    [InlineData("r", "paper-formula")]
    [InlineData("covratio", "exact")]
    [InlineData("cdr --r2 0.4", "exact")]
    [InlineData("dfbetas", "exact")]
    [InlineData("mahalanobis", "exact")]
    public void ThePValueOfACutOffIsItsLevel(string statistic, string method) => Assert.All(
        Run($"table {statistic} --n 25 --p 3 --alpha 0.02 --method {method} --format csv").Csv,
        line => Near(0.02, Run($"pvalue {statistic} {line["value"]} --n 25 --p 3 --method {method} --format csv").Csv.Single().Number("pvalue"), 1e-8));

    [Fact]
    public void GrubbsStatisticIsForTheWholeSampleWithOrWithoutTheFlags()
    {
        Line line = Run("table grubbs-one-sided --n 100 --alpha 0.1 --format csv").Csv.Single();
        Near(3.017159283, line.Number("value"), 1e-8);
        Assert.Equal(("0", "sample", ""), (line["p"], line["scope"], line["note"]));
        Assert.Equal(line.Fields, Run("table grubbs-one-sided --n 100 --alpha 0.1 --p 0 --familywise --format csv").Csv.Single().Fields);
        Near(0.1, Run($"pvalue grubbs-one-sided {line["value"]} --n 100 --familywise --format csv").Csv.Single().Number("pvalue"), 1e-9);
    }

    [Fact]
    public void AMeanAloneHasTheStatisticsThatVaryThere() => Assert.Equal(
        ["v", "leverage", "cdr", "dfbetas", "mahalanobis"],
        Run($"table {string.Join(',', Measure.All.Where(measure => measure.Layout is [{ Name: "n" }, { Name: "p" }, ..]))} --n 10 --p 0 --r2 0.5 --format csv").Csv.Where(line => line["note"] == "needs p >= 1").Select(line => line["statistic"]).Distinct());

    [Theory]
    [InlineData("table cook --n 20 --p 1..3", "table cook --n 20 --p 0..2")]
    [InlineData("limits hadi --n 20 --p 3", "limits hadi --n 20 --p 2")]
    [InlineData("pvalue t 2 --n 20 --p 1", "pvalue t 2 --n 20 --p 0")]
    [InlineData("simulate t --n 9 --p 2 --reps 50", "simulate t --n 9 --p 1 --reps 50")]
    [InlineData("table grubbs --n 20", "table grubbs --n 20")]
    public void APThatCountsTheInterceptBecomesOurs(string theirs, string ours) =>
        Assert.Equal(Run(ours, "--format", "csv").Csv.Select(line => line.Fields), Run(theirs, "--p-counts-intercept", "--format", "csv").Csv.Select(line => line.Fields));

    [Theory]
    [InlineData(1, "lower", 1e-12)]
    [InlineData(2, "upper", 0.001)]
    [InlineData(7, "upper", 0.999999)]
    [InlineData(1000, "upper", 1e-12)]
    [InlineData(1000, "lower", 0.3)]
    public void MahalanobisTendsToChiSquared(int p, string tail, double alpha)
    {
        Line[] lines = Run(FormattableString.Invariant($"table mahalanobis --n 5e8,1e9,inf --p {p} --tail {tail} --alpha {alpha} --format csv")).Csv;
        Near((2 * lines[1].Number("value")) - lines[0].Number("value"), lines[2].Number("value"), 1e-11);
    }

    [Fact]
    public void ASignIsIgnoredWhereAStatisticHasOne() =>
        Assert.Equal(Run("pvalue t 3.2 --n 50 --p 3 --format csv").Csv[0]["pvalue"], Run("pvalue t -3.2 --n 50 --p 3 --format csv").Csv[0]["pvalue"]);

    [Fact]
    public void ListsExpandInOrderWithoutRepeats()
    {
        Assert.Equal(["5", "6", "7", "40", "100", "150", "200"], Run("table r --n 5..7,40,6,100..220:50 --p 1 --format csv").Csv.Select(line => line["n"]));
        Assert.Equal(["0.01", "0.02", "0.03", "0.007"], Run("table r --n 9 --p 1 --alpha 0.01..0.03:0.01,0.7% --format csv").Csv.Select(line => line["alpha"]));
    }

    [Fact]
    public void ACellDependsOnNeitherThreadsNorNeighboursNorCulture()
    {
        const string Command = "table hadi,cook --n 13..200 --p 1..5 --format csv";
        Outcome first = Run(Command, "--threads", "1");
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        Assert.Equal(first.Text, Run(Command, "--threads", "5").Text);
        Has(first.Text, Run("table cook --n 77 --p 3 --format csv").Text.Split('\n')[1]);
    }

    [Theory]
    [InlineData("table hady --n 30 --p 5", "unknown statistic 'hady'")]
    [InlineData("table hadi --n 30 --p 5 --alpha 1", "--alpha must be from 1e-12 to 0.999999")]
    [InlineData("table hadi --n 30 --p 5 --alpha NaN", "'NaN' is not a number")]
    [InlineData("table hadi --n 30..,4 --p 5", "'30..' is not a number or a range")]
    [InlineData("table hadi --n 30..5 --p 5", "must run upwards")]
    [InlineData("table hadi --n 5..30:0 --p 5", "in steps above 0")]
    [InlineData("table hadi --n 30.5 --p 5", "whole number")]
    [InlineData("table hadi --n 2e9 --p 5", "from 1 to 1000000000")]
    [InlineData("table hadi --n 30 --p -1", "does not count the intercept")]
    [InlineData("table hadi --n 30 --p 0 --p-counts-intercept", "from 1 to 1001")]
    [InlineData("table grubbs --n 30 --p 1", "leave --p out")]
    [InlineData("table grubbs --n 30,1000001", "n from 3 to 1,000,000")]
    [InlineData("table grubbs --n inf", "n from 3 to 1,000,000")]
    [InlineData("table grubbs --n 30 --alpha 0.6", "to 0.5")]
    [InlineData("table grubbs --n 30 --tail lower", "upper tail only")]
    [InlineData("table grubbs --n 30 --method paper-density", "only under exact")]
    [InlineData("table dfbetas --n 30 --p 1 --method paper-density", "no density")]
    [InlineData("limits grubbs --n 30", "no control limit")]
    [InlineData("pvalue grubbs 2 --n 30 --p 2", "p must be 0")]
    [InlineData("simulate dfbetas --n 30 --p 0 --cutoff 1", "needs p >= 1")]
    [InlineData("table hadi --n 1..1e9 --p 1..1000 --format csv", "limit of 20,000,000")]
    [InlineData("table hadi --n 1..2000000 --p 1 --format xlsx", "limit of 200,000")]
    [InlineData("table hadi --n 30", "--p")]
    [InlineData("table cdr --n 30 --p 5", "--r2")]
    [InlineData("table cook --n 30 --p 5 --method paper-formula", "no recipe for cook")]
    [InlineData("table cook --n 30 --p 5 --method design", "needs a data set")]
    [InlineData("table cook --n 30 --p 5 --format doc", "--format must be one of")]
    [InlineData("table cook --n 30 --p 5 --format pdf --font no-such.ttf", "--font")]
    [InlineData("pvalue cook -1 --n 30 --p 5", "not negative")]
    [InlineData("pvalue cook 1 --n 7 --p 5", "needs n >= p + 3")]
    [InlineData("tabel", "unknown command")]
    public void BadInputGetsOneLine(string command, string phrase) => Run(command).IsRefusal(phrase);

    [Theory]
    [InlineData("--help")]
    [InlineData("table --help")]
    [InlineData("diagnose -h")]
    public void HelpHasExamplesAndSaysWhatPCounts(string command) => Has(Run(command).Text, "Examples:", "does not count the intercept");

    [Fact]
    public void AFailedWriteLeavesTheOldFilesAndNoOthers()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["a.csv"], "old");
        using (FileBatch batch = new())
        {
            batch.Write(scratch["a.csv"], stream => stream.Write("new"u8));
            Has(Assert.Throws<InputException>(() => batch.Write(scratch["b.csv"], _ => throw new IOException("No space left on device"))).Message, "b.csv", "No space left");
        }

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
        Run("table r --n 9 --p 1 --out", scratch.Folder).IsRefusal("it is a folder");
    }

    [LinuxFact]
    public void WritingToADescriptorKeepsWhatItsFileHolds()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["log"], "earlier\n");
        using (FileStream log = new(scratch["log"], FileMode.Append, FileAccess.Write, FileShare.ReadWrite))
        {
            Assert.Equal(0, Run($"table r --n 9 --p 1 --out /dev/fd/{log.SafeFileHandle.DangerousGetHandle()}").Code);
        }

        Assert.Equal("earlier\n" + Run("table r --n 9 --p 1").Text, File.ReadAllText(scratch["log"]));
    }

    [Fact]
    public void AClosedPipeEndsTheProgramQuietly()
    {
        using MemoryStream error = new();
        using ClosedPipe pipe = new();
        Assert.Equal(0, CommandLine.Run("table hadi --n 13..10000000 --p 1 --format csv".Split(' '), new Terminal(() => Stream.Null, pipe, error, false)));
        Assert.Equal((0, 1), (error.Length, pipe.Attempts));
        Assert.Equal(1, CommandLine.Run(["validate", "-"], new Terminal(() => new MemoryStream("n,p,t\n30,1,9.99\n"u8.ToArray()), pipe, error, false)));
    }

    private sealed class ClosedPipe : MemoryStream
    {
        public int Attempts { get; private set; }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Attempts++;
            throw new IOException("Broken pipe", OperatingSystem.IsWindows() ? 109 : 32);
        }
    }
}
