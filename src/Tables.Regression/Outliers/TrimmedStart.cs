using System.Runtime.CompilerServices;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Outliers;

/// <summary>A half of the rows that outliers are unlikely to be in: least trimmed squares, by Rousseeuw and Van Driessen's concentration steps.</summary>
/// <remarks>Rows on the outskirts are barred. A tight cluster of them fits itself so well that the trimmed sum would favour it.</remarks>
internal sealed class TrimmedStart
{
    private const int FirstSteps = 2, MostSteps = 12, Finalists = 2;

    private readonly double[] handicaps, marks;
    private readonly int[][] seeds;

    public TrimmedStart(int rank, bool[] isFar, int starts)
    {
        int n = isFar.Length;
        Size = (n + rank + 1) / 2;
        int[] near = [.. Enumerable.Range(0, n).Where(row => !isFar[row])];
        near = near.Length >= Size ? near : [.. Enumerable.Range(0, n)];
        handicaps = [.. Enumerable.Repeat(double.MaxValue, n)];
        Array.ForEach(near, row => handicaps[row] = 0);

        // The same few rows seed every search, so that the start is one function of the response.
        Random random = Shuffle.Stream(0, 0);
        int[] Draw() => [.. near.OrderBy(_ => random.NextDouble()).Take(rank + 1)];
        seeds = [near, .. Enumerable.Range(1, starts).Select(_ => Draw())];
        marks = [.. Enumerable.Range(0, n).Select(_ => random.NextDouble())];
    }

    public int Size { get; }

    /// <summary>Leaves the best half as the fit's subset.</summary>
    /// <param name="fit">The workspace.</param>
    /// <param name="response">The response.</param>
    /// <param name="keys">Room for a number for each row.</param>
    public void Find(SubsetFit fit, double[] response, double[] keys)
    {
        Search search = new(this, fit, response, keys);
        var trials = new Half[seeds.Length];
        for (int i = 0; i < seeds.Length; i++)
        {
            trials[i] = search.Concentrate(search.OfSeed(seeds[i]), FirstSteps);
        }

        search.Enter(trials.OrderBy(half => half.Sum).Take(Finalists).Select(half => search.Concentrate(half, MostSteps)).Aggregate(Better));
    }

    private static Half Better(Half one, Half other) => other.Sum < one.Sum ? other : one;

    /// <summary>Some coefficients, and the half of the rows that is nearest to them.</summary>
    /// <param name="Coefficients">The coefficients.</param>
    /// <param name="Sum">That half's sum of squared residuals.</param>
    /// <param name="Mark">The sum of its rows' random marks, which tells it from any other half.</param>
    private sealed record Half(double[] Coefficients, double Sum, double Mark);

    /// <summary>The steps for one response. In a small sample most starts soon reach the same half, so each half is fitted once.</summary>
    private sealed class Search(TrimmedStart start, SubsetFit fit, double[] response, double[] keys)
    {
        private readonly Dictionary<double, Half> next = [];
        private double markOfMembers;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Half OfSeed(int[] rows)
        {
            fit.Members.AsSpan().Clear();
            foreach (int row in rows)
            {
                fit.Members[row] = 1;
            }

            return Refit();
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Half Concentrate(Half half, int steps)
        {
            for (double before = double.PositiveInfinity; steps > 0 && half.Sum < before; steps--)
            {
                before = half.Sum;
                if (!next.TryGetValue(half.Mark, out Half? after))
                {
                    Enter(half);
                    next[half.Mark] = after = Refit();
                }

                half = after;
            }

            return half;
        }

        /// <summary>Makes a half the fit's subset.</summary>
        public void Enter(Half half)
        {
            if (half.Mark != markOfMembers)
            {
                fit.Predict(response, half.Coefficients);
                Trim();
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private Half Refit()
        {
            fit.Fit(response);
            Trim();
            return new Half([.. fit.Coefficients], fit.ResidualSquares(), markOfMembers);
        }

        /// <summary>Keeps the rows with the smallest residuals.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Trim()
        {
            start.handicaps.AsSpan().CopyTo(keys);
            Vectors.AddProducts(keys, fit.Residuals, fit.Residuals);
            fit.KeepSmallest(keys, start.Size);
            markOfMembers = Vectors.Dot(fit.Members, start.marks);
        }
    }
}
