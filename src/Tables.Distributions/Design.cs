using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tables.Distributions.Leverage;

namespace Tables.Distributions;

/// <summary>The leverages of one design matrix, prepared for <see cref="InfluenceDistribution.ForDesign"/>. Immutable and thread-safe.</summary>
public sealed class Design
{
    private readonly int rowsWithResiduals;

    /// <summary>Describes a design by the diagonal of its hat matrix.</summary>
    /// <param name="leverages">
    /// One leverage for each row, from 0 to 1. They must sum to the rank of the design, which counts any intercept and is at most 1,001.
    /// Rows of leverage exactly 1 have no residual, so they count towards n but the law is over the other rows.
    /// </param>
    /// <exception cref="ArgumentException">A leverage is out of range, their sum is not a whole number, or there are fewer than rank + 2 rows.</exception>
    public Design(IEnumerable<double> leverages)
    {
        ArgumentNullException.ThrowIfNull(leverages);
        List<double> potentials = new(leverages.TryGetNonEnumeratedCount(out int count) ? count : 0);
        double trace = 0;
        foreach (double leverage in leverages)
        {
            Guard.Within(leverage, 0, 1, nameof(leverages));
            (N, trace) = (N + 1, trace + leverage);
            if (leverage < 1)
            {
                potentials.Add(leverage / (1 - leverage));
            }
        }

        double rank = Math.Round(trace), most = Math.Min(N - 2, InfluenceDistribution.MostPredictors + 1);
        if (rank < 1 || rank > most || Math.Abs(trace - rank) > 0.01)
        {
            throw Guard.OutOfRange(nameof(leverages), trace, $"{N} numbers whose sum, the rank, is a whole number from 1 to {most}");
        }

        P = (int)rank - 1;
        rowsWithResiduals = potentials.Count;
        Law = DesignLeverage.Of(CollectionsMarshal.AsSpan(potentials));
    }

    private Design(Design whole, DesignLeverage coefficientLaw)
    {
        N = whole.N;
        P = whole.P;
        rowsWithResiduals = whole.rowsWithResiduals;
        Law = whole.Law;
        CoefficientLaw = coefficientLaw;
    }

    /// <summary>The number of rows.</summary>
    public int N { get; }

    /// <summary>The rank less one: the number of predictors, if there is an intercept.</summary>
    public int P { get; }

    internal DesignLeverage Law { get; }

    internal DesignLeverage? CoefficientLaw { get; }

    /// <summary>This design, prepared for <see cref="InfluenceDistribution.DfbetasForDesign"/> of one coefficient j.</summary>
    /// <param name="multipliers">For each row i whose leverage is below 1, its DFBETAS over its t: c(j, i)/√(v(j, j)·(1 − h)), where v = (XᵀX)⁻¹ and c = vXᵀ.</param>
    /// <exception cref="ArgumentException">A multiplier is not finite, or there are too many or too few.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Design ForCoefficient(IEnumerable<double> multipliers)
    {
        ArgumentNullException.ThrowIfNull(multipliers);
        double[] all = multipliers as double[] ?? [.. multipliers];
        double largest = 0;
        foreach (double multiplier in all)
        {
            Guard.Within(multiplier, -1e100, 1e100, nameof(multipliers));
            largest = double.MaxNative(largest, Math.Abs(multiplier));
        }

        string expected = $"{rowsWithResiduals} numbers, one for each row whose leverage is below 1";
        return all.Length == rowsWithResiduals
            ? new Design(this, new DesignLeverage(Tally.OfSquares(all, largest * largest)))
            : throw new ArgumentException($"multipliers must be {expected}, but are {all.Length}.", nameof(multipliers));
    }
}
