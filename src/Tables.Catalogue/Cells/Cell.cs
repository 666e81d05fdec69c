using Tables.Catalogue.Statistics;
using Tables.Distributions;

namespace Tables.Catalogue.Cells;

/// <summary>One question about a law.</summary>
/// <param name="Measure">The statistic.</param>
/// <param name="Method">The law or recipe.</param>
/// <param name="N">The number of rows, or <see cref="Infinite"/>.</param>
/// <param name="P">The number of predictors, without the intercept.</param>
/// <param name="Alpha">The probability in <paramref name="Tail"/>.</param>
/// <param name="Tail">A cut-off has one tail; only a p-value can have both.</param>
/// <param name="Familywise">Whether α is for the most extreme of the n rows, by Bonferroni's bound.</param>
internal readonly record struct Cell(Measure Measure, Method Method, int N, int P, double Alpha, Tail Tail, bool Familywise = false)
{
    public const int Infinite = int.MaxValue;

    /// <summary>Whether α is for the sample as a whole, by the bound or by an exact law.</summary>
    public bool IsForSample => Familywise || Measure.Subject.IsWhole;

    public bool IsBonferroni => Familywise && !Measure.IsTest;

    /// <summary>The values of any further parameters that its statistic declares.</summary>
    public OtherValues Others { get; init; }

    /// <summary>The observed R², for a statistic that needs it.</summary>
    public double? R2 => this[Measure.RSquared.Name];

    /// <summary>The probability that is asked of the law.</summary>
    public double LawAlpha => (IsBonferroni, N) switch
    {
        (false, _) => Alpha,
        (true, Infinite) => 0,
        _ => Alpha / N,
    };

    /// <summary>A parameter by its name; null if the statistic has none such, or it was not given. A classic test has the p of 0.</summary>
    public double? this[string name] => name switch
    {
        "n" => Measure.Takes("n") ? Names.Size(N) : null,
        "p" => Measure.IsEveryday ? null : P,
        _ => Others.At(Measure.PlaceOf(name)),
    };

    public static Cell Usual(Measure measure, Method method, int n, int p, double alpha) =>
        new(measure, method, n, p, alpha, measure.UsualTail);

    /// <summary>This cell at a value of a parameter. One that the statistic does not have changes nothing.</summary>
    public Cell With(string name, double value) => name switch
    {
        "n" => this with { N = value >= Infinite ? Infinite : (int)value },
        "p" => this with { P = (int)value },
        _ => this with { Others = Others.With(Measure.PlaceOf(name), value) },
    };

    public Setting On(Design? design) => new(Measure, N, P, Others, design);

    /// <summary>This cell or, if it asks for both tails, one for each with half of α.</summary>
    public Cell[] Sides() => Tail == Tail.Both
        ? [this with { Tail = Tail.Lower, Alpha = Alpha / 2 }, this with { Tail = Tail.Upper, Alpha = Alpha / 2 }]
        : [this];
}
