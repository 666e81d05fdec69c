using System.Runtime.CompilerServices;
using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Regression.Fitting;

namespace Tables.Regression;

/// <summary>How many rows a band of CDR flags by chance on a given design, given its fitted values and residual sum of squares.</summary>
/// <remarks>A row's CDR then depends on its own residual alone, and is above a cut-off where a quadratic in that residual is positive.</remarks>
internal static class DeterminationChance
{
    // From here on the normal law gives the count to three digits, and is much quicker.
    private const int FewestForNormal = 20_000;

    private const int StepsInUnit = 1000, Reach = 12;

    private static readonly Lazy<double[]> Normal =
        new(() => [.. Enumerable.Range(0, (Reach * StepsInUnit) + 2).Select(NormalTailsAt)]);

    public static double Count(Influence influence, Band band)
    {
        Fit fit = influence.Fit;
        InfluenceDistribution size = InfluenceDistribution.Exact(Statistic.InternalResidual, fit.N, fit.P);
        double[]? normal = fit.N < FewestForNormal ? null : Normal.Value;
        double Beyond(double r) => normal is null ? size.UpperTail(r) : NormalTails(normal, r);
        double Below(double r) => r > 0 ? 1 - (Beyond(r) / 2) : Beyond(-r) / 2;
        double centre = fit.Mean;
        double rSquared = fit.RSquared;
        double totalWeight = fit.TotalWeight;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        double Above(int row, double cutOff)
        {
            double rest = 1 - influence.Leverage(row);
            double share = 1 - (cutOff * rSquared);
            double move = fit.Problem.HasIntercept ? totalWeight / (totalWeight - fit.Weight(row)) : 1;
            double distance = Math.Sqrt(fit.Weight(row)) * (fit.Fitted(row) - centre);
            double unit = Math.Sqrt(fit.Variance * rest);

            // a·r² + 2b·r + c, in the internally studentized residual r.
            double a = fit.Variance - (share * move * unit * unit);
            double b = -share * move * distance * unit;
            double c = (share * (fit.TotalSquares - (move * distance * distance))) - fit.ResidualSquares;
            double gap = Math.Sqrt((b * b) - (a * c));
            double between = gap > 0 && a != 0 ? Math.Abs(Below((-b + gap) / a) - Below((-b - gap) / a)) : 0;
            return a > 0 ? 1 - between : between;
        }

        return Enumerable.Range(0, fit.N).Sum(row =>
            (band.Upper is { } upper ? Above(row, upper) : 0) + (band.Lower is > 0 and double lower ? 1 - Above(row, lower) : 0));
    }

    private static double NormalTailsAt(int step) =>
        MathNet.Numerics.SpecialFunctions.Erfc(step / Math.Sqrt(2) / StepsInUnit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double NormalTails(double[] table, double r)
    {
        double place = Math.Min(r, Reach) * StepsInUnit;
        return double.Lerp(table[(int)place], table[(int)place + 1], place - (int)place);
    }
}
