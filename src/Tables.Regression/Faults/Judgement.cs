using Tables.Regression.Facts;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>Decides how much of a misfit is due to the model, and how much to single rows.</summary>
/// <param name="Rows">The outliers, in ascending order.</param>
/// <param name="Coverage">What the model was checked for.</param>
internal sealed record Judgement(int[] Rows, Coverage Coverage)
{
    /// <summary>The rows that are beyond their cut-offs but not named, the furthest first.</summary>
    public int[] Stragglers { get; private init; } = [];

    /// <summary>Of the errors, under the better model if there is one. Null if they look normal.</summary>
    public Tails? Tails { get; private init; }

    public BetterModel? Better { get; private init; }

    /// <summary>Null if the errors look independent, or the rows have no order.</summary>
    public Dependence? Dependence { get; private init; }

    /// <summary>Dependence comes first, since it can make any of the others.</summary>
    public ModelFault Fault => Dependence is null ? FaultIfIndependent : ModelFault.Dependence;

    public ModelFault FaultIfIndependent => Better?.Chief.Remedy.Fault ?? (Tails is null ? ModelFault.None : ModelFault.Tails);

    public static Judgement Of(Influence influence, Finding finding, TestSettings settings)
    {
        Fit fit = influence.Fit;
        if (fit.IsPerfect || fit.N - fit.Rank < OutlierSearch.FewestSpareRows)
        {
            return new Judgement(finding.Rows, new Coverage([], fit.IsPerfect ? "the fit is perfect" : "there are too few rows"));
        }

        // If no row stands out and a sample shows no fault, the other rows have nothing to add.
        int[] sample = influence.Shuffle.Sample(ModelSearch.SampleSize(fit));
        bool maySuffice = finding.Rows.Length == 0 && sample.Length > 0 && sample.Length < fit.N;
        Influence? sampled = maySuffice ? Influence.TryOf(fit.Problem.OnRows(sample)) : null;
        Judgement? quick = sampled is null ? null : OfChecked(sampled, [], settings);
        Judgement judgement = quick is { Fault: ModelFault.None, Coverage.Limit: null } ? quick : OfChecked(influence, finding.Rows, settings);
        return fit.Problem.Times is { } times ? judgement.InOrder(influence, times, new Levels(settings.Alpha)) : judgement;
    }

    private Judgement InOrder(Influence given, double[] times, Levels levels) => this with
    {
        Dependence = Dependence.Find(given, Better?.Reading.Influence ?? given, Rows, times, levels),
        Coverage = Coverage with { Checked = [.. Coverage.Checked, ModelFault.Dependence] },
    };

    private static Judgement OfChecked(Influence influence, int[] suspects, TestSettings settings)
    {
        Reading given = new(influence, suspects, new Levels(settings.Alpha));
        BetterModel? better = BetterModel.Find(given, settings with { Progress = null });
        Reading last = better?.Reading ?? given;
        int[] rows = better is null ? given.Rows : Outliers(given, last, settings.Alpha);
        return new Judgement(rows, given.Coverage) { Better = better, Stragglers = [.. last.Stragglers.Except(rows)], Tails = last.Tails };
    }

    /// <summary>The better model judges each row that it can predict. For any other, the answer of the user's model stands.</summary>
    private static int[] Outliers(Reading given, Reading better, double alpha)
    {
        IEnumerable<int> rejected = given.Rows.Union(Bonferroni.Test(given.Influence, alpha).Rows);
        IEnumerable<int> notCleared = rejected.Where(row => !better.IsPredictable[row]);

        // A far value that even a loose prediction misses needs no other witness.
        HashSet<int> far = [.. FarValues.Of(given.Influence.Fit).Select(fact => fact.Row)];
        IEnumerable<int> missed = better.Rows.Where(row => better.IsPredictable[row] || far.Contains(row));
        return [.. missed.Union(notCleared).Order()];
    }
}
