using System.Globalization;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Catalogue.Cells;

/// <summary>How the parts of a cell are spelled in files and in text.</summary>
internal static class Names
{
    public static readonly string[] Methods = ["exact", "paper-density", "paper-formula", "design"];
    public static readonly string[] Tails = ["upper", "lower", "both"];

    public static string Name(this Method method) => Methods[(int)method];

    public static string Name(this Tail tail) => Tails[(int)tail];

    public static string Scope(bool familywise) => familywise ? "sample" : "row";

    public static string Scope(this Cell cell) => cell.Measure.IsEveryday ? "" : Scope(cell.IsForSample);

    /// <summary>What a cell's numbers assume.</summary>
    public static string Assumption(this Cell cell) =>
        cell.Method == Method.Exact ? cell.Measure.Subject.Assumption : cell.Method.Assumption();

    public static string Rows(int n) => n == Cell.Infinite ? "∞" : n.ToString(CultureInfo.InvariantCulture);

    /// <summary>n as a number for a file.</summary>
    public static double Size(int n) => n == Cell.Infinite ? double.PositiveInfinity : n;

    public static string Assumption(this Method method) => method switch
    {
        Method.Exact => Statistics.Subject.Row.Assumption,
        Method.PaperDensity =>
            "the joint densities stated by Jayakumar and Sulthan, which real regressions do not follow",
        Method.PaperFormula =>
            "the recipes behind the tables of Jayakumar and Sulthan, whose values do not have the stated error rate",
        _ => "independent normal errors (of equal variance once weighted), with the predictors taken as given",
    };

    /// <summary>The level in words, as in "α = 0.05, upper tail".</summary>
    public static string Level(this Cell cell) => $"α = {Numbers.Plain(cell.Alpha)}, {cell.Side()}{cell.Conditions()}";

    /// <summary>Where α lies. An interval has its confidence level in place of a tail.</summary>
    public static string Side(this Cell cell) => cell switch
    {
        { Measure.Interval: not null } => $"{Numbers.Plain(Numbers.Round(100 * (1 - cell.Alpha), 12))}% confidence",
        { Tail: Tail.Both } => "half in each tail",
        _ => cell.Tail.Name() + " tail",
    };

    public static string Sidedness(this Cell cell) => cell.Tail == Tail.Both ? "two-sided" : cell.Measure.Sidedness ?? "";

    /// <summary>What qualifies a level or a p-value: the given R², the scope, and the ends.</summary>
    public static string Conditions(this Cell cell) =>
        Given(cell) + (cell.IsForSample ? ", for the whole sample" : "") + (cell.IsBonferroni ? " (Bonferroni bound)" : "") + Ends(cell.Measure)
        + (cell.Measure.Sidedness is null ? "" : ", " + cell.Sidedness());

    public static string Ends(this Measure measure) => measure.Ends is { } ends ? $", at {ends}" : "";

    /// <summary>A parameter's value in a sentence or a heading.</summary>
    public static string Show(double? value) => value is double.PositiveInfinity ? "∞" : Numbers.Plain(value ?? 0);

    /// <summary>The parameters for which there is a table each, as in ", given R² = 0.8".</summary>
    public static string Given(this Cell cell) => string.Concat(
        cell.Measure.Layout.Skip(2).Where(each => cell[each.Name] is not null).Select(each => $", given {each.Symbol} = {Show(cell[each.Name])}"));

    /// <summary>What a table's letters stand for.</summary>
    public static string Reading(this Measure measure)
    {
        Parameter[] shown = measure.Subject == Statistics.Subject.Sample ? [Parameter.Rows, Parameter.Predictors] : [.. measure.Layout.Take(2)];
        return string.Join(", and ", shown.Select((each, i) => $"{each.Symbol} {(i == 0 ? "is " : "")}{each.Meaning}")) + (shown.Length > 0 ? "." : "");
    }

    /// <summary>The statistic, the method and the size, as in "hadi (exact), n = 30, p = 5".</summary>
    public static string Subject(this Cell cell) => $"{cell.Measure.Name} ({cell.Method.Name()}), {cell.Dimensions()}".TrimEnd(',', ' ');

    public static string Dimensions(this Cell cell) =>
        string.Join(", ", cell.Measure.Layout.Take(2).Select(each => $"{each.Symbol} = {Show(cell[each.Name])}"));
}
