using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;

namespace Tables.Web.Results;

/// <summary>What the page says of a cell.</summary>
internal static class Sentences
{
    private static readonly Precision Digits = new(null);

    public static string Text(double value) => Digits.Text(value);

    public static string Rate(double share) => Numbers.Percent(share);

    public static string Size(Cell cell) => $"n = {cell.N:N0}{Second(cell, name => $", {name} = ")}";

    /// <summary>What a false-alarm rate is a share of.</summary>
    public static string Units(Cell cell) => cell.Measure.Subject.IsWhole ? "samples" : cell.Measure.Subject.Counted;

    public static string Use(Cell cell, Band band)
    {
        string sign = cell.Measure.IsSigned ? ", whatever its sign," : "";
        return cell.Measure.IsTest
            ? $"{cell.Measure.Finding} is {Region(band)}. {cell.Measure.RateWording} {Level(cell)} of clean {Units(cell)}."
            : $"Flag a row if its {cell.Measure.Symbol}{sign} is {Region(band)}. With nothing wrong, "
                + (cell.Familywise
                ? $"at most {Level(cell)} of samples have such a row, by Bonferroni's bound."
                : $"that flags {Level(cell)} of rows: about {Expected(cell)} of your {cell.N:N0}.");
    }

    public static string Assumption(Cell cell) =>
        $"It assumes {cell.Assumption()}."
        + (cell.Measure.Subject == Subject.Row ? " For other predictors, the tool's diagnose command finds the cut-offs of your own design." : "");

    public static string PValue(Cell cell, Band band, double observed, double pValue)
    {
        string kind = (cell.Tail == Tail.Both ? "both tails" : $"{cell.Tail.Name()} tail") + cell.Conditions();
        string remark = pValue == 0
            ? " The statistic cannot be so extreme, or the chance of it is too small to write."
            : "";
        return $"The value {Numbers.Plain(observed)} is {(band.Flags(observed) ? "flagged" : "not flagged")} ({kind}).{remark}";
    }

    public static string Methods(Cell cell, Band band)
    {
        Measure measure = cell.Measure;
        string rule = measure.IsTest
            ? $"The test was significant if {(measure.TakesP ? "d" : measure.Title)}"
            : $"Observations were flagged if {measure.Title}";
        string size = measure.Subject.Second switch
        {
            Parameter.None => "observations",
            Parameter.Degrees => $"groups with df = {cell.Df}",
            _ => $"observations and {Numbers.Count(cell.P, "predictor")} besides the intercept",
        };
        string level = cell.IsForSample
            ? "for the whole sample"
            : $"for each {(measure.TakesDf ? "group" : "observation")}";
        string source = measure is { IsTest: true, TakesP: true }
            ? measure.Title
            : $"the exact critical value{(cell.Tail == Tail.Both ? "s" : "")}";
        return $"{rule} was {Region(band)}, {source} for {cell.N:N0} {size}{cell.Given()}, "
            + $"at α = {Numbers.Plain(cell.Alpha)} {level}{(cell.IsBonferroni ? " by Bonferroni's bound" : "")}{measure.Ends()}, "
            + $"assuming {cell.Assumption()} ({Release.NameAndVersion}).";
    }

    public static string Command(Cell cell) =>
        $"influence-tables table {cell.Measure.Name} --n {cell.N}{Second(cell, name => $" --{name} ")} --alpha {Numbers.Plain(cell.Alpha)}"
        + (cell.R2 is { } r2 ? $" --r2 {Numbers.Plain(r2)}" : "")
        + (cell.Familywise ? " --familywise" : "");

    private static string Second(Cell cell, Func<string, string> prefix) =>
        cell.Measure.Subject.Second == Parameter.None ? "" : prefix(cell.Measure.SecondName()) + cell.Second;

    private static string Level(Cell cell) => $"{100 * cell.Alpha:g10}%";

    private static string Expected(Cell cell) =>
        cell.Alpha * cell.N is var count && count >= 10 ? $"{count:N0}" : Numbers.Significant(count, 2);

    private static string Region(Band band) =>
        string.Join(" or ",
            new[] { band.Lower is { } lower ? $"below {Text(lower)}" : null, band.Upper is { } upper ? $"above {Text(upper)}" : null }.OfType<string>());
}
