using Tables.Catalogue.Statistics;
using Tables.Distributions;

namespace Tables.Catalogue.Cells;

/// <summary>Answers a <see cref="Cell"/> under any method. No answer depends on another.</summary>
internal static class Calculator
{
    public const string Unbounded = "grows without bound";

    private const string BonferroniNote = "Bonferroni bound";

    public static Answer CutOff(in Cell cell, Design? design = null)
    {
        if ((cell.Unsupported(design) ?? cell.OutOfRange()) is { } reason)
        {
            return new Answer(null, reason);
        }

        try
        {
            double value = Source(cell).CutOff(cell.On(design), cell.LawAlpha, cell.Tail);
            return double.IsFinite(value) ? new Answer(value, Remark(cell)) : new Answer(null, Unbounded);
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

    /// <summary>The cut-offs of a cell on one or both sides, or null with the reason.</summary>
    public static Band? CutOffs(in Cell cell, Design? design, out string reason)
    {
        Band band = default;
        foreach (Cell side in cell.Sides())
        {
            Answer answer = CutOff(side, design);
            if (answer.Checked is not { } value)
            {
                reason = answer.Note;
                return null;
            }

            band = band.With(side.Tail, value);
        }

        reason = "";
        return band;
    }

    /// <summary>The probability of a value at least as extreme, which is also the false-alarm rate of that value as a cut-off.</summary>
    public static Answer PValue(in Cell cell, double value, Design? design = null)
    {
        if ((cell.Unsupported(design) ?? cell.OutOfRange()) is { } reason)
        {
            return new Answer(null, reason);
        }

        try
        {
            double? row = Source(cell).Probability(cell.On(design), cell.Tail, value);
            if (cell.N == Cell.Infinite && (row is null || cell.Familywise))
            {
                return new Answer(null, "there is no law at n = ∞");
            }

            if (row is null)
            {
                return new Answer(null, cell.Measure.IsEveryday ? "there is no law at df = ∞" : "the papers' recipe gives this value at no α");
            }

            return cell.IsBonferroni
                ? new Answer(Math.Min(1, row.Value * cell.N), BonferroniNote)
                : new Answer(row, Remark(cell));
        }
        catch (ToleranceException)
        {
            return Failure(cell);
        }
    }

    /// <summary>The share of clean rows outside a band, under the cell's law; null where there is none.</summary>
    public static double? FalseAlarmRate(in Cell cell, Band band, Design? design = null)
    {
        Cell row = cell with { Familywise = false };
        double? Beyond(double? cutOff, Tail tail) =>
            cutOff is { } value ? PValue(row with { Tail = tail }, value, design).Checked : 0;
        return Beyond(band.Lower, Tail.Lower) + Beyond(band.Upper, Tail.Upper);
    }

    public static ControlLimit Limit(in Cell cell, Design? design = null)
    {
        if ((cell.UnsupportedLimit(design) ?? cell.OutOfRange()) is { } reason)
        {
            return new ControlLimit(new Answer(null, reason), null);
        }

        try
        {
            (double mean, double deviation) = Source(cell).Moments(cell.On(design));
            string note = (mean, deviation) switch
            {
                (double.PositiveInfinity, _) => "the mean is infinite",
                (_, double.PositiveInfinity) => "the variance is infinite",
                _ => "",
            };
            return new ControlLimit(new Answer(mean, note), deviation);
        }
        catch (ToleranceException)
        {
            return new ControlLimit(Failure(cell), null);
        }
    }

    /// <summary>A constant of control charts, at the cell's n.</summary>
    public static Answer Constant(in Cell cell) => (cell.UnsupportedConstant() ?? cell.OutOfRange()) is { } reason
        ? new Answer(null, reason)
        : new Answer(cell.Measure.Exact.CutOff(cell.On(null), 0, cell.Tail));

    /// <summary>All nine of them, for a size that must be in their domain.</summary>
    public static double[] Constants(double n)
    {
        int size = Domain.ConstantSize(n, "n");
        return [.. ChartConstant.All.Select(constant => Cell.Usual(constant, Method.Exact, size, 0, 0)).Select(cell => Constant(cell).ValueFor(cell))];
    }

    /// <summary>The law behind a cell that exists.</summary>
    public static InfluenceDistribution Law(in Cell cell, Design? design = null) =>
        Source(cell) is Law law ? law.At(cell.On(design)) : throw NoLaw(cell);

    public static string Remark(in Cell cell) => cell switch
    {
        { IsBonferroni: true } => BonferroniNote,
        { Measure.Ends: { } ends } => $"for {ends}",
        { Measure.Sidedness: not null } => cell.Sidedness(),
        _ => "",
    };

    private static ISource Source(in Cell cell) =>
        (cell.N == Cell.Infinite ? cell.Measure.Limit : cell.Measure.Under(cell.Method)) ?? throw NoLaw(cell);

    private static InvalidOperationException NoLaw(in Cell cell) => new($"There is no law for {cell.Subject()}.");

    private static Answer Failure(in Cell cell) =>
        new(null, $"{cell.Subject()} could not be computed to tolerance", Failed: true);
}
