using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Tables.Distributions;
using Tables.Reference;
using Tables.Regression.Faults;
using Tables.Regression.Fitting;
using Tables.Regression.Outliers;
using Tables.Regression.Series;

namespace Tables.Regression.Tests;

/// <summary>The law of d on a design, against eigenvalues, simulation and the bounds; and the fault that it shows.</summary>
public sealed class DurbinWatsonTests
{
    public static TheoryData<string, int, int> Designs => new()
    {
        { "gaussian", 12, 3 }, { "gaussian", 150, 8 }, { "skewed", 40, 2 }, { "dummies", 30, 3 }, { "weights", 60, 2 },
        { "no intercept", 25, 2 }, { "mean alone", 9, 0 }, { "trend", 20, 3 }, { "trend", 300, 5 }, { "aliased", 35, 2 },
    };

    [Theory]
    [MemberData(nameof(Designs))]
    public void BothTailsAreThoseOfTheEigenvalues(string kind, int n, int p)
    {
        Fit fit = FitOf(kind, n, p);
        DesignLaw law = new([.. fit.Q]);
        double[] eigenvalues = Eigenvalues(fit);
        foreach (double alpha in (double[])[0.4, 0.05, 1e-4, 1e-8, 1e-12])
        {
            (double low, double high) = (law.CutOff(alpha, 1), law.CutOff(alpha, -1));
            Assert.Equal(1, law.Tails(low).Lower / ChanceOfNegative([.. eigenvalues.Select(value => value - low)]), 1e-8);
            Assert.Equal(1, law.Tails(high).Upper / ChanceOfNegative([.. eigenvalues.Select(value => high - value)]), 1e-8);
            Assert.Equal(1, law.Tails(low).Lower / alpha, 1e-4);
        }

        Assert.Equal((0, 0), (law.Tails(eigenvalues.Min() - 1e-6).Lower, law.Tails(eigenvalues.Max() + 1e-6).Upper));
    }

    [Fact]
    public void EverySmallDesignHasItsTailsAndCutOffs()
    {
        Random random = new(4);
        for (int trial = 0; trial < 150; trial++)
        {
            int p = random.Next(1, 7);
            Fit fit = FitOf(((string[])["gaussian", "skewed", "weights", "no intercept", "trend"])[trial % 5], p + 3 + random.Next(12), p);
            DesignLaw law = new([.. fit.Q]);
            double[] eigenvalues = Eigenvalues(fit);
            double x = double.Lerp(eigenvalues.Min(), eigenvalues.Max(), Math.Pow(10, -4 * random.NextDouble()));
            Assert.Equal(1, law.Tails(x).Lower / ChanceOfNegative([.. eigenvalues.Select(value => value - x)]), 1e-8);
            Assert.InRange(law.CutOff(1e-12, 1), eigenvalues.Min() - 1e-6, law.CutOff(0.05, 1));
        }
    }

    [Theory]
    [InlineData(20, 2)]
    [InlineData(10_000, 4)]
    public void TheBoundsEncloseItAndCosinesAttainOne(int n, int p)
    {
        double lower = ClassicDistribution.DurbinWatsonLower(n, p).CriticalValue(0.05);
        double upper = ClassicDistribution.DurbinWatsonUpper(n, p).CriticalValue(0.05);
        Assert.InRange(new DesignLaw([.. FitOf("gaussian", n, p).Q]).CutOff(0.05, 1), lower, upper);
        Assert.Equal(0.05, new DesignLaw(Cosines(n, p)).Tails(upper).Lower, 5e-10);
    }

    [Fact]
    public void ItKeepsItsDigitsAtTheLargestSizeAndIsCloseBeyond()
    {
        const int N = DesignLaw.MostExactRows;
        foreach ((int n, double x, double tolerance) in ((int, double, double)[])[(N, 1.956, 1e-8), (N + 1, 1.99, 1e-4)])
        {
            double[] weights = [.. Enumerable.Range(2, n - 2).Select(j => (4 * Math.Pow(Math.Sin(Math.PI * j / (2 * n)), 2)) - x)];
            DesignLaw law = new(Cosines(n, 1));
            Assert.Equal(n == N, law.IsExact);
            Assert.Equal(1, law.Tails(x).Lower / ChanceOfNegative(weights), tolerance);
        }
    }

