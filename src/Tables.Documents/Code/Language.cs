namespace Tables.Documents.Code;

/// <summary>All that the writer must know of a programming language.</summary>
/// <param name="Comment">What starts a comment, which ends with its line.</param>
/// <param name="NaN">Its NaN.</param>
/// <param name="Infinity">Its infinity.</param>
/// <param name="Declare">The text before and after the values of an array, from its name and its lengths.</param>
internal sealed record Language(string Comment, string NaN, string Infinity, Func<string, int[], (string Before, string After)> Declare)
{
    private const string Class = "CriticalValues";

    public static Language C { get; } =
        new("//", "NAN", "INFINITY", (name, lengths) => ($"const double {name}{string.Concat(lengths.Select(length => $"[{length}]"))} = {{", "};"))
        {
            Opening = "#include <math.h>",
        };

    public static Language CSharp { get; } =
        new("//", "double.NaN", "double.PositiveInfinity", (name, lengths) => ($"public static readonly double[{new string(',', lengths.Length - 1)}] {name} = {{", "};"))
        {
            Opening = $"internal static class {Class}\n{{",
            Closing = "}",
            HasOneIndex = true,
        };

    // The class is not public, so that the file may have any name.
    public static Language Java { get; } =
        new("//", "Double.NaN", "Double.POSITIVE_INFINITY", (name, lengths) => ($"static final double{string.Concat(lengths.Select(_ => "[]"))} {name} = {{", "};"))
        {
            Opening = $"final class {Class} {{",
            Closing = "}",
            NeedsAscii = true,
        };

    public static Language JavaScript { get; } = new("//", "NaN", "Infinity", (name, _) => ($"const {name} = [", "];")) { Row = ("[", "]") };

    public static Language Python { get; } =
        new("#", "math.nan", "math.inf", (name, _) => ($"{name} = [", "]")) { Opening = "import math", Row = ("[", "]") };

    // R fills an array by its first index, so it is filled backwards and turned.
    public static Language R { get; } =
        new("#", "NaN", "Inf", (name, lengths) => lengths.Length == 1
            ? ($"{name} <- c(", ")")
            : ($"{name} <- aperm(array(c(", $"), dim = c({string.Join(", ", lengths.Reverse())})))"))
        {
            Row = ("", ""),
            HasOneIndex = true,
        };

    public string Opening { get; init; } = "";

    public string Closing { get; init; } = "";

    /// <summary>The brackets around a row.</summary>
    public (string Open, string Close) Row { get; init; } = ("{", "}");

    /// <summary>Whether it writes [i, j] for [i][j].</summary>
    public bool HasOneIndex { get; init; }

    /// <summary>Whether its compiler may refuse any other character, even in a comment.</summary>
    public bool NeedsAscii { get; init; }
}
