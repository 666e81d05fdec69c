using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tables.Regression.Facts;
using Tables.Regression.Faults;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;
using Tables.Regression.Outliers;

namespace Tables.Regression;

/// <summary>What the outlier test makes of a row.</summary>
public enum RowKind
{
    /// <summary>It is no outlier, and its predictors are ordinary.</summary>
    Regular = 0,

    /// <summary>It does not fit, and its predictors are ordinary.</summary>
    ResponseOutlier = 1,

    /// <summary>It does not fit, and its predictors are far from the others'.</summary>
    BadLeverage = 2,

    /// <summary>It is no outlier, although its predictors are far from the others'. It may still be notable.</summary>
    GoodLeverage = 3,
}

/// <summary>The result of <see cref="LinearFit.TestOutliers"/>. Immutable and thread-safe.</summary>
public sealed class OutlierVerdict
{
    // Predictors are far out if Gaussian ones would be so in this share of samples.
    private const double LeverageLevel = 0.05;

    private readonly Lazy<RowKind[]> kinds;
    private readonly string order;

    internal OutlierVerdict(Influence influence, TestSettings settings)
    {
        order = influence.Fit.Problem.OrderLabel;
        Notable = NotableRows.Of(influence, settings.Alpha).AsReadOnly();
        (Procedure, Reason) = OutlierSearch.Choose(influence);
        Finding = RemoteRows.AddTo(OutlierSearch.Run(influence, Procedure, settings), influence, settings.Alpha);
        Judgement = Judgement.Of(influence, Finding, settings);
        Others = new Refit(influence, Judgement.Rows);
        RobustErrors = Fault is ModelFault.Spread or ModelFault.Tails ? new RobustErrors(influence) : null;
        kinds = new(() => Classify(influence));
    }

    /// <summary>The rows that are influential, have a far value or have a large residual, the worst first. A row is listed once for each reason.</summary>
    /// <remarks>These are facts about the model as given. They do not depend on the <see cref="Fault"/>, or on which <see cref="Rows"/> are outliers.</remarks>
    public IReadOnlyList<NotableRow> Notable { get; }

    /// <summary>The chance that clean data on this design would look at least as unusual, were the model as given right.</summary>
    public double PValue => Finding.PValue;

    /// <summary>The outlying rows, counted from 0, in ascending order.</summary>
    /// <remarks>Where a better model was found, they are judged under it. With no <see cref="Fault"/>, there are some just if <see cref="PValue"/> is at most α.</remarks>
    public IReadOnlyList<int> Rows => Judgement.Rows.AsReadOnly();

    /// <summary>The chief fault of the model, if it has one.</summary>
    public ModelFault Fault => Judgement.Fault;

    /// <summary>A sentence on the evidence for the <see cref="Fault"/>, or null if there is none. The columns of x are x0, x1 and so on.</summary>
    public string? Evidence => Faults.Evidence.Of(Judgement, order);

    /// <summary>A model for the mean that fits better, in R's notation, or null if none was found.</summary>
    public string? BetterFormula => Judgement.Better?.Formula;

    /// <summary>Weights that allow for an unequal spread, in R's notation, or null if none is needed. They go with any <see cref="BetterFormula"/>.</summary>
    public string? BetterWeights => Judgement.Better?.Weighting?.Text;

    /// <summary>The kind of each row.</summary>
    public IReadOnlyList<RowKind> Kinds => kinds.Value.AsReadOnly();

    /// <summary>A sentence on which test was made, and on any approximation in it.</summary>
    public string Method => Procedure switch
    {
        Procedure.ForwardSearch => "The test is a forward search, which sees outliers that hide each other; its p-value is simulated on this design.",
        Procedure.TrimmedFit =>
            "The test is Bonferroni's t from a trimmed fit, which sees outliers that hide each other; its p-value is a large-sample approximation.",
        _ =>
            $"The test falls back to Bonferroni's t, which cannot see outliers that hide each other, because {Reason}.",
    };

    internal Procedure Procedure { get; }

    internal string Reason { get; }

    internal Finding Finding { get; }

    internal Judgement Judgement { get; }

    /// <summary>What an unequal spread or odd tails do to the standard errors. Null under any other verdict.</summary>
    internal RobustErrors? RobustErrors { get; }

    /// <summary>The fit to the rows that are not named.</summary>
    internal Refit Others { get; }

    internal RowKind KindOf(int row) => kinds.Value[row];

    internal int[] RowsOf(RowKind kind) => Places.Of(MemoryMarshal.Cast<RowKind, int>(kinds.Value), (int)kind);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RowKind[] Classify(Influence influence)
    {
        Fit fit = influence.Fit;
        double level = LeverageLevel / fit.N;

        // Levels of a factor may lie apart in the other predictors. The model allows for that, and a robust distance would not.
        bool hasDummies = fit.Terms.Any(term => term.IsCode || (!term.IsIntercept && Array.TrueForAll(term.Values, value => value is 0 or 1)));
        bool[] isFar = Outskirts.Find(fit.Terms, level, influence.Shuffle.Sample());
        int clean = fit.N - Rows.Count;
        double bound = fit.P > 0 && clean > fit.Rank + 1
            ? Outskirts.Bound(clean - 1, fit.P, level)
            : double.PositiveInfinity;
        var found = new RowKind[fit.N];
        for (int row = 0; row < fit.N; row++)
        {
            bool isHigh = (isFar[row] && (!hasDummies || Others.Lacks(row))) || Others.Potential(row) > bound;
            found[row] = (Others.Lacks(row), isHigh) switch
            {
                (true, true) => RowKind.BadLeverage,
                (true, false) => RowKind.ResponseOutlier,
                (false, true) => RowKind.GoodLeverage,
                _ => RowKind.Regular,
            };
        }

        return found;
    }
}
