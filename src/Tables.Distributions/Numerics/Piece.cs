namespace Tables.Distributions.Numerics;

internal enum Side
{
    Lower,
    Upper,
}

/// <summary>A stretch of the integration variable between kinks, on which the conditional tail is smooth.</summary>
/// <param name="Start">Its lower end.</param>
/// <param name="End">Its upper end, which may be infinite.</param>
/// <param name="Width">End − Start, which the maker may know better than subtraction does.</param>
/// <param name="Certain">The side of x on which the statistic always lies here, or null if that is left to chance.</param>
/// <param name="EndSpeed">Where the tail jumps at <paramref name="End"/>: how fast the jump moves with log x.</param>
internal readonly record struct Piece(double Start, double End, double Width, Side? Certain, double EndSpeed = 0)
{
    public static Piece Smooth(double start, double end) => new(start, end, end - start, null);

    public static Piece Always(Side side, double start, double end, double endSpeed = 0) =>
        new(start, end, end - start, side, endSpeed);

    public bool Feeds(Side side) => Width > 0 && (Certain ?? side) == side;
}

/// <summary>A tail probability at x, and the size of its derivative in log x (x times the density).</summary>
internal readonly record struct TailPoint(double Tail, double Slope)
{
    public static TailPoint operator +(TailPoint a, TailPoint b) => new(a.Tail + b.Tail, a.Slope + b.Slope);
}
