using Tables.Distributions.Laws;
using Tables.Distributions.Leverage;
using Tables.Distributions.Numerics;
using Tables.Distributions.Statistics;

namespace Tables.Distributions;

/// <summary>The null distribution of a regression diagnostic for one row, when the errors are independent and normal.</summary>
/// <remarks>
/// The fit has n rows, p predictors and an intercept, with p up to 1,000 and n from <see cref="LeastN"/> to 10⁹.
/// <see cref="Exact"/> also takes p = 0, a mean alone, for which the leverage and V are constants.
/// Quantiles have a relative error of at most 1e-11 (1e-6 for <see cref="DeterminationRatio"/>), and tail probabilities keep their
/// relative accuracy down to 1e-100. A value that cannot reach that throws <see cref="ToleranceException"/>.
/// Instances are immutable and thread-safe.
/// </remarks>
public sealed class InfluenceDistribution
{
    internal const int MostRows = 1_000_000_000, MostPredictors = 1000;
    private const double LeastProbability = 1e-100, LeastShare = 1e-6;

    private readonly ILaw law;
    private Tuple<Moments>? moments;

    private InfluenceDistribution(ILaw law) => this.law = law;

    /// <summary>The smallest value that the statistic can take.</summary>
    public double Minimum => law.Support.Minimum;

    /// <summary>The largest value that the statistic can take, which may be infinite.</summary>
    public double Maximum => law.Support.Maximum;

    /// <summary>The mean, or positive infinity.</summary>
    public double Mean => Moments.Mean;

    /// <summary>The variance, or positive infinity.</summary>
    public double Variance => Moments.Variance;

    /// <summary>The standard deviation, or positive infinity.</summary>
    public double StdDev => Math.Sqrt(Variance);

    /// <summary>The papers' upper control limit: the mean plus one standard deviation. It has no fixed false-alarm rate.</summary>
    public double UpperControlLimit => Mean + StdDev;

    private Moments Moments =>
        (moments ??= Tuple.Create(Minimum == Maximum ? new Moments(Minimum, 0) : law.Moments())).Item1;

    /// <summary>The true law when the predictors are jointly Gaussian. For the two studentized residuals it holds for any predictors.</summary>
    /// <param name="statistic">The diagnostic.</param>
    /// <param name="n">The number of rows.</param>
    /// <param name="p">The number of predictors, not counting the intercept.</param>
    public static InfluenceDistribution Exact(Statistic statistic, int n, int p)
    {
        Guard.Within(n, LeastN(statistic, p), MostRows);
        return Pair(statistic, n, p, BetaLeverage.Gaussian(n, p));
    }

    /// <summary>
    /// The law under the joint densities that Jayakumar and Sulthan state, for comparison with their papers: real regressions do not follow it.
    /// Its <see cref="Statistic.InternalResidual"/> is |t|/√(1 − h), which exists from n = p + 2.
    /// </summary>
    /// <inheritdoc cref="Exact" path="/param"/>
    public static InfluenceDistribution PaperDensity(Statistic statistic, int n, int p)
    {
        Guard.Within(p, 1, MostPredictors);
        bool residual = statistic == Statistic.InternalResidual;
        Guard.Within(n, LeastN(statistic, p) - (residual ? 1 : 0), MostRows);
        LeverageLaw leverage = BetaLeverage.OfThePapers(n, p);
        return residual ? new(new MixtureLaw(new PaperResidual(n - p - 1), leverage)) : Pair(statistic, n, p, leverage);
    }

    /// <summary>The law for a row picked at random from one given design, whatever its predictors are.</summary>
    /// <param name="statistic">Any diagnostic but <see cref="Statistic.Leverage"/> and <see cref="Statistic.V"/>, which the design fixes.</param>
    /// <param name="design">The design's leverages.</param>
    public static InfluenceDistribution ForDesign(Statistic statistic, Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        return statistic is Statistic.Leverage or Statistic.V
            ? throw new ArgumentOutOfRangeException(nameof(statistic), statistic, "statistic must be neither Leverage nor V: a given design fixes them.")
            : Pair(statistic, design.N, design.P, design.Law);
    }

    /// <summary>The law of the coefficient of determination ratio R²(i)/R² given the observed R², for jointly Gaussian data.</summary>
    /// <param name="n">The number of rows, at least p + 3.</param>
    /// <param name="p">The number of predictors, not counting the intercept.</param>
    /// <param name="rSquared">R² of the full fit, from 1e-6 to 1 − 1e-6.</param>
    public static InfluenceDistribution DeterminationRatio(int n, int p, double rSquared)
    {
        Guard.Within(p, 1, MostPredictors);
        Guard.Within(n, p + 3, MostRows);
        Guard.Within(rSquared, LeastShare, 1 - LeastShare);
        return new(new DeterminationRatioLaw(n, p, rSquared));
    }

    /// <summary>The law of |DFBETAS| for one slope, when the predictors are jointly Gaussian. It depends on n − p alone.</summary>
    /// <param name="n">The number of rows, at least p + 3.</param>
    /// <param name="p">The number of predictors, at least 1, not counting the intercept.</param>
    public static InfluenceDistribution Dfbetas(int n, int p)
    {
        Guard.Within(p, 1, MostPredictors);
        Guard.Within(n, p + 3, MostRows);
        return Pair(Statistic.Dffits, n, p, BetaLeverage.OfSlopes(1, n, p));
    }

