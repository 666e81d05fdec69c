using Tables.Distributions.Numerics;

namespace Tables.Distributions.Laws;

/// <summary>What stands behind an <see cref="InfluenceDistribution"/>. Arguments are already checked, and x is inside the support.</summary>
internal interface ILaw : ITailFunction
{
    Moments Moments();

    double Sample(Random random);
}
