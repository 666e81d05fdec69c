namespace Tables.Catalogue.Statistics;

/// <summary>What a statistic is about.</summary>
/// <param name="IsWhole">Whether α is for the data as a whole, and not for one row or group.</param>
/// <param name="Counted">What n counts.</param>
/// <param name="Assumption">What its exact law rests on.</param>
internal sealed record Subject(bool IsWhole, string Counted, string Assumption)
{
    public static readonly Subject
        Row = new(false, "rows", "independent normal errors of equal variance, an intercept, and jointly Gaussian predictors"),
        Residual = Row with { Assumption = "independent normal errors of equal variance and an intercept, with any predictors" },
        Series = Residual with { IsWhole = true },
        Sample = new(true, "values", "a sample of independent normal values"),
        Groups = new(true, "groups", "groups of independent normal values, of equal size and variance"),
        Group = Groups with { IsWhole = false },
        Everyday = new(false, "samples", "independent normal values");
}
