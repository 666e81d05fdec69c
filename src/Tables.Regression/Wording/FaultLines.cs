using Tables.Catalogue.Wording;
using Tables.Regression.Facts;
using Tables.Regression.Faults;
using Tables.Regression.Fitting;

namespace Tables.Regression.Wording;

/// <summary>What the verdict says of the model: its fault and the step to take, or the faults that it was cleared of.</summary>
internal sealed class FaultLines(FitDiagnosis diagnosis, Voice voice)
{
    private const int FewRows = 50, MostStragglers = 5;

    private readonly OutlierVerdict verdict = diagnosis.Verdict;
    private readonly Judgement judgement = diagnosis.Verdict.Judgement;

    /// <summary>Whether the fault leaves the formula as it is, and the standard errors nearly so.</summary>
    public bool IsSlight => verdict.BetterFormula is null && verdict.RobustErrors is { DifferSlightly: true };

    /// <summary>Beside a change of the formula, a spread that does little harm is not the news.</summary>
    public string Headline => Name(verdict.RobustErrors is { DifferSlightly: true } && judgement.Better?.FirstChange is { } change
        ? change.Remedy.Fault
        : judgement.Fault);

    /// <summary>The evidence for the fault, what it does, and what to do about it.</summary>
    public IEnumerable<string?> Advice()
    {
        yield return verdict.Evidence;
        yield return verdict.RobustErrors is { } robust ? Harm(robust) : null;
        foreach (string line in judgement.Dependence is { } dependence ? OnDependence(dependence) : [])
        {
            yield return line;
        }

        if (judgement.Better is not { } better)
        {
            yield return verdict.Fault == ModelFault.Tails ? OnTails() : null;
            yield break;
        }

        yield return better.Formula is { } formula ? $"Try {voice.Formula(formula)}" : null;
        yield return better.Weighting is { } weighting
            ? $"{(better.Formula is null ? "Try" : "With it, give")} {voice.Weights(weighting.Text)}"
            : null;
        yield return judgement.Tails is { } tails
            ? $"Even then the errors {Evidence.Describe(tails)}, so only rows that stand well apart are named."
            : null;
    }

    /// <summary>The user may still want to look at the far end of a tail.</summary>
    public string? Stragglers() => judgement.Stragglers is [_, ..] rows
        ? $"Beyond the cut-off, but not named: {Remarks.Rows(rows, voice, MostStragglers)}."
        : null;

    public string Clearance()
    {
        if (judgement.Coverage.Checked.Length == 0)
        {
            return $"The model was not checked, because {judgement.Coverage.Limit}.";
        }

        string rows = judgement.Rows.Length > 0 ? "The other rows" : "The residuals";
        string[] cleared = [.. judgement.Coverage.Checked.Select(Absence)];
        string order = diagnosis.Fit.Problem.Times is null
            ? $" Independence was not checked; for rows in time order, give {voice.HowToOrder}."
            : "";
        string limit = judgement.Coverage.Limit is { } reason ? $" Nothing else was checked, because {reason}." : "";
        string caveat = diagnosis.Fit.N < FewRows
            ? $" With {diagnosis.Fit.N} rows, only a marked fault would show."
            : "";
        return $"{rows} show {Plain.And(cleared)}.{limit}{caveat}{order}";
    }

    private static string Name(ModelFault fault) => fault switch
    {
        ModelFault.Scale => "the response needs another scale",
        ModelFault.Curve => "a term is missing",
        ModelFault.Spread => "the errors' spread is unequal",
        ModelFault.Dependence => "the errors are not independent",
        _ => "the errors are not normal",
    };

    private string Absence(ModelFault fault) => fault switch
    {
        ModelFault.Scale => "no need for another scale",
        ModelFault.Curve => "no curve or interaction",
        ModelFault.Spread => "no unequal spread",
        ModelFault.Dependence => $"no dependence in the order of {diagnosis.Fit.Problem.OrderLabel}",
        _ => "no skew or heavy tails",
    };

    private static string NameOf(Term term) => term.IsIntercept ? "the intercept" : term.Name;

    private string OnTails() =>
        "No other scale, added term or weights mend that, so only rows that stand well apart from the rest are named. "
            + $"{(IsSlight ? "Keep the model, but" : "Quote the robust standard errors, and")} do not trust the intervals for a single new value.";

    private IEnumerable<string> OnDependence(Dependence dependence)
    {
        yield return $"The standard errors are too small: that of {NameOf(dependence.Term)} by a factor of roughly {Numbers.Significant(dependence.Factor, 2)}.";
        yield return "Fit a model for time series, such as one with autoregressive errors, or add the predictor that drifts with the residuals.";
        if (Evidence.IfIndependent(judgement) is { } other)
        {
            yield return $"{other} Dependent errors wander, and that may be all that this is.";
        }
    }

    private string Harm(RobustErrors robust)
    {
        if (robust.DifferSlightly)
        {
            return $"Robust standard errors (HC3) are within {Math.Max(1, Math.Ceiling(100 * (robust.Factor - 1)))}% of the usual ones.";
        }

        Term term = diagnosis.Fit.Terms[robust.MostChanged];
        double usual = diagnosis.Fit.StandardError(robust.MostChanged);
        (string given, string robustly) = Figures.Apart(usual, usual * robust.Ratios[robust.MostChanged], digits: 2);
        return $"The usual standard errors mislead: that of {NameOf(term)} is {given}, "
            + $"and the robust one (HC3) is {robustly}.";
    }
}
