using System.Globalization;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;

namespace Tables.Generator.Papers;

/// <summary>A publication of G. S. David Sam Jayakumar and A. Sulthan.</summary>
internal sealed record Paper(string Key, string Subject, string Title, string? Journal = null)
{
    public const string Authors = "G. S. David Sam Jayakumar and A. Sulthan";

    public static readonly Paper
        Hadi = new("hadi", "H²", "Exact distribution of Hadi's (H²) influence measure and identification of potential outliers"),
        WelschKuh = new("welsch-kuh", "WK²", "Exact distribution of squared Welsch-Kuh distance and identification of influential observations",
            "Journal of Reliability and Statistical Studies"),
        Residual = new("residual", "residual",
            "An alternative distribution of internal studentized residual and identification of outliers through evidence plots");

    public static readonly Paper[] All = [Hadi, WelschKuh, Residual];

    public string Name => $"the {Subject} paper";
}

/// <summary>One of the ten tables in the papers.</summary>
/// <param name="Name">The name of its files; the last digit is its number in the paper.</param>
/// <param name="Paper">Where it is printed.</param>
/// <param name="Measure">Its statistic.</param>
/// <param name="Alpha">Its stated level, or null for a table of control limits.</param>
/// <param name="Recipe">How its digits come about, and what is wrong with that.</param>
internal sealed record PrintedTable(string Name, Paper Paper, Measure Measure, double? Alpha, string Recipe)
{
    private const string
        HadiRecipe = "The cells are H² evaluated at two separate α points: the upper one of the papers' leverage law, and the lower one of the residual. "
            + "A critical value needs large residuals, and a formula evaluated at two α points is not the α point of its result.",
        WelschKuhRecipe = "The cells are WK² evaluated at the upper α points of the papers' leverage law and of F(1, n − p − 2). "
            + "A product of two α points is not the α point of the product.",
        ResidualRecipe = "The cells are the two-sided α point of Student's t on n − p − 1 degrees of freedom, "
            + "divided by √(1 − h) at the 5% point of the papers' leverage law, in the 1% table too. "
            + "The true law of r is bounded, and does not involve the leverage.",
        VRecipe = "The cells are lower α points of V, although the caption says upper, under the papers' leverage law, which is one degree of freedom out.";

    public static readonly PrintedTable[] All =
    [
        new("hadi-1", Paper.Hadi, Measure.Hadi, null,
            "The cells are the mean plus one standard deviation under the papers' densities, whose leverage law is one degree of freedom out."),
        new("hadi-2", Paper.Hadi, Measure.Hadi, 0.05, HadiRecipe),
        new("hadi-3", Paper.Hadi, Measure.Hadi, 0.01, HadiRecipe),
        new("welsch-kuh-1", Paper.WelschKuh, Measure.Wk2, null, "The cells follow the paper's equation 31, "
            + "but with the standard deviation multiplied by (n − p − 1)/(n − p − 2). "
            + "The equation itself is right for the papers' densities, whose leverage law is one degree of freedom out."),
        new("welsch-kuh-2", Paper.WelschKuh, Measure.Wk2, 0.05, WelschKuhRecipe),
        new("welsch-kuh-3", Paper.WelschKuh, Measure.Wk2, 0.01, WelschKuhRecipe),
        new("residual-1", Paper.Residual, Measure.R, 0.05, ResidualRecipe),
        new("residual-2", Paper.Residual, Measure.R, 0.01, ResidualRecipe),
        new("residual-3", Paper.Residual, Measure.V, 0.05, VRecipe),
        new("residual-4", Paper.Residual, Measure.V, 0.01, VRecipe),
    ];

    public string ShortTitle => $"Table {Name[^1]} of {Paper.Name}";

    public string Title =>
        $"{ShortTitle}, {(Alpha is { } alpha ? $"{100 * alpha:0}% points" : "control limits")} of {Measure.Symbol}";

    /// <summary>The rows of a transcription in Papers/Printed, without its header.</summary>
    public static IEnumerable<string[]> ReadRows(string name)
    {
        using StreamReader reader = new(Product.Resource(typeof(PrintedTable), name + ".csv"));
        return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Skip(1).Select(line => line.Split(','))];
    }

    public static int Integer(string text) =>
        text == "inf" ? Cell.Infinite : int.Parse(text, CultureInfo.InvariantCulture);
}
