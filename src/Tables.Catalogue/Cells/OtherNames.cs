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
        ("mandel", "Mandel's statistics are mandel-h and mandel-k."),
        ("thompson", "Thompson's statistic is tau."),
        ("grubbs-double double-grubbs", "Grubbs' test for two values is grubbs-pair."),
    ];

    /// <summary>Thompson's τ and Mandel's h are u for a mean alone.</summary>
    public static bool IsOfMeanAlone(string name) => name.Trim().ToLowerInvariant() is "tau" or "mandel-h";

    /// <summary>A parameter of a statistic, by the name that was typed for it.</summary>
    public static Parameter? Declared(string name, string parameter) =>
        parameter == "p" && IsOfMeanAlone(name) ? null : Domain.Statistic(name).Declared(parameter);

    /// <summary>The Durbin-Watson table is one of two statistics.</summary>
    public static string[] Members(string name) => name.Equals("durbin-watson", StringComparison.OrdinalIgnoreCase)
        ? [Measure.DurbinWatsonLower.Name, Measure.DurbinWatsonUpper.Name]
        : [name];

    public static Measure? Find(string name) => IsOfMeanAlone(name) ? Measure.U : null;

    public static string? Pointer(string name) =>
        Array.Find(Pointers, pointer => pointer.Names.Split(' ').Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)).Advice;
}
