using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>The law of a test of its own, which has one tail, a smaller domain, and no control limit.</summary>
internal abstract record TestLaw(int SpareRows, int MostRows) : ISource
{
    public const int MostPredictors = 200, MostDegrees = 1000;
    public const double MostAlpha = 0.5;

    public abstract double CutOff(in Setting setting, double alpha, Tail tail);

    public abstract double? Probability(in Setting setting, Tail tail, double value);

    public (double Mean, double Deviation) Moments(in Setting setting) =>
        throw new InvalidOperationException("A test has no control limit.");
}

/// <summary>The law of the largest deviation in a sample, on one side of the mean or on either.</summary>
internal sealed record GrubbsLaw(int Sides) : TestLaw(3, 1_000_000)
{
    public override double CutOff(in Setting setting, double alpha, Tail tail) => At(setting).InverseUpperTail(alpha);

    public override double? Probability(in Setting setting, Tail tail, double value) => At(setting).UpperTail(value);

    public GrubbsDistribution At(in Setting setting) =>
        Sides == 2 ? GrubbsDistribution.TwoSided(setting.N) : GrubbsDistribution.OneSided(setting.N);
}

internal sealed record ClassicLaw(int SpareRows, int MostRows, Func<Setting, ClassicDistribution> At) : TestLaw(SpareRows, MostRows)
{
    public override double CutOff(in Setting setting, double alpha, Tail tail) => At(setting).CriticalValue(alpha);

    public override double? Probability(in Setting setting, Tail tail, double value) => At(setting).PValue(value);
}
