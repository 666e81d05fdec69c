using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Faults;
using Tables.Validation.Found;
using Tables.Validation.Judging;

namespace Tables.Validation.Report;

/// <summary>An assessment in sentences.</summary>
internal static class Findings
{
    private const int MostTablesTold = 20;

    /// <summary>What must be said before a table is rewritten, if it is right for another question.</summary>
    public static string? Caution(this FileAssessment file) =>
        file.Tables.FirstOrDefault(table => table is { IsRewritten: true, Explanation.Cause: { IsFlaw: false, IsOfPart: false } })?.Explanation is { } found
            ? $"Before you use the corrected table: yours looks right for another question. That is, {found.Cause.Explanation}. If that is what it is for, keep it."
            : null;

    /// <summary>The counts for the whole file, with all that was not checked.</summary>
    public static string Headline(this FileAssessment file)
    {
        int skipped = file.UncheckedCount;
        int lone = file.Verdicts.Count(verdict => verdict.Claim.IsPlacedByOwnValue);
        return $"{(file.Passes ? "PASS" : "FAIL")}: {Numbers.Count(file.CellCount, "cell")} checked {file.Judge.Standard}; "
            + $"{file.CellCount - file.WrongCount:N0} ok, {file.WrongCount:N0} wrong."
            + (file.AllowedCount > 0 ? $" Allowed, as one unit out: {file.AllowedCount:N0}." : "")
            + (skipped > 0 ? $" Not checked: {Numbers.Count(skipped, "more number")}{(file.Strictness.IsStrict ? ", which --strict does not allow" : "")}." : "")
            + (lone > 0 ? $" Placed only by their own value: {Numbers.Count(lone, "cell")}, where a misprint could pass for another size." : "");
    }

    /// <summary>For each table: what it is, its cause, how much its errors matter, and what was not checked. Of many tables, those that pass are only counted.</summary>
    public static IEnumerable<string> OfTables(this FileAssessment file)
    {
        int told = 0;
        foreach ((int index, Assessment found) in file.Tables.Index().Where(each => !each.Item.Passes || each.Index < MostTablesTold))
        {
            told++;
            IEnumerable<string> sentences = (file.Tables.Length, found.Table.RecognisedBy) switch
            {
                ( > 1, _) => [$"Table {index + 1}, at {found.Table.Place}: {found.Tally()} {found.Table.Layout}".TrimEnd(), .. Details(found)],
                (_, RecognisedBy.Values) => [$"By its values, this is {What(found)}. {found.Table.Layout}".TrimEnd(), .. Details(found)],
                (_, RecognisedBy.Both) => [.. Details(found), $"It was checked as {What(found)}. {found.Table.Layout}".TrimEnd()],
                _ => Details(found),
            };
            foreach (string sentence in sentences)
            {
                yield return sentence;
            }
        }

        if (told < file.Tables.Length)
        {
            yield return $"The other {Numbers.Count(file.Tables.Length - told, "table")} have no wrong cell; --format csv lists every number.";
        }
    }

    /// <summary>How the file was read.</summary>
    public static IEnumerable<string> Notes(this FileAssessment file)
    {
        IEnumerable<FoundTable> tables = file.Tables.Where((table, index) => !table.Passes || index < MostTablesTold).Select(table => table.Table);
        IEnumerable<Part> labelled = tables.Where(table => table.RecognisedBy.HasFlag(RecognisedBy.Labels)).Select(table => table.Part);
        return labelled.Distinct()
            .SelectMany(part => part.Labelled?.Notes ?? [])
            .Concat(tables.Where(table => table.Claims.Count > 0).SelectMany(table => table.Notes))
            .Distinct();
    }

    /// <summary>What a table is, by its values where they speak, and how it fared.</summary>
    public static string Tally(this Assessment found) => found.Verdicts.Length == 0
        ? $"{Numbers.Count(found.Table.Unchecked.Count, "number")} not checked, as neither the values nor the labels say what they are."
        : $"{What(found)}; {found.Verdicts.Length - found.Faults.Length:N0} ok, {found.Faults.Length:N0} wrong.";

    /// <summary>A faithful copy of one of the papers' tables passes, and must not be taken for right.</summary>
    public static string? Warning(this Assessment found) => found.Table.Claims.Any(claim => claim is { IsUnlabelled: true, Cell.Method: not Method.Exact })
        ? "Warning: such values do not have their stated error rate. They were checked as copies; --method exact judges them as critical values."
        : null;

