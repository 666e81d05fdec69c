using System.Collections.Concurrent;
using Tables.Validation.Claims;

namespace Tables.Validation.Index;

/// <summary>One distribution at one level, along its sizes: what a column of a table holds.</summary>
/// <param name="family">Its family.</param>
/// <param name="point">A value for each dimension. That of the one that it runs along is ignored.</param>
/// <param name="along">The dimension that it runs along.</param>
/// <param name="listed">Its values at the listed sizes, or null if the index does not have it.</param>
internal sealed class Series(Family family, double[] point, int along, float[]? listed)
{
    private ConcurrentDictionary<double, double>? computed;

    public Family Family => family;

    public Dimension Sizes => family.Dimensions[along];

    public float[] Listed => listed ?? [];

    /// <summary>The bits that it takes to name it among all series. Chance is that much likelier to match some series than this one.</summary>
    public double Cost { get; init; }

    /// <summary>The dimensions that it holds still, with their values.</summary>
    public IEnumerable<(Dimension Dimension, double Value)> Fixed => family.Dimensions.Zip(point).Where((_, i) => i != along);

    public Claim Ask(double size) => family.Ask(PointAt(size));

    /// <summary>Its value from the index, or NaN.</summary>
    public double Indexed(double size) => listed is not null && Sizes.PlaceOf(size) is >= 0 and int place ? listed[place] : double.NaN;

    /// <summary>Its value at any size, or NaN if there is none.</summary>
    public double At(double size)
    {
        if (listed is not null && Sizes.PlaceOf(size) is >= 0 and int place)
        {
            return listed[place];
        }

        return size >= Sizes.Listed[0] ? LazyInitializer.EnsureInitialized(ref computed).GetOrAdd(size, each => family.Compute(PointAt(each))) : double.NaN;
    }

    /// <summary>The series beside it, which the index need not have.</summary>
    public Series With(Dimension dimension, double value)
    {
        double[] moved = [.. point];
        moved[Array.IndexOf(family.Dimensions, dimension)] = value;
        return new Series(family, moved, along, null) { Cost = Cost + 1 };
    }

    private double[] PointAt(double size)
    {
        double[] at = [.. point];
        at[along] = size;
        return at;
    }
}
