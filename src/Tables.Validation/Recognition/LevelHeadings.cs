using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Scanning;

namespace Tables.Validation.Recognition;

/// <summary>The levels that head a grid's columns. They are found by what the values say that they must be, so no wording is read.</summary>
/// <param name="Alphas">The α that each column's heading stands for, in its own tail.</param>
/// <param name="Agree">Whether every one is that of the values.</param>
internal sealed record LevelHeadings(double[] Alphas, bool Agree)
{
    private const int Reach = 60;

    // A heading is the probability above, for one side or two, or what is left of it; and perhaps in per cent.
    private static readonly Convention[] Conventions =
        [.. from scale in new[] { 1, 100 } from factor in new[] { 1, 2, 0.5 } from isRest in new[] { false, true } select new Convention(scale, factor, isRest)];

    public static LevelHeadings? Find(PlacedNumber[] numbers, Grid grid)
    {
        Claim[] columns = Array.ConvertAll(grid.Columns, column => column.Series.Ask(grid.Stretch.Anchors[0].Size));
        double[] above = Array.ConvertAll(columns, claim => Flipped(claim.Cell, claim.Cell.Alpha));
        if (columns.Length < 2 || columns.Any(claim => claim.Quantity != Quantity.CutOff) || above.Distinct().Count() < above.Length)
        {
            return null;
        }

        // They stand side by side, or as far apart as the cells do.
        int[][] spacings = [[.. Enumerable.Range(0, columns.Length)], Array.ConvertAll(grid.Columns, column => column.Offset - grid.Columns[0].Offset)];
        int first = grid.Cells[0].Index;
        IEnumerable<double[]> readings =
            from start in Enumerable.Range(1, Math.Min(first, Reach + (3 * grid.Stretch.Stride))).Select(distance => first - distance)
            from spacing in spacings
            where start + spacing[^1] < numbers.Length
            from convention in Conventions
            select Array.ConvertAll(spacing, offset => convention.Above(numbers[start + offset].Value));
        int Agreeing(double[] reading) => reading.Zip(above).Count(pair => Math.Abs(pair.First - pair.Second) < 1e-9);
        if (readings.Where(IsRowOfLevels).MaxBy(Agreeing) is not { } best || Agreeing(best) < Math.Max(2, 2 * columns.Length / 3.0))
        {
            return null;
        }

        return new LevelHeadings([.. best.Zip(columns, (level, claim) => Numbers.Round(Flipped(claim.Cell, level), 9))], Agreeing(best) == columns.Length);
    }

    /// <summary>Turns the α of a tail into the probability above, and back.</summary>
    private static double Flipped(Cell cell, double level) => cell.Tail != cell.Measure.UsualTail && cell.Tail == Tail.Lower ? 1 - level : level;

    private static bool IsRowOfLevels(double[] levels) =>
        levels.All(level => level is > 0 and < 1 && Math.Min(level, 1 - level) is var less && Math.Abs(Numbers.Round(less, 3) - less) < 1e-9);

    private sealed record Convention(double Scale, double Factor, bool IsRest)
    {
        public double Above(double heading) => (IsRest ? 1 - (heading / Scale) : heading / Scale) / Factor;
    }
}
