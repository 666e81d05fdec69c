using Tables.Catalogue.Wording;
using Tables.Regression.Faults.Checks;

namespace Tables.Regression.Faults;

/// <summary>The evidence for a fault, in one sentence.</summary>
internal static class Evidence
{
    /// <summary>Null if there is no fault.</summary>
    public static string? Of(Judgement judgement, string order) => judgement.Dependence?.Test is { } test
        ? $"In the order of {order}, neighbouring residuals are alike{(judgement.Better is null ? "" : ", even under the better model")}: "
            + $"their correlation is {Numbers.Fixed(test.Correlation, 2)} (Durbin-Watson d = {Numbers.Significant(test.Statistic, 3)}, {Numbers.PValue(test.PValue)})."
        : IfIndependent(judgement);

    /// <summary>For the fault that there would be, were the errors independent.</summary>
    public static string? IfIndependent(Judgement judgement) => judgement switch
    {
        { Better.Chief: var chief } => $"{Plain.Capitalise(chief.Description)} ({Numbers.PValue(chief.PValue)}).",
        { Tails: { } tails } => $"The errors {Describe(tails)}.",
        _ => null,
    };

    /// <summary>What the errors are like, to follow "the errors".</summary>
    public static string Describe(Tails tails) => tails.OddShape is { } shape
        ? Describe(shape)
        : "look mixed: too many rows are off the fit of the others for them to be outliers";

    private static string Describe(Shape shape)
    {
        string kurtosis = $"kurtosis {Numbers.Significant(shape.Kurtosis, 3)} against the normal 3";
        string pValue = Numbers.PValue(shape.PValue);
        if (shape.MixedPValue <= shape.PValue)
        {
            return $"fall into separate groups, as when a factor is missing ({kurtosis}, {pValue})";
        }

        return shape.SkewedPValue <= shape.HeavyPValue
            ? $"are skewed to the {(shape.Skewness > 0 ? "right" : "left")} (skewness {Numbers.Significant(shape.Skewness, 2)}, {pValue})"
            : $"have heavy tails ({kurtosis}, {pValue})";
    }
}
