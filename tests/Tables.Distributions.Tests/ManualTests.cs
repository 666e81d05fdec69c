namespace Tables.Distributions.Tests;

/// <summary>The example in docs/library.md.</summary>
public class ManualTests
{
    [Fact]
    public void TheExampleGivesWhatTheManualSays()
    {
        var hadi = InfluenceDistribution.Exact(Statistic.Hadi, n: 30, p: 5);
        Assert.Equal(1.39503, hadi.InverseUpperTail(0.05), 5);
        Assert.Equal(0.41, hadi.UpperTail(0.4921), 2);

        var design = new Design([0.6, 0.3, 0.2, 0.2, 0.2, 0.2, 0.3]);
        Assert.Equal(0.8898, InfluenceDistribution.ForDesign(Statistic.Cook, design).InverseUpperTail(0.05), 4);
    }
}
