using MathNet.Numerics.Random;

namespace Tables.Regression.Outliers;

internal static class Sampling
{
    /// <summary>So many rows show where the bulk of any data lies.</summary>
    public const int Enough = 2000;

    /// <summary>All the rows, or so many of them. Steps of the golden ratio fall in with no period of the data.</summary>
    public static int[] Spread(int n, int most) =>
        n <= most ? [.. Enumerable.Range(0, n)] : [.. Enumerable.Range(0, most).Select(i => (int)(i * 0.6180339887498949 % 1 * n)).Distinct().Order()];

    /// <summary>One of many separate streams. The odd multiplier keeps those of one seed far from those of the next.</summary>
    public static Random Stream(int seed, int index) => new Xoshiro256StarStar(unchecked((int)(((uint)seed * 2654435761u) + (uint)index)), threadSafe: false);
}
