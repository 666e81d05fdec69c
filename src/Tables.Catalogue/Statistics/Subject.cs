namespace Tables.Catalogue.Statistics;

/// <summary>What a law depends on besides n.</summary>
internal enum Parameter
{
    None,
    Predictors,
    Degrees,
}

/// <summary>What a statistic is about.</summary>
/// <param name="Second">Its second parameter.</param>
/// <param name="IsWhole">Whether α is for the data as a whole, and not for one row or group.</param>
/// <param name="Counted">What n counts.</param>
/// <param name="Assumption">What its exact law rests on.</param>
internal sealed record Subject(Parameter Second, bool IsWhole, string Counted, string Assumption)
{
    public static readonly Subject
        Row = new(Parameter.Predictors, false, "rows", "independent normal errors of equal variance, an intercept, and jointly Gaussian predictors"),
        Residual = Row with { Assumption = "independent normal errors of equal variance and an intercept, with any predictors" },
        Series = Residual with { IsWhole = true },
        Sample = new(Parameter.None, true, "values", "a sample of independent normal values"),
        Groups = new(Parameter.Degrees, true, "groups", "groups of independent normal values, of equal size and variance"),
        Group = Groups with { IsWhole = false };
}
