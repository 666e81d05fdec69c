using Tables.Catalogue.Statistics;
using Tables.Regression;

namespace Tables.Diagnosis;

/// <summary>The standard for the rows, and what else the user asks of a diagnosis.</summary>
internal sealed record Criteria(Method? Method, double Alpha, bool Familywise) : Standard(Method, Alpha, Familywise)
{
    /// <summary>False where only the flags are wanted, as for the nested models.</summary>
    public bool NeedsVerdict { get; init; } = true;

    /// <summary>False where only text is written, and so no record of each row.</summary>
    public bool NeedsRows { get; init; } = true;

    /// <summary>The statistics to compute and show.</summary>
    public Measure[] Statistics { get; init; } = FitDiagnosis.Usual;

    /// <summary>The names of the classic tests to add.</summary>
    public string[] Tests { get; init; } = [];

    /// <summary>The number of Rosner's steps, if the user chose it.</summary>
    public int? EsdSteps { get; init; }

    /// <summary>Whether nothing that was asked for needs a response.</summary>
    public bool IsOfPredictors => Tests.Length == 0 && Statistics is [var only] && only == Measure.Mahalanobis;

    /// <summary>The user's own cut-offs, to use in place of those of the laws.</summary>
    public IReadOnlyDictionary<Measure, RuleOfThumb> CutOffs { get; init; } = new Dictionary<Measure, RuleOfThumb>();

    /// <summary>With no response there is no verdict, and no design to choose a method by.</summary>
    public Criteria ForDistances() =>
        this with { NeedsVerdict = false, Method = Method ?? Catalogue.Statistics.Method.Exact };
}
