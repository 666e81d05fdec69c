using MathNet.Numerics;
using Tables.Regression.Faults.Remedies;

namespace Tables.Regression.Faults.Checks;

/// <summary>A pattern in the residuals.</summary>
/// <param name="Remedy">What would take it out.</param>
/// <param name="PValue">Its p-value, with Bonferroni's allowance for the others that its check looked for.</param>
internal sealed record Symptom(Remedy Remedy, double PValue)
{
    /// <summary>Fewer residual degrees of freedom than this show no pattern.</summary>
    public const int LeastFreedom = 5;

    /// <summary>The p-value of the F test, from the share of a sum of squares that some added columns leave.</summary>
    public static double FTest(double shareLeft, int added, int freedom) =>
        added > 0 && freedom >= LeastFreedom && shareLeft < 1
            ? SpecialFunctions.BetaRegularized(freedom / 2.0, added / 2.0, Math.Max(0, shareLeft))
            : 1;
}
