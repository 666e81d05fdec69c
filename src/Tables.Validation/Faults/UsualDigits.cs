using Tables.Input.Syntax;
using Tables.Validation.Claims;

namespace Tables.Validation.Faults;

/// <summary>How many digits most of a table's cells show.</summary>
internal sealed class UsualDigits(IReadOnlyList<Claim> claims)
{
    private readonly Lazy<(int Count, bool IsOfMost)?> decimals = new(() => Commonest(claims, given => given.Decimals));
    private readonly Lazy<(int Count, bool IsOfMost)?> digits = new(() => Commonest(claims, Significant));

    public int? Decimals => decimals.Value?.Count;

    /// <summary>A bare 0 shows no digits of its own, and is read at the table's.</summary>
    public Claim WithZeroPadded(Claim claim) =>
        claim.Given is { Value: 0, Decimals: 0 } && Decimals is { } count ? claim with { Given = Numeral.Of(0, count, hasExponent: false) } : claim;

    /// <summary>The decimals that a number should have: its own, or the table's if it is shorter than the others both in those and in its digits.</summary>
    public int DecimalsFor(Numeral given) =>
        !given.HasExponent && decimals.Value is (int usual, IsOfMost: true) && Significant(given) < digits.Value?.Count ? Math.Max(usual, given.Decimals) : given.Decimals;

    private static int Significant(Numeral given) => given.Text.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();

    private static (int, bool)? Commonest(IReadOnlyList<Claim> claims, Func<Numeral, int> count)
    {
        KeyValuePair<int, int>[] tally = [.. claims
            .Select(claim => claim.Given)
            .Where(given => double.IsFinite(given.Value) && given is { Value: not (0 or -1), HasExponent: false, Decimals: > 0 })
            .CountBy(count)
            .OrderByDescending(each => each.Value)];
        return tally is [var most, ..] ? (most.Key, 2 * most.Value > tally.Sum(each => each.Value)) : null;
    }
}
