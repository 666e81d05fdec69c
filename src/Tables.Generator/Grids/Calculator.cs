using MathNet.Numerics;
using Tables.Distributions;
using Tables.Generator.Papers;

namespace Tables.Generator.Grids;

/// <summary>Answers a <see cref="Cell"/> under any method. Nothing is shared between cells, so no answer depends on another.</summary>
internal static class Calculator
{
    private const string BonferroniNote = "Bonferroni bound";

    /// <summary>Why a method has no cut-offs of this kind at any n and p, or null if it has.</summary>
    public static string? Unsupported(in Cell cell, Design? design = null) => cell.Method switch
    {
        Method.Design when design is null => "the method design needs a data set: use it with diagnose or simulate",
        Method.Design when cell.Measure == Measure.Leverage || cell.Measure == Measure.V => $"{cell.Measure.Name} has no law under design, which takes the leverages as given",
        not Method.Exact when cell.Measure == Measure.Cdr => "cdr has a law only under exact",
        Method.PaperFormula when !Recipes.Covers(cell.Measure) => $"the papers have no recipe for {cell.Measure.Name}, only for hadi, wk2, r and v",
        Method.PaperFormula when cell.Tail != cell.Measure.UsualTail => $"the papers' recipe for {cell.Measure.Name} is for the {cell.Measure.UsualTail.Name()} tail only",
        _ when cell.Measure == Measure.Cdr && cell.R2 is null => "cdr needs the R² of the fit: give --r2",
        _ => null,
    };

    public static string? UnsupportedLimit(in Cell cell) => cell.Method == Method.PaperFormula && cell.Measure != Measure.Hadi && cell.Measure != Measure.Wk2
        ? $"the papers have no control limit for {cell.Measure.Name}, only for hadi and wk2"
        : Unsupported(cell);

    public static Answer CutOff(in Cell cell, Design? design = null)
    {
        if ((Unsupported(cell, design) ?? TooFewRows(cell)) is { } reason)
        {
            return new Answer(null, reason);
        }

        try
        {
            double value = cell.N == Cell.Infinite ? LimitingCutOff(cell)
                : cell.Method == Method.PaperFormula ? Recipes.CutOff(cell.Measure, cell.N, cell.P, cell.RowAlpha)
                : cell.Tail == Tail.Upper ? Law(cell, design).InverseUpperTail(cell.RowAlpha)
                : Law(cell, design).InverseCumulativeDistribution(cell.RowAlpha);
            return double.IsFinite(value) ? new Answer(value, cell.Familywise ? BonferroniNote : "") : new Answer(null, "grows without bound");
        }
        catch (OverflowException)
        {
            return new Answer(null, "beyond the range of a double");
        }
        catch (ToleranceException)
        {
            return Failure(cell);
        }
    }

    /// <summary>The probability of a value at least as extreme, which is also the false-alarm rate of that value as a cut-off.</summary>
    public static Answer PValue(in Cell cell, double value)
    {
        if ((Unsupported(cell) ?? TooFewRows(cell)) is { } reason)
        {
            return new Answer(null, reason);
        }

        if (cell.N == Cell.Infinite && (cell.Measure.Limit is not null || cell.Familywise))
        {
            return new Answer(null, "there is no law at n = ∞");
        }

        try
        {
            double? row = cell.N == Cell.Infinite ? Pick(cell.Tail, Math.Max(0, value) / Math.Sqrt(2), SpecialFunctions.Erfc, SpecialFunctions.Erf)
                : cell.Method == Method.PaperFormula ? Recipes.Level(cell.Measure, cell.N, cell.P, value)
                : Probability(Law(cell), cell.Tail, value);
            return row is null ? new Answer(null, "the papers' recipe gives this value at no α")
                : cell.Familywise ? new Answer(Math.Min(1, row.Value * cell.N), BonferroniNote)
                : new Answer(row);
        }
        catch (ToleranceException)
        {
            return Failure(cell);
        }
    }

