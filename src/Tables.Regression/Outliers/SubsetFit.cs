using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Regression.Numerics;
using static Tables.Regression.Numerics.Vectors;

namespace Tables.Regression.Outliers;

/// <summary>Least squares on a changing subset of the rows, by Cholesky's method and without allocation. It is for one thread.</summary>
/// <remarks>It clears and copies by spans, since a browser's interpreter pays dearly for the methods of arrays.</remarks>
/// <param name="columns">The design, whose columns have a length near 1.</param>
internal sealed class SubsetFit(double[][] columns)
{
    // A subset may lack a level of a factor. With this ridge its rows get a huge leverage, and so are let in first.
    private const double Ridge = 1e-13;

    private readonly double[][] factor = [.. columns.Select((_, i) => new double[i + 1])];
    private readonly double[][] inverse = [.. columns.Select((_, i) => new double[i + 1])];
    private readonly double[] coefficients = new double[columns.Length], solved = new double[columns.Length];
    private readonly double[] block = new double[Math.Min(Block, columns[0].Length)];
    private double[]? scratch;

    public int N { get; } = columns[0].Length;

    public int Rank => columns.Length;

    /// <summary>1 for a row in the subset, and 0 for one outside it.</summary>
    public double[] Members { get; } = new double[columns[0].Length];

    /// <summary>Of all the rows, after <see cref="Fit"/>.</summary>
    public double[] Residuals { get; } = new double[columns[0].Length];

    /// <summary>x′(X′X)⁻¹x of all the rows, after <see cref="FindLeverages"/>. Outside the subset it may exceed 1.</summary>
    public double[] Leverages { get; } = new double[columns[0].Length];

    public int Size => (int)Dot(Members, Members);

    /// <summary>The coefficients of the last fit.</summary>
    public double[] Coefficients => coefficients;

    public void Fit(double[] response)
    {
        Factorise(response);
        for (int i = 0; i < Rank; i++)
        {
            solved[i] = (coefficients[i] - Dot(factor[i].AsSpan(0, i), solved)) / factor[i][i];
        }

        for (int i = Rank - 1; i >= 0; i--)
        {
            coefficients[i] = solved[i] / factor[i][i];
            AddScaled(solved.AsSpan(0, i), -coefficients[i], factor[i]);
        }

        Predict(response, coefficients);
    }

    /// <summary>Sets the residuals to those of some coefficients.</summary>
    public void Predict(double[] response, double[] by)
    {
        response.AsSpan().CopyTo(Residuals);
        Columns.AddCombination(Residuals, by, columns, sign: -1);
    }

    /// <summary>Factorises the subset's cross products, and leaves those with any response in the coefficients.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factorise(double[]? response = null)
    {
        coefficients.AsSpan().Clear();
        foreach (double[] row in factor)
        {
            row.AsSpan().Clear();
        }

        for (int start = 0; start < N; start += Block)
        {
            Interruption.Check();
            Span<double> kept = block.AsSpan(0, Math.Min(Block, N - start));
            for (int i = 0; i < Rank; i++)
            {
                Multiply(kept, columns[i].AsSpan(start), Members.AsSpan(start));
                coefficients[i] += response is null ? 0 : Dot(kept, response.AsSpan(start));
                Columns.AddDots(factor[i], kept, columns, start);
            }
        }

        for (int i = 0; i < Rank; i++)
        {
            double[] row = factor[i];
            for (int j = 0; j <= i; j++)
            {
                double rest = row[j] - Dot(row.AsSpan(0, j), factor[j]);
                row[j] = j < i ? rest / factor[j][j] : Math.Sqrt(Math.Max(rest, 0) + Ridge);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindLeverages()
    {
        for (int i = 0; i < Rank; i++)
        {
            inverse[i].AsSpan().Clear();
            inverse[i][i] = 1;
            for (int j = 0; j < i; j++)
            {
                AddScaled(inverse[i].AsSpan(0, j + 1), -factor[i][j], inverse[j]);
            }

            Scale(inverse[i], 1 / factor[i][i]);
        }

        Leverages.AsSpan().Clear();
        for (int start = 0; start < N; start += Block)
        {
            Interruption.Check();
            Span<double> part = block.AsSpan(0, Math.Min(Block, N - start));
            foreach (double[] row in inverse)
            {
                part.Clear();
                Columns.AddCombination(part, row, columns, start, sign: 1);
                AddProducts(Leverages.AsSpan(start, part.Length), part, part);
            }
        }
    }

    /// <summary>Each row's squared residual over its variance in units of σ², inside the subset or out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Standardise(double[] squares)
    {
        FindLeverages();
        (double[] members, double[] leverages, double[] residuals) = (Members, Leverages, Residuals);
        for (int i = 0; i < members.Length; i++)
        {
            double variance = 1 + ((1 - (2 * members[i])) * leverages[i]);
            squares[i] = residuals[i] * residuals[i] / (variance > 1e-6 ? variance : 1e-6);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ResidualSquares()
    {
        double sum = 0;
        for (int start = 0; start < N; start += Block)
        {
            Span<double> kept = block.AsSpan(0, Math.Min(Block, N - start));
            Multiply(kept, Residuals.AsSpan(start), Members.AsSpan(start));
            sum += Dot(kept, Residuals.AsSpan(start));
        }

        return sum;
    }

    /// <summary>Makes the subset the rows with the smallest keys. Of equal keys, the earlier rows are taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepSmallest(double[] keys, int count)
    {
        scratch ??= new double[N];
        keys.AsSpan().CopyTo(scratch);
        double bound = Selection.ValueOfRank(scratch, count - 1);
        double[] members = Members;
        int ties = count;
        for (int i = 0; i < members.Length; i++)
        {
            int isBelow = keys[i] < bound ? 1 : 0;
            members[i] = isBelow;
            ties -= isBelow;
        }

        for (int i = 0; i < members.Length && ties > 0; i++)
        {
            if (keys[i] == bound)
            {
                members[i] = 1;
                ties--;
            }
        }
    }

    /// <summary>Makes the subset the rows whose keys are within a bound, and returns how many rows that moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int KeepWithin(double[] keys, double bound)
    {
        int moved = 0;
        for (int i = 0; i < N; i++)
        {
            double member = keys[i] <= bound ? 1 : 0;
            moved += member == Members[i] ? 0 : 1;
            Members[i] = member;
        }

        return moved;
    }
}
