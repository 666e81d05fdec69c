using Tables.Distributions.Leverage;

namespace Tables.Distributions;

/// <summary>The leverages of one design matrix, prepared for <see cref="InfluenceDistribution.ForDesign"/>. Immutable and thread-safe.</summary>
public sealed class Design
{
    /// <summary>Describes a design by the diagonal of its hat matrix.</summary>
    /// <param name="leverages">
    /// One leverage for each row, from 0 to 1. They must sum to the rank of the design, which counts any intercept and is at most 1,001.
    /// Rows of leverage exactly 1 have no residual, so they count towards n but the law is over the other rows.
    /// </param>
    /// <exception cref="ArgumentException">A leverage is out of range, their sum is not a whole number, or there are fewer than rank + 2 rows.</exception>
    public Design(IEnumerable<double> leverages)
    {
        ArgumentNullException.ThrowIfNull(leverages);
        List<double> potentials = [];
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
        Law = new DesignLeverage([.. potentials]);
    }

    /// <summary>The number of rows.</summary>
    public int N { get; }

    /// <summary>The rank less one: the number of predictors, if there is an intercept.</summary>
    public int P { get; }

    internal DesignLeverage Law { get; }
}