    public static ControlLimit Limit(in Cell cell, Design? design = null)
    {
        Cell law = cell.Method == Method.PaperFormula ? cell with { Method = Method.PaperDensity } : cell;
        if (((design is null ? UnsupportedLimit(cell) : Unsupported(cell, design)) ?? TooFewRows(law)) is { } reason)
        {
            return new ControlLimit(new Answer(null, reason), null);
        }

        if (cell.N == Cell.Infinite)
        {
            return new ControlLimit(new Answer(cell.Measure.Limit ?? Math.Sqrt(2 / Math.PI)), cell.Measure.Limit is null ? Math.Sqrt(1 - (2 / Math.PI)) : 0);
        }

        try
        {
            InfluenceDistribution distribution = Law(law, design);
            string note = double.IsInfinity(distribution.Mean) ? "the mean is infinite" : double.IsInfinity(distribution.Variance) ? "the variance is infinite" : "";
            double factor = cell.Method == Method.PaperFormula ? Recipes.DeviationFactor(cell.Measure, cell.N, cell.P) : 1;
            return new ControlLimit(new Answer(distribution.Mean, note), distribution.StdDev * factor);
        }
        catch (ToleranceException)
        {
            return new ControlLimit(Failure(cell), null);
        }
    }

    /// <summary>One tail, or twice the smaller one.</summary>
    public static double Probability(InfluenceDistribution law, Tail tail, double value) => Pick(tail, value, law.UpperTail, law.CumulativeDistribution);

    /// <summary>The law behind a cell that exists.</summary>
    public static InfluenceDistribution Law(in Cell cell, Design? design = null) => (cell.Measure.Statistic, cell.Method) switch
    {
        (null, Method.Exact) when cell.R2 is { } r2 => InfluenceDistribution.DeterminationRatio(cell.N, cell.P, r2),
        ({ } statistic, Method.Exact) => InfluenceDistribution.Exact(statistic, cell.N, cell.P),
        ({ } statistic, Method.PaperDensity) => InfluenceDistribution.PaperDensity(statistic, cell.N, cell.P),
        ({ } statistic, Method.Design) when design is not null => InfluenceDistribution.ForDesign(statistic, design),
        _ => throw new InvalidOperationException($"There is no law for {cell.Subject()}."),
    };

    private static double Pick(Tail tail, double value, Func<double, double> upper, Func<double, double> lower) => tail switch
    {
        Tail.Upper => upper(value),
        Tail.Lower => lower(value),
        _ => upper(value) is <= 0.5 and double above ? 2 * above : Math.Min(1, 2 * lower(value)),
    };

    private static string? TooFewRows(in Cell cell)
    {
        int spare = cell.Measure.SpareRows;
        if ((cell.Measure == Measure.R && cell.Method is Method.PaperDensity or Method.PaperFormula) || (cell.Measure == Measure.V && cell.Method == Method.PaperFormula))
        {
            spare--;
        }

        return cell.N - cell.P >= spare ? null : spare switch { 1 => "needs n >= p + 1", 2 => "needs n >= p + 2", _ => "needs n >= p + 3" };
    }

    private static double LimitingCutOff(in Cell cell) => (cell.Measure.Limit, cell.Familywise, cell.Tail) switch
    {
        ({ } limit, _, _) => limit,
        (_, true, Tail.Upper) => double.PositiveInfinity,
        (_, true, _) => 0,
        _ => NormalQuantile(cell.Alpha, cell.Tail),
    };

    // MathNet's ErfInv loses the digits of a small argument, which the first two terms of its series keep.
    private static double NormalQuantile(double alpha, Tail tail) => (tail == Tail.Lower ? alpha : 1 - alpha) is < 1e-4 and double small
        ? Math.Sqrt(Math.PI / 2) * small * (1 + (Math.PI / 12 * small * small))
        : Math.Sqrt(2) * (tail == Tail.Upper ? SpecialFunctions.ErfcInv(alpha) : SpecialFunctions.ErfInv(alpha));

    private static Answer Failure(in Cell cell) => new(null, $"{cell.Subject()} could not be computed to tolerance", Failed: true);
}
