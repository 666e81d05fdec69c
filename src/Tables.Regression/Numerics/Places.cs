namespace Tables.Regression.Numerics;

internal static class Places
{
    /// <summary>Where a rare value stands in a long column. The search is vectorised.</summary>
    public static int[] Of<T>(ReadOnlySpan<T> values, T sought)
    {
        List<int> places = [];
        for (int start = 0; values[start..].IndexOf(sought) is >= 0 and int step; start += step + 1)
        {
            places.Add(start + step);
        }

        return [.. places];
    }
}
