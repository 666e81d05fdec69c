using Tables.Catalogue.Cells;
using Tables.Generator.Hosting;

namespace Tables.Generator.Tabulation;

/// <summary>Some tables, each with the same n down and p across.</summary>
/// <param name="Tables">What each table holds; the n and p of these cells are not used.</param>
/// <param name="Ns">The rows.</param>
/// <param name="Ps">The columns: values of p, or of df in its place.</param>
internal sealed record Grid(IReadOnlyList<Cell> Tables, IReadOnlyList<int> Ns, IReadOnlyList<int> Ps)
{
    private const int LeastBatch = 16, MostBatch = 512;

    public bool IsSlow => Tables.Any(table => table.Measure.IsSlow);

    public long Count => Tables.Sum(table => (long)table.Sides().Length) * Ns.Count * Ps.Count;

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
            long count = (long)sides.Length * Ns.Count * Ps.Count;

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
        for (long index = start; index < end; index++)
        {
            (long place, long side) = Math.DivRem(index, sides.Length);
            Cell cell = sides[side].At(Ns[(int)(place / Ps.Count)], Ps[(int)(place % Ps.Count)]);
            yield return (cell, compute(cell));
        }
    }
}
