namespace Tables.Generator.Hosting;

/// <summary>Spreads work across a fixed number of threads, and gives the results back in order.</summary>
internal sealed class Workers(int threads)
{
    private readonly TaskFactory factory = new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);

    public int Threads => threads;

    /// <summary>Yields the result for each source. Only a few are ahead of the reader, so memory stays flat.</summary>
    public IEnumerable<T> Run<TSource, T>(IEnumerable<TSource> sources, Func<TSource, T> compute)
    {
        Queue<Task<T>> ahead = [];
        foreach (TSource source in sources)
        {
            if (threads == 1)
            {
                yield return compute(source);
                continue;
            }

            ahead.Enqueue(factory.StartNew(() => compute(source)));
            if (ahead.Count > 4 * threads)
            {
                yield return ahead.Dequeue().GetAwaiter().GetResult();
            }
        }

        while (ahead.TryDequeue(out Task<T>? task))
        {
            yield return task.GetAwaiter().GetResult();
        }
    }

    /// <summary>Queues a job. It counts against the number of threads, like any other.</summary>
    public Task Start(Action job) => factory.StartNew(job);

    /// <summary>Runs a few jobs of unequal length. All are queued at once, so that a long one holds up no other.</summary>
    public T[] RunAll<TSource, T>(IEnumerable<TSource> sources, Func<TSource, T> compute) =>
        Task.WhenAll(sources.Select(source => factory.StartNew(() => compute(source)))).GetAwaiter().GetResult();

    /// <summary>Yields the items, while another thread fetches the next chunk of them.</summary>
    public IEnumerable<T> ReadAhead<T>(IEnumerable<T> items, int chunk)
    {
        using IEnumerator<T[]> chunks = items.Chunk(chunk).GetEnumerator();
        for (bool hasMore = chunks.MoveNext(); hasMore;)
        {
            T[] current = chunks.Current;
            Task<bool>? next = threads > 1 && current.Length == chunk ? factory.StartNew(chunks.MoveNext) : null;
            try
            {
                foreach (T item in current)
                {
                    yield return item;
                }
            }
            finally
            {
                // The source must not be disposed of while it is being read.
                ((Task?)next)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
            }

            hasMore = next?.GetAwaiter().GetResult() ?? chunks.MoveNext();
        }
    }

    /// <summary>Yields compute(0), compute(1), and so on, computed in chunks.</summary>
    public IEnumerable<T> Map<T>(long count, int chunk, Func<long, T> compute, Action<double>? progress = null)
    {
        T[] Compute(long start)
        {
            var results = new T[Math.Min(chunk, count - start)];
            for (int i = 0; i < results.Length; i++)
            {
                results[i] = compute(start + i);
            }

            return results;
        }

        IEnumerable<long> Starts()
        {
            for (long start = 0; start < count; start += chunk)
            {
                yield return start;
            }
        }

        long done = 0;
        foreach (T[] results in count > chunk ? Run(Starts(), Compute) : [Compute(0)])
        {
            foreach (T result in results)
            {
                yield return result;
            }

            progress?.Invoke((done += results.Length) / (double)count);
        }
    }

    public T[] Map<TSource, T>(IReadOnlyList<TSource> sources, Func<TSource, T> compute, int chunk = 1) =>
        [.. Map(sources.Count, chunk, index => compute(sources[(int)index]))];
}
