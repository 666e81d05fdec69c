using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Statistics;

/// <summary>WK² = ν·g·ω, or its square root |DFFITS|.</summary>
internal sealed class WelschKuh(double nu, bool squared) : ProductFormula(nu, squared ? 1 : 0.5, squared ? 1 : 0.5)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            nodes.Tail.Vectors[i] = All(x) / (nodes.At.Vector(i) * Nu) * (squared ? 1 : x);
            nodes.Slope.Vectors[i] = All(squared ? 1 : 2);
        }
    }

    protected override double LogResidualFactor(double odds) => Math.Log(Nu * odds) / (squared ? 1 : 2);

    protected override double LogLeverageFactor(double g) => Math.Log(g) / (squared ? 1 : 2);
}
