using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Generator.Hosting;

namespace Tables.Generator.Tabulation;

/// <summary>Some tables, each with the same n down and p across.</summary>
/// <param name="Tables">What each table holds; the n and p of these cells are not used.</param>
/// <param name="Ns">The rows.</param>
/// <param name="Ps">The columns: values of p, or of df in its place.</param>
internal sealed record Grid(IReadOnlyList<Cell> Tables, IReadOnlyList<int> Ns, IReadOnlyList<int> Ps)
{
    public long Count => Tables.Sum(table => (long)table.Sides().Length) * Ns.Count * Ps.Count;

    /// <summary>Computes every cell across the workers, and yields them by table, then n, then p, then tail.</summary>
    public IEnumerable<(Cell Cell, T Result)> Compute<T>(Workers workers, Func<Cell, T> compute, Action<double>? progress = null)
    {
        long done = 0, total = Count;
        foreach (Cell table in Tables)
        {
            Cell[] sides = table.Sides();
            (long count, long before) = ((long)sides.Length * Ns.Count * Ps.Count, done);

            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            (Cell, T) At(long index)
            {
                (long place, long side) = Math.DivRem(index, sides.Length);
                Cell cell = sides[side].At(Ns[(int)(place / Ps.Count)], Ps[(int)(place % Ps.Count)]);
                return (cell, compute(cell));
            }

            // A slow cell costs as much as a chunk of the others.
            int chunk = table.Measure.IsSlow ? 1 : (int)Math.Clamp(count / 16, 16, 256);
            foreach ((Cell, T) result in workers.Map(count, chunk, At, fraction => progress?.Invoke((before + (fraction * count)) / total)))
            {
                yield return result;
            }

            done += count;
        }
    }
}
