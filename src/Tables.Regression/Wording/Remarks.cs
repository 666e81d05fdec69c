using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Regression.Numerics;

namespace Tables.Regression.Wording;

/// <summary>What a reader must know of a diagnosis besides its verdict.</summary>
internal static class Remarks
{
    private static readonly string[] KindNames = ["regular", "response outlier", "bad leverage", "good leverage"];
    private static readonly string[] ReasonNames = ["influential", "far value", "large residual"];

    public static string Name(this RowKind kind) => KindNames[(int)kind];

    public static string Name(this NotableReason reason) => ReasonNames[(int)reason];

    public static string? Name(this ModelFault fault) =>
        fault == ModelFault.None ? null : $"{fault}".ToLowerInvariant();

    /// <summary>As in "row 3", or "rows 3, 5 and 12 more".</summary>
    public static string Rows(int[] rows, Voice voice, int most = 10) =>
        $"row{(rows.Length > 1 ? "s" : "")} {Plain.List(rows, voice.Cite, most)}";

    /// <summary>A warning to follow "Warning:", or null if the response has more than two values.</summary>
    public static string? OnResponse(string name, double[] response) => response.Distinct().Take(3).Count() == 2
        ? $"the response {Plain.Quote(name)} has only two values, so its errors cannot be normal, and no cut-off or p-value here holds. "
            + "It needs logistic regression, which this tool does not fit."
        : null;

    public static string OnMethod(FitDiagnosis diagnosis) =>
        $"The method is {diagnosis.Choice.Method.Name()}, which assumes {diagnosis.Choice.Method.Assumption()}. {diagnosis.Choice.Reason}".TrimEnd();

    /// <summary>Which statistics have another law than the method's, or none.</summary>
    public static IEnumerable<string> OnLaws(FitDiagnosis diagnosis, Screen[] screens)
    {
        string[] compared = [.. screens.Where(screen => diagnosis.Choice.IsComparison(screen) && screen.Band is not null).Select(diagnosis.Name)];
        if (compared.Length > 0)
        {
            yield return $"No law on a given design exists for {Plain.And(compared)}, "
                + "so the cut-offs and p-values there are a comparison with Gaussian data.";
        }

        IEnumerable<Screen> lacking = screens.Where(screen => screen.Band is null && !diagnosis.Fit.IsPerfect);
        foreach (IGrouping<string, Screen> group in lacking.GroupBy(screen => screen.Reason))
        {
            yield return $"No cut-off or p-value for {Plain.And([.. group.Select(diagnosis.Name)])}: {group.Key}.";
        }
    }

    public static IEnumerable<string> OnPValues(FitDiagnosis diagnosis, Screen[] screens)
    {
        if (diagnosis.Choice.Method == Method.PaperFormula)
        {
            yield return "The papers' recipes give cut-offs only, so there are no p-values.";
        }

        if (diagnosis.Fit.N > Screen.MostDirect)
        {
            yield return $"At this size p-values are interpolated, within {Numbers.Percent(TailTable.Bound, 1)} of their value. The flags are exact.";
        }

        if (diagnosis.Fit.N > Screen.MostDirectSlow
            && screens.Any(screen => screen.Measure == Measure.Cdr && screen.Band is not null))
        {
            yield return "CDR has p-values for its flagged rows only.";
        }
    }
}
