using System.Collections.Concurrent;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Everyday;

/// <summary>The range of n standard normal values. Its law depends on n alone, and serves a whole column of a table.</summary>
internal sealed class NormalRange
{
    // Beyond this range only one pair at a time can span it, to twelve digits.
    private const double Far = 20, Panel = 2;
    private const double Negligible = 1e-15;

    private static readonly ConcurrentDictionary<int, NormalRange> Known = [];

    private readonly int n;
    private readonly double step;

    // The trapezoid rule's nodes for the largest value, each with its weight and the probability below it.
    private readonly (double Z, double Weight, double Below)[] nodes;
    private readonly ChebyshevPiece[]?[] panels = new ChebyshevPiece[(int)(Far / Panel)][];

    public NormalRange(int n)
    {
        this.n = n;
        step = 0.55 / (1 + Math.Sqrt(2 * Math.Log(n)) + (0.15 * Math.Log(n)));
        nodes =
        [
            .. from place in Enumerable.Range(0, (int)((Far / 2 + 15) / step))
               let z = (place * step) - 8
               let below = StandardNormal.Above(-z)
               let logBelow = Precise.Log(below, -StandardNormal.Above(z))
               let weight = n * step * StandardNormal.Density(z) * Math.Exp((n - 1) * logBelow)
               where z > 0 || weight > Negligible
               select (z, weight, below),
        ];
    }

    /// <summary>The law for a number of groups, which is kept.</summary>
    public static NormalRange Of(int groups) => Known.GetOrAdd(groups, n => new NormalRange(n));

    /// <summary>The probability of a range above w: given the largest value z, some other must lie below z − w.</summary>
    public double Tail(double w)
    {
        double sum = 0;
        foreach ((double z, double weight, double below) in nodes)
        {
            if (z < (w / 2) - 6)
            {
                continue;
            }

            double share = StandardNormal.Above(w - z) / below;
            double term = weight * (share < 1 ? -Precise.ExpM1((n - 1) * Precise.Log1P(-share)) : 1);
            sum += term;
            if (term < Negligible * sum)
            {
                break;
            }
        }

        return sum;
    }

    /// <summary>The same from Chebyshev series of its log, each made when it is first needed.</summary>
    public double QuickTail(double w)
    {
        if (w >= Far)
        {
            return n * (n - 1.0) * StandardNormal.Above(w / Math.Sqrt(2));
        }

        int panel = (int)(w / Panel), piece = 0;
        ChebyshevPiece[] pieces = panels[panel] ??= ChebyshevPiece.Cover(x => Math.Log(Tail(x)), panel * Panel, (panel + 1) * Panel, 1e-10);
        while (w > pieces[piece].High)
        {
            piece++;
        }

        return Math.Exp(pieces[piece].At(w));
    }

    /// <summary>The mean and the standard deviation, by Gauss-Legendre's rule on the tail.</summary>
    public (double Mean, double Deviation) Moments()
    {
        const int Width = 4, End = 16;
        double mean = 0, square = 0;
        for (int start = 0; start < End; start += Width)
        {
            for (int node = 0; node < Lanes.Count; node++)
            {
                double w = start + (Width * GaussLegendre.Rule.Points[node]);
                double term = Width * GaussLegendre.Rule.Weights[node] * Tail(w);
                (mean, square) = (mean + term, square + (2 * w * term));
            }
        }

        return (mean, Math.Sqrt(square - (mean * mean)));
    }
}
