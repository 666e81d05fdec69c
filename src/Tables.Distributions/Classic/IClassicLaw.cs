using Tables.Distributions.Numerics;

namespace Tables.Distributions.Classic;

/// <summary>What stands behind a <see cref="ClassicDistribution"/>.</summary>
internal interface IClassicLaw
{
    Support Support { get; }

    /// <summary>The side on which the test rejects.</summary>
    Side Side { get; }

    /// <summary>A value inside the support, from which the search for a critical value starts.</summary>
    double StartFor(double alpha);

    /// <summary>A critical value that needs no search.</summary>
    double? ClosedForm(double alpha) => null;

    /// <summary>The probability on that side of a value inside the support.</summary>
    double Tail(double x);
}
