using Tables.Validation.Claims;
using Tables.Validation.Judging;

namespace Tables.Validation.Causes;

/// <summary>How near a cause comes to one cell, and how near the right answer does. All three are in units of the cell's last digit.</summary>
/// <param name="Miss">The distance of what the cause gives, or 0 if the cell shows that.</param>
/// <param name="RightMiss">The same for the right answer.</param>
/// <param name="Size">The cell's own value.</param>
internal readonly record struct Nearness(double Miss, double RightMiss, double Size)
{
    /// <summary>How far out old arithmetic leaves a table.</summary>
    public const double FewUnits = 5;

    // A table with many digits may be good to only three.
    private const double Share = 1e-3;

    /// <summary>Whether the cell is what the cause gives, or nearly so and no nearer to the right answer.</summary>
    public bool Fits => Miss == 0 || (Miss <= Math.Max(FewUnits, Share * Size) && Miss <= RightMiss);

    /// <summary>Whether the cause is why the cell is wrong.</summary>
    public bool Explains => RightMiss > 0 && Fits && 3 * Miss <= RightMiss;

    /// <summary>How many digits the cause gets wrong. A misprint costs about as much under any cause, and so decides nothing.</summary>
    public double Cost => Math.Log10(1 + Math.Min(Miss, Size));

    public double RightCost => Math.Log10(1 + Math.Min(RightMiss, Size));

    /// <summary>How many digits it gets right.</summary>
    public double Digits => Math.Log10(Math.Max(1, Size / Math.Max(1, 2 * Miss)));

    public static Nearness Of(Verdict verdict, Mistake mistake, Judge judge)
    {
        Claim claim = verdict.Claim;
        double size = Math.Abs(claim.Given.Value) / judge.UnitOf(claim);
        return new Nearness(judge.Miss(claim, mistake.For(claim)), judge.Miss(verdict), double.IsFinite(size) ? size : 0);
    }
}
