using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Statistics;

/// <summary>U = |e|/s = √((ν + 1)·θ/(1 + g)).</summary>
internal sealed class ScaledResidual(double nu) : ProductFormula(nu, 0, 0)
{
    public override Support Range(Support potentials) => new(0, Math.Sqrt((Nu + 1) / (1 + potentials.Minimum)));

    // Past the kink even θ = 1 leaves U below x.
    public override int Split(double x, Span<Piece> pieces)
    {
        double kink = Math.FusedMultiplyAdd(-x, x, Nu + 1) / (x * x);
        pieces[0] = Piece.Smooth(0, kink);
        pieces[1] = Piece.Always(Side.Lower, kink, double.PositiveInfinity);
        return 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> odds = (All(1) + nodes.At.Vector(i)) / nodes.ToEnd.Vector(i);
            nodes.Tail.Vectors[i] = odds;
            nodes.Slope.Vectors[i] = (All(1) + odds) * 2;
        }
    }

    protected override double LogResidualFactor(double odds) => (Math.Log(Nu + 1) + LogShare(odds)) / 2;

    protected override double LogLeverageFactor(double g) => -Precise.Log1P(g) / 2;
}
