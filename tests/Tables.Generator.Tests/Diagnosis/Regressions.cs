using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Tables.Generator.Tests.Diagnosis;

/// <summary>A skewed design with a factor and weights, and a plain refit of it by MathNet.</summary>
internal sealed class Regressions
{
    private readonly (double X, double Z, string Group, double W)[] rows;

    public Regressions(int n, int seed)
    {
        Random random = new(seed);
        rows = [.. Enumerable.Range(0, n).Select(i => (LogNormal.Sample(random, 0, 1), Normal.Sample(random, 0, 1), i % 7 == 0 ? "c" : i % 2 == 0 ? "a" : "b", 0.3 + (3 * random.NextDouble())))];
        Y = Draw(random);
    }

    public double[] Y { get; }

    public string File => Csv("x,z,g,w,y", rows.Select((row, i) => new object[] { row.X, row.Z, row.Group, row.W, Y[i] }));

    public double[] Draw(Random random) => Array.ConvertAll(rows, row => 2 + row.X - row.Z + (row.Group == "b" ? 1 : 0) + Normal.Sample(random, 0, 1 / Math.Sqrt(row.W)));

    public Vector<double> Row(int i, bool intercept) => Vector<double>.Build.Dense(intercept
        ? [1, rows[i].X, rows[i].Z, rows[i].Group == "b" ? 1 : 0, rows[i].Group == "c" ? 1 : 0]
        : [rows[i].X, rows[i].Z, rows[i].Group == "a" ? 1 : 0, rows[i].Group == "b" ? 1 : 0, rows[i].Group == "c" ? 1 : 0]);

    public double Weight(int i) => rows[i].W;

    public (Vector<double> Beta, Matrix<double> Inverse, double Variance, double R2) Fit(bool intercept, params int[] without)
    {
        int[] kept = [.. Enumerable.Range(0, rows.Length).Except(without)];
        Matrix<double> x = Matrix<double>.Build.DenseOfRowVectors(kept.Select(i => Row(i, intercept) * Math.Sqrt(rows[i].W)));
        Vector<double> y = Vector<double>.Build.DenseOfEnumerable(kept.Select(i => Y[i] * Math.Sqrt(rows[i].W))), beta = x.QR().Solve(y), e = y - (x * beta);
        double centre = intercept ? kept.Sum(i => rows[i].W * Y[i]) / kept.Sum(i => rows[i].W) : 0;
        return (beta, x.TransposeThisAndMultiply(x).Inverse(), e * e / (kept.Length - 5), 1 - (e * e / kept.Sum(i => rows[i].W * Math.Pow(Y[i] - centre, 2))));
    }
}
