namespace Tables.Catalogue.Running;

/// <summary>Spreads work across a fixed number of threads, and gives the results back in order.</summary>
/// <param name="threads">With one, all is done on the caller's thread, since a browser has no other and cannot wait.</param>
internal sealed class Workers(int threads)
{
    private readonly TaskFactory factory =
        new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);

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
    public Task Start(Action job)
    {
        if (threads > 1)
        {
            return factory.StartNew(job);
        }

        job();
        return Task.CompletedTask;
    }

    /// <summary>Runs a few jobs of unequal length. All are queued at once, so that a long one holds up no other.</summary>
    public T[] RunAll<TSource, T>(IEnumerable<TSource> sources, Func<TSource, T> compute) => threads == 1
        ? [.. sources.Select(compute)]
        : Task.WhenAll(sources.Select(source => factory.StartNew(() => compute(source)))).GetAwaiter().GetResult();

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

    /// <summary>The result for each of many jobs of very unequal length. A thread takes the next job as soon as it is free.</summary>
    public T[] MapInAnyOrder<TSource, T>(IReadOnlyList<TSource> sources, Func<TSource, T> compute, Action<double> progress)
    {
        var results = new T[sources.Count];
        int taken = -1;
        int Work(int thread)
        {
            while (Interlocked.Increment(ref taken) is var next && next < results.Length)
            {
                progress((double)next / results.Length);
                results[next] = compute(sources[next]);
            }

            return thread;
        }

        RunAll(Enumerable.Range(0, threads), Work);
        return results;
    }

    /// <summary>The result for each source. A thread takes a chunk of them at a time.</summary>
    public T[] Map<TSource, T>(IReadOnlyList<TSource> sources, Func<TSource, T> compute, int chunk = 1, Action<double>? progress = null)
    {
        var results = new T[sources.Count];
        int ComputeFrom(int start)
        {
            int end = Math.Min(start + chunk, results.Length);
            for (int i = start; i < end; i++)
            {
                results[i] = compute(sources[i]);
            }

            return end;
        }

        int chunks = (results.Length + chunk - 1) / chunk;
        IEnumerable<int> starts = Enumerable.Range(0, chunks).Select(index => index * chunk);
        foreach (int done in chunks > 1 ? Run(starts, ComputeFrom) : starts.Select(ComputeFrom))
        {
            progress?.Invoke((double)done / results.Length);
        }

        return results;
    }
}
