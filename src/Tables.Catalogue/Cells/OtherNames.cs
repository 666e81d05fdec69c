using Tables.Catalogue.Statistics;

namespace Tables.Catalogue.Cells;

/// <summary>Names that people give a statistic, and that are not the catalogue's.</summary>
internal static class OtherNames
{
    private static readonly (string Names, string Advice)[] Pointers =
    [
        ("lund", "Lund's table is that of r with --familywise."),
        ("bonferroni outliertest", "Bonferroni's outlier test is t with --familywise."),
        ("esd gesd rosner", "Rosner's values are those of u with --p 0 and --familywise, at the n of each step."),
        ("durbin-watson durbinwatson dw dl du", "Its bounds are durbin-watson-lower and durbin-watson-upper."),
        ("q dixon-q qtest q-test", "The Q test is dixon."),
        ("student students-t", "Student's t is student-t."),
        ("z gauss gaussian", "The standard normal law is normal."),
        ("chi2 chisq chi-square chisquare", "χ² is chi-squared."),
        ("tukey range hsd", "Tukey's q is studentized-range."),
        ("mandel", "Mandel's statistics are mandel-h and mandel-k."),
        ("thompson", "Thompson's statistic is tau."),
        ("grubbs-double double-grubbs", "Grubbs' test for two values is grubbs-pair."),
    ];

    /// <summary>Thompson's τ and Mandel's h are u for a mean alone, and Nalimov's statistic is r.</summary>
    public static bool IsOfMeanAlone(string name) => name.Trim().ToLowerInvariant() is "tau" or "mandel-h" or "nalimov";

    /// <summary>A parameter of a statistic, by the name that was typed for it.</summary>
    public static Parameter? Declared(string name, string parameter) =>
        parameter == "p" && IsOfMeanAlone(name) ? null : Domain.Statistic(name).Declared(parameter);

    /// <summary>The Durbin-Watson table is one of two statistics.</summary>
    public static string[] Members(string name) => name.Equals("durbin-watson", StringComparison.OrdinalIgnoreCase)
        ? [Measure.DurbinWatsonLower.Name, Measure.DurbinWatsonUpper.Name]
        : [name];

    public static Measure? Find(string name) =>
        IsOfMeanAlone(name) ? name.Trim().Equals("nalimov", StringComparison.OrdinalIgnoreCase) ? Measure.R : Measure.U : null;

    public static string? Pointer(string name) =>
        Array.Find(Pointers, pointer => pointer.Names.Split(' ').Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)).Advice;
}
