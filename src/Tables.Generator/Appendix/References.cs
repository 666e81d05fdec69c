using Tables.Documents;
using Tables.Generator.Papers;

namespace Tables.Generator.Appendix;

internal static class References
{
    private static readonly string[] Others =
    [
        "W. G. Cochran. “The distribution of the largest of a set of estimated variances as a fraction of their total.” Annals of Eugenics 11, 1941, 47–52.",
        "W. J. Dixon. “Ratios involving extreme values.” Annals of Mathematical Statistics 22(1), 1951, 68–78.",
        "J. Durbin and G. S. Watson. “Testing for serial correlation in least squares regression. II.” Biometrika 38, 1951, 159–177.",
        "F. E. Grubbs. “Sample criteria for testing outlying observations.” Annals of Mathematical Statistics 21(1), 1950, 27–58.",
        "F. E. Grubbs and G. Beck. “Extension of sample sizes and percentage points for significance tests of outlying observations.” "
            + "Technometrics 14(4), 1972, 847–854.",
        "A. S. Hadi and J. S. Simonoff. “Procedures for the identification of multiple outliers in linear models.” "
            + "Journal of the American Statistical Association 88, 1993, 1264–1272.",
        "R. E. Lund. “Tables for an approximate test for outliers in linear models.” Technometrics 17(4), 1975, 473–476.",
        "K. E. Muller and M. Chen Mok. “The distribution of Cook's D statistic.” Communications in Statistics – Theory and Methods 26(3), 1997, 525–546.",
        "B. Rosner. “Percentage points for a generalized ESD many-outlier procedure.” Technometrics 25, 1983, 165–172.",
        "A. Zakaria, N. K. Howard and B. K. Nkansah. “On the detection of influential outliers in linear regression analysis.” "
            + "American Journal of Theoretical and Applied Statistics 3(4), 2014, 100–106. The source of CDR.",
    ];

    private static readonly string[] Everyday =
    [
        "H. L. Harter. “Tables of range and studentized range.” Annals of Mathematical Statistics 31(4), 1960, 1122–1147.",
        "A. Wald and J. Wolfowitz. “Tolerance limits for a normal distribution.” Annals of Mathematical Statistics 17(2), 1946, 208–215.",
    ];

    public static IEnumerable<Block> All() =>
        Paper.All.Select(Cite).Concat(Others).Select(text => new Paragraph(text, IsBullet: true));

    public static IEnumerable<Block> OfEveryday() => Everyday.Select(text => new Paragraph(text, IsBullet: true));

    private static string Cite(Paper paper) =>
        $"{Paper.Authors}. “{paper.Title}.” {(paper.Journal is { } journal ? journal + ". " : "")}Called {paper.Name} here."
        + (paper == Paper.Hadi ? " Its title could not be confirmed: the copy consulted has no title page." : "");
}
