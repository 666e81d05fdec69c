using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;
using Tables.Regression.Samples;

namespace Tables.Regression.Wording;

/// <summary>The answer to "is anything wrong here?", in a few plain lines.</summary>
internal sealed class VerdictLines(FitDiagnosis diagnosis, Voice voice, Precision precision)
{
    private const int MostListed = 20;

    private readonly OutlierVerdict verdict = diagnosis.Verdict;
    private readonly Fit fit = diagnosis.Fit;
    private readonly FaultLines fault = new(diagnosis, voice);

    public GrubbsTest? Grubbs { get; } = GrubbsTest.Of(diagnosis.Influence);

    public string Headline =>
        fit.IsPerfect ? "Verdict: the fit is perfect, so there are no residuals to test." : $"Verdict: {Answer()}.";

    public NotableLines Notable { get; } = new(diagnosis.Verdict.Notable, voice);

    /// <summary>Whether to leave out which test was made, where that is no limit to know of.</summary>
    public bool IsBrief { get; init; }

    public IEnumerable<string> Details =>
        fit.IsPerfect ? [] : (verdict.Fault == ModelFault.None ? WithoutFault() : WithFault()).OfType<string>();

    private string Alpha => $"α = {Numbers.Plain(diagnosis.Standard.Alpha)}";

    private string PValue =>
        verdict.Finding.IsBound ? $"p ≤ {Numbers.Significant(verdict.PValue, 2)}" : Numbers.PValue(verdict.PValue);

    private string Answer()
    {
        string rows = verdict.Rows.Count switch
        {
            0 => "no outlier was found",
            1 => "1 row is an outlier",
            int count => $"{count:N0} rows are outliers",
        };
        if (verdict.Fault == ModelFault.None)
        {
            return $"{rows} at {Alpha} ({PValue} for the sample as a whole)";
        }

        if (verdict.Judgement is { Better: null, Dependence: null, Tails.IsUnexplained: true })
        {
            return $"the residuals are unusual as a whole at {Alpha} ({PValue}), but no row stands apart";
        }

        if (fault.IsSlight)
        {
            return $"{fault.Headline}, but that hardly changes the standard errors. Allowing for it, {rows} at {Alpha}";
        }

        string lead = verdict.Judgement switch
        {
            { Dependence: not null } => "Taking them as independent",
            { Better: null } => "Allowing for that",
            _ => "Under a better model",
        };
        return $"the model does not fit, because {fault.Headline}. {lead}, {rows} at {Alpha}";
    }

    private string?[] WithoutFault() =>
    [
        .. Outliers(),
        verdict.Rows.Count == 0 ? MostExtreme() : null,
        Grubbs?.Describe(voice.Cite, precision),
        fault.Clearance(),
        IsBrief && verdict.Procedure != Procedure.Bonferroni ? null : verdict.Method,
        IsBrief || verdict.Procedure != Procedure.ForwardSearch ? null : "The search is that of Hadi and Simonoff (1993, JASA 88, 1264–1272).",
    ];

    private string?[] WithFault() =>
    [
        .. fault.Advice(),
        .. Outliers(),
        Grubbs?.Describe(voice.Cite, precision),
        "All that follows is for your model as it stands, so its flags may mislead. "
            + $"Its outlier test, which takes the model as right, gives {PValue}.",
    ];

    private string?[] Outliers() =>
    [
        Listed("Outliers in the response", RowKind.ResponseOutlier),
        Listed("Bad leverage points, far out in the predictors and off the fit", RowKind.BadLeverage),
        fault.Stragglers(),
    ];

    private string? Listed(string title, RowKind kind)
    {
        int[] rows = verdict.Rows.Count > 0 ? verdict.RowsOf(kind) : [];
        return rows.Length == 0 ? null : $"{title}: {Remarks.Rows(rows, voice, MostListed)}.";
    }

    private string? MostExtreme()
    {
        if (diagnosis.Influence.MostExtremeRow is not { } row)
        {
            return null;
        }

        double adjusted = Bonferroni.PValue(diagnosis.Influence);
        string t = (precision with { Usual = 5 }).Text(diagnosis.Influence.Studentized(row));
        string caveat = adjusted <= diagnosis.Standard.Alpha
            ? " That is marginal: the verdict gives only half of α to a single row."
            : "";
        return $"The most extreme row is {voice.Cite(row)}, "
            + $"with t = {t} and a Bonferroni-adjusted p-value of {(precision with { Usual = 4 }).Text(adjusted)}.{caveat}";
    }
}
