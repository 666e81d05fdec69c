using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

internal enum Tail
{
    Upper,
    Lower,
    Both,
}

internal enum Method
{
    Exact,
    PaperDensity,
    PaperFormula,
    Design,
}

/// <summary>All that a law may depend on.</summary>
internal readonly record struct Setting(Measure Measure, int N, int P, OtherValues Others, Design? Design)
{
    /// <summary>A parameter other than n and p, by its name.</summary>
    public double this[string name] => Others.At(Measure.PlaceOf(name)) ?? double.NaN;

    public Design GivenDesign => Design ?? throw new InvalidOperationException("No design was given.");
}

/// <summary>Where a statistic's numbers come from under one method: a law, a paper's recipe, or a limit as n grows.</summary>
internal interface ISource
{
    /// <summary>The least n − p.</summary>
    int SpareRows { get; }

    /// <summary>The value with the probability α beyond it in one tail.</summary>
    double CutOff(in Setting setting, double alpha, Tail tail);

    /// <summary>The probability of a value at least as extreme, or null if there is none.</summary>
    double? Probability(in Setting setting, Tail tail, double value);

    (double Mean, double Deviation) Moments(in Setting setting);
}

internal static class Tails
{
    /// <summary>One tail, or twice the smaller one.</summary>
    public static double Pick(Tail tail, double value, Func<double, double> upper, Func<double, double> lower)
    {
        if (tail != Tail.Both)
        {
            return tail == Tail.Upper ? upper(value) : lower(value);
        }

        double above = upper(value);
        return above <= 0.5 ? 2 * above : Math.Min(1, 2 * lower(value));
    }

    public static double Probability(this InfluenceDistribution law, Tail tail, double value) =>
        Pick(tail, value, law.UpperTail, law.CumulativeDistribution);
}
