namespace Tables.Validation.Recognition;

/// <summary>
/// Keeps the search of a long text in proportion to its length, by counting steps and not time, so that every run gives the same answer.
/// An ordinary file is searched from every number. Once a mass of smooth data has used up the steps, only some of its numbers are tried:
/// a table has many places to be found from. Punctuation that has not been seen before earns a fresh start.
/// </summary>
internal sealed class Effort
{
    private const long ToStart = 20_000_000, AtNewPunctuation = 1_000_000, ForEachNumber = 30;
    private const int MostFreshStarts = 200;

    private readonly HashSet<int> gaps = [];
    private long left = ToStart;
    private int freshStarts;

    public void Spend(long steps) => left -= steps;

    /// <summary>Moves on to the next number, and tells whether to search from it.</summary>
    public bool Allows(int gap)
    {
        bool isFresh = gaps.Add(gap) && left < AtNewPunctuation && freshStarts++ < MostFreshStarts;
        left = isFresh ? AtNewPunctuation : left + ForEachNumber;
        return left > 0;
    }
}
