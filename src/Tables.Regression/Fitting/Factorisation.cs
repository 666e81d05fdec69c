using System.Runtime.InteropServices;
using Tables.Catalogue.Cells;
using Tables.Regression.Numerics;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Fitting;

/// <summary>A thin QR factorisation, built a column at a time.</summary>
/// <remarks>
/// Gram-Schmidt, run twice on each column, gives Q itself, takes the columns in the user's order, and leaves out an aliased one
/// as it comes. MathNet's QR does not reveal the rank.
/// </remarks>
internal sealed class Factorisation
{
    // A column is aliased if this little of it is new. R's 1e-7 would drop the last term of NIST's Filip polynomial.
    private const double AliasTolerance = 1e-11;

    /// <summary>The orthonormal columns.</summary>
    public List<double[]> Q { get; } = [];

    /// <summary>The columns of R, down to the diagonal.</summary>
    public List<double[]> R { get; } = [];

    /// <summary>Takes over a column and adds it, unless the earlier ones determine it.</summary>
    public bool TryAdd(double[] column)
    {
        double size = Norm(column);
        double[] parts = Orthogonalise(column);
        double rest = Norm(column);
        if (rest <= AliasTolerance * size)
        {
            return false;
        }

        Scale(column, 1 / rest);
        Q.Add(column);
        R.Add([.. parts, rest]);
        return true;
    }

    /// <summary>Takes out of a column all that Q spans, and returns how much of each column of Q that was.</summary>
    public double[] Orthogonalise(double[] column)
    {
        Interruption.Check();
        double[] parts = new double[Q.Count];
        for (int pass = 0; pass < 2; pass++)
        {
            // The classical form takes all the parts at once, and so reads the column once and not once for each.
            double[] found = new double[Q.Count];
            for (int start = 0; start < column.Length; start += Block)
            {
                ReadOnlySpan<double> block = column.AsSpan(start, Math.Min(Block, column.Length - start));
                Columns.AddDots(found, block, CollectionsMarshal.AsSpan(Q), start);
            }

            Columns.AddCombination(column, found, CollectionsMarshal.AsSpan(Q), sign: -1);
            AddScaled(parts, 1, found);
        }

        return parts;
    }

    /// <summary>A row of R⁻¹, by substitution.</summary>
    public double[] InverseRow(int index)
    {
        double[] row = new double[R.Count];
        for (int j = index; j < row.Length; j++)
        {
            double sum = j == index ? 1 : 0;
            for (int i = index; i < j; i++)
            {
                sum -= row[i] * R[j][i];
            }

            row[j] = sum / R[j][j];
        }

        return row;
    }
}
