using Tables.Distributions.Numerics;

namespace Tables.Distributions.Laws;

/// <summary>The upper tail of Grubbs' statistic, by inclusion and exclusion over the rows beyond G.</summary>
/// <remarks>The partial sums lie on either side of the tail in turn, so the last term bounds the error. The first is Bonferroni's bound.</remarks>
/// <param name="n">The size of the sample.</param>
/// <param name="isTwoSided">Whether rows below the mean count too.</param>
/// <param name="bonferroni">Bonferroni's cut-off at a level.</param>
/// <param name="tolerance">The relative error allowed in a tail.</param>
internal sealed class LargestDeviationLaw(int n, bool isTwoSided, Func<double, double> bonferroni, double tolerance = 1e-11) : ITailFunction
{
    // Where so many rows are expected beyond G, the chance of none is under exp(−15), and rounding in the series would be as large.
    private const double SureCount = 15;

    public Support Support { get; } = new(Least(n, isTwoSided), (n - 1) / Math.Sqrt(n));

    public double Tolerance => tolerance;

    /// <summary>The G from which two rows cannot both be beyond it, so that Bonferroni's bound is exact.</summary>
    public double LoneFrom => Math.Sqrt(isTwoSided ? (n - 1) / 2.0 : (n - 1.0) * (n - 2) / (2 * n));

    public double Guess(double probability, Side side) => bonferroni(probability);

    public TailPoint Tail(double x, Side side)
    {
        TailPoint sum = Term(1, x, tolerance / 1000);
        double expected = sum.Tail;
        if (expected > SureCount)
        {
            return new TailPoint(1, 0);
        }

        double allowed = 0.1 * Tolerance * Math.Min(1, expected);
        double last = expected;
        for (int count = 2; last * expected / count > allowed; count++)
        {
            // The rows compete for one sum of squares, so a term is smaller than it would be if they were independent.
            TailPoint term = Term(count, x, Math.Clamp(allowed / (last * expected / count), 1e-16, 1e-3));
            sum += count % 2 == 0 ? new TailPoint(-term.Tail, -term.Slope) : term;
            last = term.Tail;
        }

        return new TailPoint(Math.Clamp(sum.Tail, 0, 1), Math.Max(0, sum.Slope));
    }

    // One row lies far below all the rest; or, with two sides, the rows are split evenly.
    private static double Least(int n, bool isTwoSided)
    {
        if (!isTwoSided)
        {
            return 1 / Math.Sqrt(n);
        }

        return n % 2 == 0 ? Math.Sqrt((n - 1.0) / n) : 1;
    }

    /// <summary>The expected number of sets of so many rows that are all beyond G.</summary>
    private TailPoint Term(int count, double limit, double precision)
    {
        TailPoint sum = default;
        for (int below = 0; below <= (isTwoSided ? count / 2 : 0); below++)
        {
            TailPoint part = new JointExceedance(n, count - below, below).ExpectedCount(limit, precision);
            bool hasMirrorImage = isTwoSided && 2 * below < count;
            sum += hasMirrorImage ? part + part : part;
        }

        return sum;
    }
}
