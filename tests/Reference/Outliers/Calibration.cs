using MathNet.Numerics.Distributions;

namespace Tables.Reference;

/// <summary>Standards that are each measured a few times, with a response of slope 1.</summary>
internal sealed record Calibration(double[] Standards, int Replicates)
{
    public static readonly Dictionary<string, Calibration> Designs = new()
    {
        ["6 in steps of five times"] = new([1, 5, 25, 125, 625, 3125], 4),
        ["8 that double"] = new([1, 2, 4, 8, 16, 32, 64, 128], 3),
        ["6 evenly spaced"] = new([0, 20, 40, 60, 80, 100], 5),
    };

    /// <summary>The errors' standard deviation is √(floor² + (growth·x)²). The rows are shuffled, and the first may be so many of those off.</summary>
    public Simulated Draw(Random random, double floor, double growth, double? outlier = null)
    {
        double[] standards = [.. Standards.SelectMany(x => Enumerable.Repeat(x, Replicates))];
        random.Shuffle(standards);
        double Error(int row) => row == 0 && outlier is { } size ? size : Normal.Sample(random, 0, 1);
        double[] y = [.. standards.Select((x, row) => x + (double.Hypot(floor, growth * x) * Error(row)))];
        return new Simulated([.. standards.Select(x => new[] { x })], y, Weights: null, HasIntercept: true);
    }
}
