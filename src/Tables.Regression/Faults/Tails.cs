using Tables.Regression.Faults.Checks;

namespace Tables.Regression.Faults;

/// <summary>What shows that a model's errors are not normal.</summary>
/// <param name="OddShape">Their shape, if that is what shows it. Otherwise too many rows are off the fit, with no gap before them.</param>
/// <param name="IsUnexplained">Whether only the outlier test sees those rows, and no cut-off does.</param>
internal sealed record Tails(Shape? OddShape, bool IsUnexplained);
