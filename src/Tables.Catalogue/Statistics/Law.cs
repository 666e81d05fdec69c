using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>One of the library's distributions, at any n and p.</summary>
internal sealed record Law(int SpareRows, Func<Setting, InfluenceDistribution> At) : ISource
{
    public static Law Exact(Statistic statistic) =>
        new(SpareRowsOf(statistic), at => InfluenceDistribution.Exact(statistic, at.N, at.P));

    public static Law PaperDensity(Statistic statistic) =>
        new(SpareRowsOf(statistic), at => InfluenceDistribution.PaperDensity(statistic, at.N, at.P));

    public static Law ForDesign(Statistic statistic) =>
        new(SpareRowsOf(statistic), at => InfluenceDistribution.ForDesign(statistic, at.GivenDesign));

    public double CutOff(in Setting setting, double alpha, Tail tail) =>
        tail == Tail.Upper ? At(setting).InverseUpperTail(alpha) : At(setting).InverseCumulativeDistribution(alpha);

    public double? Probability(in Setting setting, Tail tail, double value) => At(setting).Probability(tail, value);

    public (double Mean, double Deviation) Moments(in Setting setting)
    {
        InfluenceDistribution law = At(setting);
        return (law.Mean, law.StdDev);
    }

    private static int SpareRowsOf(Statistic statistic) => InfluenceDistribution.LeastN(statistic, 1) - 1;
}
