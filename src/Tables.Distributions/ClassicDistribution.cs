using Tables.Distributions.Classic;

namespace Tables.Distributions;

/// <summary>The exact law of a classic test on independent normal values: Dixon's, Grubbs' for a pair, Cochran's, Mandel's, Durbin and Watson's,
/// or Tukey's; or that of a tolerance factor.</summary>
/// <remarks>Each test rejects on one side, which its method names, with the relative error of a critical value. Instances are immutable and thread-safe.</remarks>
public sealed class ClassicDistribution
{
    internal const int MostValues = 1000, MostDf = 1000, MostRows = 10_000, MostPredictors = 200;
    internal const double LeastAlpha = 1e-12, MostAlpha = 0.5;
    internal const double LeastEverydayAlpha = 1e-6, LeastCoverage = 0.5, MostCoverage = 0.9999;
    internal const int MostToleranceValues = 1_000_000;

    private readonly IClassicLaw law;
    private readonly double leastAlpha;

    private ClassicDistribution(IClassicLaw law, double leastAlpha = LeastAlpha) => (this.law, this.leastAlpha) = (law, leastAlpha);

    /// <summary>Dixon's Q: the larger of the gaps at the two ends, over the range. Upper tail, to 1e-9.</summary>
    /// <param name="n">The size of the sample, from 3 to 1,000.</param>
    public static ClassicDistribution Dixon(int n)
    {
        Guard.Within(n, 3, MostValues);
        return new(new DixonLaw(n, 1, 0, isOfEitherEnd: true));
    }

    /// <summary>Dixon's ratio r(j, i) = (x(n) − x(n − j))/(x(n) − x(1 + i)), for one end that is named in advance. Upper tail, to 1e-9.</summary>
    /// <param name="n">The size of the sample, from i + j + 2 to 1,000.</param>
    /// <param name="j">1 or 2.</param>
    /// <param name="i">0, 1 or 2.</param>
    public static ClassicDistribution DixonRatio(int n, int j, int i)
    {
        Guard.Within(j, 1, 2);
        Guard.Within(i, 0, 2);
        Guard.Within(n, i + j + 2, MostValues);
        return new(new DixonLaw(n, j, i, isOfEitherEnd: false));
    }

    /// <summary>The sum of squares without the two values at one end, over that of all. Lower tail, to 1e-5.</summary>
    /// <param name="n">The size of the sample, from 4 to 1,000.</param>
    public static ClassicDistribution GrubbsPair(int n)
    {
        Guard.Within(n, 4, MostValues);
        int others = n - 2;
        double Bonferroni(double count) =>
            InfluenceDistribution.Exact(Statistic.U, others, 0).InverseUpperTail(Math.Min(1, 2 * count / others));
        return new(new GrubbsPairLaw(n, Bonferroni));
    }

    /// <summary>Cochran's C: the largest of some variances, over their sum. Upper tail, to 1e-7.</summary>
    /// <param name="groups">The number of variances, from 2 to 1,000.</param>
    /// <param name="df">The degrees of freedom of each, from 1 to 1,000.</param>
    public static ClassicDistribution Cochran(int groups, int df)
    {
        CheckGroups(groups, df);
        return new(new CochranLaw(groups, df));
    }

    /// <summary>Mandel's k: the root of one variance over the mean of all. Upper tail, to 1e-11.</summary>
    /// <param name="groups">The number of variances, from 2 to 1,000.</param>
    /// <param name="df">The degrees of freedom of each, from 1 to 1,000.</param>
    public static ClassicDistribution MandelK(int groups, int df)
    {
        CheckGroups(groups, df);

        // Mahalanobis' D² of so many rows, in df dimensions, is a multiple of one variance's share.
        InfluenceDistribution distance = InfluenceDistribution.Mahalanobis((groups * df) + 1, df);
        return new(new MandelLaw(groups, share => distance.UpperTail(share * distance.Maximum)));
    }

    /// <summary>The law whose critical values are Durbin and Watson's lower bounds dL. Lower tail, to 1e-9.</summary>
    /// <param name="n">The number of rows, from p + 3 to 10,000.</param>
    /// <param name="p">The number of predictors, without the intercept, from 0 to 200.</param>
    public static ClassicDistribution DurbinWatsonLower(int n, int p) => DurbinWatson(n, p, first: 1);

    /// <summary>The law whose critical values are their upper bounds dU. Lower tail, to 1e-9.</summary>
    /// <param name="n">The number of rows, from p + 3 to 10,000.</param>
    /// <param name="p">The number of predictors, without the intercept, from 0 to 200.</param>
    public static ClassicDistribution DurbinWatsonUpper(int n, int p) => DurbinWatson(n, p, first: p + 1);

    /// <summary>The range of some normal values, over an independent estimate of their standard deviation. Upper tail, to 1e-9.</summary>
    /// <param name="groups">The number of values, from 2 to 1,000.</param>
    /// <param name="df">The degrees of freedom of the estimate, from 1 to infinity.</param>
    public static ClassicDistribution StudentizedRange(int groups, double df)
    {
        Guard.Within(groups, 2, MostValues);
        Guard.Within(df, 1, double.PositiveInfinity);
        return new(new StudentizedRangeLaw(groups, df), LeastEverydayAlpha);
    }

    /// <summary>Its critical value is the exact k for which the mean ± k·s covers a share of a normal population, but for a chance α. To 1e-9.</summary>
    /// <param name="n">The size of the sample, from 2 to 1,000,000.</param>
    /// <param name="coverage">That share, from 0.5 to 0.9999.</param>
    public static ClassicDistribution Tolerance(int n, double coverage)
    {
        CheckTolerance(n, coverage);
        return new(new ToleranceLaw(n, coverage), LeastEverydayAlpha);
    }

    /// <summary>The same for the share that lies below the mean + k·s.</summary>
    /// <param name="n">The size of the sample, from 2 to 1,000,000.</param>
    /// <param name="coverage">That share, from 0.5 to 0.9999.</param>
    public static ClassicDistribution ToleranceOneSided(int n, double coverage)
    {
        CheckTolerance(n, coverage);
        return new(new OneSidedToleranceLaw(n, coverage), LeastEverydayAlpha);
    }

    /// <summary>The probability of a value at least as extreme, on the side where the test rejects.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double PValue(double x)
    {
        Guard.Within(x, double.NegativeInfinity, double.PositiveInfinity);
        return CriticalValues.Tail(law, x);
    }

    /// <summary>The value whose p-value is α.</summary>
    /// <param name="alpha">From 1e-12 to 0.5; for the studentized range and the tolerance factors, from 1e-6.</param>
    public double CriticalValue(double alpha)
    {
        Guard.Within(alpha, leastAlpha, MostAlpha);
        return CriticalValues.Solve(law, alpha);
    }

    private static ClassicDistribution DurbinWatson(int n, int p, int first)
    {
        Guard.Within(p, 0, MostPredictors);
        Guard.Within(n, p + 3, MostRows);
        return new(new DurbinWatsonLaw(n, first, n - p - 1));
    }

    private static void CheckTolerance(int n, double coverage)
    {
        Guard.Within(n, 2, MostToleranceValues);
        Guard.Within(coverage, LeastCoverage, MostCoverage);
    }

    private static void CheckGroups(int groups, int df)
    {
        Guard.Within(groups, 2, MostValues);
        Guard.Within(df, 1, MostDf);
    }
}
