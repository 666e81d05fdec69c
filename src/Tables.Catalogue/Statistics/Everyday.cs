using Tables.Distributions;

namespace Tables.Catalogue.Statistics;

/// <summary>The entries for the tables that people type most.</summary>
internal static class Everyday
{
    private const string OneSided = "one-sided", TwoSided = "two-sided";

    private static readonly Parameter Df = new("df", "the degrees of freedom", 1, SamplingDistribution.MostDf)
    {
        Label = "Degrees of freedom",
        IsWhole = false,
        MayBeInfinite = true,
    };

    private static readonly Parameter[] OfTolerance =
    [
        Parameter.Count("Values", "the size of the sample", 2, ClassicDistribution.MostToleranceValues),
        new("coverage", "the share of the population to be covered", ClassicDistribution.LeastCoverage, ClassicDistribution.MostCoverage)
        {
            Label = "Share",
            IsWhole = false,
            Letters = ["p", "proportion"],
            Example = "0.95",
            Examples = "0.9,0.95,0.99",
        },
    ];

    public static Measure Normal { get; } = new("normal", "z", "the standard normal z", new SamplingLaw(_ => SamplingDistribution.Normal()))
    {
        Definition = "(x − μ)/σ",
        BookNames = "standard normal|normal (?:quantiles|deviates|table)|z[ -]table|(?:of|for) z|(?:^|(?:values|points|quantiles) of the )normal distribution",
        Limit = null,
        Parameters = [],
        Subject = Subject.Everyday,
        Sidedness = OneSided,
        IsSymmetric = true,
        Accuracy = 1e-13,
    };

    public static Measure StudentT { get; } = new("student-t", "t", "Student's t", new SamplingLaw(at => SamplingDistribution.StudentT(at["df"])))
    {
        Definition = "z/s, with its sign, for an independent s on df degrees of freedom",
        BookNames = "(?<!r-)student(?:'?s)?(?:[ -]t)?|t[ -](?:distribution|table|test)",
        Limit = null,
        Parameters = [Df],
        Subject = Subject.Everyday,
        Sidedness = OneSided,
        IsSymmetric = true,
    };

    public static Measure ChiSquared { get; } = new("chi-squared", "χ²", "chi-squared",
        new SamplingLaw(at => double.IsFinite(at["df"]) ? SamplingDistribution.ChiSquared(at["df"]) : null))
    {
        Definition = "the sum of df squares of independent z",
        BookNames = @"chi[ -]?(?:squared?|2|²)|χ ?\^?[2²]",
        Limit = null,
        Parameters = [Df],
        Subject = Subject.Everyday,
        Sidedness = OneSided,
    };

    public static Measure F { get; } = new("f", "F", "Fisher's F", new SamplingLaw(at => SamplingDistribution.F(at["df"], at["df2"])))
    {
        Definition = "a variance on df degrees of freedom, over an independent one on df2",
        BookNames = "f[ -](?:distribution|table|test|ratio|values?|statistic|critical)|(?:fisher|snedecor)(?:'s)? f|(?:of|for) f|variance[ -]ratio",
        Limit = null,
        Parameters =
        [
            Df with
            {
                Name = "df2",
                Meaning = "the degrees of freedom of the denominator",
                Label = "Denominator",
                Letters = ["ν2", "ν₂", "v2", "df₂", "dfd", "denominator"],
                Example = "20",
                Examples = "5..30:5,inf",
            },
            Df with { Meaning = "the degrees of freedom of the numerator", Label = "Numerator", Letters = ["df1", "ν1", "ν₁", "v1", "df₁", "dfn", "numerator"] },
        ],
        Subject = Subject.Everyday,
        Sidedness = OneSided,
    };

    public static Measure Range { get; } = new("studentized-range", "q", "the studentized range q",
        OneTailed(at => ClassicDistribution.StudentizedRange(at.N, at["df"])))
    {
        Definition = "the range of n normal values, over an independent s on df degrees of freedom",
        BookNames = "studenti[sz]ed[ -]range(?: q)?|tukey(?:'s)?(?: hsd| q)?",
        Limit = null,
        Parameters =
        [
            Df with { Meaning = "the degrees of freedom of s", Most = double.MaxValue },
            Parameter.Count("Groups", "the number of groups", 2, ClassicDistribution.MostValues) with { Letters = ["k", "p", "treatments", "means"] },
        ],
        Subject = Subject.Everyday,
        Sidedness = OneSided,
        Finding = "Two means differ, in either direction, if q",
        IsSlow = true,
        Accuracy = 1e-9,
    };

    public static Measure Tolerance { get; } = ToleranceFactor("tolerance", TwoSided, OneTailed(at => ClassicDistribution.Tolerance(at.N, at["coverage"])));

    public static Measure ToleranceOneSided { get; } =
        ToleranceFactor("tolerance-one-sided", OneSided, OneTailed(at => ClassicDistribution.ToleranceOneSided(at.N, at["coverage"])));

    public static Measure[] Entries { get; } = [Normal, StudentT, ChiSquared, F, Range, Tolerance, ToleranceOneSided];

    /// <summary>What most printed two-sided tables hold. These are no entries, and serve to name a cause.</summary>
    public static (string Author, Measure Measure)[] ApproximateTolerance { get; } =
    [
        ("Wald and Wolfowitz", ToleranceFactor("wald-wolfowitz", TwoSided, ToleranceApproximation.WaldWolfowitz)),
        ("Howe", ToleranceFactor("howe", TwoSided, ToleranceApproximation.Howe)),
    ];

    private static ClassicLaw OneTailed(Func<Setting, ClassicDistribution> at) => new(at) { LeastAlpha = ClassicDistribution.LeastEverydayAlpha };

    private static Measure ToleranceFactor(string name, string sides, ISource law) => new(name, "k", $"the {sides} tolerance factor k", law)
    {
        Definition = sides == TwoSided
            ? "the least k for which the mean ± k·s covers a share of the population"
            : "the least k for which a share of the population lies below the mean + k·s",
        BookNames = sides == TwoSided ? "tolerance (?:factors?|limits?|intervals?|bounds?)|k[ -]factors?" : name,
        Limit = null,
        Parameters = OfTolerance,
        Subject = Subject.Everyday,
        Sidedness = sides,
        Interval = sides == TwoSided ? "The mean ± k·s covers" : "Below the mean + k·s, or above the mean − k·s, lies",
        IsSlow = true,
        Accuracy = 1e-9,
    };
}
