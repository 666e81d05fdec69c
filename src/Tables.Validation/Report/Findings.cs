using Tables.Catalogue.Wording;
using Tables.Validation.Causes;
using Tables.Validation.Faults;

namespace Tables.Validation.Report;

/// <summary>An assessment in sentences.</summary>
internal static class Findings
{
    /// <summary>What must be said before a table is corrected, if it is right for another question.</summary>
    public static string? Caution(this Assessment found) => found.Explanation?.Cause is { IsFlaw: false } cause
        ? $"Before you use the corrected table: yours looks right for another question. That is, {cause.Explanation}. If that is what it is for, keep it."
        : null;

    /// <summary>The counts, the cause, and how much the errors matter.</summary>
    public static IEnumerable<string> Summary(this Assessment found)
    {
        int count = found.Verdicts.Length;
        yield return $"{(found.Passes ? "PASS" : "FAIL")}: {Numbers.Count(count, "cell")} checked {found.Judge.Standard}; "
            + $"{count - found.Faults.Length:N0} ok, {found.Faults.Length:N0} wrong.";
        if (found.Explanation is { } explanation)
        {
            yield return Cause(explanation, count);
        }
        else if (found.Faults.Any(fault => found.CauseOf(fault) is "" or "misprint"))
        {
            yield return "None of the usual mistakes accounts for the wrong cells." + Rates(found);
        }

        if (string.Join(' ', Counts(found)) is { Length: > 0 } counts)
        {
            yield return counts;
        }
    }

    private static string Cause(Explanation found, int count)
    {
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
