namespace Tables.Distributions.Tests;

internal static class Expect
{
    public static void Close(double expected, double actual, double tolerance, object? context = null) =>
        Assert.True(expected == actual || Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"{context}: expected {expected:R}, but got {actual:R}");

    public static void Between(double a, double b, double actual, double tolerance, object context) =>
        Assert.True(actual >= Math.Min(a, b) * (1 - tolerance) && actual <= Math.Max(a, b) * (1 + tolerance), $"{context}: {actual:R} is not between {a:R} and {b:R}");
}
