using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Faults;
using Tables.Validation.Found;
using Tables.Validation.Scanning;

namespace Tables.Validation.Correction;

/// <summary>A wrong cell, and what to put in its place; null where no value exists.</summary>
internal sealed record Repair(Part Part, Claim Claim, Numeral? Right);

/// <summary>
/// Decides which wrong cells of a table to change. A misprint is changed: a cell whose neighbours bear it out.
/// More than that is changed only where the user stated the question and the cause is known.
/// </summary>
internal sealed class Repairs
{
    // So many wrong cells together are no longer misprints.
    private const int LeastTogether = 3;

    private readonly Assessment found;
    private readonly List<Repair> made = [];
    private readonly Dictionary<string, int> left = [];

    public Repairs(Assessment found)
    {
        this.found = found;
        HashSet<int> together = found.Passes || found.IsRewritten ? [] : WrongTogether();
        foreach (Fault fault in found.Faults.OrderBy(fault => fault.Index))
        {
            if (found.IsRewritten || ReasonToLeave(fault, together) is not { } reason)
            {
                made.Add(new Repair(found.Table.Part, found.Verdicts[fault.Index].Claim, found.ShouldRead(fault.Index, mustHold: true)));
            }
            else
            {
                left[reason] = left.GetValueOrDefault(reason) + 1;
            }
        }
    }

    public IReadOnlyList<Repair> Made => made;

    /// <summary>A sentence for each reason why wrong cells were left.</summary>
    public IEnumerable<string> Left =>
        left.Select(each => $"Left as written, in the table at {found.Table.Place}: {Numbers.Count(each.Value, "wrong cell")}. {each.Key}");

    private string? ReasonToLeave(Fault fault, HashSet<int> together)
    {
        if (found.Explanation is { Cause: var cause } explanation && explanation.Cells[fault.Index] is { Fits: true } near && near.Miss < near.RightMiss)
        {
            return $"The cause is {cause.Name}, and that is no misprint."
                + (cause.MayBeUndone ? " To have them rewritten, state the question with --statistic, and with --alpha and --tail unless the headings give those." : "");
        }

        if (MissingSize.Of(found.Verdicts, fault.Index, found.Judge) is { } size)
        {
            return $"Such a number is right for a size that the list lacks, here {size}, so its key or its place may be the error.";
        }

        return together.Contains(fault.Index) || Departure.Departs(found.Verdicts[fault.Index], found.Judge)
            ? "Their neighbours are wrong too, or fit another question, so nothing shows that they are misprints."
            : null;
    }

    /// <summary>The wrong cells of a table that is mostly wrong, of a row that is all wrong, and of a run down a column.</summary>
    private HashSet<int> WrongTogether()
    {
        HashSet<int> far = [.. found.Faults.Where(IsFarOut).Select(fault => fault.Index)];
        int[] all = [.. Enumerable.Range(0, found.Verdicts.Length)];
        bool isMostlyWrong = 2 * far.Count > all.Length && (far.Count >= LeastTogether || !found.Table.IsStated);
        if (isMostlyWrong || far.Count < 2)
        {
            return isMostlyWrong ? [.. all] : [];
        }

        // Where the values were recognised, a pair that is right for another row would have been seen.
        int leastRow = found.Table.IsStated || found.Table.RecognisedBy.HasFlag(RecognisedBy.Values) ? LeastTogether : 2;
        IEnumerable<int> rows = all.GroupBy(index => RowOf(found.Verdicts[index].Claim))
            .Where(row => row.Count() >= leastRow && row.All(far.Contains))
            .SelectMany(row => row);
        IEnumerable<int> runs = all.GroupBy(index => ColumnOf(found.Verdicts[index].Claim)).SelectMany(column => Runs([.. column], far));
        return [.. rows, .. runs];
    }

    private static IEnumerable<int> Runs(int[] column, HashSet<int> far) => Enumerable.Range(0, Math.Max(0, column.Length - LeastTogether + 1))
        .Where(start => far.Contains(column[start]))
        .Select(start => column[start..(start + LeastTogether)])
        .Where(run => run.All(far.Contains))
        .SelectMany(run => run);

    private static double RowOf(Claim claim) => claim.Sighting?.Row ?? (claim.Cell.Measure.Parameters is [var down, ..] ? claim.Cell[down.Name] ?? 0 : claim.Row);

    private static (int?, Cell) ColumnOf(Claim claim) => claim.Sighting is { } seen
        ? (seen.Column, default)
        : (null, claim.Cell.Measure.Parameters is [var down, ..] ? claim.Cell.With(down.Name, 0) : claim.Cell);

    /// <summary>Whether a cell could be right for something else. A zero, a NaN, or the right digits with one slip among them could not.</summary>
    private bool IsFarOut(Fault fault)
    {
        (Numeral given, double right) = (found.Verdicts[fault.Index].Claim.Given, Math.Abs(found.Verdicts[fault.Index].Expected.Value ?? 0));
        double size = Math.Abs(given.Value);
        return fault is { Kind: FaultKind.Gross or FaultKind.Slight, Units: > Nearness.FewUnits }
            && size > 0 && double.IsFinite(size) && Math.Abs(size - right) > given.Unit && !Typing.IsSlip(size, given.Unit, right);
    }
}
