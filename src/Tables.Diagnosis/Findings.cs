using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;
using Tables.Diagnosis.Modelling;
using Tables.Regression;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis;

/// <summary>The library's diagnosis of a user's model, computed across the workers.</summary>
internal sealed class Findings
{
    public Findings(Influence influence, Criteria criteria, Workers workers, Action<double>? progress = null)
    {
        Diagnosis = new FitDiagnosis(influence, criteria, workers.Threads, progress);
        Criteria = criteria;
        Workers = workers;
        Model = (Model)Fit.Problem;

        // The verdict is the longest job, so it starts first.
        Task testing = criteria.NeedsVerdict ? workers.Start(PrepareVerdict) : Task.CompletedTask;
        Screen[] all = workers.RunAll(Diagnosis.DiagnosticsOf(criteria.Statistics), Apply);
        testing.GetAwaiter().GetResult();
        Screens = [.. all.Where(screen => screen.Measure != Measure.Dfbetas)];
        TermScreens = all[Screens.Length..];
    }

    public FitDiagnosis Diagnosis { get; }

    public Influence Influence => Diagnosis.Influence;

    public Fit Fit => Influence.Fit;

    public Model Model { get; }

    public Criteria Criteria { get; }

    public Workers Workers { get; }

    public Method Method => Diagnosis.Choice.Method;

    public OutlierVerdict Verdict => Diagnosis.Verdict;

    /// <summary>One for each chosen statistic that a row has once.</summary>
    public Screen[] Screens { get; }

    /// <summary>DFBETAS of each term that is not aliased, if it was chosen.</summary>
    public Screen[] TermScreens { get; }

    public Screen[] AllScreens => [.. Screens, .. TermScreens];

    /// <summary>Null if the statistic was not chosen.</summary>
    public Screen? this[Measure measure] => Array.Find(Screens, screen => screen.Measure == measure);

    public bool Shows(Measure measure) => Criteria.Statistics.Contains(measure);

    public bool IsComparison(Screen screen) => Diagnosis.Choice.IsComparison(screen);

    /// <summary>A row's label, or else its number.</summary>
    public string Name(int row) => Model.Labels?[row] is { Length: > 0 } label ? label : $"{Model.RowNumbers[row]}";

    public string Name(Screen screen) => Diagnosis.Name(screen);

    private void PrepareVerdict()
    {
        // With rows named, their kinds need a second fit. That waits until the statistics have given their memory back.
        if (Verdict.Rows.Count == 0 && Criteria.NeedsRows)
        {
            _ = Verdict.Kinds;
        }
    }

    private Screen Apply(Diagnostic diagnostic)
    {
        Band? own = Criteria.CutOffs.GetValueOrDefault(diagnostic.Measure)?.At(Fit.N, Fit.P);
        Screen screen = Diagnosis.Apply(diagnostic, own);
        if (Criteria.NeedsVerdict)
        {
            // The count is shown later, and is computed now while the workers share the load.
            _ = screen.ByChance;
        }

        return screen;
    }
}
