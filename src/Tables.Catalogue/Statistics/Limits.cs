using MathNet.Numerics;
using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>The limit of a statistic that tends to a constant as n grows.</summary>
internal sealed record ConstantLimit(double Value) : ISource
{
    public int SpareRows => 0;

    public double CutOff(in Setting setting, double alpha, Tail tail) => Value;

    public double? Probability(in Setting setting, Tail tail, double value) => null;

    public (double Mean, double Deviation) Moments(in Setting setting) => (Value, 0);
}

/// <summary>The limit of a residual: the size of a standard normal variable.</summary>
internal sealed class HalfNormalLimit : ISource
{
    public int SpareRows => 0;

    public double CutOff(in Setting setting, double alpha, Tail tail)
    {
        // MathNet's ErfInv loses the digits of a small argument, which the first two terms of its series keep.
        double below = tail == Tail.Lower ? alpha : 1 - alpha;
        if (below < 1e-4)
        {
            return Math.Sqrt(Math.PI / 2) * below * (1 + (Math.PI / 12 * below * below));
        }

        return Math.Sqrt(2) * (tail == Tail.Upper ? SpecialFunctions.ErfcInv(alpha) : SpecialFunctions.ErfInv(alpha));
    }

    public double? Probability(in Setting setting, Tail tail, double value) =>
        Tails.Pick(tail, Math.Max(0, value) / Math.Sqrt(2), SpecialFunctions.Erfc, SpecialFunctions.Erf);

    public (double Mean, double Deviation) Moments(in Setting setting) =>
        (Math.Sqrt(2 / Math.PI), Math.Sqrt(1 - (2 / Math.PI)));
}

/// <summary>The limit of a squared distance: χ² on p degrees of freedom.</summary>
internal sealed class ChiSquaredLimit : ISource
{
    public int SpareRows => 0;

    public static double Point(double degrees, double alpha, Tail tail) => (degrees, tail) switch
    {
        (0, _) => 0,
        (_, Tail.Upper) => SamplingDistribution.ChiSquared(degrees).InverseUpperTail(alpha),
        _ => SamplingDistribution.ChiSquared(degrees).InverseCumulativeDistribution(alpha),
    };

    public double CutOff(in Setting setting, double alpha, Tail tail) => Point(setting.P, alpha, tail);

    public double? Probability(in Setting setting, Tail tail, double value)
    {
        SamplingDistribution law = SamplingDistribution.ChiSquared(setting.P);
        return Tails.Pick(tail, value, law.UpperTail, law.CumulativeDistribution);
    }

    public (double Mean, double Deviation) Moments(in Setting setting) => (setting.P, Math.Sqrt(2 * setting.P));
}
