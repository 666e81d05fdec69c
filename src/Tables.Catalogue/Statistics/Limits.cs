using MathNet.Numerics;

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

    public (double Mean, double Deviation) Moments(in Setting setting) => (Math.Sqrt(2 / Math.PI), Math.Sqrt(1 - (2 / Math.PI)));
}
