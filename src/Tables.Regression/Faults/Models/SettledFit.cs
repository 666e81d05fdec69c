using System.Runtime.CompilerServices;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression.Faults.Models;

/// <summary>A model fitted to the rows within Bonferroni's cut-off of it, found by refitting from a start until no row moves.</summary>
/// <remarks>A row outside comes in only if the others predict it, so a model cannot take in a group by bending towards it.</remarks>
internal sealed class SettledFit
{
    private const int StepsThatDropRows = 6, MostSteps = 30, MostFreedom = 5000, FewestSpareRows = 3;
    private const double LeastShare = 1e-8;

    private readonly SubsetFit subset;
    private readonly double[] squares, shares;
    private readonly double[] cutOffs = new double[MostFreedom + 1];
    private readonly bool[]? isBarred;
    private readonly double leastVariance;
    private readonly VarianceModel variance;

    /// <param name="model">The model.</param>
    /// <param name="fit">Its least-squares fit to all the rows.</param>
    /// <param name="start">The rows to start from.</param>
    /// <param name="alpha">The level of the cut-off, for the sample as a whole.</param>
    /// <param name="step">The step between the values of a coarse response, or 0.</param>
    /// <param name="isBarred">Any rows that may not come in.</param>
    public SettledFit(Explanation model, Fit fit, bool[] start, double alpha, double step, bool[]? isBarred = null)
    {
        this.isBarred = isBarred;
        Model = model;
        Fit = fit;
        Step = step;
        IsKept = [.. start];
        Distances = new double[N];
        Alpha = alpha;
        leastVariance = Resolution.LeastVariance(fit, step);
        subset = new SubsetFit([.. fit.Q]);
        squares = new double[N];
        shares = new double[N];
        variance = new VarianceModel([], N);
        Refit();
        if (model.Spread.Length > 0)
        {
            double[] fitted = FittedValues();
            variance = new VarianceModel(SpreadBasis.Span(N, model.Spread.SelectMany(term => SpreadBasis.Columns(model, term, fitted))), N);
            variance.Fit(squares, shares);
            Refit();
        }

        // Rows at the edge could swap places for ever, so the later steps only let rows in.
        for (int round = 1; round <= MostSteps && Move(mayDrop: round <= StepsThatDropRows); round++)
        {
            Refit();
        }
    }

    public Explanation Model { get; }

    /// <summary>The least-squares fit to all the rows.</summary>
    public Fit Fit { get; }

    public double Alpha { get; }

    public double Step { get; }

    public int N => Fit.N;

    public bool[] IsKept { get; }

    public int KeptCount => IsKept.AsSpan().Count(true);

    /// <summary>The size of each row's studentized residual, over its cut-off.</summary>
    public double[] Distances { get; }

    /// <summary>The number of parameters of the mean and the spread.</summary>
    public int Parameters => Fit.Rank + variance.Parameters;

    /// <summary>Whether rounding, and not the errors, gives the residuals their shape and spread.</summary>
    public bool IsCoarse => variance.Pooled <= Math.Max(0.6 * Step * Step, leastVariance);

    /// <summary>Whether the kept rows fit perfectly.</summary>
    public bool IsPerfect => variance.Pooled <= Resolution.LeastVariance(Fit, step: 0);

    /// <summary>The cut-off of a studentized residual, where the spread is constant.</summary>
    public double CutOff => CutOffAt(KeptCount - Fit.Rank);

    /// <summary>Null if too few rows are left to judge the model by.</summary>
    /// <param name="model">The model.</param>
    /// <param name="start">The rows to start from.</param>
    /// <param name="alpha">The level of the cut-off.</param>
    /// <param name="isBarred">Any rows that may not come in.</param>
    public static SettledFit? TryOf(Explanation model, bool[] start, double alpha, bool[]? isBarred = null)
    {
        if (!Problem.HasUsableScale(model.Problem.Response) || Fit.TryOf(model.Problem) is not { } fit)
        {
            return null;
        }

        // A better model may fit so closely that only the rounding of the response is left.
        int[] rows = [.. Enumerable.Range(0, fit.N)];
        double step = Math.Max(Resolution.Step(fit, rows), Resolution.Grid(fit, rows));
        return start.AsSpan().Count(true) >= fit.Rank + FewestSpareRows
            ? new SettledFit(model, fit, start, alpha, step, isBarred)
            : null;
    }

