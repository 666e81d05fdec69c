using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>Brent's method for a law that has no cheap density.</summary>
/// <remarks>log(−log tail) is nearly linear in the log odds of x's place in the support, or in log x if that has no end, so few steps are needed.</remarks>
internal static class CriticalValues
{
    private const double FirstStep = 0.3, FirstStepInLog = 0.03, Tolerance = 1e-12;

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
        if (law.ClosedForm(alpha) is { } value)
        {
            return value;
        }

        (double least, double most) = law.Support;
        bool isEndless = double.IsInfinity(most);
        double ValueAt(double logOdds) => isEndless ? Math.Exp(logOdds) : double.Lerp(least, most, SpecialFunctions.Logistic(logOdds));

        // Brent's method asks again for the ends of its bracket.
        Dictionary<double, double> known = [];
        double Excess(double logOdds) => known.TryGetValue(logOdds, out double excess)
            ? excess
            : known[logOdds] = Rarity(Tail(law, ValueAt(logOdds))) - Rarity(alpha);

        double start = law.StartFor(alpha);
        double near = isEndless ? Math.Log(start) : SpecialFunctions.Logit((start - least) / (most - least));
        bool isTooRare = Excess(near) > 0;
        double step = (isTooRare == (law.Side == Side.Upper) ? -1 : 1) * (isEndless ? FirstStepInLog : FirstStep);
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