    [Fact]
    public void SimulatedErrorsFallBelowTheCutOffAtItsRate()
    {
        const int Samples = 40_000;
        Fit fit = FitOf("weights", 15, 2);
        double cutOff = new DesignLaw([.. fit.Q]).CutOff(0.05, 1);
        Random random = new(1);
        bool IsBelow(int sample)
        {
            double[] e = [.. Normal.Samples(random, 0, 1).Take(fit.N)];
            fit.TakeOutFit(e);
            return e.Zip(e.Skip(1), (a, b) => (a - b) * (a - b)).Sum() < cutOff * e.Sum(value => value * value);
        }

        Assert.Equal(0.05, (double)Enumerable.Range(0, Samples).Count(IsBelow) / Samples, 3 * Math.Sqrt(0.05 * 0.95 / Samples));
    }

    [Theory]
    [InlineData(0.7, 0, ModelFault.Dependence)]
    [InlineData(0.7, 0.004, ModelFault.Dependence)]
    [InlineData(0, 0, ModelFault.None)]
    [InlineData(0, 0.004, ModelFault.Curve)]
    public void DependenceIsToldFromACurveAlongTime(double correlation, double bend, ModelFault fault)
    {
        Random random = new(2);
        bool IsRight(int sample) => InOrder(Simulated.Series(100, correlation, bend, random)).Fault == fault;
        Assert.InRange(Enumerable.Range(0, 10).Count(IsRight), 9, 10);
    }

    [Fact]
    public void TheStandardErrorOfATrendGrowsAsTheoryHasIt()
    {
        Dependence found = InOrder(Simulated.Series(20_000, 0.6, 0, new Random(3))).Judgement.Dependence!;
        Assert.Equal(Math.Sqrt(1.6 / 0.4), found.Factor, 0.06);
    }

    private static OutlierVerdict InOrder(Simulated data)
    {
        Problem problem = Arguments.ToProblem(data.X, data.Y, null, intercept: true) with { Times = [.. data.X.Select(x => x[0])] };
        return new OutlierVerdict(new Influence(new Fit(problem)), new TestSettings(0.05, Threads: 2));
    }

    private static Fit FitOf(string kind, int n, int p)
    {
        Simulated data = Simulated.Clean(kind, n, p, new Random(n));
        double[][] x = kind switch
        {
            "trend" => [.. Enumerable.Range(0, n).Select(row => Enumerable.Range(1, p).Select(power => Math.Pow((double)row / n, power)).ToArray())],
            "aliased" => [.. data.X.Select(row => (double[])[.. row, row[0] + row[1]])],
            _ => data.X,
        };
        return new Fit(Arguments.ToProblem(x, data.Y, data.Weights, data.HasIntercept));
    }

    private static double[][] Cosines(int n, int p) =>
        [.. Enumerable.Range(0, p + 1).Select(j => Enumerable.Range(0, n).Select(row => Math.Sqrt((j == 0 ? 1.0 : 2) / n) * Math.Cos(Math.PI * j * (row + 0.5) / n)).ToArray())];

    private static double[] Eigenvalues(Fit fit)
    {
        Matrix<double> residualSpace = Matrix<double>.Build.DenseOfColumnArrays(fit.Q).QR(MathNet.Numerics.LinearAlgebra.Factorization.QRMethod.Full).Q
            .SubMatrix(0, fit.N, fit.Rank, fit.N - fit.Rank);
        Matrix<double> differences = residualSpace.RemoveRow(0) - residualSpace.RemoveRow(fit.N - 1);
        return [.. differences.TransposeThisAndMultiply(differences).Evd(Symmetricity.Symmetric).EigenValues.Select(value => value.Real)];
    }

    /// <summary>P(Σw·z² &lt; 0), by a fine trapezoid rule in real arithmetic, on a line near the saddle.</summary>
    private static double ChanceOfNegative(double[] weights)
    {
        double LogHeight(double s) => -weights.Sum(w => Math.Log(1 + (s * w))) / 2;
        double limit = -1 / weights.Min();
        double tilt = Enumerable.Range(1, 199).Select(step => limit * step / 200).MinBy(s => LogHeight(s) - Math.Log(s));
        double[] tilted = [.. weights.Select(w => tilt * w / (1 + (tilt * w)))];
        double spread = 1 / Math.Sqrt(1 + tilted.Sum(w => w * w)), sum = 0.5;
        const double Step = 0.02;
        for (double t = Step, size = 1; size > 1e-15; t += Step)
        {
            double y = spread * Math.Sinh(t);
            size = Math.Exp(-tilted.Sum(w => Math.Log(1 + (y * y * w * w))) / 4) * Math.Cosh(t) / Math.Sqrt(1 + (y * y));
            sum += size * Math.Cos((tilted.Sum(w => Math.Atan(y * w)) / 2) + Math.Atan(y));
        }

        return Math.Exp(LogHeight(tilt)) * spread * Step * sum / Math.PI;
    }
}
