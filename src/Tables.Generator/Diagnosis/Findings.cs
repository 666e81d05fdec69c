using Tables.Catalogue.Statistics;
using Tables.Generator.Hosting;
using Tables.Generator.Modelling;
using Tables.Regression;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Generator.Diagnosis;

/// <summary>A fit, the verdict on its outliers, and what each statistic says of its rows.</summary>
internal sealed class Findings
{
    private readonly Lazy<OutlierVerdict> verdict;

    public Findings(Influence influence, Criteria criteria, Workers workers, Action<double>? progress = null)
    {
        Influence = influence;
        Criteria = criteria;
        Workers = workers;
        Model = (Model)Fit.Problem;
        verdict = new(() => new OutlierVerdict(influence, new TestSettings(criteria.Alpha, workers.Threads, progress)));

        // The verdict is the longest job, so it starts first.
        Task testing = criteria.NeedsVerdict ? workers.Start(PrepareVerdict) : Task.CompletedTask;
        Choice = MethodChoice.For(Model, influence, criteria);

        IEnumerable<int> terms = Enumerable.Range(0, Model.Terms.Length).Where(term => Fit.Places[term] >= 0);
        Diagnostic[] ofRows = [.. Diagnostic.All.Append(Diagnostic.Mahalanobis).Where(diagnostic => Shows(diagnostic.Measure))];
        Diagnostic[] ofTerms = Shows(Measure.Dfbetas) ? [.. terms.Select(Diagnostic.Dfbetas)] : [];
        Screen[] all = workers.RunAll(ofRows.Concat(ofTerms), Apply);
        testing.GetAwaiter().GetResult();
        Screens = all[..ofRows.Length];
        TermScreens = all[ofRows.Length..];
    }

    public Influence Influence { get; }

    public Fit Fit => Influence.Fit;

    public Model Model { get; }

    public Criteria Criteria { get; }

    public Workers Workers { get; }

    public MethodChoice Choice { get; }

    public Method Method => Choice.Method;

    public OutlierVerdict Verdict => verdict.Value;

    /// <summary>One for each chosen statistic that a row has once.</summary>
    public Screen[] Screens { get; }

    /// <summary>DFBETAS of each term that is not aliased, if it was chosen.</summary>
    public Screen[] TermScreens { get; }

    public Screen[] AllScreens => [.. Screens, .. TermScreens];

    /// <summary>Null if the statistic was not chosen.</summary>
    public Screen? this[Measure measure] => Array.Find(Screens, screen => screen.Measure == measure);

    public bool Shows(Measure measure) => Criteria.Statistics.Contains(measure);

    /// <summary>Whether a statistic is judged by Gaussian data where the others are judged by this design.</summary>
    public bool IsComparison(Screen screen) => Choice.ComparesWithGaussian && screen.Measure.ForDesign is null;

    /// <summary>A row's label, or else its number.</summary>
    public string Name(int row) => Model.Labels?[row] is { Length: > 0 } label ? label : $"{Model.RowNumbers[row]}";

    /// <summary>A statistic's name in the output, such as <c>cook</c> or <c>dfbetas_age</c>.</summary>
    public string Name(Screen screen) => screen.Diagnostic.Coefficient is { } index
        ? "dfbetas_" + (Model.Terms[index].IsIntercept ? "intercept" : Model.Terms[index].Name)
        : screen.Measure.Name;

    private void PrepareVerdict()
    {
        // With rows named, their kinds need a second fit. That waits until the statistics have given their memory back.
        if (Verdict.Rows.Count == 0)
        {
            _ = Verdict.Kinds;
        }
    }

    private Screen Apply(Diagnostic diagnostic)
    {
        Band? own = Criteria.CutOffs.GetValueOrDefault(diagnostic.Measure)?.At(Fit.N, Fit.P);
        Screen screen = new(Influence, diagnostic, Choice.Of(diagnostic, Criteria, Fit), Criteria.Alpha, Criteria.Familywise, own);
        if (Criteria.NeedsVerdict)
        {
            // The count is shown later, and is computed now while the workers share the load.
            _ = screen.ByChance;
        }

        // Each DFBETAS drops several columns. Collecting after every other one keeps memory low at half the cost.
        if (diagnostic.Coefficient % 2 == 1)
        {
            Heap.Reclaim(Fit.N);
        }

        return screen;
    }
}
