using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Web.Tasks;

/// <summary>A field, a list to choose from, or a box to tick, which stands for one of the tool's options.</summary>
/// <param name="Name">The option, without its dashes.</param>
/// <param name="Label">What the page calls it.</param>
/// <param name="Hint">An example, or what leaving it empty means.</param>
internal sealed record Control(string Name, string Label, string Hint = "")
{
    private const string FromText = "As the text says";

    public static Control Statistic { get; } = new("statistic", "Statistic", FromText)
    {
        Choices = [.. Measure.All.Select(measure => (measure.Name, Title(measure))), ("durbin-watson", "Durbin-Watson, both bounds")],
    };

    public static Control Alpha { get; } = new("alpha", "α", "Such as 0.05, or 5%,1%");

    public static Control Tail { get; } = Among("tail", "Tail", "The usual one", Names.Tails);

    public static Control Familywise { get; } = new("familywise", "α is for the whole sample") { IsFlag = true };

    public static Control Formula { get; } = new("formula", "Formula", "As in R, such as log(y) ~ x + I(x^2)");

    public static Control Weights { get; } = new("weights", "Weights", "A column, or such as 1/x^2");

    public static Control Digits { get; } = new("digits", "Digits", "From 1 to 17");

    public static Control Method { get; } = Among("method", "Method", "exact", "paper-density", "paper-formula");

    public static Control[] OfReading { get; } =
    [
        new("sheet", "Sheet", "Its name or number"),
        Among("separator", "Separator", "Find it", "comma", "semicolon", "tab", "space", "pipe"),
        Among("decimal", "Decimal mark", "Find it", "point", "comma"),
        Among("quotes", "Quotation marks", "Find their use", "strict", "text"),
        new("encoding", "Encoding", "Such as windows-1250"),
        new("missing", "Missing codes", "Such as -999,unknown"),
    ];

    public static Control[] OfCheck { get; } =
    [
        Statistic, Alpha, new("confidence", "Confidence", "In place of α, such as 95%"), Tail,
        .. Measure.AllParameters.Select(each => new Control(each.Name, $"Values of {each.Symbol}", $"One, or such as {each.Examples}")),
        new("columns", "Roles of the columns", "Such as n,0.05,0.01"),
        new("column", "Column to check", "Its heading"),
        new("array", "Array to check", "Its name or number"),
        new("axes", "Order of the indexes", "Outermost first, such as df,df2"),
        new("tolerance", "Tolerance", "Relative, such as 1e-6"),
        Method, Familywise,
        new("p-counts-intercept", "p counts the intercept") { IsFlag = true },
        new("limits", "The values are control limits") { IsFlag = true },
        .. OfReading,
    ];

    public static Control[] OfData { get; } =
    [
        Alpha with { Hint = "0.05, if it is left empty" }, Weights,
        new("order", "Order in time", "A column, file or none"),
        new("exclude", "Rows to leave out", "Such as 3,17..19"),
        new("label", "Column of labels"),
        new("factors", "Factors", "Columns of numeric codes"),
        .. OfReading,
        new("not-missing", "Codes that are not missing", "Such as NA"),
        Among("dates", "Order of dates", "Find it", "dmy", "mdy", "ymd"),
        new("summary-rows", "Rows of totals", "How many, at the end"),
        new("last-line", "Last line", "Its number, or end"),
        new("fill-down", "Fill down", "Columns whose gaps repeat"),
        new("no-header", "There is no header") { IsFlag = true },
        new("case-sensitive", "Letter case matters") { IsFlag = true },
        new("ignore-case", "Ignore letter case") { IsFlag = true },
        Familywise,
    ];

    /// <summary>Values and what they are called. With none, it is a field.</summary>
    public (string Value, string Text)[] Choices { get; init; } = [];

    public bool IsFlag { get; init; }

    public static string Title(Measure measure) => Plain.Capitalise(measure.Title.StartsWith("the ", StringComparison.Ordinal) ? measure.Title[4..] : measure.Title);

    /// <summary>How a message names it.</summary>
    public string Quoted => $"“{Label}”";

    private static Control Among(string name, string label, string otherwise, params string[] choices) =>
        new(name, label, otherwise) { Choices = Array.ConvertAll(choices, choice => (choice, choice)) };
}
