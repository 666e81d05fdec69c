using System.Diagnostics;
using Tables.Generator.Commands;
using Tables.Generator.Hosting;

namespace Tables.Generator.Tests.Commands;

/// <summary>No output replaces an input, or lands where it was not asked for.</summary>
public sealed class SafetyTests : IDisposable
{
    private readonly Scratch scratch = new();

    public SafetyTests() => File.Copy(Example, scratch["data.csv"]);

    public void Dispose() => scratch.Dispose();

    [LinuxFact]
    public void AnInputIsKnownUnderAnyName()
    {
        File.CreateSymbolicLink(scratch["link.csv"], "data.csv");
        Directory.CreateSymbolicLink(scratch["folder"], ".");
        Process.Start("ln", [scratch["data.csv"], scratch["hard.csv"]]).WaitForExit();
        string[] names = ["data.csv", "link.csv", "folder/data.csv", "folder/link.csv", "hard.csv", "absent/../data.csv"];
        Assert.All(names, input => Assert.All(names, output =>
            Run("diagnose --response yield --out", scratch[output], scratch[input]).IsRefusal("overwrite the input")));
        Assert.Equal(File.ReadAllText(Example), File.ReadAllText(scratch["data.csv"]));
    }

    [Fact]
    public void AnIdenticalCopyIsAnotherFile()
    {
        File.Copy(scratch["data.csv"], scratch["copy.csv"]);
        File.SetLastWriteTimeUtc(scratch["copy.csv"], File.GetLastWriteTimeUtc(scratch["data.csv"]));
        Assert.Equal(0, Run("diagnose --response yield --out", scratch["copy.csv"], scratch["data.csv"]).Code);
    }

    [Theory]
    [InlineData("report.xlsx")]
    [InlineData("evidence.svg")]
    public void AReportSparesItToo(string name)
    {
        File.Move(scratch["data.csv"], scratch[name]);
        Run("diagnose --response yield --report", scratch.Folder, scratch[name]).IsRefusal("overwrite the input");
        Assert.Equal(File.ReadAllText(Example), File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void SoAreARedirectedInputAndAFont()
    {
        Terminal terminal = new(() => File.OpenRead(scratch["data.csv"]), Stream.Null, Stream.Null, false) { InputPath = scratch["data.csv"] };
        Assert.Equal(2, CommandLine.Run(["diagnose", "-", "--response", "yield", "--out", scratch["data.csv"]], terminal));
        Run("table r --n 9 --p 1 --font", scratch["data.csv"], "--out", scratch["data.csv"]).IsRefusal("overwrite the input");
    }

    [LinuxFact]
    public void ARelativeLinkIsFollowedFromWhereItReallyIs()
    {
        Directory.CreateDirectory(scratch["deep/inner"]);
        Directory.CreateSymbolicLink(scratch["short"], "deep/inner");
        File.CreateSymbolicLink(scratch["deep/inner/out.csv"], "../data.csv");
        Assert.Equal(0, Run("table r --n 9 --p 1 --out", scratch["short/out.csv"]).Code);
        Has(File.ReadAllText(scratch["deep/data.csv"]), "statistic,method");
        Assert.Equal(File.ReadAllText(Example), File.ReadAllText(scratch["data.csv"]));
    }

    [Theory]
    [InlineData("table t --n 9 --p 1 --out --familywise")]
    [InlineData("table t --n 9 --p 1 --title --format=csv")]
    [InlineData("table t --n 9 --p 1 --out --familywyse")]
    [InlineData("table t --n 9 --p 1 --out -h")]
    [InlineData("--out --threads 1")]
    public void AnOptionNeverTakesAFlagAsItsValue(string command) => Run(command).IsRefusal("needs a value");

    [Fact]
    public void AValueMayStillStartWithDashes()
    {
        Has(Run("table t --n 9 --p 1 --title=--draft").Text, "--draft: t");
        Has(Run("table t --n 9 --p 1 --title", "--draft copy--").Text, "--draft copy--: t");
    }
}
