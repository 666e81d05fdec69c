using Tables.Validation.Claims;
using Tables.Validation.Found;
using Tables.Validation.Judging;

namespace Tables.Validation.Correction;

/// <summary>In a list of one column, 80: 2.000 between 40 and 120 may be a wrong value, or the right value of 60 under a wrong key.</summary>
internal static class MissingSize
{
    private const int Round = 10, MostTried = 30;

    /// <summary>The next or round size between a wrong cell's neighbours for which it is right, in words; null if there is none.</summary>
    public static string? Of(Verdict[] verdicts, int index, Judge judge)
    {
        Claim claim = verdicts[index].Claim;
        Claim[] neighbours = [.. new[] { index - 1, index + 1 }.Where(place => (uint)place < (uint)verdicts.Length).Select(place => verdicts[place].Claim)];
        if (claim.Sighting is not { } seen || neighbours.Length < 2 || neighbours.Any(other => other.Sighting?.Column != seen.Column))
        {
            return null;
        }

        IEnumerable<Claim> others =
            from parameter in claim.Cell.Measure.Parameters
            from size in Between(claim.Cell[parameter.Name] ?? 0, [.. neighbours.Select(other => other.Cell[parameter.Name] ?? 0)])
            select claim with { Cell = claim.Cell.With(parameter.Name, size) };
        return others.FirstOrDefault(other => judge.Decide(other).Holds) is { } right ? Description.SizesOf([right]) : null;
    }

    private static IEnumerable<double> Between(double own, double[] ends) => Enumerable.Range(1, MostTried)
        .Select(count => Round * (Math.Floor(ends.Min() / Round) + count))
        .Concat([own - 1, own + 1])
        .Where(size => size > ends.Min() && size < ends.Max() && size != own);
}
