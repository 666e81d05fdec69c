using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>|r| = √((ν + 1)·θ).</summary>
internal sealed class InternalResidual(double nu) : ProductFormula(nu, 0, 0)
{
    public override Support Range(Support potentials) => new(0, Math.Sqrt(Nu + 1));

    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        double odds = x * x / Math.Max(0, Math.FusedMultiplyAdd(-x, x, Nu + 1));
        nodes.Tail[..].Fill(odds);
        nodes.Slope[..].Fill(2 * (1 + odds));
    }

    protected override double LogResidualFactor(double odds) => (Math.Log(Nu + 1) + LogShare(odds)) / 2;
}
