using System.Collections.Concurrent;
using Tables.Distributions;
using static Tables.Catalogue.Statistics.RuleOfThumb;

namespace Tables.Catalogue.Statistics;

/// <summary>The catalogue. Its order is that of the appendix.</summary>
internal sealed partial class Measure
{
    private static readonly List<Measure> Entries = [];
    private static readonly Dictionary<string, Measure> ByName = new(StringComparer.OrdinalIgnoreCase);

    // Setting up the pair's law costs far more than asking it.
    private static readonly ConcurrentDictionary<int, ClassicDistribution> PairLaws = [];

    private static readonly Parameter[] OfGroups =
    [
        Parameter.Count("Groups", "the number of groups", 2, ClassicDistribution.MostValues),
        new("df", "the degrees of freedom of each: its size less 1", 1, ClassicDistribution.MostDf)
        {
            Label = "Degrees of freedom",
            Example = "4",
            Examples = "1..5",
        },
    ];

    private static readonly Parameter[] OfSeries =
    [
        Parameter.Rows with { Least = 3, Most = ClassicDistribution.MostRows, MayBeInfinite = false },
        Parameter.Predictors with { Most = ClassicDistribution.MostPredictors },
    ];

    public static IReadOnlyList<Measure> All => Entries;

    public static Parameter RSquared { get; } = new("r2", "the R² of the fit", 1e-6, 1 - 1e-6)
    {
        Symbol = "R²",
        Label = "Of the fit",
        IsWhole = false,
        Letters = ["r²", "r^2", "rsquared"],
    };

    public static Measure Hadi { get; } = Add(new("hadi", "H²", "Hadi's H²", Statistic.Hadi)
    {
        Definition = "(p + 1)e²/((1 − h)(SSE − e²)) + h/(1 − h)",
        BookNames = "hadi(?:'s)?(?: h[²2])?|h²",
        Limit = new ConstantLimit(0),
        Recipe = Recipe.Hadi,
    });

    public static Measure Wk2 { get; } = Add(new("wk2", "WK²", "the squared Welsch-Kuh distance WK²", Statistic.WelschKuhSquared)
    {
        Definition = "t²h/(1 − h)",
        BookNames = "(?:squared )?welsch.kuh(?: distance)?|wk[²2]",
        Limit = new ConstantLimit(0),
        Recipe = Recipe.WelschKuh,
        WithInternalResidual = p => new Transform(Named("cook"), Factor: p + 1),
    });

    public static Measure R { get; } = Add(new("r", "|r|", "the internally studentized residual |r|", Statistic.InternalResidual)
    {
        Definition = "|e|/(s√(1 − h))",
        BookNames = @"internal(?:ly)? studenti[sz]ed(?: residuals?)?|standardi[sz]ed residuals?|nalimov(?:'s)?|\|r\|",
        Limit = new HalfNormalLimit(),
        Subject = Subject.Residual,
        IsSigned = true,
        PaperDensity = Law.PaperDensity(Statistic.InternalResidual) with { SpareRows = 2 },
        Recipe = Recipe.Residual,
        Rules = [Above("2", (_, _) => 2)],
        WithExternalResidual = _ => new Transform(Named("t")),
    });

    public static Measure V { get; } = Add(new("v", "V", "V = √(1 − h)", Statistic.V)
    {
        Definition = "√(1 − h)",
        BookNames = @"v = √\(1 . h\)",
        LeastP = 1,
        Limit = new ConstantLimit(1),
        UsualTail = Tail.Lower,
        IsOfPredictors = true,
        ForDesign = null,
        Recipe = Recipe.V,
    });

    public static Measure Dffits { get; } = Add(new("dffits", "|DFFITS|", "|DFFITS|", Statistic.Dffits)
    {
        Definition = "|t|√(h/(1 − h))",
        BookNames = @"\|?dff?its\|?",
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
        BookNames = @"external(?:ly)? studenti[sz]ed(?: residuals?)?|(?:studenti[sz]ed )?(?:deleted|jackknife) residuals?|r-?student|\|t\|",
        Limit = new HalfNormalLimit(),
        Subject = Subject.Residual,
        IsSigned = true,
        WithInternalResidual = _ => new Transform(R),
    });

    public static Measure U { get; } = Add(new("u", "|e|/s", "the scaled residual U = |e|/s", Statistic.U)
    {
        Definition = "|e|/s",
        BookNames = @"thompson(?:'s)?(?: tau| τ)?|mandel(?:'s)?[ -]h(?! (?:and|or|&) k)|\|e\|/s",
        Limit = new HalfNormalLimit(),
        IsSigned = true,
    });

