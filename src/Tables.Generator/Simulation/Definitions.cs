using Tables.Catalogue.Statistics;

namespace Tables.Generator.Simulation;

/// <summary>A statistic of one row of a simulated fit.</summary>
internal delegate double Definition(Sample sample, int row);

/// <summary>Each statistic from its definition: rows are really deleted, and the model refitted. Nothing is shared with the laws.</summary>
internal static class Definitions
{
    private static readonly Dictionary<Measure, Definition> All = new()
    {
        [Measure.Leverage] = (sample, row) => sample.Leverage(row),
        [Measure.V] = (sample, row) => Math.Sqrt(1 - sample.Leverage(row)),
        [Measure.U] = (sample, row) => Math.Abs(sample.Residual(row)) / Math.Sqrt(sample.Variance),
        [Measure.R] = (sample, row) => Math.Abs(sample.Residual(row)) / Math.Sqrt(sample.Variance * (1 - sample.Leverage(row))),
        [Measure.Hadi] = Hadi,
        [Measure.T] = Refitted(ExternalResidual),
        [Measure.Dffits] = Refitted(Dffits),
        [Measure.Wk2] = Refitted((sample, row) => Math.Pow(Dffits(sample, row), 2)),
        [Measure.Cook] = Refitted((sample, _) => sample.ShiftOfFittedValues() / ((sample.P + 1) * sample.Variance)),
        [Measure.CovRatio] = Refitted((sample, _) => sample.Reduced.CovarianceRatio(sample.ReducedVariance, sample.Full, sample.Variance)),
        [Measure.Cdr] = Refitted(DeterminationRatio),
        [Measure.Dfbetas] = Refitted(DfbetasOfFirstSlope),
        [Measure.Mahalanobis] = (sample, row) => sample.DistanceFromMean(row),

        // The largest of these passes a cut-off exactly when any of them does.
        [Measure.Grubbs] = (sample, row) => Math.Abs(sample.Residual(row)) / Math.Sqrt(sample.Variance),
        [Measure.GrubbsOneSided] = (sample, row) => Math.Max(0, sample.Residual(row)) / Math.Sqrt(sample.Variance),
    };

    public static Definition Of(Measure measure) => All[measure];

    private static Definition Refitted(Definition definition) =>
        (sample, row) => sample.Delete(row) ? definition(sample, row) : double.PositiveInfinity;

    private static double Hadi(Sample sample, int row)
    {
        double e = sample.Residual(row);
        double h = sample.Leverage(row);
        return ((sample.P + 1) / (1 - h) * e * e / (sample.Full.ResidualSquares - (e * e))) + (h / (1 - h));
    }

    private static double ExternalResidual(Sample sample, int index)
    {
        ReadOnlySpan<double> row = sample.Row(index);
        double miss = row[^1] - sample.Reduced.Predict(row);
        return Math.Abs(miss) / Math.Sqrt(sample.ReducedVariance * (1 + sample.Reduced.PredictionVariance(row)));
    }

    private static double Dffits(Sample sample, int row)
    {
        double shift = sample.Full.Predict(sample.Row(row)) - sample.Reduced.Predict(sample.Row(row));
        return Math.Abs(shift) / Math.Sqrt(sample.ReducedVariance * sample.Leverage(row));
    }

    private static double DfbetasOfFirstSlope(Sample sample, int row)
    {
        double shift = sample.Full.Coefficients[1] - sample.Reduced.Coefficients[1];
        return Math.Abs(shift) / Math.Sqrt(sample.ReducedVariance * sample.Full.PredictionVariance(sample.FirstSlope));
    }

    private static double DeterminationRatio(Sample sample, int row)
    {
        double without = 1 - (sample.Reduced.ResidualSquares / sample.TotalSquares(sample.Row(row)));
        double with = 1 - (sample.Full.ResidualSquares / sample.TotalSquares(default));
        return without / with;
    }
}
