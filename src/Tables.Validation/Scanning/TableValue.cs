namespace Tables.Validation.Scanning;

/// <summary>Tells the values of a table from its keys and levels, where nothing else does.</summary>
internal static class TableValue
{
    private static readonly double[] UsualLevels =
        [0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.0025, 0.002, 0.001, 0.0005, 0.0001];

    /// <summary>A value has two decimals or more, and is no usual level, nor one of the hundredths that head a table of areas.</summary>
    public static bool Looks(double value, double unit) =>
        unit < (Math.Abs(value) < 0.1 ? 0.002 : 0.02) && !IsLevel(value) && !IsLevel(1 - value);

    public static bool IsLevel(double value) => Array.Exists(UsualLevels, level => Math.Abs(value - level) < 1e-9);

    public static bool LooksLikeValue(in this PlacedNumber number) => number.Kind == NumberKind.Decimal && Looks(number.Value, number.Unit);
}
