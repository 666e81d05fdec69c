using Tables.Reference;

namespace Tables.Regression.Tests;

/// <summary>The example in docs/library.md.</summary>
public class ManualTests
{
    [Fact]
    public void TheExampleGivesWhatTheManualSays()
    {
        // Example starts.
        double[][] x = [[1, 5], [2, 3], [3, 8], [4, 1], [5, 6], [6, 2], [7, 9], [8, 4], [9, 7], [10, 3]];
        double[] y = [6.1, 4.8, 11.2, 5.1, 10.9, 7.8, 16.1, 15.9, 15.8, 13.2];

        var fit = new LinearFit(x, y);
        Screening cook = fit.Screen(Diagnostic.Cook, alpha: 0.1);
        foreach (int row in cook.FlaggedRows)
        {
            Console.WriteLine($"Row {row}: D = {fit.Values(Diagnostic.Cook)[row]:F3}, p = {cook.PValues[row]:F4}");
        }
        // Example ends.

        // By cooks.distance and pbeta in R.
        Assert.Equal([7], cook.FlaggedRows);
        Assert.Equal(0.537516999, fit.Values(Diagnostic.Cook)[7], 8);
        Assert.Equal(0.05720034, cook.PValues[7], 8);
    }

    [Fact]
    public void TheManualShowsThatExample()
    {
        string test = File.ReadAllText(Path.Combine(Repository.Root, "tests/Tables.Regression.Tests/ManualTests.cs"));
        string example = test.Split("// Example starts.")[1].Split("// Example ends.")[0].Replace("\n        ", "\n").Trim();
        Assert.Contains(example, File.ReadAllText(Path.Combine(Repository.Root, "docs/library.md")), StringComparison.Ordinal);
    }
}
