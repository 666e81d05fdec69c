namespace Tables.Generator.Hosting;

internal static class Heap
{
    private const int FewestRows = 300_000;

    /// <summary>Frees the column-sized arrays that a step has dropped. Left to itself, the collector lets them pile up to the size of the live ones.</summary>
    public static void Reclaim(int rows)
    {
        if (rows >= FewestRows)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: false);
        }
    }
}
