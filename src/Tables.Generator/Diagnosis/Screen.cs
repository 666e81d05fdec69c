using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Generator.Regression;

namespace Tables.Generator.Diagnosis;

/// <summary>One statistic applied to every row of a fit: its cut-offs, the rows that they flag, and the p-values.</summary>
internal sealed class Screen
{
    /// <summary>The most rows for which every p-value is computed directly. One of CDR costs a thousand times more.</summary>
    public const int MostDirect = 20_000, MostDirectCdr = 200;

    private readonly Influence influence;
    private readonly Lazy<double[]?> pValues;

    public Screen(Influence influence, Cell cell, Design? design)
    {
        (this.influence, Cell) = (influence, cell);
        string reason = Obstacle() ?? "";
        Band = reason.Length > 0 ? null : Calculator.CutOffs(cell, design, out reason);
        Reason = reason;
        Flagged = Band is { } band ? Outside(influence, cell.Measure, band) : [];
        pValues = new(() => Band is null || cell.Method == Method.PaperFormula ? null : Compute(Calculator.Law(cell, design)));
    }

    public Cell Cell { get; }

    public Measure Measure => Cell.Measure;

    /// <summary>The cut-offs, or null with a <see cref="Reason"/>.</summary>
    public Band? Band { get; }

    public string Reason { get; }

    public int[] Flagged { get; }

    /// <summary>A p-value for each row, NaN where there is none; or null if the statistic has no law.</summary>
    public double[]? Probabilities => pValues.Value;

    public static int[] Outside(Influence influence, Measure measure, Band band) => [.. Enumerable.Range(0, influence.Fit.N).Where(row => band.Flags(influence.Value(measure, row)))];

    public double Value(int row) => influence.Value(Measure, row);

    private string? Obstacle() =>
        influence.Fit.IsPerfect && Measure != Measure.Leverage && Measure != Measure.V ? $"{Measure.Name} does not exist for a perfect fit"
        : Cell.P == 0 && Cell.Method != Method.Design ? $"{Measure.Name} has no law under {Cell.Method.Name()} for a single coefficient"
        : Cell is { Method: Method.Exact, R2: < Domain.LeastR2 or > Domain.MostR2 } ? "cdr has no cut-off when R² is within 1e-6 of 0 or 1"
        : null;

    private double[] Compute(InfluenceDistribution law)
    {
        int n = influence.Fit.N;
        bool isCdr = Measure == Measure.Cdr, direct = n <= (isCdr ? MostDirectCdr : MostDirect);
        double[] results = new double[n];
        Array.Fill(results, double.NaN);
        double median = Cell.Tail == Tail.Both ? law.InverseUpperTail(0.5) : Cell.Tail == Tail.Upper ? -1 : double.PositiveInfinity;
        double factor = (Cell.Tail == Tail.Both ? 2.0 : 1) * (Cell.Familywise ? n : 1);
        foreach (bool upper in Cell.Tail == Tail.Both ? [false, true] : new[] { Cell.Tail == Tail.Upper })
        {
            Func<double, double> tail = upper ? law.UpperTail : law.CumulativeDistribution;
            int[] rows = [.. (isCdr && !direct ? Flagged : Enumerable.Range(0, n)).Where(row => Math.Abs(Value(row)) is var size && (upper ? size > median : size <= median))];
            double[] sizes = Array.ConvertAll(rows, row => Math.Min(double.MaxValue, Math.Abs(Value(row))));
            Array.Sort(sizes, rows);
            double[] tails = direct ? Array.ConvertAll(sizes, size => tail(size)) : PValues.Interpolate(tail, sizes, trustsSmoothness: isCdr);
            for (int i = 0; i < rows.Length; i++)
            {
                results[rows[i]] = Math.Min(1, factor * tails[i]);
            }
        }

        return results;
    }
}
