namespace Tables.Regression.Numerics;

/// <summary>Takes two rows for the same if they agree in some columns.</summary>
internal sealed class SameValues(double[][] columns) : IEqualityComparer<int>
{
    public bool Equals(int x, int y) => Array.TrueForAll(columns, column => column[x] == column[y]);

    public int GetHashCode(int obj) => columns.Aggregate(0, (hash, column) => HashCode.Combine(hash, column[obj]));
}