    public static Measure Leverage { get; } = Add(new("leverage", "leverage", "the leverage h", Statistic.Leverage)
    {
        Definition = "h",
        BookNames = "leverages?|hat (?:values?|diagonals?)",
        LeastP = 1,
        Limit = new ConstantLimit(0),
        IsOfPredictors = true,
        ForDesign = null,
        Rules = [Above("2(p+1)/n", (n, p) => 2 * (p + 1) / n)],
    });

    public static Measure Cook { get; } = Add(new("cook", "Cook's D", "Cook's distance", Statistic.Cook)
    {
        Definition = "r²h/((p + 1)(1 − h))",
        BookNames = "cook(?:'?s)?(?: d| distance)?",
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
        BookNames = "covariance ratio|covratio",
        Limit = new ConstantLimit(1),
        UsualTail = Tail.Both,
        Rules = [AroundOne("1 ± 3(p+1)/n", (n, p) => 3 * (p + 1) / n)],
    });

    public static Measure Cdr { get; } = Add(new(
        "cdr",
        "CDR",
        "the coefficient of determination ratio CDR",
        new Law(3, at => InfluenceDistribution.DeterminationRatio(at.N, at.P, at["r2"])))
    {
        Definition = "R²(i)/R², given R²",
        BookNames = "(?:coefficient of )?determination ratio|cdr",
        LeastP = 1,
        Limit = new ConstantLimit(1),
        UsualTail = Tail.Both,
        Parameters = [Parameter.Rows, Parameter.Predictors, RSquared],
        IsSlow = true,
        Accuracy = 1e-6,
    });

    public static Measure Dfbetas { get; } = Add(new("dfbetas", "|DFBETAS|",
        "|DFBETAS| for one slope", new Law(3, at => InfluenceDistribution.Dfbetas(at.N, at.P)))
    {
        Definition = "|b − b(i)|/(s(i)√v), for a slope b of variance σ²v",
        BookNames = @"\|?dfbetas\|?",
        LeastP = 1,
        Limit = new ConstantLimit(0),
        IsSigned = true,
        ForDesign = new Law(3, at => InfluenceDistribution.DfbetasForDesign(at.GivenDesign)),
        Rules = [Above("2/√n", (n, _) => 2 / Math.Sqrt(n)), Above("1", (_, _) => 1)],
    });

    public static Measure Mahalanobis { get; } = Add(new(
        "mahalanobis",
        "Mahalanobis' D²",
        "the squared Mahalanobis distance D²",
        new Law(2, at => InfluenceDistribution.Mahalanobis(at.N, at.P)))
    {
        Definition = "(n − 1)(h − 1/n)",
        BookNames = "(?:squared )?mahalanobis'?(?: distance| d[²2])?",
        LeastP = 1,
        Limit = new ChiSquaredLimit(),
        IsOfPredictors = true,
        Rules = [ChiSquared("5%", 0.05), ChiSquared("2.5%", 0.025), ChiSquared("0.1%", 0.001)],
    });

    public static Measure Grubbs { get; } = Add(new("grubbs", "G", "Grubbs' two-sided statistic G", new GrubbsLaw(Sides: 2) { SpareRows = 3 })
    {
        Parameters = OfSample(3, GrubbsDistribution.MostRows),
        Definition = "the largest |x − mean|/s",
        BookNames = "grubb(?:s|s's?|'s)|maximum normed residual|extreme studenti[sz]ed deviate",
        Limit = null,
        Subject = Subject.Sample,
        Finding = "The sample's most extreme value is an outlier if G",
        IsSlow = true,
        Accuracy = 1e-7,
    });

    public static Measure GrubbsOneSided { get; } = Add(new("grubbs-one-sided", "one-sided G", "Grubbs' one-sided statistic G", new GrubbsLaw(Sides: 1) { SpareRows = 3 })
    {
        Parameters = OfSample(3, GrubbsDistribution.MostRows),
        Definition = "(largest x − mean)/s",
        BookNames = "grubbs-one-sided",
        Limit = null,
        Subject = Subject.Sample,
        Finding = "The sample's most extreme value is an outlier if G",
        IsSlow = true,
        Accuracy = 1e-7,
    });

    public static Measure Dixon { get; } = Add(new("dixon", "Q", "Dixon's Q", new ClassicLaw(at => ClassicDistribution.Dixon(at.N)))
    {
        Parameters = OfSample(3),
        Definition = "the larger of the two end gaps, over the range",
        BookNames = @"dixon(?:'s)? q(?:[ -]test)?|q[ -]test|dixon(?:'?s)?(?!.*\br ?[12][012]\b)",
        Limit = null,
        Subject = Subject.Sample,
        Finding = "The value beyond the larger gap is an outlier if Q",
        Ends = "both ends",
        IsSlow = true,
        Accuracy = 1e-9,
    });

