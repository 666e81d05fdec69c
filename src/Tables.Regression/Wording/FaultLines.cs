using Tables.Catalogue.Wording;
using Tables.Regression.Faults;

namespace Tables.Regression.Wording;

/// <summary>What the verdict says of the model: its fault and the remedy, or the faults that it was cleared of.</summary>
internal sealed class FaultLines(FitDiagnosis diagnosis, Voice voice)
{
    private const int FewRows = 50, MostStragglers = 5;

    private readonly Judgement judgement = diagnosis.Verdict.Judgement;

    public string Headline => judgement.Fault switch
    {
        ModelFault.Scale => "the response needs another scale",
        ModelFault.Curve => "a term is missing",
        ModelFault.Spread => "the errors' spread is unequal",
        _ => "the errors are not normal",
    };

    /// <summary>The evidence for the fault, and what to do about it.</summary>
    public IEnumerable<string?> Advice()
    {
        yield return diagnosis.Verdict.Evidence;
        if (judgement.Better is not { } better)
        {
            yield return "No other scale, added term or unequal spread mends that, so only rows that stand well apart from the rest are named.";
            yield break;
        }

        yield return better.Formula is { } formula ? voice.TryFormula(formula) : null;
        yield return better.SpreadSources is [_, ..] sources ? Weighting(sources) : null;
        yield return judgement.HasOddShape
            ? $"Even then the errors {Evidence.Describe(judgement.Shape)}, so only rows that stand well apart are named."
            : null;
    }

    /// <summary>The user may still want to look at the far end of a tail.</summary>
    public string? Stragglers() => judgement.Stragglers is [_, ..] rows
        ? $"Beyond the cut-off, but not named: row{(rows.Length > 1 ? "s" : "")} "
            + $"{Plain.List(rows, voice.Cite, MostStragglers)}."
        : null;

    public string Clearance()
    {
        if (judgement.Checked.Length == 0)
        {
            return $"The model was not checked, because {judgement.Limit}.";
        }

        string rows = judgement.Rows.Length > 0 ? "The other rows" : "The residuals";
        string[] cleared = [.. judgement.Checked.Select(Absence)];
        string limit = judgement.Limit is { } reason ? $" Nothing else was checked, because {reason}." : "";
        string caveat = diagnosis.Fit.N < FewRows
            ? $" With {diagnosis.Fit.N} rows, only a marked fault would show."
            : "";
        return $"{rows} show {Plain.And(cleared)}.{limit}{caveat}";
    }

    private static string Absence(ModelFault fault) => fault switch
    {
        ModelFault.Scale => "no need for another scale",
        ModelFault.Curve => "no curve or interaction",
        ModelFault.Spread => "no unequal spread",
        _ => "no skew or heavy tails",
    };

    private string Weighting(string[] sources)
    {
        string lead = judgement.Fault == ModelFault.Spread ? "The better model lets" : "The better model also lets";
        return $"{lead} the spread change with {Plain.And(sources)}. To fit that, {voice.GiveWeights}.";
    }
}
