using System.Runtime.CompilerServices;

namespace Tables.Distributions;

/// <summary>Argument checks that give the name, the value and the valid range, and that NaN fails.</summary>
internal static class Guard
{
    public static void Within(double value, double least, double most, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value >= least && value <= most))
        {
            throw OutOfRange(name, value, $"from {least} to {most}");
        }
    }

    public static ArgumentOutOfRangeException OutOfRange(string name, double value, FormattableString range) =>
        new(name, value, FormattableString.Invariant($"{name} must be {FormattableString.Invariant(range)}, but is {value}."));
}
