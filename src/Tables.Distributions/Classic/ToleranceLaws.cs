using Tables.Distributions.Everyday;
using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>The least k for which a share of the population lies below the mean + k·s. √n times it is a noncentral t.</summary>
internal sealed class OneSidedToleranceLaw(int n, double coverage) : IClassicLaw
{
    private readonly double z = StandardNormal.Point(1 - coverage);
    private readonly ScaleMean scale = new(n - 1);

    public Support Support => new(double.NegativeInfinity, double.PositiveInfinity);

    public Side Side => Side.Upper;

    /// <summary>For half of the population it is Student's t, whose median of 0 no search in the log would find.</summary>
    public double? ClosedForm(double alpha) => z == 0 ? new StudentLaw(n - 1).Quantile(alpha, Side.Upper) / Math.Sqrt(n) : null;

    public double StartFor(double alpha) => z + (new StudentLaw(n - 1).Quantile(alpha, Side.Upper) * Math.Sqrt((1 + (z * z / 2)) / n));

    public double Tail(double x) => scale.Of(
        s => StandardNormal.Above(Math.Sqrt(n) * ((x * s) - z)),
        centre: x > z ? Peak(x) : 1,
        width: 1 / (Math.Sqrt(n) * (z + 1e-3)));

    /// <summary>The s at which the two log densities' slopes cancel, if the normal tail is taken for its density.</summary>
    private double Peak(double k)
    {
        double spread = double.Hypot(Math.Sqrt(n - 1), Math.Sqrt(n) * k), pull = n * (k / spread) * z / 2;
        return (pull + Math.Sqrt((pull * pull) + n - 1)) / spread;
    }
}

/// <summary>The least k for which the mean ± k·s covers a share of the population.</summary>
/// <remarks>It is the half-width that the sample's mean calls for, over s. The mean is integrated out by the trapezoid rule.</remarks>
internal sealed class ToleranceLaw : IClassicLaw
{
    private const double Reach = 10;

    private readonly int n;
    private readonly VarianceRatio variance;
    private readonly (double Weight, double HalfWidth)[] nodes;

    public ToleranceLaw(int n, double coverage)
    {
        this.n = n;
        variance = new VarianceRatio(n - 1, double.PositiveInfinity);
        double step = Math.Min(0.4, 0.06 * Math.Sqrt(n));
        nodes =
        [
            .. from place in Enumerable.Range(0, (int)(Reach / step))
               let z = (place + 0.5) * step
               select (2 * step * StandardNormal.Density(z), HalfWidth(z / Math.Sqrt(n), coverage)),
        ];
    }

    public Support Support => new(0, double.PositiveInfinity);

    public Side Side => Side.Upper;

    /// <summary>The r for which centre ± r holds a share of the standard normal law. Newton's method rises to it from a lower bound.</summary>
    public static double HalfWidth(double centre, double coverage)
    {
        double r = Math.Max(StandardNormal.Point((1 - coverage) / 2), centre + StandardNormal.Point(1 - coverage));
        for (double step = 1; Math.Abs(step) > 1e-9; r += step)
        {
            double outside = StandardNormal.Above(r - centre) + StandardNormal.Above(r + centre);
            step = (outside - (1 - coverage)) / (StandardNormal.Density(r - centre) + StandardNormal.Density(r + centre));
        }

        return r;
    }

    public double StartFor(double alpha) => nodes[0].HalfWidth * Math.Sqrt((1 + (1.0 / n)) / variance.Quantile(alpha, Side.Lower));

    public double Tail(double x) => nodes.Sum(node => node.Weight * variance.At(Math.Pow(node.HalfWidth / x, 2), Side.Lower).Tail);
}
