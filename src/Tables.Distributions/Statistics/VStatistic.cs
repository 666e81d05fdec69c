using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>V = √(1 − h) = 1/√(1 + g).</summary>
internal sealed class VStatistic() : ProductFormula(0, 0, 0)
{
    public override bool Falls => true;

    public override Support Range(Support potentials) =>
        new(Math.Exp(LogLeverageFactor(potentials.Maximum)), Math.Exp(LogLeverageFactor(potentials.Minimum)));

    public override int Split(double x, Span<Piece> pieces)
    {
        double g = (1 - x) * (1 + x) / (x * x);
        pieces[0] = Piece.Always(Side.Upper, 0, g, endSpeed: 2 * (1 + g));
        pieces[1] = Piece.Always(Side.Lower, g, double.PositiveInfinity);
        return 2;
    }

    protected override double LogLeverageFactor(double g) => -Precise.Log1P(g) / 2;
}
