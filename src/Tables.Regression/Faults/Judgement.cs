using Tables.Regression.Faults.Checks;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>Decides how much of a misfit is due to the model, and how much to single rows.</summary>
internal sealed class Judgement
{
    // A row is at the end of a fitted curve if its leverage is so many times the mean.
    private const double EndLeverage = 3;

    private Judgement(Influence influence, Finding finding, double alpha)
    {
        Fit fit = influence.Fit;
        Rows = finding.Rows;
        if (fit.IsPerfect || fit.N - fit.Rank < OutlierSearch.FewestSpareRows)
        {
            Limit = fit.IsPerfect ? "the fit is perfect" : "there are too few rows";
            return;
        }

        bool[] isUnnamed = new bool[fit.N];
        Array.Fill(isUnnamed, true);
        Array.ForEach(finding.Rows, row => isUnnamed[row] = false);
        Levels levels = new(alpha);
        SettledFit own = new(Explanation.Of(fit.Problem), fit, isUnnamed, levels.Row, Resolution.Step(influence));
        Better = ModelSearch.Run(own, influence.Shuffle, levels);
        (Checked, Limit) = Coverage.Of(own);

        SettledFit last = Better?.Fit ?? own;
        Shape = Shape.Of(last);
        HasOddShape = Shape.PValue <= levels.Check;
        int[] outside = Better is null ? DownToTheLastNamed(own, isUnnamed) : OffTheBetterModel(Better, own);
        Naming naming = new(last, outside, HasOddShape);
        Stragglers = naming.Stragglers;

        // The search may see what no single cut-off does: a few rows together, or many that bend the fit their way.
        bool isSearchAlone = Better is null && outside.Length == 0 && !HasOddShape;
        bool areFew = finding.Rows.Length <= Naming.Few(fit.N);
        Rows = isSearchAlone && areFew ? finding.Rows : naming.Rows;
        HasTails = HasOddShape || naming.AreMixed || (isSearchAlone && !areFew && finding.PValue <= levels.Search);
    }

    /// <summary>The outliers, in ascending order.</summary>
    public int[] Rows { get; }

    /// <summary>The rows that are beyond their cut-offs but only the end of a tail, the furthest first.</summary>
    public int[] Stragglers { get; } = [];

    public BetterModel? Better { get; }

    /// <summary>Of the errors, under the better model if there is one.</summary>
    public Shape Shape { get; } = Shape.Normal;

    /// <summary>Whether that shape is not normal.</summary>
    public bool HasOddShape { get; }

    /// <summary>Whether the shape is not normal, or too many rows are off the fit with no gap before them.</summary>
    public bool HasTails { get; }

    /// <summary>The faults that were looked for.</summary>
    public ModelFault[] Checked { get; } = [];

    /// <summary>Why others that the model could have were not, or null.</summary>
    public string? Limit { get; }

    public ModelFault Fault => Better?.Chief.Remedy.Fault ?? (HasTails ? ModelFault.Tails : ModelFault.None);

    public static Judgement Of(Influence influence, Finding finding, double alpha)
    {
        // If no row stands out and a sample shows no fault, the other rows have nothing to add.
        int[] sample = influence.Shuffle.Sample(ModelSearch.SampleSize(influence.Fit));
        bool maySuffice = finding.Rows.Length == 0 && sample.Length > 0 && sample.Length < influence.Fit.N;
        Influence? sampled = maySuffice ? Influence.TryOf(influence.Fit.Problem.OnRows(sample)) : null;
        Judgement? quick = sampled is null ? null : new(sampled, finding, alpha);
        return quick is { Fault: ModelFault.None, Limit: null } ? quick : new Judgement(influence, finding, alpha);
    }

    /// <summary>Under the user's model, the outlier test says how far in the naming may go.</summary>
    private static int[] DownToTheLastNamed(SettledFit own, bool[] isUnnamed)
    {
        int[] outside = own.Outside();
        double nearest = outside.Where(row => !isUnnamed[row])
            .Select(row => own.Distances[row])
            .DefaultIfEmpty(double.NaN)
            .Min();
        return [.. outside.Where(row => own.Distances[row] >= nearest)];
    }

    /// <summary>A fitted curve is least sure at its ends, so it cannot be the only witness against a row there.</summary>
    private static int[] OffTheBetterModel(BetterModel better, SettledFit own)
    {
        SettledFit fit = better.Fit;
        bool IsAtEnd(int row) =>
            better.Mends(ModelFault.Curve) && fit.Leverage(row) > EndLeverage * fit.Fit.Rank / fit.N;
        return [.. fit.Outside().Where(row => !own.IsKept[row] || !IsAtEnd(row))];
    }
}
