using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>|t| = √(ν·ω).</summary>
internal sealed class ExternalResidual(double nu) : ProductFormula(nu, 0.5, 0)
{
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        nodes.Tail[..].Fill(x * x / Nu);
        nodes.Slope[..].Fill(2);
    }

    protected override double LogResidualFactor(double odds) => Math.Log(Nu * odds) / 2;
}
