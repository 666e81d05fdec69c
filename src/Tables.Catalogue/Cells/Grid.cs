using Tables.Catalogue.Running;
using Tables.Catalogue.Statistics;

namespace Tables.Catalogue.Cells;

/// <summary>Some tables, each with the same values down and across.</summary>
/// <param name="Tables">What each table holds. The parameters that run down and across are not used.</param>
/// <param name="Down">The values of the first parameter, which is most often n. If there is none, it has one value all the same.</param>
/// <param name="Across">The same for the second, which is most often p.</param>
internal sealed record Grid(IReadOnlyList<Cell> Tables, IReadOnlyList<double> Down, IReadOnlyList<double> Across)
{
    private const int LeastBatch = 16, MostBatch = 512;

    public bool IsSlow => Tables.Any(table => table.Measure.IsSlow);

    public long Count => Tables.Sum(table => (long)table.Sides().Length) * Down.Count * Across.Count;

    public IEnumerable<Cell> Cells => InBatches(cell => cell, null).SelectMany(batch => batch).Select(each => each.Cell);

    /// <summary>Computes every cell across the workers, and yields them by table, then n, then p, then tail.</summary>
    public IEnumerable<(Cell Cell, T Result)> Compute<T>(Workers workers, Func<Cell, T> compute, Action<double>? progress = null) =>
        workers.Run(InBatches(compute, progress), batch => batch.ToArray()).SelectMany(batch => batch);

    /// <summary>The same cells in batches, each of which is computed by whoever reads it.</summary>
    public IEnumerable<IEnumerable<(Cell Cell, T Result)>> InBatches<T>(Func<Cell, T> compute, Action<double>? progress)
    {
        long done = 0, total = Count;
        foreach (Cell table in Tables)
        {
            Cell[] sides = table.Sides();
            long count = (long)sides.Length * Down.Count * Across.Count;

            // A slow cell costs as much as a batch of the others.
            long size = table.Measure.IsSlow ? 1 : Math.Clamp(count / 16, LeastBatch, MostBatch);
            for (long start = 0; start < count; start += size)
            {
                progress?.Invoke((double)(done + start) / total);
                yield return Batch(sides, start, Math.Min(start + size, count), compute);
            }

            done += count;
        }
    }

    private IEnumerable<(Cell, T)> Batch<T>(Cell[] sides, long start, long end, Func<Cell, T> compute)
    {
        Parameter[] layout = sides[0].Measure.Layout;
        (string down, string across) = (layout.ElementAtOrDefault(0)?.Name ?? "", layout.ElementAtOrDefault(1)?.Name ?? "");
        for (long index = start; index < end; index++)
        {
            (long place, long side) = Math.DivRem(index, sides.Length);
            Cell cell = sides[side].With(down, Down[(int)(place / Across.Count)]).With(across, Across[(int)(place % Across.Count)]);
            yield return (cell, compute(cell));
        }
    }
}
