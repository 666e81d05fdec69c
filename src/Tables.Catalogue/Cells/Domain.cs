using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Cells;

/// <summary>The stated domain, and the checks that refuse what lies outside it. <c>what</c> names the option or the cell of a file.</summary>
internal static class Domain
{
    public const int MostRows = Parameter.MostRows, MostPredictors = Parameter.MostPredictors;
    public const double LeastAlpha = 1e-12, MostAlpha = 1 - 1e-6;

    public static int N(double value, string what) =>
        double.IsPositiveInfinity(value) ? Cell.Infinite : Whole(value, 1, MostRows, what);

    public static int P(double value, string what) =>
        Whole(value, 0, MostPredictors, what, " (p does not count the intercept)");

    /// <summary>Our p, from one that counts the intercept.</summary>
    public static int PWithIntercept(double value, string what) =>
        Whole(value, 1, MostPredictors + 1, what, " (p counts the intercept here)") - 1;

    /// <summary>A value of any parameter. Whether a statistic has a cell at some n and p is for <see cref="Obstacles"/> to say.</summary>
    public static double Check(this Parameter parameter, double value, string what) => parameter switch
    {
        { Name: "n" } => Names.Size(N(value, what)),
        { Name: "p" } => P(value, what),
        { MayBeInfinite: true } when double.IsPositiveInfinity(value) => value,
        { IsWhole: true } => Whole(value, (int)parameter.Least, (int)parameter.Most, what, $" ({parameter.Meaning})"),
        { Most: double.MaxValue } => value >= parameter.Least
            ? value
            : throw new InputException($"{what} must be at least {parameter.Least}, but is {Numbers.Plain(value)}."),
        _ => Within(value, parameter.Least, parameter.Most, what),
    };

    public static int ConstantSize(double value, string what) => Whole(value, (int)ChartConstant.Size.Least, (int)ChartConstant.Size.Most, what);

    public static double Alpha(double value, string what) => Within(value, LeastAlpha, MostAlpha, what);

    /// <summary>An observed value as its law has it. Only a signed statistic can be negative.</summary>
    public static double Size(this Measure measure, double value, string what) => value >= 0 || measure.IsSigned || measure.IsSymmetric
        ? measure.IsSymmetric ? value : Math.Abs(value)
        : throw new InputException($"{what} must not be negative for {measure.Name}, but is {Numbers.Plain(value)}.");

    public static int Whole(double value, int least, int most, string what, string hint = "") =>
        double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw new InputException($"{what} must be a whole number from {least} to {most}{hint}, but is {Numbers.Plain(value)}.");

    public static double Within(double value, double least, double most, string what) => value >= least && value <= most
        ? value
        : throw new InputException($"{what} must be from {Numbers.Plain(least)} to {Numbers.Plain(most)}, but is {Numbers.Plain(value)}.");

    public static Measure Statistic(string name) => Measure.Find(name) ?? OtherNames.Find(name)
        ?? throw new InputException($"unknown statistic {Plain.Quote(name)}. {OtherNames.Pointer(name) ?? $"Choose from {string.Join(", ", Measure.All)}."}");

    public static Method Method(string name, string what) => (Method)Choice(name, Names.Methods, what);

    public static Tail Tail(string name, string what) => (Tail)Choice(name, Names.Tails, what);

    public static int Choice(string name, string[] choices, string what)
    {
        int index = Array.FindIndex(choices, choice => choice.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0 ? index : throw new InputException($"{what} must be one of {string.Join(", ", choices)}, but is {Plain.Quote(name)}.");
    }
}
