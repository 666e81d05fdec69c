using Tables.Catalogue.Statistics;
using Tables.Regression.Fitting;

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
    public static Diagnostic InternalResidual { get; } = Add(Measure.R, row => row.E / Math.Sqrt(row.Variance * (1 - row.H)));

    /// <summary>The externally studentized residual t, with its sign.</summary>
    public static Diagnostic ExternalResidual { get; } = Add(Measure.T, row => row.E / Math.Sqrt(row.DeletedVariance * (1 - row.H)));

    /// <summary>DFFITS, with its sign.</summary>
    public static Diagnostic Dffits { get; } = Add(Measure.Dffits, row => row.E * Math.Sqrt(row.H / row.DeletedVariance) / (1 - row.H));

    /// <summary>The squared Welsch-Kuh distance WK², which is DFFITS².</summary>
    public static Diagnostic WelschKuhSquared { get; } =
        Add(Measure.Wk2, row => row.E * row.E * row.H / (row.DeletedVariance * (1 - row.H) * (1 - row.H)));

    /// <summary>Cook's distance.</summary>
    public static Diagnostic Cook { get; } =
        Add(Measure.Cook, row => row.E * row.E * row.H / (row.Rank * row.Variance * (1 - row.H) * (1 - row.H)));

    /// <summary>Hadi's influence measure H².</summary>
    public static Diagnostic Hadi { get; } = Add(Measure.Hadi, (fit, row) => fit.Potential(row) + fit.ResidualPart(row));

    /// <summary>The covariance ratio. Both small and large values are unusual.</summary>
    public static Diagnostic CovarianceRatio { get; } =
        Add(Measure.CovRatio, row => Math.Pow(row.DeletedVariance / row.Variance, row.Rank) / (1 - row.H));

    /// <summary>CDR: R² without the row, over R². Both small and large values are unusual.</summary>
    public static Diagnostic DeterminationRatio { get; } = Add(Measure.Cdr, (fit, row) => fit.DeterminationRatio(row));

    /// <summary>U = |e|/s.</summary>
    public static Diagnostic U { get; } = Add(Measure.U, row => Math.Abs(row.E) / Math.Sqrt(row.Variance));

    /// <summary>In the order of the tool's columns.</summary>
    internal static IReadOnlyList<Diagnostic> All => Entries;

    internal Measure Measure { get; }

    internal Func<Influence, int, double> Value { get; }

    /// <summary>Its name on the command line, such as <c>cook</c>.</summary>
    public override string ToString() => Measure.Name;

    private static Diagnostic Add(Measure measure, Func<RowParts, double> formula) => Add(measure, (fit, row) => formula(fit.Parts(row)));

    private static Diagnostic Add(Measure measure, Func<Influence, int, double> value)
    {
        Entries.Add(new Diagnostic(measure, value));
        return Entries[^1];
    }
}
