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

    public static string Size(Cell cell) => string.Join(", ", cell.Measure.Parameters.Take(2).Select(each =>
        $"{each.Symbol} = {(each.Name == "n" ? $"{cell.N:N0}" : Names.Show(cell[each.Name]))}"));

    /// <summary>What a false-alarm rate is a share of.</summary>
    public static string Units(Cell cell) => cell.Measure.Subject.IsWhole ? "samples" : cell.Measure.Subject.Counted;

    public static string Use(Cell cell, Band band)
    {
        if (cell.Measure.Interval is { } interval)
        {
            return $"{interval} at least {Share(cell["coverage"])} of the population, in all but {Level(cell)} of samples.";
        }

        if (cell.Measure.Exact is SamplingLaw)
        {
            return $"With nothing wrong, {cell.Measure.Symbol} is {Region(band)} in {Level(cell)} of samples. That is a {cell.Sidedness()} test.";
        }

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
        + (cell.Measure.Subject == Subject.Row ? " For other predictors, “Test my data” finds the cut-offs of your own design." : "");

    public static string PValue(Cell cell, Band band, double observed, double pValue)
    {
        string kind = (cell.Tail == Tail.Both ? "both tails" : $"{cell.Tail.Name()} tail") + cell.Conditions();
        string remark = pValue == 0
            ? " The statistic cannot be so extreme, or the chance of it is too small to write."
            : "";
        return $"The value {Numbers.Plain(observed)} is {(band.Excludes(cell.Measure.Size(observed, "the value")) ? "flagged" : "not flagged")} ({kind}).{remark}";
    }

    public static string Methods(Cell cell, Band band)
    {
        Measure measure = cell.Measure;
        if (measure.IsEveryday)
        {
            string use = measure.Interval is null ? $"The test was significant if {measure.Title} was {Region(band)}" : $"{Plain.Capitalise(measure.Title)} was {Text(band.Upper ?? 0)}";
            return $"{use}, the exact value for {string.Join(", ", new[] { Size(cell), cell.Level() }.Where(part => part != ""))}, assuming {cell.Assumption()} ({Release.NameAndVersion}).";
        }

        string rule = measure.IsTest
            ? $"The test was significant if {measure.Bounded ?? measure.Title}"
            : $"Observations were flagged if {measure.Title}";
        string size = measure switch
        {
            { IsOfGroups: true } => $"groups with df = {cell["df"]}",
            { TakesP: true } => $"observations and {Numbers.Count(cell.P, "predictor")} besides the intercept",
            _ => "observations",
        };
        string level = cell.IsForSample
            ? "for the whole sample"
            : $"for each {(measure.IsOfGroups ? "group" : "observation")}";
        string source = measure.Bounded is not null
            ? measure.Title
            : $"the exact critical value{(cell.Tail == Tail.Both ? "s" : "")}";
        return $"{rule} was {Region(band)}, {source} for {cell.N:N0} {size}{cell.Given()}, "
            + $"at α = {Numbers.Plain(cell.Alpha)} {level}{(cell.IsBonferroni ? " by Bonferroni's bound" : "")}{measure.Ends()}, "
            + $"assuming {cell.Assumption()} ({Release.NameAndVersion}).";
    }

    public static string Command(Cell cell) =>
        $"influence-tables table {cell.Measure.Name}{Options(cell, cell.Measure.Parameters.Take(2))} --alpha {Numbers.Plain(cell.Alpha)}"
        + Options(cell, cell.Measure.Parameters.Skip(2))
        + (cell.Tail == cell.Measure.UsualTail ? "" : $" --tail {cell.Tail.Name()}")
        + (cell.Familywise ? " --familywise" : "");

    private static string Options(Cell cell, IEnumerable<Parameter> parameters) =>
        string.Concat(parameters.Select(each => $" --{each.Name} {Numbers.Plain(cell[each.Name] ?? 0)}"));

    private static string Level(Cell cell) => Share(cell.Alpha);

    private static string Share(double? share) => $"{100 * share:g10}%";

    private static string Expected(Cell cell) =>
        cell.Alpha * cell.N is var count && count >= 10 ? $"{count:N0}" : Numbers.Significant(count, 2);

    private static string Region(Band band) =>
        string.Join(" or ",
            new[] { band.Lower is { } lower ? $"below {Text(lower)}" : null, band.Upper is { } upper ? $"above {Text(upper)}" : null }.OfType<string>());
}
