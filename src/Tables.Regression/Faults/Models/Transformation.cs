namespace Tables.Regression.Faults.Models;

/// <summary>Another scale for a response: a rung of Tukey's ladder of powers.</summary>
/// <param name="Write">Turns the response's label into that of the new one.</param>
/// <param name="Apply">The function.</param>
/// <param name="LogSlope">The log of its slope's size, which makes likelihoods on different scales comparable.</param>
/// <param name="TakesZero">Whether it is defined at 0.</param>
internal sealed record Transformation(Func<string, string> Write, Func<double, double> Apply, Func<double, double> LogSlope, bool TakesZero)
{
    public static readonly Transformation[] All =
    [
        new(y => $"log({y})", Math.Log, y => -Math.Log(y), TakesZero: false),
        new(y => $"sqrt({y})", Math.Sqrt, y => -Math.Log(2 * Math.Sqrt(y)), TakesZero: true),
        new(y => $"I(1/{y})", y => 1 / y, y => -2 * Math.Log(y), TakesZero: false),
    ];
}
