using Tables.Distributions;

namespace Tables.Generator.Grids;

internal enum Tail
{
    Upper,
    Lower,
    Both,
}

/// <summary>A statistic as users name and read it.</summary>
/// <param name="Name">Its name on the command line and in files.</param>
/// <param name="Symbol">Its short name in a heading.</param>
/// <param name="Title">Its name in a sentence.</param>
/// <param name="Statistic">The library's name for it; CDR has a law of its own.</param>
/// <param name="UsualTail">The side on which its unusual values lie.</param>
/// <param name="Limit">The constant to which it tends as n grows, or null if it tends to |Z|.</param>
internal sealed record Measure(string Name, string Symbol, string Title, Statistic? Statistic, Tail UsualTail, double? Limit)
{
    public static readonly Measure
        Hadi = new("hadi", "H²", "Hadi's H²", Distributions.Statistic.Hadi, Tail.Upper, 0),
        Wk2 = new("wk2", "WK²", "the squared Welsch-Kuh distance WK²", Distributions.Statistic.WelschKuhSquared, Tail.Upper, 0),
        R = new("r", "|r|", "the internally studentized residual |r|", Distributions.Statistic.InternalResidual, Tail.Upper, null),
        V = new("v", "V", "V = √(1 − h)", Distributions.Statistic.V, Tail.Lower, 1),
        Dffits = new("dffits", "|DFFITS|", "|DFFITS|", Distributions.Statistic.Dffits, Tail.Upper, 0),
        T = new("t", "|t|", "the externally studentized residual |t|", Distributions.Statistic.ExternalResidual, Tail.Upper, null),
        U = new("u", "|e|/s", "the scaled residual U = |e|/s", Distributions.Statistic.U, Tail.Upper, null),
        Leverage = new("leverage", "leverage", "the leverage h", Distributions.Statistic.Leverage, Tail.Upper, 0),
        Cook = new("cook", "Cook's D", "Cook's distance", Distributions.Statistic.Cook, Tail.Upper, 0),
        CovRatio = new("covratio", "COVRATIO", "the covariance ratio", Distributions.Statistic.CovarianceRatio, Tail.Both, 1),
        Cdr = new("cdr", "CDR", "the coefficient of determination ratio CDR", null, Tail.Both, 1);

    public static readonly Measure[] All = [Hadi, Wk2, R, V, Dffits, T, U, Leverage, Cook, CovRatio, Cdr];

    /// <summary>Whether software reports it with a sign, although its law is that of the absolute value.</summary>
    public bool IsSigned => Name is "r" or "t" or "dffits" or "u";

    /// <summary>The least n − p at which it has an exact law.</summary>
    public int SpareRows => Statistic is { } statistic ? InfluenceDistribution.LeastN(statistic, 1) - 1 : 3;

    public static Measure? Find(string name) => Array.Find(All, measure => measure.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));

    // There is one instance of each, and comparing their fields would cost more than some cells do.
    public bool Equals(Measure? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}
