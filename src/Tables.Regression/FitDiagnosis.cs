using Tables.Catalogue.Statistics;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression;

/// <summary>How rows are to be judged. With no method, the design decides.</summary>
internal record Standard(Method? Method, double Alpha, bool Familywise);

/// <summary>A fit, judged just as the tool's <c>diagnose</c> judges it. Immutable and thread-safe.</summary>
public sealed class FitDiagnosis
{
    private readonly Lazy<MethodChoice> choice;
    private readonly Lazy<OutlierVerdict> verdict;

    internal FitDiagnosis(Influence influence, Standard standard, int threads, Action<double>? progress = null)
    {
        Influence = influence;
        Standard = standard;
        choice = new(() => MethodChoice.For(influence, standard));
        verdict = new(() => new OutlierVerdict(influence, new TestSettings(standard.Alpha, threads, progress)));
    }

    /// <summary>Whether the model fits, and which rows are outliers. It is computed when first asked for.</summary>
    public OutlierVerdict Verdict => verdict.Value;

    /// <summary>Whether the cut-offs are those of the tables. They are where each keeps its rate on this design, within a factor of 1.25.</summary>
    public bool AssumesGaussianPredictors => Choice.Method == Method.Exact;

    /// <summary>The statistics that are reported unless others are asked for.</summary>
    internal static Measure[] Usual { get; } =
        [.. Diagnostic.All.Select(diagnostic => diagnostic.Measure), Measure.Dfbetas];

    internal static Measure[] Offered { get; } = [.. Usual, Measure.Mahalanobis];

    internal Influence Influence { get; }

    internal Fit Fit => Influence.Fit;

    internal Standard Standard { get; }

    internal MethodChoice Choice => choice.Value;

    /// <summary>Applies a statistic's cut-offs, under the method that suits this design.</summary>
    /// <param name="diagnostic">The statistic.</param>
    /// <exception cref="InvalidOperationException">It has no cut-off for this fit. The message says why.</exception>
    public Screening Screen(Diagnostic diagnostic)
    {
        ArgumentNullException.ThrowIfNull(diagnostic);
        return new Screening(Apply(diagnostic));
    }

    /// <summary>Some statistics in their fixed order, with DFBETAS last, once for each term that is not aliased.</summary>
    internal Diagnostic[] DiagnosticsOf(Measure[] measures)
    {
        IEnumerable<int> terms = Enumerable.Range(0, Fit.Places.Length).Where(term => Fit.Places[term] >= 0);
        IEnumerable<Diagnostic> all = Diagnostic.All.Append(Diagnostic.Mahalanobis)
            .Concat(terms.Select(Diagnostic.Dfbetas));
        return [.. all.Where(diagnostic => measures.Contains(diagnostic.Measure))];
    }

    /// <param name="diagnostic">The statistic.</param>
    /// <param name="own">Cut-offs to use in place of the law's.</param>
    internal Screen Apply(Diagnostic diagnostic, Band? own = null) =>
        new(Influence, diagnostic, Choice.Of(diagnostic, Standard, Fit), Standard.Alpha, Standard.Familywise, own);

    /// <summary>A statistic's name in the output, such as <c>cook</c> or <c>dfbetas_age</c>.</summary>
    internal string Name(Screen screen) => screen.Diagnostic.Coefficient is { } index
        ? "dfbetas_" + (Fit.Problem.Terms[index].IsIntercept ? "intercept" : Fit.Problem.Terms[index].Name)
        : screen.Measure.Name;
}
