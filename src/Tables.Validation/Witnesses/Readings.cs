using Tables.Catalogue.Running;
using Tables.Catalogue.Wording;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Judging;

namespace Tables.Validation.Witnesses;

/// <summary>A table's labels could not be followed, because its values answer another question than they ask.</summary>
internal sealed class OtherQuestionException(string message) : InputException(message);

/// <summary>Where a table can be read in several ways, lets its values decide.</summary>
internal sealed class Readings(Judge judge, Workers workers)
{
    private const int Probes = 60;

    /// <summary>The tables of a file, each in its own best reading. It is refused only if all of them are.</summary>
    public ClaimList[] OfEach(Func<Reading, ClaimList[]> read)
    {
        Dictionary<Reading, ClaimList[]> done = [];
        ClaimList[] Read(Reading reading) => done.TryGetValue(reading, out ClaimList[]? known) ? known : done[reading] = read(reading);
        ClaimList[] tables = [.. Enumerable.Range(0, Read(Reading.Usual).Length).Select(table => BorneOut(reading => Read(reading)[table]))];
        return tables.All(table => table.Claims.Count == 0) && tables.Select(table => table.Refusal).FirstOrDefault(each => each is not null) is { } refusal
            ? throw refusal
            : tables;
    }

    /// <summary>The usual reading if it guesses nothing, and otherwise the one that most of the values bear out.</summary>
    private ClaimList BorneOut(Func<Reading, ClaimList> read)
    {
        ClaimList usual = read(Reading.Usual);
        Reading open = usual.Ledger.Open;
        if (usual.Ledger.Obstacle is null && open == Reading.Usual)
        {
            return usual;
        }

        (ClaimList? List, double Share) best = (usual, ShareThatHolds(usual));

        // With the text above, more may be left open than without.
        open |= open.HasFlag(Reading.WithTextAbove) && best.Share < 1 ? Tried(() => read(Reading.WithTextAbove))?.Ledger.Open ?? open : open;
        foreach (Reading reading in Enumerable.Range(1, (int)open).Select(flags => (Reading)flags).Where(each => open.HasFlag(each)).TakeWhile(_ => best.Share < 1))
        {
            ClaimList? other = Tried(() => read(reading));
            best = ShareThatHolds(other) is var share && share > best.Share ? (other, share) : best;
        }

        if (best is { List: { } found, Share: > 0.5 })
        {
            return found;
        }

        if (usual.Refusal is not null || usual.Ledger.Obstacle is not { } obstacle)
        {
            return usual;
        }

        string complaint = $"the table cannot be checked: {obstacle.Reason}.";
        return usual.Refuse(Explanation.Find(Probe(usual), judge, workers) is { Cause: var cause }
            ? new OtherQuestionException($"{complaint} They fit another question, {cause.Name}: {cause.Explanation}. If that is meant, say so in the options.")
            : new InputException($"{complaint} {obstacle.Remedy}."));
    }

    /// <summary>Of the arrangements that fit an array's counts, the first of those whose values are nearest to ours.</summary>
    public ClaimList[] Closest(Func<Reading, ClaimList>[] arrangements)
    {
        double Distance(Func<Reading, ClaimList> read) => Tried(() => read(Reading.Usual)) is { Claims.Count: > 0 } list
            ? Probe(list).Average(Gap)
            : double.PositiveInfinity;
        Func<Reading, ClaimList> closest = arrangements.Length == 1 ? arrangements[0] : arrangements.MinBy(Distance) ?? arrangements[0];
        return OfEach(reading => [closest(reading).Finished()]);
    }

    /// <summary>A reading that is refused is not the right one.</summary>
    private static ClaimList? Tried(Func<ClaimList> read)
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    // Confidence levels that were given as α must not upset the order, or their cause could not be found.
    private double Gap(Verdict verdict) =>
        verdict.Holds || judge.Miss(verdict.Claim, Mistake.Confidence.For(verdict.Claim)) <= Nearness.FewUnits ? 0 : Math.Min(1, verdict.Error);

    private double ShareThatHolds(ClaimList? list) =>
        list is { Claims.Count: > 0 } ? Probe(list).Average(verdict => verdict.Holds || verdict.IsNearMiss ? 1 : 0) : 0;

    private Verdict[] Probe(ClaimList list) => workers.Map(Explanation.Spread(list.Claims, Probes), judge.Decide);
}
