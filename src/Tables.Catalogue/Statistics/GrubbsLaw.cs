using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>The law of the largest deviation in a sample, on one side of the mean or on either. It has an upper tail only.</summary>
internal sealed record GrubbsLaw(int Sides) : ISource
{
    public const int MostRows = 1_000_000;
    public const double MostAlpha = 0.5;

    public int SpareRows => 3;

    public double CutOff(in Setting setting, double alpha, Tail tail) => At(setting).InverseUpperTail(alpha);

    public double? Probability(in Setting setting, Tail tail, double value) => At(setting).UpperTail(value);

    public (double Mean, double Deviation) Moments(in Setting setting) => throw new InvalidOperationException("Grubbs' statistic has no control limit.");

    public GrubbsDistribution At(in Setting setting) => Sides == 2 ? GrubbsDistribution.TwoSided(setting.N) : GrubbsDistribution.OneSided(setting.N);
}
