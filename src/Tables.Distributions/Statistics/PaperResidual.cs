using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Statistics;

/// <summary>The papers' version of |r|: an independent |t| on the given degrees of freedom, over √(1 − h).</summary>
internal sealed class PaperResidual(double degrees) : ProductFormula(degrees, 0.5, 0.5)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            nodes.Tail.Vectors[i] = All(x / Nu) / (All(1) + nodes.At.Vector(i)) * x;
            nodes.Slope.Vectors[i] = All(2);
        }
    }

    protected override double LogResidualFactor(double odds) => Math.Log(Nu * odds) / 2;

    protected override double LogLeverageFactor(double g) => Precise.Log1P(g) / 2;
}
