using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Distributions;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Regression;

/// <summary>One statistic applied to every row of a fit: its cut-offs, the rows that they flag, and the p-values.</summary>
internal sealed class Screen
{
    /// <summary>The most rows for which every p-value is computed directly. One of a slow statistic costs a thousand times more.</summary>
    public const int MostDirect = 20_000, MostDirectSlow = 200;

    private readonly Influence influence;
    private readonly Lazy<double[]?> pValues;

    public Screen(Influence influence, Diagnostic diagnostic, Method method, double alpha, bool familywise)
    {
        this.influence = influence;
        Diagnostic = diagnostic;
        Fit fit = influence.Fit;
        Measure measure = diagnostic.Measure;
        Cell = new Cell(measure, method, fit.N, fit.P, alpha, measure.UsualTail, familywise, measure.NeedsR2 ? fit.RSquared : null);
        Design = method == Method.Design ? influence.Design : null;

        string reason = Obstacle() ?? "";
        Band = reason.Length > 0 ? null : Calculator.CutOffs(Cell, Design, out reason);
        Reason = reason;
        Flagged = Band is { } band ? Outside(band) : [];
        pValues = new(() => Band is null || method == Method.PaperFormula ? null : ComputeProbabilities());
    }

    public Diagnostic Diagnostic { get; }

    public Cell Cell { get; }

    public Design? Design { get; }

    public Measure Measure => Cell.Measure;

    /// <summary>The cut-offs, or null with a <see cref="Reason"/>.</summary>
    public Band? Band { get; }

    public string Reason { get; }

    public int[] Flagged { get; }

    /// <summary>A p-value for each row, NaN where there is none; or null if the statistic has no law.</summary>
    public double[]? Probabilities => pValues.Value;

    public double Value(int row) => Diagnostic.Value(influence, row);

    public int[] Outside(Band band) => [.. Enumerable.Range(0, Cell.N).Where(row => band.Flags(Value(row)))];

    private string? Obstacle()
    {
        if (influence.Fit.IsPerfect && !Measure.IsOfPredictors)
        {
            return $"{Measure.Name} does not exist for a perfect fit";
        }

        if (Cell.P == 0 && Cell.Method != Method.Design)
        {
            return $"{Measure.Name} has no law under {Cell.Method.Name()} for a single coefficient";
        }

        bool isR2Extreme = Cell is { Method: Method.Exact, R2: < Domain.LeastR2 or > Domain.MostR2 };
        return isR2Extreme ? $"{Measure.Name} has no cut-off when R² is within 1e-6 of 0 or 1" : null;
    }

    private double[] ComputeProbabilities()
    {
        InfluenceDistribution law = Calculator.Law(Cell, Design);
        bool isDirect = Cell.N <= (Measure.IsSlow ? MostDirectSlow : MostDirect);
        IEnumerable<int> wanted = Measure.IsSlow && !isDirect ? Flagged : Enumerable.Range(0, Cell.N);
        double factor = (Cell.Tail == Tail.Both ? 2.0 : 1) * (Cell.Familywise ? Cell.N : 1);
        double[] results = new double[Cell.N];
        Array.Fill(results, double.NaN);

        void Fill(Func<double, double> tail, Func<double, bool> isOnThisSide)
        {
            int[] rows = [.. wanted.Where(row => isOnThisSide(Math.Abs(Value(row))))];
            double[] sizes = Array.ConvertAll(rows, row => Math.Min(double.MaxValue, Math.Abs(Value(row))));
            Array.Sort(sizes, rows);
            double[] tails = isDirect ? [.. sizes.Select(tail)] : PValues.Interpolate(tail, sizes, trustsSmoothness: Measure.IsSlow);
            for (int i = 0; i < rows.Length; i++)
            {
                results[rows[i]] = Math.Min(1, factor * tails[i]);
            }
        }

        double divide = Cell.Tail switch
        {
            Tail.Upper => -1,
            Tail.Lower => double.PositiveInfinity,
            _ => law.InverseUpperTail(0.5),
        };
        Fill(law.CumulativeDistribution, size => size <= divide);
        Fill(law.UpperTail, size => size > divide);
        return results;
    }
}
