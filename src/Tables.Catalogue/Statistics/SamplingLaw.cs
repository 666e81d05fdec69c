using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>The normal law, t, χ² or F. Null is a law that has run off to infinity.</summary>
internal sealed record SamplingLaw(Func<Setting, SamplingDistribution?> At) : ISource
{
    public int SpareRows => 0;

    public double CutOff(in Setting setting, double alpha, Tail tail) =>
        (tail == Tail.Upper ? At(setting)?.InverseUpperTail(alpha) : At(setting)?.InverseCumulativeDistribution(alpha)) ?? double.PositiveInfinity;

    public double? Probability(in Setting setting, Tail tail, double value) =>
        At(setting) is { } law ? Tails.Pick(tail, value, law.UpperTail, law.CumulativeDistribution) : null;

    public (double Mean, double Deviation) Moments(in Setting setting) => throw new InvalidOperationException("It has no control limit.");
}
