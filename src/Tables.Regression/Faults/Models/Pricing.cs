using MathNet.Numerics;

namespace Tables.Regression.Faults.Models;

/// <summary>Prices any model, with its own outliers, by minus the log likelihood of the user's response.</summary>
/// <remarks>Outliers cost the choice of their rows, and each a uniform draw over the range that takes in the bulk and itself.</remarks>
internal sealed class Pricing
{
    private readonly double least, most, logStep;

    /// <param name="own">The user's model, whose kept rows are the bulk.</param>
    public Pricing(SettledFit own)
    {
        IEnumerable<double> bulk = own.Model.UserResponse.Where((_, row) => own.IsKept[row]);
        least = bulk.Min();
        most = bulk.Max();
        logStep = Math.Log(own.Step / Math.Sqrt(Enumerable.Range(0, own.N).Average(own.Fit.Weight)));
    }

    public double Cost(SettledFit fit)
    {
        double Normal(int row) => Math.Log(Constants.Sqrt2Pi * fit.Deviation(row)) + (Math.Pow(fit.Residual(row) / fit.Deviation(row), 2) / 2);

        // No value is likelier than certain to fall in its step of rounding, or ties would pay for any scale that squeezes them.
        double OfKept(int row) => Math.Max(Normal(row) - fit.Model.LogSlope(row), logStep);
        double OfOutlier(double y) => Math.Log(Math.Max(y, most) - Math.Min(y, least));
        double ofRows = Enumerable.Range(0, fit.N)
            .Sum(row => fit.IsKept[row] ? OfKept(row) : OfOutlier(fit.Model.UserResponse[row]));
        return ofRows + SpecialFunctions.BinomialLn(fit.N, fit.KeptCount);
    }

    /// <summary>Schwarz's charge for some parameters.</summary>
    public static double Charge(int parameters, int n) => parameters * Math.Log(n) / 2;

    /// <summary>With its parameters charged for, and by more than rounding.</summary>
    public bool IsCheaper(SettledFit one, SettledFit other) =>
        Cost(other) - Cost(one) > Charge(one.Parameters - other.Parameters, one.N) + 1e-6;
}
