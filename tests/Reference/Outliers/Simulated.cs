using MathNet.Numerics.Distributions;
using Tables.Regression;

namespace Tables.Reference;

/// <summary>Simulated data on designs of several kinds. The true coefficients are 0, which the outlier test cannot tell from any others.</summary>
internal sealed record Simulated(double[][] X, double[] Y, double[]? Weights, bool HasIntercept)
{
    public static readonly string[] Kinds = ["gaussian", "skewed", "dummies", "weights", "no intercept", "mean alone"];

    public LinearFit Fit => new(X, Y, Weights, HasIntercept);

    public static Simulated Clean(string kind, int n, int p, Random random)
    {
        double Draw() => Normal.Sample(random, 0, 1);
        double Predictor(int row, int column) => kind switch
        {
            "skewed" => Math.Exp(Draw()),
            "dummies" when column < 2 => row % 3 == column ? 1 : 0,
            "no intercept" => 1 + Draw(),
            _ => Draw(),
        };

        double[][] x = [.. Enumerable.Range(0, n).Select(row => Enumerable.Range(0, kind == "mean alone" ? 0 : p).Select(column => Predictor(row, column)).ToArray())];
        double[]? weights = kind == "weights" ? [.. x.Select(_ => Math.Exp(Draw()))] : null;
        return new Simulated(x, [.. x.Select((_, row) => Draw() / Math.Sqrt(weights?[row] ?? 1))], weights, kind != "no intercept");
    }

    /// <summary>Moves the first rows to a tight cluster, so far out in the first predictor and in the response.</summary>
    public Simulated WithCluster(int count, double across, double up)
    {
        double[] Moved(double[] row) => [.. row.Select((value, column) => (0.1 * value) + (column == 0 ? across : 0))];
        return this with
        {
            X = [.. X.Select((row, i) => i < count ? Moved(row) : row)],
            Y = [.. Y.Select((value, i) => i < count ? (0.1 * value) + up : value)],
        };
    }

    /// <summary>y as a function of two standard normal predictors and an error. The first rows' errors are 7, with either sign.</summary>
    public static Simulated Of(Func<double, double, double, double> y, int n, Random random, int outliers = 0)
    {
        Simulated data = Clean("gaussian", n, 2, random);
        return data with { Y = [.. data.Y.Select((e, row) => y(data.X[row][0], data.X[row][1], row < outliers ? Math.CopySign(7, e) : e))] };
    }

    /// <summary>A line along time, perhaps bent, with stationary autoregressive errors.</summary>
    public static Simulated Series(int n, double correlation, double bend, Random random)
    {
        double error = Normal.Sample(random, 0, 1 / Math.Sqrt(1 - (correlation * correlation)));
        double[] y = new double[n];
        for (int t = 0; t < n; t++)
        {
            y[t] = 15 + (5.0 * t / n) + (bend * Math.Pow(t - (n / 2.0), 2)) + error;
            error = (correlation * error) + Normal.Sample(random, 0, 1);
        }

        return new Simulated([.. Enumerable.Range(1, n).Select(t => new double[] { t })], y, null, true);
    }

    /// <summary>Gives each predictor a slope of 1, and lifts the response so that it has a log.</summary>
    public Simulated WithTrend() => this with { Y = [.. Y.Select((y, row) => y + X[row].Sum() + (HasIntercept ? 15 : 0))] };

    /// <summary>Rounds the response to one standard deviation.</summary>
    public Simulated Rounded() => this with { Y = [.. Y.Select(y => Math.Round(y))] };

    public Simulated WithOutlier(double size) => this with { Y = [Y[0] + size, .. Y[1..]] };
}
