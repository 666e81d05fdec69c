using Tables.Regression.Facts;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>Decides how much of a misfit is due to the model, and how much to single rows.</summary>
/// <param name="Rows">The outliers, in ascending order.</param>
internal sealed record Judgement(int[] Rows)
{
    /// <summary>The reading that named the rows: that of the better model, if there is one. Null if the model could not be checked.</summary>
    public Reading? Reading { get; private init; }

    public BetterModel? Better { get; private init; }

    /// <summary>The faults that were looked for.</summary>
    public ModelFault[] Checked { get; private init; } = [];

    /// <summary>Why others that the model could have were not, or null.</summary>
    public string? Limit { get; private init; }

    public ModelFault Fault => Better?.Chief.Remedy.Fault ?? (Reading is { HasTails: true } ? ModelFault.Tails : ModelFault.None);

    public static Judgement Of(Influence influence, Finding finding, TestSettings settings)
    {
        Fit fit = influence.Fit;
        if (fit.IsPerfect || fit.N - fit.Rank < OutlierSearch.FewestSpareRows)
        {
            return new Judgement(finding.Rows) { Limit = fit.IsPerfect ? "the fit is perfect" : "there are too few rows" };
        }

        // If no row stands out and a sample shows no fault, the other rows have nothing to add.
        int[] sample = influence.Shuffle.Sample(ModelSearch.SampleSize(fit));
        bool maySuffice = finding.Rows.Length == 0 && sample.Length > 0 && sample.Length < fit.N;
        Influence? sampled = maySuffice ? Influence.TryOf(fit.Problem.OnRows(sample)) : null;
        Judgement? quick = sampled is null ? null : OfChecked(sampled, [], settings);
        return quick is { Fault: ModelFault.None, Limit: null } ? quick : OfChecked(influence, finding.Rows, settings);
    }

    private static Judgement OfChecked(Influence influence, int[] suspects, TestSettings settings)
    {
        Reading given = new(influence, suspects, new Levels(settings.Alpha));
        (ModelFault[] made, string? limit) = Coverage.Of(given.Fit);
        BetterModel? better = BetterModel.Find(given, settings with { Progress = null });
        int[] rows = better is null ? given.Rows : Outliers(given, better.Reading, settings.Alpha);
        return new Judgement(rows) { Reading = better?.Reading ?? given, Better = better, Checked = made, Limit = limit };
    }

    /// <summary>The better model judges each row that it can predict. For any other, the answer of the user's model stands.</summary>
    private static int[] Outliers(Reading given, Reading better, double alpha)
    {
        Func<int, bool> canJudge = better.CanJudge();
        IEnumerable<int> rejected = given.Rows.Union(Bonferroni.Test(given.Influence, alpha).Rows);

        // A far value that even a loose prediction misses needs no other witness.
        IEnumerable<int> farAndMissed = FarValues.Of(given.Influence.Fit).Select(fact => fact.Row).Intersect(better.Rows);
        return [.. better.Rows.Where(canJudge).Union(rejected.Where(row => !canJudge(row))).Union(farAndMissed).Order()];
    }
}
