using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Statistics;

/// <summary>Cook's distance, (ν + 1)·θ·g/(p + 1).</summary>
internal sealed class Cook(double nu, int p) : ProductFormula(nu, 0, 1)
{
    private readonly double factor = (nu + 1) / (p + 1);

    public override Support Range(Support potentials) => new(0, factor * potentials.Maximum);

    // Before the kink even θ = 1 leaves the distance below x.
    public override int Split(double x, Span<Piece> pieces)
    {
        pieces[0] = Piece.Smooth(x / factor, double.PositiveInfinity);
        pieces[1] = Piece.Always(Side.Lower, 0, x / factor);
        return 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            Vector<double> odds = All(piece.Start) / nodes.FromStart.Vector(i);
            nodes.Tail.Vectors[i] = odds;
            nodes.Slope.Vectors[i] = All(1) + odds;
        }
    }

    protected override double LogResidualFactor(double odds) => Math.Log(factor) + LogShare(odds);

    protected override double LogLeverageFactor(double g) => Math.Log(g);
}