    /// <summary>Each with the j and i of its name.</summary>
    public static IReadOnlyList<(Measure Measure, int J, int I)> DixonRatios { get; } =
        [.. from j in Enumerable.Range(1, 2) from i in Enumerable.Range(0, 3) select (Add(DixonRatio(j, i)), j, i)];

    public static Measure GrubbsPair { get; } = Add(new("grubbs-pair", "G(pair)", "Grubbs' ratio for a pair",
        new ClassicLaw(at => PairLaws.GetOrAdd(at.N, ClassicDistribution.GrubbsPair)))
    {
        Parameters = OfSample(4),
        Definition = "the sum of squares without the two largest x, over that of all",
        BookNames = "grubbs-pair",
        Limit = null,
        Subject = Subject.Sample,
        Finding = "The two values at the end named in advance are outliers if the ratio",
        Ends = OneEnd,
        UsualTail = Tail.Lower,
        IsSlow = true,
        Accuracy = 1e-5,
    });

    public static Measure Cochran { get; } = Add(new("cochran", "C", "Cochran's C", new ClassicLaw(at => ClassicDistribution.Cochran(at.N, (int)at["df"])))
    {
        Parameters = OfGroups,
        Definition = "the largest variance, over the sum of the variances",
        BookNames = "cochran(?:'s)?(?: c)?",
        Limit = null,
        Subject = Subject.Groups,
        Finding = "The largest variance is an outlier if C",
        IsSlow = true,
        Accuracy = 1e-7,
    });

    public static Measure MandelK { get; } = Add(new("mandel-k", "k", "Mandel's k", new ClassicLaw(at => ClassicDistribution.MandelK(at.N, (int)at["df"])))
    {
        Parameters = OfGroups,
        Definition = "√(one variance, over the mean of the variances)",
        BookNames = "mandel(?:'s)?[ -]k",
        Limit = null,
        Subject = Subject.Group,
        Finding = "Flag a group if its k",
    });

    public static Measure DurbinWatsonLower { get; } = Add(new("durbin-watson-lower", "dL", "the Durbin-Watson lower bound dL",
        new ClassicLaw(at => ClassicDistribution.DurbinWatsonLower(at.N, at.P)) { SpareRows = 3 })
    {
        Parameters = OfSeries,
        Bounded = "d",
        Definition = "the least α point of d = Σ(e − previous e)²/SSE, over all designs",
        BookNames = "d[ .]?l",
        Limit = null,
        Subject = Subject.Series,
        Finding = "The errors are positively autocorrelated if d",
        RateWording = "Whatever the predictors, that happens in at most",
        UsualTail = Tail.Lower,
        IsSlow = true,
        Accuracy = 1e-9,
    });

    public static Measure DurbinWatsonUpper { get; } = Add(new("durbin-watson-upper", "dU", "the Durbin-Watson upper bound dU",
        new ClassicLaw(at => ClassicDistribution.DurbinWatsonUpper(at.N, at.P)) { SpareRows = 3 })
    {
        Parameters = OfSeries,
        Bounded = "d",
        Definition = "the greatest α point of d, over all designs",
        BookNames = "d[ .]?u",
        Limit = null,
        Subject = Subject.Series,
        Finding = "The errors may be positively autocorrelated if d",
        RateWording = "Whatever the predictors, that happens in at least",
        UsualTail = Tail.Lower,
        IsSlow = true,
        Accuracy = 1e-9,
    });

    public static IReadOnlyList<Measure> EverydayLaws { get; } = [.. Everyday.Entries.Select(Add)];

    private static Measure DixonRatio(int j, int i) => new($"dixon-r{j}{i}", $"r{j}{i}", $"Dixon's ratio r{j}{i}",
        new ClassicLaw(at => ClassicDistribution.DixonRatio(at.N, j, i)))
    {
        Parameters = OfSample(i + j + 2),
        Definition = $"(x(n) − x(n − {j}))/(x(n) − x({1 + i})), for x in order",
        BookNames = $"(?:dixon(?:'s)?[ -](?:ratio )?)?r ?{j}{i}",
        Limit = null,
        Subject = Subject.Sample,
        Finding = $"The value at the end named in advance is an outlier if r{j}{i}",
        Ends = OneEnd,
        IsSlow = true,
        Accuracy = 1e-9,
    };

    private static Parameter[] OfSample(int least, int most = ClassicDistribution.MostValues) =>
        [Parameter.Count("Values", "the number of values", least, most)];

    private static RuleOfThumb ChiSquared(string level, double alpha) =>
        Above($"χ²(p) at {level}", (_, p) => ChiSquaredLimit.Point(p, alpha, Tail.Upper));

    private static Measure Add(Measure measure)
    {
        Entries.Add(measure);
        ByName.Add(measure.Name, measure);
        return measure;
    }

    /// <summary>Lets an entry name one that stands below it.</summary>
    private static Measure Named(string name) => ByName[name];
}
