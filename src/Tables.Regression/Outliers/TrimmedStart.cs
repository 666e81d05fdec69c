using System.Runtime.CompilerServices;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Outliers;

/// <summary>A half of the rows that outliers are unlikely to be in: least trimmed squares, by Rousseeuw and Van Driessen's concentration steps.</summary>
/// <remarks>Rows on the outskirts are barred. A tight cluster of them fits itself so well that the trimmed sum would favour it.</remarks>
internal sealed class TrimmedStart
{
    private const int FirstSteps = 2, MostSteps = 12, Finalists = 2;

    private readonly double[] handicaps;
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
    }

    public int Size { get; }

    /// <summary>Leaves the best half as the fit's subset.</summary>
    /// <param name="fit">The workspace.</param>
    /// <param name="response">The response.</param>
    /// <param name="keys">Room for a number for each row.</param>
    public void Find(SubsetFit fit, double[] response, double[] keys)
    {
        (double Sum, double[] Coefficients) Concentrate(int steps)
        {
            double sum = Trim(fit, keys);
            for (double before = double.PositiveInfinity; steps > 0 && sum < before; steps--)
            {
                fit.Fit(response);
                before = sum;
                sum = Trim(fit, keys);
            }

            return (sum, [.. fit.Coefficients]);
        }

        (double Sum, double[] Coefficients) FromSeed(int[] rows)
        {
            Array.Clear(fit.Members);
            Array.ForEach(rows, row => fit.Members[row] = 1);
            fit.Fit(response);
            return Concentrate(FirstSteps);
        }

        (double Sum, double[] Coefficients) Finish((double Sum, double[] Coefficients) trial)
        {
            fit.Predict(response, trial.Coefficients);
            return Concentrate(MostSteps);
        }

        fit.Predict(response, seeds.Select(FromSeed).OrderBy(trial => trial.Sum).Take(Finalists).Select(Finish).MinBy(trial => trial.Sum).Coefficients);
        Trim(fit, keys);
    }

    /// <summary>Keeps the rows with the smallest residuals, and returns their sum of squares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Trim(SubsetFit fit, double[] keys)
    {
        handicaps.CopyTo(keys, 0);
        Vectors.AddProducts(keys, fit.Residuals, fit.Residuals);
        fit.KeepSmallest(keys, Size);
        return fit.ResidualSquares();
    }
}
