using MathNet.Numerics.Distributions;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression.Tests;

/// <summary>The short cuts of a large fit keep their stated accuracy.</summary>
public sealed class LargeFitTests
{
    public static TheoryData<string> Designs => ["normal", "uniform", "skewed", "two groups", "rare level"];

    [Theory]
    [MemberData(nameof(Designs))]
    public void TheBinnedLawOfDfbetasIsTheSumOverItsRows(string kind)
    {
        const int N = 200_000;
        double[] multipliers = [.. Predictor(kind, N).Select(x => x / Math.Sqrt(N))];
        var law = InfluenceDistribution.DfbetasForDesign(new Design(Enumerable.Repeat(2.0 / N, N)).ForCoefficient(multipliers));
        var t = InfluenceDistribution.Exact(Statistic.ExternalResidual, N, 1);
        Assert.All([0.5, 0.05, 1e-8, 1e-18, 1e-100], alpha =>
        {
            double cutOff = law.InverseUpperTail(alpha);
            double sum = multipliers.CountBy(Math.Abs).Chunk(500).Sum(rows => rows.Sum(each => each.Value * t.UpperTail(cutOff / each.Key)));
            Assert.Equal(1, sum / N / alpha, 1e-11);
        });
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void InterpolatedPValuesKeepTheirBoundOnDesignsWithKinks(string kind)
    {
        const int N = 21_000;
        Random random = new(2);
        double[] x = Predictor(kind, N);
        double[] y = [.. x.Select((value, row) => value + (Normal.Sample(random, 0, 1) * (row % 1000 == 0 ? 12 : 1)))];
        Influence influence = new(new Fit(new Problem(y, [Term.Intercept(N), new Term("x", 1, x)], null)));
        FitDiagnosis diagnosis = new(influence, new Standard(Method.Design, 0.05, false), threads: 1);
        foreach (Diagnostic diagnostic in diagnosis.DiagnosticsOf(FitDiagnosis.Usual).Where(each => each.Measure.ForDesign is not null))
        {
            Screen screen = diagnosis.Apply(diagnostic);
            PValues direct = new(screen.Cell, Calculator.Law(screen.Cell, screen.Design));
            foreach (int row in Enumerable.Range(0, 1500).Concat(screen.MostExtreme(300)))
            {
                double exact = direct.Of(screen.Value(row));
                Assert.Equal(exact, screen.Probability(row, screen.Value(row)), (TailTable.Bound * exact) + 1e-100);
            }
        }
    }

    private static double[] Predictor(string kind, int n)
    {
        Random random = new(1);
        return [.. Enumerable.Range(0, n).Select(row => kind switch
        {
            "normal" => Normal.Sample(random, 0, 1),
            "uniform" => random.NextDouble(),
            "skewed" => Math.Exp(Normal.Sample(random, 0, 1.5)),
            "two groups" => row % 10 == 0 ? 1 : 0.1,
            _ => row % 2000 == 0 ? 1 : 0.001 * (1 + random.NextDouble()),
        })];
    }
}
