namespace Tables.Catalogue.Statistics;

/// <summary>A cut-off in common use, whose false-alarm rate is unstated or only approximate.</summary>
/// <param name="Formula">The cut-off as books write it.</param>
/// <param name="At">Its band at n and p.</param>
internal sealed record RuleOfThumb(string Formula, Func<double, double, Band> At)
{
    /// <summary>Its band as it is shown: a lower cut-off below 0 can flag nothing, and is left out.</summary>
    public Band Effective(double n, double p)
    {
        Band band = At(n, p);
        return band.Lower < 0 ? band with { Lower = null } : band;
    }

    public static RuleOfThumb Above(string formula, Func<double, double, double> cutOff) =>
        new(formula, (n, p) => new Band(null, cutOff(n, p)));

    public static RuleOfThumb AroundOne(string formula, Func<double, double, double> margin) =>
        new(formula, (n, p) => new Band(1 - margin(n, p), 1 + margin(n, p)));
}
