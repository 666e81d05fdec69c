using Tables.Validation.Claims;

namespace Tables.Validation.Index;

/// <summary>All the tables of one statistic under one method: a lattice of levels and sizes.</summary>
/// <param name="name">Its name in the stored index.</param>
/// <param name="dimensions">The one that runs down a printed table comes last.</param>
/// <param name="ask">The question at a value of each dimension, as a claim that stands nowhere yet.</param>
internal sealed class Family(string name, Dimension[] dimensions, Func<double[], Claim> ask)
{
    public string Name => name;

    public Dimension[] Dimensions => dimensions;

    /// <summary>Families of one kin are printed side by side, as dL and dU are.</summary>
    public string Kin { get => field ?? name; init; }

    /// <summary>How seldom people type it, in bits. Of two families with the same values, the commoner is named.</summary>
    public double Rarity { get; init; }

    /// <summary>For an approximation, what its cells are meant to be.</summary>
    public Func<Claim, Claim> Meant { get; init; } = claim => claim;

    /// <summary>Whether each of its columns is a commoner family's, so that only keys, or rows of several, can show it.</summary>
    public bool NeedsRows { get; init; }

    /// <summary>Whether a value takes milliseconds to compute.</summary>
    public bool IsSlow { get; init; }

    public int Count => dimensions.Aggregate(1, (product, dimension) => product * dimension.Listed.Length);

    public Claim Ask(double[] point) => ask(point);

    /// <summary>The answer at a point, or NaN if there is none.</summary>
    public double Compute(double[] point) => Ask(point) is var claim ? claim.Expected(new Slip(claim.Cell)).Value ?? double.NaN : double.NaN;

    /// <summary>The point with some number in the lattice. The last dimension counts fastest.</summary>
    public double[] PointAt(int number)
    {
        double[] point = new double[dimensions.Length];
        for (int i = point.Length - 1; i >= 0; i--)
        {
            (number, int place) = Math.DivRem(number, dimensions[i].Listed.Length);
            point[i] = dimensions[i].Listed[place];
        }

        return point;
    }

    /// <summary>How far apart in the lattice two neighbours along a dimension are.</summary>
    public int StepAlong(int dimension) => dimensions.Skip(dimension + 1).Aggregate(1, (product, each) => product * each.Listed.Length);
}
