using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Regression.Numerics;

namespace Tables.Regression;

/// <summary>Turns the values of a statistic into p-values, on the side or sides of a cell. NaN stays NaN.</summary>
internal sealed class PValues(Cell cell, InfluenceDistribution law)
{
    private readonly double factor = (cell.Tail == Tail.Both ? 2.0 : 1) * (cell.Familywise ? cell.N : 1);

    // The sizes up to this one are judged by the lower tail.
    private readonly double divide = cell.Tail switch
    {
        Tail.Upper => -1,
        Tail.Lower => double.PositiveInfinity,
        _ => law.InverseUpperTail(0.5),
    };

    public double Of(double value) =>
        Size(value) is var size && double.IsNaN(size) ? size : Math.Min(1, factor * Beyond(size));

    /// <summary>The same for so many values that a table over their range is quicker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Func<double, double> Tabulated(int count, Func<int, double> value)
    {
        (double least, double most) = (double.MaxValue, 0);
        for (int i = 0; i < count; i++)
        {
            double size = Size(value(i));
            least = size < least ? size : least;
            most = size > most ? size : most;
        }

        TailTable? lower = least <= divide ? new(Beyond, least, Math.Min(most, divide)) : null;
        TailTable? upper = most > divide ? new(Beyond, Math.Max(least, Math.BitIncrement(divide)), most) : null;
        return each => Size(each) is var size && double.IsNaN(size)
            ? size
            : Math.Min(1, factor * ((size <= divide ? lower : upper)?.Of(size) ?? 1));
    }

    private static double Size(double value) => Math.Min(double.MaxValue, Math.Abs(value));

    private double Beyond(double size)
    {
        Interruption.Check();
        return size <= divide ? law.CumulativeDistribution(size) : law.UpperTail(size);
    }
}
