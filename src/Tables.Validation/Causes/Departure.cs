using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Found;
using Tables.Validation.Headers;
using Tables.Validation.Judging;

namespace Tables.Validation.Causes;

/// <summary>The cause that a table's own values show: all of it, a column or a row is right, but for another question than it claims.</summary>
internal static class Departure
{
    private const int LeastShifted = 3, MostNamed = 5;

    public static Mistake? Find(IReadOnlyList<Verdict> verdicts, Judge judge)
    {
        Seen[] cells = [.. verdicts.Select(verdict => verdict.Claim.Sighting is { } seen ? new Seen(verdict.Claim, seen, Departs(verdict, judge)) : null).OfType<Seen>()];
        if (AreMostly(cells))
        {
            string truth = Description.Of(cells.Select(cell => cell.Sighting.Question));
            return Giving(cells, "another question", $"the values are those of {truth}") with { MayBeUndone = false };
        }

        Seen[][] columns = [.. cells.GroupBy(cell => cell.Sighting.Column).Select(same => same.ToArray()).Where(column => column.Length > 2 && AreMostly(column))];
        Seen[][] rows = [.. cells.Except(columns.SelectMany(column => column)).GroupBy(cell => cell.Sighting.Row).Select(same => same.ToArray()).Where(AreMostly)];
        rows = rows.Length >= LeastShifted ? rows : Array.FindAll(rows, row => row.Length > 1 || row[0].Sighting.IsKeyMisprinted);
        (string Name, string Explanation)[] causes = [.. columns.Select(OfColumn), .. rows.Select(row => OfRow(row, cells))];
        if (causes.Length == 0)
        {
            return null;
        }

        string explanation = string.Join("; and ", causes.Take(MostNamed).Select(cause => cause.Explanation)) + (causes.Length > MostNamed ? "; and so on" : "");
        return Giving([.. columns.Concat(rows).SelectMany(group => group)], Plain.And([.. causes.Select(cause => cause.Name).Distinct()]), explanation) with
        {
            IsOfPart = true,
            MayBeUndone = !rows.Any(row => row[0].Sighting.IsKeyMisprinted),
        };
    }

    /// <summary>Whether a wrong cell is right, or nearly, for the question that its neighbours' values answer.</summary>
    public static bool Departs(Verdict verdict, Judge judge) =>
        verdict is { Holds: false, Claim.Sighting: { IsPlacedByOwnValue: false, Question: var seen } }
        && (seen.Cell != verdict.Claim.Cell || seen.Observed != verdict.Claim.Observed || seen.IsFromZero != verdict.Claim.IsFromZero)
        && judge.Miss(verdict.Claim, new Slip(seen.Cell) { Instead = seen }) is var miss && miss <= Nearness.FewUnits && 3 * miss < judge.Miss(verdict);

    private static bool AreMostly(Seen[] cells) => 2 * cells.Count(cell => cell.Departs) > cells.Length;

    private static Mistake Giving(Seen[] cells, string name, string explanation)
    {
        HashSet<Claim> explained = new(cells.Select(cell => cell.Claim), ReferenceEqualityComparer.Instance);
        return new Mistake(name, explanation, (slip, _) => slip) { Instead = claim => explained.Contains(claim) ? claim.Sighting?.Question : null };
    }

    private static (string, string) OfColumn(Seen[] column)
    {
        (Claim[] claimed, Claim[] seen) = (Array.ConvertAll(column, cell => cell.Claim), Array.ConvertAll(column, cell => cell.Sighting.Question));
        return claimed[0].Quantity == Quantity.CutOff && seen[0].Cell == claimed[0].Cell with { Alpha = seen[0].Cell.Alpha }
            ? ("a column at another level", $"the column for {Description.LevelsOf(claimed)} holds the values for {Description.LevelsOf(seen)}")
            : ("a column for another question", $"the column for {Description.Of(claimed)} holds {Description.Of(seen)}");
    }

    private static (string, string) OfRow(Seen[] row, Seen[] table)
    {
        (string claimed, string seen) = (Description.SizesOf([row[0].Claim]), Description.SizesOf([row[0].Sighting.Question]));
        bool isRepeated = table.Any(cell => cell.Sighting.Row != row[0].Sighting.Row && cell.Sighting.Question == row[0].Sighting.Question);
        return row[0].Sighting.IsKeyMisprinted
            ? ("a misprinted key", $"the row that is marked {claimed} stands in the place of {seen}, and holds its values")
            : (isRepeated ? "a repeated row" : "a row out of place", $"the row for {claimed} holds the values for {seen}");
    }

    private sealed record Seen(Claim Claim, Sighting Sighting, bool Departs);
}
