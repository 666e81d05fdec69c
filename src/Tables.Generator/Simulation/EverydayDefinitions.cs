using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;

namespace Tables.Generator.Simulation;

/// <summary>Each everyday statistic from its definition, with MathNet's normal and χ² variates. Nothing is shared with the laws.</summary>
internal static class EverydayDefinitions
{
    public static Func<Random, double> Of(Cell cell)
    {
        (double df, double df2, double coverage) = (cell["df"] ?? 0, cell["df2"] ?? 0, cell["coverage"] ?? 0.5);
        double Mean(Random random) => Z(random) / Math.Sqrt(cell.N);
        double Deviation(Random random) => Math.Sqrt(Variance(random, cell.N - 1));
        Dictionary<Measure, Func<Random, double>> definitions = new()
        {
            [Everyday.Normal] = Z,
            [Everyday.StudentT] = random => Z(random) / Math.Sqrt(Variance(random, df)),
            [Everyday.ChiSquared] = random => df * Variance(random, df),
            [Everyday.F] = random => Variance(random, df) / Variance(random, df2),
            [Everyday.Range] = random => Range(random, cell.N) / Math.Sqrt(Variance(random, df)),
            [Everyday.Tolerance] = random => HalfWidth(Mean(random), coverage) / Deviation(random),
            [Everyday.ToleranceOneSided] = random => (Normal.InvCDF(0, 1, coverage) - Mean(random)) / Deviation(random),
        };
        return definitions[cell.Measure];
    }

    private static double Z(Random random) => Normal.Sample(random, 0, 1);

    private static double Variance(Random random, double df) => df > 1e15 ? 1 : Gamma.Sample(random, df / 2, df / 2);

    private static double Range(Random random, int count)
    {
        double[] values = new double[count];
        Normal.Samples(random, values, 0, 1);
        return values.Max() - values.Min();
    }

    private static double HalfWidth(double centre, double coverage) =>
        Brent.FindRoot(r => Normal.CDF(0, 1, centre + r) - Normal.CDF(0, 1, centre - r) - coverage, 0, 20, accuracy: 1e-10);
}