    public SettledFit WithNoneBarred() => isBarred?.Contains(true) == true ? new(Model, Fit, IsKept, Alpha, Step) : this;

    /// <summary>The rows beyond their cut-offs, the furthest first.</summary>
    public int[] Outside() =>
        [.. Enumerable.Range(0, N).Where(row => !IsKept[row]).OrderByDescending(row => Distances[row])];

    /// <summary>The response less the fitted value, unweighted.</summary>
    public double Residual(int row) => subset.Residuals[row] / Math.Sqrt(Fit.Weight(row));

    /// <summary>For a row outside, x′(X′X)⁻¹x, which may exceed 1.</summary>
    public double Leverage(int row) => subset.Leverages[row];

    public double[] FittedValues() =>
        [.. Enumerable.Range(0, N).Select(row => Fit.Problem.Response[row] - Residual(row))];

    /// <summary>The standard deviation of a row's error, unweighted.</summary>
    public double Deviation(int row) => Math.Sqrt(Variance(row) / Fit.Weight(row));

    /// <summary>The standard deviation of the miss with which the other kept rows predict a row.</summary>
    public double PredictionError(int row) => Deviation(row) * Math.Sqrt(IsKept[row] ? 1 / shares[row] : 1 + Leverage(row));

    /// <summary>A row's residual over its standard deviation, or NaN if the fit passes through the row whatever its response is.</summary>
    public double Standardised(int row)
    {
        double share = IsKept[row] ? shares[row] : 1 + subset.Leverages[row];
        return share > 0 ? subset.Residuals[row] / Math.Sqrt(Variance(row) * share) : double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Variance(int row) => Math.Max(variance[row], leastVariance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refit()
    {
        double largest = Math.Max(variance.Largest, leastVariance);
        for (int row = 0; row < N; row++)
        {
            subset.Members[row] = IsKept[row] ? largest / Variance(row) : 0;
        }

        subset.Fit(Fit.Residuals);
        subset.FindLeverages();
        for (int row = 0; row < N; row++)
        {
            subset.Leverages[row] *= largest / Variance(row);
            bool hasResidual = IsKept[row] && 1 - subset.Leverages[row] > LeastShare;
            shares[row] = hasResidual ? 1 - subset.Leverages[row] : 0;
            squares[row] = hasResidual ? subset.Residuals[row] * subset.Residuals[row] : 0;
        }

        variance.Fit(squares, shares);
    }

    /// <summary>Keeps the rows within their cut-offs, and returns whether that moved any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Move(bool mayDrop)
    {
        int within = 0;
        for (int row = 0; row < N; row++)
        {
            Distances[row] = Distance(row) * Resolution.SureShare(subset.Residuals[row], Step);
            within += Distances[row] <= 1 ? 1 : 0;
        }

        // Outliers are a minority. A smooth curve with little noise could otherwise be peeled to nothing.
        bool drops = mayDrop && 2 * within > N + Fit.Rank;
        bool hasMoved = false;
        for (int row = 0; row < N; row++)
        {
            bool keeps = (Distances[row] <= 1 && isBarred?[row] != true) || (IsKept[row] && !drops);
            hasMoved |= keeps != IsKept[row];
            IsKept[row] = keeps;
        }

        return hasMoved;
    }

    /// <summary>A kept row is judged by the variance without it. Where few rows show that variance, the cut-off is wide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Distance(int row)
    {
        double freedom = variance.Freedom(row);
        if (!IsKept[row])
        {
            return Math.Abs(Standardised(row)) / CutOffAt(freedom);
        }

        if (shares[row] == 0 || freedom <= 1)
        {
            return 0;
        }

        double square = squares[row] / shares[row];
        double without = ((freedom * variance[row]) - square) / (freedom - 1);
        return Math.Sqrt(square / Math.Max(without, leastVariance)) / CutOffAt(freedom - 1);
    }

    private double CutOffAt(double freedom)
    {
        int whole = (int)Math.Clamp(Math.Floor(freedom + 0.01), 0, MostFreedom);
        if (cutOffs[whole] == 0)
        {
            cutOffs[whole] = whole > 0 ? Bonferroni.Quantile(whole, Alpha / N) : double.PositiveInfinity;
        }

        return cutOffs[whole];
    }
}
