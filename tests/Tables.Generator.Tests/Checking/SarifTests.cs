using System.Text.Json;
using static Tables.Generator.Tests.Checking.Tree;

namespace Tables.Generator.Tests.Checking;

/// <summary>.ci/check-sarif holds the output to the published schema.</summary>
public class SarifTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void EachFixMendsItsRegion(string ending)
    {
        string Saved(string text) => text.Replace("t = ", "\t/* é 𝑡 */ t = ").Replace("\n", ending);
        using Tree tree = new(("a.js", Saved(Misprinted)));
        JsonElement result = Assert.Single(Results(tree.Check("--format sarif")));
        JsonElement replacement = result.GetProperty("fixes")[0].GetProperty("artifactChanges")[0].GetProperty("replacements")[0];
        JsonElement region = replacement.GetProperty("deletedRegion");
        int At(string name) => region.GetProperty(name).GetInt32() - 1;

        string[] lines = Saved(Misprinted).Split(ending);
        string line = lines[At("startLine")];
        lines[At("startLine")] = line[..At("startColumn")] + replacement.GetProperty("insertedContent").GetProperty("text") + line[At("endColumn")..];
        Assert.Equal(Saved(Right), string.Join(ending, lines));
        Assert.True(JsonElement.DeepEquals(region, Location(result).GetProperty("region")));
    }

    [Fact]
    public void EachWrongCellHasAResultAndOnlyMisprintsHaveAFix()
    {
        JsonElement[] results = Results(Run("validate --format sarif", Case("questions/row-repeated.csv")));
        Assert.Equal(4, results.Length);
        Assert.All(results, result => Assert.False(result.TryGetProperty("fixes", out _)));
    }

    [Fact]
    public void AnAllowedCellIsANote()
    {
        using Tree tree = new(("a.js", OneUnitOut), ("b.js", Misprinted));
        Assert.Equal(["error", "note"], Results(tree.Check("--format sarif --allow last-digit")).Select(result => result.GetProperty("level").GetString()));
    }

    [Fact]
    public void AnOddNameStaysAName()
    {
        const string Name = "my [t] #1 100% {0} é.js";
        using Tree tree = new((Name, Misprinted));
        string? address = Location(Assert.Single(Results(tree.Check("--format sarif")))).GetProperty("artifactLocation").GetProperty("uri").GetString();
        Assert.Equal(Name, Uri.UnescapeDataString(address!.Split('/')[^1]));
        Assert.Matches("^[A-Za-z0-9%/:._~-]+$", address);
    }

    private static JsonElement[] Results(Outcome outcome) => [.. JsonElement.Parse(outcome.Text).GetProperty("runs")[0].GetProperty("results").EnumerateArray()];

    private static JsonElement Location(JsonElement result) => result.GetProperty("locations")[0].GetProperty("physicalLocation");
}
