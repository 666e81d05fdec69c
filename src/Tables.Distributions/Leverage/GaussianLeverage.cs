using Tables.Distributions.Numerics;

namespace Tables.Distributions.Leverage;

/// <summary>The leverage under Gaussian predictors: h = 1/n + (1 − 1/n)·B, with B ~ Beta(p/2, (n − p − 1)/2).</summary>
internal sealed class GaussianLeverage(int n, int p) : LeverageLaw
{
    // g = least + scale·B/(1 − B).
    private readonly double least = 1.0 / (n - 1), scale = n / (n - 1.0);
    private readonly BetaOdds odds = new(p / 2.0, (n - p - 1) / 2.0);

    public override Support Range => new(least, double.PositiveInfinity);

    /// <summary>The law that the papers state. Its source counts the intercept in p, so it is this law for one predictor fewer.</summary>
    public static LeverageLaw OfThePapers(int n, int p) => p > 1 ? new GaussianLeverage(n, p - 1) : DesignLeverage.Fixed(1.0 / (n - 1));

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
