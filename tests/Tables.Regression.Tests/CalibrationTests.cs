using Tables.Reference;

namespace Tables.Regression.Tests;

/// <summary>Replicated standards. The benchmarks give the rates.</summary>
public sealed class CalibrationTests
{
    private const int Samples = 12;

    public static TheoryData<string> Designs => [.. Calibration.Designs.Keys];

    [Theory]
    [MemberData(nameof(Designs))]
    public void AGrowingSpreadGetsWeightsAndNoStandardIsBlamed(string design) =>
        AssertUsually(design, growth: 0.05, outlier: null, verdict => verdict.Fault != ModelFault.None && verdict.Rows.Count == 0);

    [Theory]
    [MemberData(nameof(Designs))]
    public void AnEqualSpreadIsLeftAlone(string design) =>
        AssertUsually(design, growth: 0, outlier: null, verdict => verdict is { Fault: ModelFault.None, BetterWeights: null });

    [Theory]
    [MemberData(nameof(Designs))]
    public void OneOutlierIsNoGrowingSpread(string design) =>
        AssertUsually(design, growth: 0, outlier: 9, verdict => verdict.Fault == ModelFault.None && verdict.Rows.SequenceEqual([0]));

    private static void AssertUsually(string design, double growth, double? outlier, Func<OutlierVerdict, bool> isRight)
    {
        Random random = new(5);
        bool IsRight(int sample) => isRight(Calibration.Designs[design].Draw(random, floor: 0.2, growth, outlier).Fit.TestOutliers());
        Assert.InRange(Enumerable.Range(0, Samples).Count(IsRight), Samples - 2, Samples);
    }
}
