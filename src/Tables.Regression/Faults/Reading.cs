using Tables.Regression.Faults.Checks;
using Tables.Regression.Faults.Models;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults;

/// <summary>What one model, taken as right, makes of the rows: which are outliers, and whether the errors are normal.</summary>
internal sealed class Reading
{
    private readonly Levels levels;

    /// <param name="influence">The model's fit.</param>
    /// <param name="suspects">The rows that its outlier test points to.</param>
    /// <param name="levels">The levels of the tests.</param>
    public Reading(Influence influence, int[] suspects, Levels levels)
    {
        this.levels = levels;
        Influence = influence;
        Model = Explanation.Of(influence.Fit.Problem);
        bool[] isClear = new bool[influence.Fit.N];
        Array.Fill(isClear, true);
        Array.ForEach(suspects, row => isClear[row] = false);
        SettledFit fit = Settle(isClear);
        IsKept = fit.IsKept;
        IsPredictable = Predictable(fit);
        Coverage = Coverage.Of(fit);

        Shape shape = Shape.Of(fit);
        bool isOdd = shape.PValue <= levels.Check;
        int[] outside = DownToTheLastSuspect(fit, isClear);
        Naming naming = new(fit, outside, isOdd);
        Stragglers = naming.Stragglers;

        // The test may see what no single cut-off does: a few rows together.
        bool isTestAlone = outside.Length == 0 && !isOdd && suspects.Length <= Naming.Few(fit.N);
        Rows = isTestAlone ? suspects : naming.Rows;

        // If the test rejects the sample and no row is to blame, the errors are.
        bool isUnexplained = suspects.Length > 0 && Rows.Length == 0 && !isOdd && !naming.AreMixed;
        Tails = isOdd || naming.AreMixed || isUnexplained ? new Tails(isOdd ? shape : null, isUnexplained) : null;
    }

    public Influence Influence { get; }

    public Explanation Model { get; }

    /// <summary>Whether each row is within its cut-off.</summary>
    public bool[] IsKept { get; }

    /// <summary>Whether the other rows predict each row to within half the response's range. At the far end of a polynomial or a fan, they do not.</summary>
    public bool[] IsPredictable { get; }

    /// <summary>The outliers, in ascending order.</summary>
    public int[] Rows { get; }

    /// <summary>The rows that are beyond their cut-offs but only the end of a tail, the furthest first.</summary>
    public int[] Stragglers { get; }

    /// <summary>Null if the errors look normal.</summary>
    public Tails? Tails { get; }

    public Coverage Coverage { get; }

    /// <summary>The most rows that are still a few.</summary>
    public int Few => Naming.Few(IsKept.Length);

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

    /// <summary>The fit to the rows within their cut-offs. It is large, so it is made afresh and not held.</summary>
    public SettledFit Settle(bool[]? start = null) => new(Model, Influence.Fit, start ?? IsKept, levels.Row, Resolution.Step(Influence));

    private static bool[] Predictable(SettledFit fit)
    {
        double[] response = fit.Fit.Problem.Response;
        double bound = (response.Max() - response.Min()) / 2;
        return [.. Enumerable.Range(0, fit.N).Select(row => fit.PredictionError(row) < bound)];
    }

    /// <summary>The outlier test says how far in the naming may go.</summary>
    private static int[] DownToTheLastSuspect(SettledFit fit, bool[] isClear)
    {
        int[] outside = fit.Outside();
        double nearest = outside.Where(row => !isClear[row])
            .Select(row => fit.Distances[row])
            .DefaultIfEmpty(double.NaN)
            .Min();
        return [.. outside.Where(row => fit.Distances[row] >= nearest)];
    }
}
