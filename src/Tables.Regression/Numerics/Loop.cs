using Tables.Catalogue.Cells;

namespace Tables.Regression.Numerics;

internal static class Loop
{
    /// <summary>Runs a body for each index, with a workspace for each thread. One thread never touches the pool, which a fork would lose.</summary>
    public static void For<T>(int count, int threads, Func<T> workspace, Action<int, T> body)
    {
        if (threads > 1)
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = threads }, workspace, Step, _ => { });
            return;
        }

        T own = workspace();
        for (int index = 0; index < count; index++)
        {
            Interruption.Check();
            body(index, own);
        }

        T Step(int index, ParallelLoopState state, T space)
        {
            body(index, space);
            return space;
        }
    }
}
