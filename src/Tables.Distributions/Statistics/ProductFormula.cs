using Tables.Distributions.Leverage;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>A statistic that is a function of ω times a function of g, as all are but Hadi's.</summary>
/// <param name="residualDegrees">See <see cref="Formula"/>.</param>
/// <param name="residualGrowth">The power of ω at which the first factor grows.</param>
/// <param name="leverageGrowth">The power of g at which the second factor grows.</param>
internal abstract class ProductFormula(double residualDegrees, double residualGrowth, double leverageGrowth) : Formula(residualDegrees)
{
    public sealed override double Value(double odds, double g) =>
        Math.Exp(LogResidualFactor(odds) + LogLeverageFactor(g));

    // A line through the exact values for DFFITS and Cook's distance, from α = 0.2 to 1e-6.
    public sealed override double Lean(double z) => leverageGrowth > 0 && !Falls ? 0.57 * (z - 1.87) : base.Lean(z);

    public override Support Range(Support potentials) => new(0, double.PositiveInfinity);

    public sealed override Moments Moments(LeverageLaw leverage, double spacing) =>
        ResidualRule(residualGrowth, spacing).AverageExp(LogResidualFactor) * leverage.Rule(leverageGrowth, spacing).AverageExp(LogLeverageFactor);

    /// <summary>The logarithm of the share whose odds are given: log θ from ω, or log h from g.</summary>
    protected static double LogShare(double odds) => -Precise.Log1P(1 / odds);

    protected virtual double LogResidualFactor(double odds) => 0;

    protected virtual double LogLeverageFactor(double g) => 0;
}
