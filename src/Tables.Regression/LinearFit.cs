using System.Collections.ObjectModel;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;

namespace Tables.Regression;

/// <summary>A least-squares fit, with the diagnostics of each row. Immutable and thread-safe.</summary>
public sealed class LinearFit
{
    private readonly Influence influence;

    /// <summary>Fits y to the columns of x. The arguments are copied.</summary>
    /// <param name="x">The predictors, one list for each row, with no column for the intercept. There may be none, or up to 1,000.</param>
    /// <param name="y">The response.</param>
    /// <param name="weights">Positive weights, inversely proportional to the variance of each row's error.</param>
    /// <param name="intercept">False to fit through the origin.</param>
    /// <exception cref="ArgumentException">
    /// The rows are ragged or fewer than the rank plus 2, the lengths differ, a value is not finite, a weight is not positive,
    /// a column's largest value is outside 1e-100 to 1e100 in size, or y is constant.
    /// </exception>
    public LinearFit(IReadOnlyList<IReadOnlyList<double>> x, IReadOnlyList<double> y, IReadOnlyList<double>? weights = null, bool intercept = true)
    {
        Problem problem = Arguments.ToProblem(x, y, weights, intercept);
        try
        {
            influence = new Influence(new Fit(problem));
        }
        catch (DegenerateFitException failure)
        {
            throw failure.Kind switch
            {
                Degeneracy.TooFewRows => Arguments.TooFewRows(nameof(x), x.Count, problem.Terms.Length),
                Degeneracy.ConstantResponse =>
                    new ArgumentException("y is constant, so there is nothing to fit.", nameof(y)),
                _ => new ArgumentException("x has no column that is not zero, and there is no intercept.", nameof(x)),
            };
        }

        Coefficients = ForEachTerm(term => Fit.Coefficients[term]);
        StandardErrors = ForEachTerm(Fit.StandardError);
        Fitted = ForEachRow(Fit.Fitted);
        Residuals = ForEachRow(Fit.PlainResidual);
    }

    /// <summary>The number of rows.</summary>
    public int N => Fit.N;

    /// <summary>The rank less one: the number of predictors, if there is an intercept and none is aliased.</summary>
    public int P => Fit.P;

    /// <summary>The intercept, if there is one, and then the slopes. A column that the earlier ones determine is left out, and has NaN.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    /// <summary>The standard errors of the <see cref="Coefficients"/>.</summary>
    public IReadOnlyList<double> StandardErrors { get; }

    /// <summary>The fitted values.</summary>
    public IReadOnlyList<double> Fitted { get; }

    /// <summary>The response less the fitted values, unweighted.</summary>
    public IReadOnlyList<double> Residuals { get; }

    /// <summary>R², about the mean if there is an intercept and about 0 if not.</summary>
    public double RSquared => Fit.RSquared;

    /// <summary>The residual standard deviation s.</summary>
    public double ResidualStdDev => Fit.Deviation;

    private Fit Fit => influence.Fit;

    /// <summary>A statistic of each row. It is NaN where it does not exist: in a perfect fit, or for a row of leverage 1.</summary>
    /// <param name="diagnostic">The statistic.</param>
    public IReadOnlyList<double> Values(Diagnostic diagnostic)
    {
        ArgumentNullException.ThrowIfNull(diagnostic);
        return ForEachRow(diagnostic.ExistsIn(Fit) ? row => diagnostic.Value(influence, row) : _ => double.NaN);
    }

    /// <summary>Finds the cut-offs that flag the share α of clean rows on this design, and applies them.</summary>
    /// <param name="diagnostic">The statistic. Leverage, V, Mahalanobis' distance and CDR have no law on a given design, and are compared with Gaussian data.</param>
    /// <param name="alpha">The false-alarm rate, from 1e-12 to 1 − 1e-6.</param>
    /// <param name="familywise">Whether α bounds the chance that this statistic flags any row of a clean sample, by Bonferroni's bound.</param>
    /// <param name="assumeGaussianPredictors">Whether to use the cut-offs of the tables, which depend on n and p alone.</param>
    /// <exception cref="InvalidOperationException">The statistic has no cut-off for this fit. The message says why.</exception>
    public Screening Screen(Diagnostic diagnostic, double alpha = 0.05, bool familywise = false, bool assumeGaussianPredictors = false)
    {
        ArgumentNullException.ThrowIfNull(diagnostic);
        Arguments.RequireLevel(alpha, Domain.LeastAlpha, Domain.MostAlpha);
        Method method = assumeGaussianPredictors || diagnostic.Measure.ForDesign is null ? Method.Exact : Method.Design;
        return new Screening(new Screen(influence, diagnostic, diagnostic.MethodNear(method, Fit), alpha, familywise));
    }

    /// <summary>Judges the fit just as the tool's <c>diagnose</c> does, with the method chosen to suit the design.</summary>
    /// <param name="alpha">The false-alarm rate of the verdict and of each statistic, from 1e-12 to 1 − 1e-6.</param>
    /// <param name="familywise">Whether α bounds the chance that a statistic flags any row of a clean sample, by Bonferroni's bound.</param>
    public FitDiagnosis Diagnose(double alpha = 0.05, bool familywise = false)
    {
        Arguments.RequireLevel(alpha, Domain.LeastAlpha, Domain.MostAlpha);
        return new FitDiagnosis(influence, new Standard(null, alpha, familywise), Environment.ProcessorCount);
    }

    /// <summary>Tests whether the model fits, and names any outliers, even a group of them that hide each other.</summary>
    /// <remarks>On clean data it names a row in at most the share α of samples, and a fault in at most as many. The order of the rows changes nothing.</remarks>
    /// <param name="alpha">That share, from 1e-12 to 1 − 1e-6.</param>
    public OutlierVerdict TestOutliers(double alpha = 0.05)
    {
        Arguments.RequireLevel(alpha, Domain.LeastAlpha, Domain.MostAlpha);
        return new OutlierVerdict(influence, new TestSettings(alpha, Environment.ProcessorCount));
    }

    private ReadOnlyCollection<double> ForEachRow(Func<int, double> value) => [.. Enumerable.Range(0, N).Select(value)];

    private ReadOnlyCollection<double> ForEachTerm(Func<int, double> value) =>
        [.. Fit.Places.Select(index => index < 0 ? double.NaN : value(index))];
}
