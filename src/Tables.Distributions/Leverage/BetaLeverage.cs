using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>The law of g = least + scale·B/(1 − B), where B is a beta variable. Gaussian predictors give several such laws.</summary>
internal sealed class BetaLeverage(double least, double scale, BetaOdds odds) : LeverageLaw
{
    public override Support Range => new(least, double.PositiveInfinity);

    /// <summary>The potential of h = 1/n + (1 − 1/n)·B, with B ~ Beta(p/2, (n − p − 1)/2). With no predictors, h = 1/n.</summary>
    public static LeverageLaw Gaussian(int n, int p) =>
        p > 0
            ? new BetaLeverage(1.0 / (n - 1), n / (n - 1.0), new BetaOdds(p / 2.0, (n - p - 1) / 2.0))
            : DesignLeverage.Fixed(1.0 / (n - 1));

    /// <summary>The law that the papers state. Its source counts the intercept in p, so it is the true law for one predictor fewer.</summary>
    public static LeverageLaw OfThePapers(int n, int p) => Gaussian(n, p - 1);

    /// <summary>The part of the potential that is due to so many of the p predictors, given the rest.</summary>
    public static LeverageLaw OfSlopes(int slopes, int n, int p) =>
        new BetaLeverage(0, 1, new BetaOdds(slopes / 2.0, (n - p - 1) / 2.0));

    public override double Typical(double deviations) =>
        least + (scale * odds.Mode * Math.Exp(Math.Asinh(deviations / Math.Sqrt(odds.LogCurvature(odds.Mode)))));

    public override TailPoint Average<T>(ReadOnlySpan<Piece> pieces, Side side, T conditional)
    {
        TailPoint sum = new BetaQuadrature<T>(odds, least, scale, conditional, Tolerance).Integrate(pieces, side);
        foreach (Piece piece in pieces)
        {
            double excess = piece.End - least;
            if (piece.EndSpeed > 0 && excess is > 0 and < double.PositiveInfinity)
            {
                sum += new TailPoint(0, odds.Density(excess / scale) * (piece.EndSpeed / excess));
            }
        }

        return sum;
    }

    public override MomentRule Rule(double growth, double spacing)
    {
        MomentRule rule = MomentRule.Trapezoid(odds, growth, spacing);
        return rule with { Points = [.. rule.Points.Select(point => (least + (scale * point.At), point.Weight))] };
    }

    public override double Sample(Random random) => least + (scale * odds.Sample(random));
}
