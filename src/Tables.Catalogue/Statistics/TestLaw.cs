using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>The law of a test of its own, which has one tail, fewer levels, and no control limit.</summary>
internal abstract record TestLaw : ISource
{
    public const double MostAlpha = ClassicDistribution.MostAlpha;

    public double LeastAlpha { get; init; } = ClassicDistribution.LeastAlpha;

    public int SpareRows { get; init; }

    public abstract double CutOff(in Setting setting, double alpha, Tail tail);

    public abstract double? Probability(in Setting setting, Tail tail, double value);

    public (double Mean, double Deviation) Moments(in Setting setting) =>
        throw new InvalidOperationException("A test has no control limit.");
}

/// <summary>The law of the largest deviation in a sample, on one side of the mean or on either.</summary>
internal sealed record GrubbsLaw(int Sides) : TestLaw
{
    public override double CutOff(in Setting setting, double alpha, Tail tail) => At(setting).InverseUpperTail(alpha);

    public override double? Probability(in Setting setting, Tail tail, double value) => At(setting).UpperTail(value);

    public GrubbsDistribution At(in Setting setting) =>
        Sides == 2 ? GrubbsDistribution.TwoSided(setting.N) : GrubbsDistribution.OneSided(setting.N);
}

internal sealed record ClassicLaw(Func<Setting, ClassicDistribution> At) : TestLaw
{
    public override double CutOff(in Setting setting, double alpha, Tail tail) => At(setting).CriticalValue(alpha);

    public override double? Probability(in Setting setting, Tail tail, double value) => At(setting).PValue(value);
}
