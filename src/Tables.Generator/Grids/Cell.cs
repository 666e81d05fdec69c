namespace Tables.Generator.Grids;

internal enum Method
{
    Exact,
    PaperDensity,
    PaperFormula,
    Design,
}

/// <summary>One question about a law.</summary>
/// <param name="Measure">The statistic.</param>
/// <param name="Method">The law or recipe.</param>
/// <param name="N">The number of rows, or <see cref="Infinite"/>.</param>
/// <param name="P">The number of predictors, without the intercept.</param>
/// <param name="Alpha">The probability in <paramref name="Tail"/>.</param>
/// <param name="Tail">A cut-off has one tail; only a p-value can have both.</param>
/// <param name="Familywise">Whether α is for the most extreme of the n rows, by Bonferroni's bound.</param>
/// <param name="R2">The observed R², for CDR.</param>
internal readonly record struct Cell(Measure Measure, Method Method, int N, int P, double Alpha, Tail Tail, bool Familywise = false, double? R2 = null)
{
    public const int Infinite = int.MaxValue;

    /// <summary>The probability for a single row.</summary>
    public double RowAlpha => Familywise ? Alpha / N : Alpha;

    public static Cell Usual(Measure measure, Method method, int n, int p, double alpha) => new(measure, method, n, p, alpha, measure.UsualTail);

    /// <summary>This cell or, if it asks for both tails, one for each with half of α.</summary>
    public Cell[] Sides() => Tail == Tail.Both ? [this with { Tail = Tail.Lower, Alpha = Alpha / 2 }, this with { Tail = Tail.Upper, Alpha = Alpha / 2 }] : [this];
}

/// <summary>A value, or the reason why there is none.</summary>
/// <param name="Value">Null if the cell does not exist or could not be computed.</param>
/// <param name="Note">The reason, or a remark on the value.</param>
/// <param name="Failed">Whether the value exists but did not reach its tolerance.</param>
internal readonly record struct Answer(double? Value, string Note = "", bool Failed = false)
{
    /// <summary>The value, for callers that cannot go on past a failure.</summary>
    public double? Checked => OrThrow().Value;

    public Answer OrThrow() => Failed ? throw new ArithmeticException(Note) : this;
}

/// <summary>The parts of a control limit, or the reason why there is none.</summary>
internal readonly record struct ControlLimit(Answer Mean, double? Deviation)
{
    public double? Upper => Mean.Value + Deviation;

    public ControlLimit OrThrow() => this with { Mean = Mean.OrThrow() };
}
