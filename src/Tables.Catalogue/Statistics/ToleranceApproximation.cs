using Tables.Distributions;
using Tables.Distributions.Classic;

namespace Tables.Catalogue.Statistics;

/// <summary>A two-sided tolerance factor as books approximate it: one half-width for every sample, over the lower α point of s.</summary>
internal sealed record ToleranceApproximation(Func<int, double, double> HalfWidth) : TestLaw
{
    public static ToleranceApproximation WaldWolfowitz { get; } = new((n, coverage) => ToleranceLaw.HalfWidth(1 / Math.Sqrt(n), coverage));

    public static ToleranceApproximation Howe { get; } = new((n, coverage) => ToleranceLaw.HalfWidth(0, coverage) * Math.Sqrt(1 + (1.0 / n)));

    public override double CutOff(in Setting setting, double alpha, Tail tail) => HalfWidth(setting.N, setting["coverage"])
        * Math.Sqrt((setting.N - 1) / SamplingDistribution.ChiSquared(setting.N - 1).InverseCumulativeDistribution(alpha));

    public override double? Probability(in Setting setting, Tail tail, double value) => null;
}
