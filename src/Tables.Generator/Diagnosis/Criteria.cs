using Tables.Catalogue.Statistics;
using Tables.Regression;

namespace Tables.Generator.Diagnosis;

/// <summary>How the rows are to be judged. With no method, the design decides.</summary>
internal sealed record Criteria(Method? Method, double Alpha, bool Familywise)
{
    public static readonly Measure[] Usual = [.. Diagnostic.All.Select(diagnostic => diagnostic.Measure), Measure.Dfbetas];

    /// <summary>False where only the flags are wanted, as for the nested models.</summary>
    public bool NeedsVerdict { get; init; } = true;

    /// <summary>The statistics to compute and show.</summary>
    public Measure[] Statistics { get; init; } = Usual;

    /// <summary>The names of the tests of a plain sample to add.</summary>
    public string[] Tests { get; init; } = [];

    /// <summary>The number of Rosner's steps, if the user chose it.</summary>
    public int? EsdSteps { get; init; }

    /// <summary>Whether nothing that was asked for needs a response.</summary>
    public bool IsOfPredictors => Tests.Length == 0 && Statistics is [var only] && only == Measure.Mahalanobis;

    /// <summary>The user's own cut-offs, to use in place of those of the laws.</summary>
    public IReadOnlyDictionary<Measure, RuleOfThumb> CutOffs { get; init; } = new Dictionary<Measure, RuleOfThumb>();
}
