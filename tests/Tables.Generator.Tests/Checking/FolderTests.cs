using System.Text;
using static Tables.Generator.Tests.Checking.Tree;

namespace Tables.Generator.Tests.Checking;

public class FolderTests
{
    [Fact]
    public void TablesComeFirstThenBlundersThenTheCounts()
    {
        using Tree tree = new(("a.js", OneUnitOut), ("lib/b.js", Misprinted), ("lib/c.js", Right), ("data.csv", "x,y\n1.25,3.50\n2.75,oops\n\"3.10,4.20\n"));
        Assert.Collection(
            tree.Lines(),
            line => Assert.StartsWith("FAIL  a.js", line, StringComparison.Ordinal),
            line => Assert.StartsWith("FAIL  lib/b.js", line, StringComparison.Ordinal),
            line => Assert.StartsWith("pass  lib/c.js", line, StringComparison.Ordinal),
            line => Assert.StartsWith("lib/b.js:2:35: 2.751 should read 2.571", line, StringComparison.Ordinal),
            line => Assert.StartsWith("a.js:2:42: 2.448 should read 2.447", line, StringComparison.Ordinal),
            line => Assert.Equal("FAIL: 4 files, 3 tables, 30 cells, 2 errors.", line));
        Assert.Equal(1, tree.Check().Code);
    }

    [Fact]
    public void AFolderWithNoTablePassesUnlessStrict()
    {
        Outcome outcome = Run("validate", Case("typed/look-alikes"));
        Assert.Equal((0, "PASS: 11 files, 0 tables, 0 cells, 0 errors. No table was found.\n"), (outcome.Code, outcome.Text));
        Assert.Equal(1, Run("validate --strict", Case("typed/look-alikes")).Code);
    }

    [Fact]
    public void OneUnitOutMayBeAllowedAndIsStillCounted()
    {
        using Tree slight = new(("a.js", OneUnitOut)), worse = new(("a.js", Right.Replace("2.447", "2.449")));
        Assert.Equal("PASS: 1 file, 1 table, 10 cells, 1 error (1 allowed).", slight.Lines("--allow last-digit")[^1]);
        Assert.Equal((1, 0, 1), (slight.Check().Code, slight.Check("--allow last-digit").Code, worse.Check("--allow last-digit").Code));
        slight.Check("--allow everything").IsRefusal("last-digit");
    }

    [Fact]
    public void WhatGitIgnoresIsPassedOver()
    {
        string[] paths = ["a.js", "a.min.js", "keep.min.js", "build/a.js", "lib/build/a.js", "lib/gen/a.js", "lib/own.js", "gen/a.js", ".git/a.js"];
        using Tree tree = new([(".gitignore", "# Built\n*.min.js\n!keep.min.js\n/build/\n"), ("lib/.gitignore", "gen\r\n"), .. paths.Select(path => (path, Right))]);
        Assert.Equal(["a.js", "gen/a.js", "keep.min.js", "lib/build/a.js", "lib/own.js"], tree.Checked());
        Assert.Equal(["a.js", "lib/own.js"], tree.Checked("--exclude gen --exclude lib/build --exclude keep.*"));
        Has(Run("validate", tree["a.js"], tree["a.min.js"]).Text, "2 files, 2 tables");
    }

    [LinuxFact]
    public void NoLinkIsFollowed()
    {
        using Tree tree = new(("a.js", Right)), other = new(("b.js", Misprinted));
        Directory.CreateSymbolicLink(tree["out"], other.Top);
        Directory.CreateSymbolicLink(tree["loop"], tree.Top);
        File.CreateSymbolicLink(tree["b.js"], other["b.js"]);
        Assert.Equal(["a.js"], tree.Checked());
    }

    [Fact]
    public void BinaryFilesArePassedOverAndOtherEncodingsRead()
    {
        using Tree tree = new(("object.o", "\0\0" + Misprinted));
        File.WriteAllText(tree["wide.txt"], Right, Encoding.Unicode);
        Assert.Equal(["wide.txt"], tree.Checked());
    }

    [Fact]
    public void AFileThatCannotBeReadIsListedAndStopsNothing()
    {
        using Tree tree = new(("broken.pdf", "%PDF-1.4 and no more"), ("long.txt", new StringBuilder().Insert(0, "0.25 and some words\n", 1_600_000).ToString()), ("t.js", Right));
        Has(string.Join('\n', tree.Lines()), "not checked  broken.pdf: ", "not checked  long.txt: it is larger than the limit", "PASS: 3 files, 1 table", "Not checked: 2 files.");
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    [InlineData("md")]
    public void OurOwnFormatsAreCheckedHoweverShort(string extension)
    {
        using Tree tree = new();
        Run("table cook --n 77 --p 13 --alpha 0.037 --out", tree[$"own.{extension}"]);
        Assert.Equal("PASS: 1 file, 1 table, 1 cell, 0 errors.", tree.Lines()[^1]);
    }

    [Fact]
    public void OurOwnOutputRaisesNoAlarmButForThePapersMisprints()
    {
        // It has long lists with two keys, short rows, tables side by side, and numbers that are no cut-offs.
        Line[] wrong = Array.FindAll(Run("validate --format csv", Path.Combine(Root, "output")).Csv, cell => cell["verdict"] == "mismatch");
        Assert.Equal([10070, 21504], wrong.Select(cell => cell.Number("given")));
    }

    [Fact]
    public void CorrectedFilesGoUnderTheirOwnPathsAndNeverInPlace()
    {
        using Tree tree = new(("a.js", Right), ("lib/b.js", Misprinted));
        Assert.Equal(1, tree.Check("", "--corrected", tree.Outside("mended")).Code);
        string copy = Assert.Single(Directory.GetFiles(tree.Outside("mended"), "*", SearchOption.AllDirectories));
        Assert.Equal((Path.GetFullPath(tree.Outside("mended/lib/b.js")), Right), (copy, File.ReadAllText(copy)));
        tree.Check("", "--corrected", tree.Top).IsRefusal("nothing is corrected in place");
        Assert.Equal(Misprinted, File.ReadAllText(tree["lib/b.js"]));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("sarif")]
    public void TheOutputIsTheSameAtAnyThreadCount(string format) =>
        Assert.Equal(Run($"validate --format {format} --threads 1", Case("typed")).Text, Run($"validate --format {format} --threads 5", Case("typed")).Text);

    [Theory]
    [InlineData("--statistic grubbs", "need its file")]
    [InlineData("--stirct", "is no option")]
    [InlineData("no-such-folder", "there is no file or folder")]
    [InlineData("-", "standard input")]
    public void AMistakenCommandIsRefused(string options, string phrase) => Run($"validate {options}", Case("typed/look-alikes")).IsRefusal(phrase);
}
