using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>Brent's method for a law that has no cheap density.</summary>
/// <remarks>log(−log tail) is nearly linear in the log odds of x's place in the support, so few steps are needed.</remarks>
internal static class CriticalValues
{
    private const double FirstStep = 0.3, Tolerance = 1e-12;

    public static double Tail(IClassicLaw law, double x)
    {
        if (x > law.Support.Minimum && x < law.Support.Maximum)
        {
            return Math.Clamp(law.Tail(x), 0, 1);
        }

        return (x <= law.Support.Minimum) == (law.Side == Side.Upper) ? 1 : 0;
    }

    public static double Solve(IClassicLaw law, double alpha)
    {
        (double least, double most) = law.Support;
        double ValueAt(double logOdds) => double.Lerp(least, most, SpecialFunctions.Logistic(logOdds));

        // Brent's method asks again for the ends of its bracket.
        Dictionary<double, double> known = [];
        double Excess(double logOdds) => known.TryGetValue(logOdds, out double excess)
            ? excess
            : known[logOdds] = Rarity(Tail(law, ValueAt(logOdds))) - Rarity(alpha);

        double near = SpecialFunctions.Logit((law.Start - least) / (most - least));
        bool isTooRare = Excess(near) > 0;
        double step = isTooRare == (law.Side == Side.Upper) ? -FirstStep : FirstStep;
        for (; Excess(near + step) > 0 == isTooRare; step *= 2)
        {
            near += step;
        }

        return Brent.TryFindRoot(Excess, Math.Min(near, near + step), Math.Max(near, near + step), Tolerance, 200, out double root)
            ? ValueAt(root)
            : throw new ToleranceException("The critical value did not reach its tolerance.");
    }

    private static double Rarity(double tail) => Math.Log(-Math.Log(Math.Clamp(tail, 1e-300, 0.999)));
}
