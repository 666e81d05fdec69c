using System.Numerics;
using System.Runtime.CompilerServices;
using Tables.Distributions.Numerics;
using static Tables.Distributions.Numerics.VectorMath;

namespace Tables.Distributions.Statistics;

/// <summary>The covariance ratio, ((ν + 1)(1 − θ)/ν)^(p + 1)·(1 + g).</summary>
internal sealed class CovarianceRatio(double nu, int p) : ProductFormula(nu, 0, 1)
{
    // The logarithm of the first factor at θ = 0.
    private readonly double logCeiling = (p + 1) * Precise.Log1P(1 / nu);

    public override bool Falls => true;

    public override Support Range(Support potentials) =>
        new(0, Math.Exp(logCeiling + Precise.Log1P(potentials.Maximum)));

    // Before the kink even θ = 0 leaves the ratio below x.
    public override int Split(double x, Span<Piece> pieces)
    {
        double kink = Math.Max(0, Precise.ExpM1(Math.Log(x) - logCeiling));
        pieces[0] = Piece.Smooth(kink, double.PositiveInfinity);
        pieces[1] = Piece.Always(Side.Lower, 0, kink);
        return 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Invert(double x, in Piece piece, ref Nodes nodes)
    {
        ref Lanes odds = ref nodes.Tail;
        Unsafe.SkipInit(out Lanes excess);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            excess.Vectors[i] = nodes.FromStart.Vector(i) / (1 + piece.Start);
            odds.Vectors[i] = All(1) + excess.Vector(i);
        }

        // log(1 + ω) = log((1 + g)/(1 + kink))/(p + 1), where the kink may lie below 0.
        Log(ref odds, excess);
        Vector<double> atStart = All(Math.Max(0, logCeiling - Math.Log(x)));
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            odds.Vectors[i] = (atStart + odds.Vector(i)) / (p + 1);
        }

        Exp(ref odds, addend: -1);
        for (int i = 0; i < Lanes.VectorCount; i++)
        {
            nodes.Slope.Vectors[i] = (All(1) + (All(1) / odds.Vector(i))) / (p + 1);
        }
    }

    protected override double LogResidualFactor(double odds) => logCeiling - ((p + 1) * Precise.Log1P(odds));

    protected override double LogLeverageFactor(double g) => Precise.Log1P(g);
}
