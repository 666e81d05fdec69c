using System.Text.RegularExpressions;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Models;

/// <summary>Another scale for a variable: a rung of Tukey's ladder of powers.</summary>
/// <param name="Write">Turns the variable's label into that of the new one.</param>
/// <param name="Apply">The function.</param>
/// <param name="LogSlope">The log of its slope's size, which makes likelihoods on different scales comparable.</param>
internal sealed partial record Transformation(Func<Notation, string, string> Write, Func<double, double> Apply, Func<double, double> LogSlope)
{
    public static readonly Transformation Log = new((notation, y) => notation.Call("log", y), Math.Log, y => -Math.Log(y));

    public static readonly Transformation Root =
        new((notation, y) => notation.Call("sqrt", y), Math.Sqrt, y => -Math.Log(2 * Math.Sqrt(y)));

    public static readonly Transformation Reciprocal = new((_, y) => $"I(1/{Notation.Operand(y)})", y => 1 / y, y => -2 * Math.Log(y));

    /// <summary>The scales that a response may be put on. One that is on a rung already may only move to the log of what it was made from.</summary>
    public static Transformation[] For(Problem problem)
    {
        string label = problem.ResponseLabel;
        double least = problem.Response.Min();

        // The zero of a log moves with the unit, so a log has no other scale.
        if (least < 0 || Logarithm().IsMatch(label))
        {
            return [];
        }

        if (Beneath(label, problem.Notation) is var (variable, power))
        {
            return least > 0 ? [LogOf(variable, power)] : [];
        }

        return least > 0 ? [Log, Root, Reciprocal] : [Root];
    }

    /// <summary>For a square root or a reciprocal, the variable and its power.</summary>
    private static (string Variable, double Power)? Beneath(string label, Notation notation)
    {
        if (Notation.Argument(notation.Prefix + "sqrt", label) is { } square)
        {
            return (square, 0.5);
        }

        string? divisor = Notation.Argument("I", label)?.Split('/', 2, StringSplitOptions.TrimEntries) is ["1", var rest] ? rest : null;
        return divisor is not null && Notation.Operand(divisor) == divisor ? (divisor, -1) : null;
    }

    private static Transformation LogOf(string variable, double power) =>
        new((notation, _) => notation.Call("log", variable), y => Math.Log(y) / power, y => -Math.Log(y * Math.Abs(power)));

    [GeneratedRegex(@"\blog\w*\(")]
    private static partial Regex Logarithm();
}
