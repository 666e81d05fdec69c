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
/// <param name="R2">The observed R², for a statistic that needs it.</param>
/// <param name="Df">The degrees of freedom of each group, for a statistic that takes them in place of p.</param>
internal readonly record struct Cell(
    Measure Measure, Method Method, int N, int P, double Alpha, Tail Tail, bool Familywise = false, double? R2 = null, int Df = 0)
{
    public const int Infinite = int.MaxValue;

    /// <summary>Whether α is for the sample as a whole, by the bound or by an exact law.</summary>
    public bool IsForSample => Familywise || Measure.Subject.IsWhole;

    public bool IsBonferroni => Familywise && !Measure.IsTest;

    /// <summary>p, or the degrees of freedom in its place.</summary>
    public int Second => Measure.TakesDf ? Df : P;

    /// <summary>The probability that is asked of the law.</summary>
    public double LawAlpha => (IsBonferroni, N) switch
    {
        (false, _) => Alpha,
        (true, Infinite) => 0,
        _ => Alpha / N,
    };

    public static Cell Usual(Measure measure, Method method, int n, int p, double alpha) =>
        new(measure, method, n, p, alpha, measure.UsualTail);

    /// <summary>The cell at a place in a table, whose columns are those of <see cref="Second"/>.</summary>
    public Cell At(int n, int second) =>
        Measure.TakesDf ? this with { N = n, Df = second } : this with { N = n, P = second };

    public Setting On(Design? design) => new(N, P, R2, design, Df);

    /// <summary>This cell or, if it asks for both tails, one for each with half of α.</summary>
    public Cell[] Sides() => Tail == Tail.Both
        ? [this with { Tail = Tail.Lower, Alpha = Alpha / 2 }, this with { Tail = Tail.Upper, Alpha = Alpha / 2 }]
        : [this];
}
