using OxyPlot;

namespace Tables.Diagnosis.Figures;

/// <summary>Cleveland's local linear smoother (1979), with tricube weights and no robustness steps.</summary>
internal static class Smoother
{
    private const int Places = 40, FewestNeighbours = 8, MostLevels = 8;

    // Where all the neighbours stand at one place, this keeps the local line level.
    private const double Ridge = 1e-4;

    /// <summary>The curve through some points; or their means, if they stand at a few places.</summary>
    /// <param name="points">The points.</param>
    /// <param name="span">The share of them that each value is fitted to.</param>
    public static DataPoint[] Through(DataPoint[] points, double span)
    {
        DataPoint[][] levels = Levels(points);
        if (levels.Length <= MostLevels)
        {
            return Means(points);
        }

        double Place(int step) => levels[step * (levels.Length - 1) / Places][0].X;
        return [.. Enumerable.Range(0, Places + 1).Select(Place).Distinct().Select(x => new DataPoint(x, ValueAt(x, points, span)))];
    }

    public static DataPoint[] Means(DataPoint[] points) =>
        [.. Levels(points).Select(level => new DataPoint(level[0].X, level.Average(point => point.Y)))];

    // Single precision joins the fitted values that differ only by rounding.
    private static DataPoint[][] Levels(DataPoint[] points) =>
        [.. points.GroupBy(point => (float)point.X).OrderBy(level => level.Key).Select(level => level.ToArray())];

    private static double ValueAt(double x, DataPoint[] points, double span)
    {
        int neighbours = Math.Min(Math.Max((int)(span * points.Length), FewestNeighbours), points.Length);
        double[] distances = [.. points.Select(point => Math.Abs(point.X - x)).Order()];
        double reach = 1.01 * distances.Skip(neighbours - 1).First(distance => distance > 0);
        (double Weight, double X, double Y)[] near =
        [
            .. from point in points
               let offset = (point.X - x) / reach
               where Math.Abs(offset) < 1
               select (Math.Pow(1 - Math.Pow(Math.Abs(offset), 3), 3), offset, point.Y),
        ];
        double Mean(Func<(double Weight, double X, double Y), double> value) =>
            near.Sum(each => each.Weight * value(each)) / near.Sum(each => each.Weight);
        double meanX = Mean(each => each.X);
        double slope = Mean(each => (each.X - meanX) * each.Y) / (Mean(each => Math.Pow(each.X - meanX, 2)) + Ridge);
        return Mean(each => each.Y) - (slope * meanX);
    }
}
