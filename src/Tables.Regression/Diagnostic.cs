using System.Runtime.CompilerServices;
using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression;

/// <summary>A statistic that each row of a <see cref="LinearFit"/> has.</summary>
public sealed class Diagnostic
{
    private static readonly List<Diagnostic> Entries = [];

    private Diagnostic(Measure measure, Func<Influence, int, double> value)
    {
        Measure = measure;
        Value = value;
    }

    /// <summary>The leverage h.</summary>
    public static Diagnostic Leverage { get; } = Add(Measure.Leverage, row => row.H);

    /// <summary>V = √(1 − h). Small values are the unusual ones.</summary>
    public static Diagnostic V { get; } = Add(Measure.V, row => Math.Sqrt(1 - row.H));

    /// <summary>The internally studentized residual r, with its sign.</summary>
    public static Diagnostic InternalResidual { get; } =
        Add(Measure.R, row => row.E / Math.Sqrt(row.Variance * (1 - row.H)));

    /// <summary>The externally studentized residual t, with its sign.</summary>
    public static Diagnostic ExternalResidual { get; } = Add(Measure.T, row => row.T);

    /// <summary>DFFITS, with its sign.</summary>
    public static Diagnostic Dffits { get; } =
        Add(Measure.Dffits, row => row.E * Math.Sqrt(row.H / row.DeletedVariance) / (1 - row.H));

    /// <summary>The squared Welsch-Kuh distance WK², which is DFFITS².</summary>
    public static Diagnostic WelschKuhSquared { get; } =
        Add(Measure.Wk2, row => row.E * row.E * row.H / (row.DeletedVariance * (1 - row.H) * (1 - row.H)));

    /// <summary>Cook's distance.</summary>
    public static Diagnostic Cook { get; } =
        Add(Measure.Cook, row => row.E * row.E * row.H / (row.Rank * row.Variance * (1 - row.H) * (1 - row.H)));

    /// <summary>Hadi's influence measure H².</summary>
    public static Diagnostic Hadi { get; } =
        Add(Measure.Hadi, (fit, row) => fit.Potential(row) + fit.ResidualPart(row));

    /// <summary>The covariance ratio. Both small and large values are unusual.</summary>
    public static Diagnostic CovarianceRatio { get; } =
        Add(Measure.CovRatio, row => Math.Pow(row.DeletedVariance / row.Variance, row.Rank) / (1 - row.H));

    /// <summary>CDR: R² without the row, over R². Both small and large values are unusual.</summary>
    public static Diagnostic DeterminationRatio { get; } = Add(Measure.Cdr, (fit, row) => fit.DeterminationRatio(row));

    /// <summary>U = |e|/s.</summary>
    public static Diagnostic U { get; } = Add(Measure.U, row => Math.Abs(row.E) / Math.Sqrt(row.Variance));

    /// <summary>The squared Mahalanobis distance of the predictors from their mean. It exists for an unweighted fit with an intercept.</summary>
    public static Diagnostic Mahalanobis { get; } = new(Measure.Mahalanobis,
        (fit, row) => Math.Max(0, (fit.Fit.N - 1) * (fit.Leverage(row) - (1.0 / fit.Fit.N))))
    {
        ExistsIn = fit => fit.Problem is { HasIntercept: true, Weights: null },
    };

    /// <summary>Those that the tool reports unless it is told otherwise, in the order of its columns. DFBETAS follows them.</summary>
    internal static IReadOnlyList<Diagnostic> All => Entries;

    internal Measure Measure { get; }

    internal Func<Influence, int, double> Value { get; }

    internal Func<Fit, bool> ExistsIn { get; private init; } = _ => true;

    /// <summary>For DFBETAS, the place of its term among those of the problem.</summary>
    internal int? Coefficient { get; private init; }

    /// <summary>DFBETAS: how far deleting the row moves one coefficient, in standard errors, with its sign.</summary>
    /// <param name="coefficient">Its place in <see cref="LinearFit.Coefficients"/>. An aliased one has no DFBETAS.</param>
    public static Diagnostic Dfbetas(int coefficient)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(coefficient);
        return new(Measure.Dfbetas, (fit, row) => fit.Studentized(row) * fit.Multiplier(fit.Fit.Places[coefficient], row))
        {
            Coefficient = coefficient,
            ExistsIn = fit => coefficient < fit.Places.Length && fit.Places[coefficient] >= 0,
        };
    }

    /// <summary>Its name on the command line, such as <c>cook</c>.</summary>
    public override string ToString() => Measure.Name;

    /// <summary>For DFBETAS, each row's value over its t. They are too many to keep, so they are lent.</summary>
    internal Spare.Loan Multipliers(Influence influence) =>
        Coefficient is { } index && ExistsIn(influence.Fit)
            ? influence.Multipliers(influence.Fit.Places[index])
            : default;

    /// <summary>The rows whose values lie outside a band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int[] Outside(Influence influence, Band band, double[]? multipliers)
    {
        List<int> rows = [];
        (double lower, double upper) = (band.Lower ?? 0, band.Upper ?? double.PositiveInfinity);
        for (int row = 0, count = ExistsIn(influence.Fit) ? influence.Fit.N : 0; row < count; row++)
        {
            double size = Math.Abs(multipliers is null ? Value(influence, row) : influence.Studentized(row) * multipliers[row]);
            if (size > upper || size < lower)
            {
                rows.Add(row);
            }
        }

        return [.. rows];
    }

    /// <summary>What its law under <c>design</c> rests on.</summary>
    internal Design DesignOf(Influence influence, double[]? multipliers = null)
    {
        using Spare.Loan loan = multipliers is null ? Multipliers(influence) : default;
        if ((multipliers ?? loan.Column) is not { } all)
        {
            return influence.Design;
        }

        return influence.Design.ForCoefficient(influence.RowsWithResiduals == all.Length ? all : all.Where((_, row) => influence.Leverage(row) < 1));
    }

    /// <summary>The nearest method that has a law for it. The intercept's DFBETAS has one under <c>design</c> alone.</summary>
    internal Method MethodNear(Method wanted, Fit fit)
    {
        bool isGaussianSlope = wanted == Method.Exact && fit.Problem.HasIntercept && Coefficient > 0;
        return Coefficient is null || isGaussianSlope ? wanted : Method.Design;
    }

    private static Diagnostic Add(Measure measure, Func<RowParts, double> formula) =>
        Add(measure, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (fit, row) => formula(fit.Parts(row)));

    private static Diagnostic Add(Measure measure, Func<Influence, int, double> value)
    {
        Entries.Add(new Diagnostic(measure, value));
        return Entries[^1];
    }
}
