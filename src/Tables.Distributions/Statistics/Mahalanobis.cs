using Tables.Distributions.Numerics;

namespace Tables.Distributions.Statistics;

/// <summary>The squared Mahalanobis distance, B·(n − 1)²/n. Its g is the odds of B itself, which keeps the digits that h − 1/n would lose.</summary>
internal sealed class Mahalanobis(int n) : ProductFormula(0, 0, 0)
{
    private readonly double largest = n - 2 + (1.0 / n);

    public override Support Range(Support potentials) => new(0, largest);

    public override int Split(double x, Span<Piece> pieces)
    {
        double g = x / (n - 2 - x + (1.0 / n));
        pieces[0] = Piece.Always(Side.Lower, 0, g, endSpeed: g * (1 + g));
        pieces[1] = Piece.Always(Side.Upper, g, double.PositiveInfinity);
        return 2;
    }

    protected override double LogLeverageFactor(double g) => Math.Log(largest) + LogShare(g);
}