    private static string What(Assessment found) => Description.Of(found.Table.Claims.Select(Shown));

    // Two statistics may have the same values, and then the name in the labels stands.
    private static Claim Shown(Claim claim) => claim.IsUnlabelled ? claim.Sighting?.Question ?? claim : claim;

    private static IEnumerable<string> Details(Assessment found)
    {
        FoundTable table = found.Table;
        if (found.Warning() is { } warning)
        {
            yield return warning;
        }

        if (!found.Judge.HasTolerance && table.Claims.Any(claim => claim.IsUnlabelled && claim.Given.Unit < Judge.UnlabelledAccuracy * Math.Abs(claim.Given.Value)))
        {
            yield return "Digits beyond the eighth were not checked; --tolerance sets a finer bound.";
        }

        if (found.Explanation is { } explanation)
        {
            yield return Cause(explanation, found.Verdicts.Length);
        }
        else if (!(table.RecognisedBy.HasFlag(RecognisedBy.Values) && found.HasLoneMisprints) && found.Faults.Any(fault => found.CauseOf(fault) is "" or "misprint"))
        {
            yield return "None of the usual mistakes accounts for the wrong cells." + Rates(found);
        }

        if (string.Join(' ', Counts(found)) is { Length: > 0 } counts)
        {
            yield return counts;
        }

        if (table is { Claims.Count: > 0, Unchecked.Count: > 0 })
        {
            yield return $"Not checked in it: {Plain.List(table.Unchecked, number => $"{number.Given.Text} at {table.Part.Place(number)}", 3)}.";
        }

        foreach (string note in table.Claims.Count == 0 ? table.Notes : [])
        {
            yield return note;
        }
    }

    private static string Cause(Explanation found, int count)
    {
        if (found.Cause.IsOfPart)
        {
            return $"Cause: {found.Cause.Name}. That is, {found.Cause.Explanation}.";
        }

        int nearly = found.FitCount - found.ExactCount;
        return $"Likely cause: {found.Cause.Name}. That is, {found.Cause.Explanation}. It fits {found.FitCount:N0} of the {count:N0} cells"
            + (nearly > 0 ? $", {nearly:N0} of them but for their last digits." : ".")
            + string.Concat(found.Rivals.Select(rival => $" Another reading fits as well: {rival.Explanation}."));
    }

    /// <summary>A table that is wrong throughout may be right for a level that nobody uses. Its rates show that without a guess.</summary>
    private static string Rates(Assessment found) =>
        !found.HasLoneMisprints && found.Verdicts.Select(verdict => verdict.Rate).OfType<double>().Order().ToArray() is [var least, .., var most]
            ? $" Their true rates run from {Numbers.Percent(least)} to {Numbers.Percent(most)}."
            : "";

    private static IEnumerable<string> Counts(Assessment found)
    {
        if (found.Of(FaultKind.Gross) is [_, ..] gross)
        {
            string noun = found.HasLoneMisprints ? "gross misprint" : "gross error";
            yield return $"There {(gross.Length == 1 ? "is" : "are")} {Numbers.Count(gross.Length, noun)}.";
        }

        if (found.Of(FaultKind.Filler) is [_, ..] fillers)
        {
            string written = found.Verdicts[fillers[0].Index].Claim.Given.Text;
            yield return $"Not tabulated: {Numbers.Count(fillers.Length, "cell")} hold {written} where a value exists, and fail if they are looked up.";
        }

        if (found.Of(FaultKind.Slight) is [_, ..] slight)
        {
            yield return $"Slightly off: {Numbers.Count(slight.Length, "cell")}{Effect(found, slight)}.";
        }

        if (found.Of(FaultKind.LastDigit) is [_, ..] near)
        {
            yield return $"Off by one unit in the last digit, as rounding in older tables often is: {Numbers.Count(near.Length, "cell")}.";
        }

        if (found.Of(FaultKind.NoSuchCell) is [_, ..] absent)
        {
            yield return $"A value is given where none exists: {Numbers.Count(absent.Length, "cell")}.";
        }
    }

    private static string Effect(Assessment found, Fault[] faults) =>
        found.Explanation is null && found.Verdicts[faults[0].Index] is { Rate: { } rate, Claim.Cell.Alpha: > 0 and var alpha }
            ? $", at worst with a true rate of {Numbers.Percent(rate)} for {Numbers.Plain(Numbers.Round(100 * alpha, 12))}%"
            : "";
}
