using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>The leverage itself, h = g/(1 + g).</summary>
internal sealed class HatValue() : ProductFormula(0, 0, 0)
{
    public override Support Range(Support potentials) =>
        new(1 / (1 + (1 / potentials.Minimum)), 1 / (1 + (1 / potentials.Maximum)));

    public override int Split(double x, Span<Piece> pieces)
    {
        double g = x / (1 - x);
        pieces[0] = Piece.Always(Side.Lower, 0, g, endSpeed: g * (1 + g));
        pieces[1] = Piece.Always(Side.Upper, g, double.PositiveInfinity);
        return 2;
    }

    protected override double LogLeverageFactor(double g) => LogShare(g);
}
