using System.Collections.Concurrent;

namespace Tables.Regression.Numerics;

/// <summary>Columns of one length that are used again, so that a large fit leaves nothing to collect. There is one for each thread at most.</summary>
internal sealed class Spare(int length)
{
    private readonly ConcurrentQueue<double[]> free = [];

    /// <summary>The column holds whatever was last written to it.</summary>
    public Loan Lend() => new(this, free.TryDequeue(out double[]? column) ? column : new double[length]);

    /// <summary>The default is a loan of nothing.</summary>
    public readonly record struct Loan(Spare? Owner, double[]? Column) : IDisposable
    {
        public void Dispose()
        {
            if (Column is not null)
            {
                Owner?.free.Enqueue(Column);
            }
        }
    }
}
