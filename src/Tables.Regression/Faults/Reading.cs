using Tables.Regression.Faults.Checks;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>What one model, taken as right, makes of the rows: which are outliers, and whether the errors are normal.</summary>
internal sealed class Reading
{
    /// <param name="influence">The model's fit.</param>
    /// <param name="suspects">The rows that its outlier test points to.</param>
    /// <param name="levels">The levels of the tests.</param>
    public Reading(Influence influence, int[] suspects, Levels levels)
    {
        Influence = influence;
        bool[] isClear = new bool[influence.Fit.N];
        Array.Fill(isClear, true);
        Array.ForEach(suspects, row => isClear[row] = false);
        Fit = new SettledFit(Explanation.Of(influence.Fit.Problem), influence.Fit, isClear, levels.Row, Resolution.Step(influence));
        Shape = Shape.Of(Fit);
        HasOddShape = Shape.PValue <= levels.Check;

        int[] outside = DownToTheLastSuspect(isClear);
        Naming naming = new(Fit, outside, HasOddShape);
        Stragglers = naming.Stragglers;

        // The test may see what no single cut-off does: a few rows together.
        bool isTestAlone = outside.Length == 0 && !HasOddShape && suspects.Length <= Naming.Few(Fit.N);
        Rows = isTestAlone ? suspects : naming.Rows;

        IsUnexplained = suspects.Length > 0 && Rows.Length == 0 && !HasOddShape && !naming.AreMixed;
        HasTails = HasOddShape || naming.AreMixed || IsUnexplained;
    }

    public Influence Influence { get; }

    /// <summary>The model, fitted to the rows within their cut-offs.</summary>
    public SettledFit Fit { get; }

    /// <summary>The outliers, in ascending order.</summary>
    public int[] Rows { get; }

    /// <summary>The rows that are beyond their cut-offs but only the end of a tail, the furthest first.</summary>
    public int[] Stragglers { get; }

    public Shape Shape { get; }

    /// <summary>Whether the errors' shape is not normal.</summary>
    public bool HasOddShape { get; }

    /// <summary>Whether the outlier test rejects the sample, and neither a row nor the shape is to blame.</summary>
    public bool IsUnexplained { get; }

    /// <summary>Whether either holds, or too many rows are off the fit with no gap before them.</summary>
    public bool HasTails { get; }

    /// <summary>Fits and tests a model just as if the user had given it. Null if it cannot be fitted.</summary>
    public static Reading? TryOf(Problem problem, TestSettings settings)
    {
        if (!Problem.HasUsableScale(problem.Response) || Influence.TryOf(problem) is not { } influence)
        {
            return null;
        }

        Finding finding = OutlierSearch.Run(influence, OutlierSearch.Choose(influence).Procedure, settings);
        return new Reading(influence, finding.Rows, new Levels(settings.Alpha));
    }

    /// <summary>Whether the other rows predict a row to better than half the range of the response. A far end of a polynomial or a fan does not.</summary>
    public Func<int, bool> CanJudge()
    {
        double[] response = Fit.Fit.Problem.Response;
        double bound = (response.Max() - response.Min()) / 2;
        return row => Fit.PredictionError(row) < bound;
    }

    /// <summary>The outlier test says how far in the naming may go.</summary>
    private int[] DownToTheLastSuspect(bool[] isClear)
    {
        int[] outside = Fit.Outside();
        double nearest = outside.Where(row => !isClear[row])
            .Select(row => Fit.Distances[row])
            .DefaultIfEmpty(double.NaN)
            .Min();
        return [.. outside.Where(row => Fit.Distances[row] >= nearest)];
    }
}