    /// <summary>The law of |DFBETAS| for one coefficient of a given design, for a row picked at random.</summary>
    /// <param name="design">The result of <see cref="Design.ForCoefficient"/>.</param>
    public static InfluenceDistribution DfbetasForDesign(Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        return design.CoefficientLaw is { } law
            ? Pair(Statistic.Dffits, design.N, design.P, law)
            : throw new ArgumentException($"design must come from {nameof(Design.ForCoefficient)}.", nameof(design));
    }

    /// <summary>The law of a row's squared Mahalanobis distance from the mean of p jointly Gaussian variables, by their sample covariance.</summary>
    /// <param name="n">The number of rows, at least p + 2.</param>
    /// <param name="p">The number of variables, at least 1.</param>
    public static InfluenceDistribution Mahalanobis(int n, int p)
    {
        Guard.Within(p, 1, MostPredictors);
        Guard.Within(n, p + 2, MostRows);
        return new(new MixtureLaw(new Mahalanobis(n), BetaLeverage.OfSlopes(p, n, p)));
    }

    /// <summary>The fewest rows for which a statistic has an <see cref="Exact"/> law: p + 2 or p + 3.</summary>
    /// <param name="statistic">The diagnostic.</param>
    /// <param name="p">The number of predictors, not counting the intercept.</param>
    public static int LeastN(Statistic statistic, int p)
    {
        Guard.Within((int)statistic, (int)Statistic.Hadi, (int)Statistic.CovarianceRatio, nameof(statistic));
        Guard.Within(p, 0, MostPredictors);
        return statistic is Statistic.Hadi or Statistic.V or Statistic.Leverage ? p + 2 : p + 3;
    }

    /// <summary>The probability density. It is 0 outside the open interval from <see cref="Minimum"/> to <see cref="Maximum"/>.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double Density(double x)
    {
        Guard.Within(x, double.NegativeInfinity, double.PositiveInfinity);
        if (x <= Minimum || x >= Maximum)
        {
            return 0;
        }

        // The integral's tolerance is relative to the tail, so the smaller tail gives the better slope.
        TailPoint upper = law.Tail(x, Side.Upper);
        return (upper.Tail <= 0.5 ? upper : law.Tail(x, Side.Lower)).Slope / x;
    }

    /// <summary>The lower tail, P(X ≤ x).</summary>
    /// <param name="x">Any value but NaN.</param>
    public double CumulativeDistribution(double x) => Tail(x, Side.Lower);

    /// <summary>The upper tail, P(X &gt; x), computed directly so that small values keep their digits.</summary>
    /// <param name="x">Any value but NaN.</param>
    public double UpperTail(double x) => Tail(x, Side.Upper);

    /// <summary>The x whose lower tail has the given probability.</summary>
    /// <param name="probability">0, or from 1e-100 to 1.</param>
    /// <exception cref="OverflowException">The quantile is too small or too large for a double.</exception>
    public double InverseCumulativeDistribution(double probability) => Quantile(probability, Side.Lower);

    /// <summary>The x whose upper tail has the given probability: the usual critical value.</summary>
    /// <inheritdoc cref="InverseCumulativeDistribution" path="/*[not(self::summary)]"/>
    public double InverseUpperTail(double probability) => Quantile(probability, Side.Upper);

    /// <summary>Draws one value.</summary>
    /// <param name="random">The source of randomness.</param>
    public double Sample(Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Math.Clamp(law.Sample(random), Minimum, Maximum);
    }

    private static InfluenceDistribution Pair(Statistic statistic, int n, int p, LeverageLaw leverage)
    {
        double nu = n - p - 2;
        Formula formula = statistic switch
        {
            Statistic.Hadi => new Hadi(nu, p),
            Statistic.WelschKuhSquared => new WelschKuh(nu, squared: true),
            Statistic.InternalResidual => new InternalResidual(nu),
            Statistic.V => new VStatistic(),
            Statistic.Dffits => new WelschKuh(nu, squared: false),
            Statistic.ExternalResidual => new ExternalResidual(nu),
            Statistic.U => new ScaledResidual(nu),
            Statistic.Leverage => new HatValue(),
            Statistic.Cook => new Cook(nu, p),
            Statistic.CovarianceRatio => new CovarianceRatio(nu, p),
            _ => throw Guard.OutOfRange(nameof(statistic), (int)statistic, $"a member of {nameof(Statistic)}"),
        };

        // The studentized residuals are free of the leverage, so any one value stands for its law.
        return new(new MixtureLaw(formula, formula is InternalResidual or ExternalResidual ? DesignLeverage.Fixed(1) : leverage));
    }

    private double Tail(double x, Side side)
    {
        Guard.Within(x, double.NegativeInfinity, double.PositiveInfinity);
        if (x >= Maximum || x <= Minimum)
        {
            return (x >= Maximum) == (side == Side.Lower) ? 1 : 0;
        }

        return Math.Min(1, law.Tail(x, side).Tail);
    }

    private double Quantile(double probability, Side side)
    {
        if (probability is not (0 or (>= LeastProbability and <= 1)))
        {
            throw Guard.OutOfRange(nameof(probability), probability, $"0, or from {LeastProbability} to 1");
        }

        // 1 − probability is exact above one half, and the smaller tail is the better conditioned.
        if (probability > 0.5)
        {
            (probability, side) = (1 - probability, side == Side.Upper ? Side.Lower : Side.Upper);
        }

        return probability == 0 || Minimum == Maximum
            ? (side == Side.Upper ? Maximum : Minimum)
            : QuantileSolver.Solve(law, probability, side);
    }
}
