using Tables.Distributions;
using static Tables.Catalogue.Statistics.RuleOfThumb;

namespace Tables.Catalogue.Statistics;

/// <summary>The catalogue. Its order is that of the appendix.</summary>
internal sealed partial class Measure
{
    private static readonly List<Measure> Entries = [];

    public static IReadOnlyList<Measure> All => Entries;

    public static Measure Hadi { get; } = Add(new("hadi", "H²", "Hadi's H²", Statistic.Hadi)
    {
        Definition = "(p + 1)e²/((1 − h)(SSE − e²)) + h/(1 − h)",
        Limit = new ConstantLimit(0),
        Recipe = Recipe.Hadi,
    });

    public static Measure Wk2 { get; } = Add(new("wk2", "WK²", "the squared Welsch-Kuh distance WK²", Statistic.WelschKuhSquared)
    {
        Definition = "t²h/(1 − h)",
        Limit = new ConstantLimit(0),
        Recipe = Recipe.WelschKuh,
        WithInternalResidual = p => new Transform(Named("cook"), Factor: p + 1),
    });

    public static Measure R { get; } = Add(new("r", "|r|", "the internally studentized residual |r|", Statistic.InternalResidual)
    {
        Definition = "|e|/(s√(1 − h))",
        Limit = new HalfNormalLimit(),
        IsSigned = true,
        PaperDensity = Law.PaperDensity(Statistic.InternalResidual) with { SpareRows = 2 },
        Recipe = Recipe.Residual,
        Rules = [Above("2", (_, _) => 2)],
        WithExternalResidual = _ => new Transform(Named("t")),
    });

    public static Measure V { get; } = Add(new("v", "V", "V = √(1 − h)", Statistic.V)
    {
        Definition = "√(1 − h)",
        Limit = new ConstantLimit(1),
        UsualTail = Tail.Lower,
        IsOfPredictors = true,
        ForDesign = null,
        Recipe = Recipe.V,
    });

    public static Measure Dffits { get; } = Add(new("dffits", "|DFFITS|", "|DFFITS|", Statistic.Dffits)
    {
        Definition = "|t|√(h/(1 − h))",
        Limit = new ConstantLimit(0),
        IsSigned = true,
        Rules =
        [
            Above("2√((p+1)/n)", (n, p) => 2 * Math.Sqrt((p + 1) / n)),
            Above("2√((p+1)/(n−p−1))", (n, p) => 2 * Math.Sqrt((p + 1) / (n - p - 1))),
        ],
        WithInternalResidual = p => new Transform(Named("cook"), Power: 0.5, Factor: Math.Sqrt(p + 1)),
    });

    public static Measure T { get; } = Add(new("t", "|t|", "the externally studentized residual |t|", Statistic.ExternalResidual)
    {
        Definition = "|e|/(s(i)√(1 − h))",
        Limit = new HalfNormalLimit(),
        IsSigned = true,
        WithInternalResidual = _ => new Transform(R),
    });

    public static Measure U { get; } = Add(new("u", "|e|/s", "the scaled residual U = |e|/s", Statistic.U)
    {
        Definition = "|e|/s",
        Limit = new HalfNormalLimit(),
        IsSigned = true,
    });

    public static Measure Leverage { get; } = Add(new("leverage", "leverage", "the leverage h", Statistic.Leverage)
    {
        Definition = "h",
        Limit = new ConstantLimit(0),
        IsOfPredictors = true,
        ForDesign = null,
        Rules = [Above("2(p+1)/n", (n, p) => 2 * (p + 1) / n)],
    });

    public static Measure Cook { get; } = Add(new("cook", "Cook's D", "Cook's distance", Statistic.Cook)
    {
        Definition = "r²h/((p + 1)(1 − h))",
        Limit = new ConstantLimit(0),
        Rules =
        [
            Above("1", (_, _) => 1),
            Above("4/n", (n, _) => 4 / n),
            Above("4/(n−p−1)", (n, p) => 4 / (n - p - 1)),
        ],
        WithExternalResidual = p => new Transform(Wk2, Factor: 1.0 / (p + 1)),
    });

    public static Measure CovRatio { get; } = Add(new("covratio", "COVRATIO", "the covariance ratio", Statistic.CovarianceRatio)
    {
        Definition = "(s(i)²/s²)^(p + 1)/(1 − h)",
        Limit = new ConstantLimit(1),
        UsualTail = Tail.Both,
        Rules = [AroundOne("1 ± 3(p+1)/n", (n, p) => 3 * (p + 1) / n)],
    });

    public static Measure Cdr { get; } = Add(new(
        "cdr",
        "CDR",
        "the coefficient of determination ratio CDR",
        new Law(3, at => InfluenceDistribution.DeterminationRatio(at.N, at.P, at.R2 ?? double.NaN)))
    {
        Definition = "R²(i)/R², given R²",
        Limit = new ConstantLimit(1),
        UsualTail = Tail.Both,
        NeedsR2 = true,
        IsSlow = true,
        Accuracy = 1e-6,
    });

    private static Measure Add(Measure measure)
    {
        Entries.Add(measure);
        return measure;
    }

    /// <summary>Lets an entry name one that stands below it.</summary>
    private static Measure Named(string name) => Entries.Single(measure => measure.Name == name);
}
