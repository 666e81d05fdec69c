using System.Runtime.CompilerServices;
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
    private readonly bool isDefined;
    private readonly Lazy<double[]?> pValues;
    private readonly Lazy<double?> byChance;

    /// <param name="influence">The fit.</param>
    /// <param name="diagnostic">The statistic.</param>
    /// <param name="method">Its law.</param>
    /// <param name="alpha">The false-alarm rate.</param>
    /// <param name="familywise">Whether that is for the whole sample.</param>
    /// <param name="own">Cut-offs to use in place of the law's.</param>
    public Screen(Influence influence, Diagnostic diagnostic, Method method, double alpha, bool familywise, Band? own = null)
    {
        Interruption.Check();
        this.influence = influence;
        Diagnostic = diagnostic;
        Fit fit = influence.Fit;
        Measure measure = diagnostic.Measure;
        isDefined = diagnostic.ExistsIn(fit);
        Cell = new Cell(measure, method, fit.N, fit.P, alpha, measure.UsualTail, familywise, measure.NeedsR2 ? fit.RSquared : null);

        string reason = Obstacle() ?? "";
        double[]? multipliers = diagnostic.Multipliers(influence);
        Band? lawful = reason.Length > 0 ? null : Calculator.CutOffs(Cell, method == Method.Design ? diagnostic.DesignOf(influence, multipliers) : null, out reason);
        HasOwnBand = own is not null && Exists;
        Band = HasOwnBand ? own : lawful;
        Reason = Band is null ? reason : "";
        Flagged = Band is { } band ? Outside(band, multipliers) : [];
        HasLaw = lawful is not null && method != Method.PaperFormula;
        pValues = new(() => HasLaw ? ComputeProbabilities() : null);
        byChance = new(CountByChance);
    }

    public Diagnostic Diagnostic { get; }

    public Cell Cell { get; }

    /// <summary>The design behind the law, if it has one. That of a coefficient is large, and is made afresh each time.</summary>
    public Design? Design => Cell.Method == Method.Design ? Diagnostic.DesignOf(influence) : null;

    public Measure Measure => Cell.Measure;

    /// <summary>The cut-offs, or null with a <see cref="Reason"/>.</summary>
    public Band? Band { get; }

    public bool HasOwnBand { get; }

    public bool HasLaw { get; }

    public string Reason { get; }

    public int[] Flagged { get; }

    /// <summary>A p-value for each row, NaN where there is none; or null if the statistic has no law.</summary>
    public double[]? Probabilities => pValues.Value;

    /// <summary>The mean number of rows that the cut-offs flag on this design when the errors are clean.</summary>
    public double? ByChance => byChance.Value;

    private bool Exists => (Measure.IsOfPredictors || !influence.Fit.IsPerfect) && isDefined;

    public double Value(int row) => isDefined ? Diagnostic.Value(influence, row) : double.NaN;

    /// <summary>Null if there is no cut-off, or the row has no value.</summary>
    public bool? Flags(int row) => Band is { } band && Value(row) is var value && !double.IsNaN(value) ? band.Flags(value) : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Outside(Band band, double[]? multipliers = null)
    {
        Func<int, double> value = Diagnostic.Column(influence, multipliers);
        List<int> rows = [];
        for (int row = 0, count = Cell.N; row < count; row++)
        {
            if (band.Flags(value(row)))
            {
                rows.Add(row);
            }
        }

        return [.. rows];
    }

    /// <summary>The flagged rows that lie furthest out, at most so many on each side, the furthest first.</summary>
    public IEnumerable<int> MostExtreme(int count)
    {
        (int Row, double Size)[] all = Array.ConvertAll(Flagged, row => (row, Math.Abs(Value(row))));
        IEnumerable<(int Row, double Size)> low = all.Where(each => each.Size < Band?.Lower).OrderBy(each => each.Size).Take(count);
        IEnumerable<(int Row, double Size)> high = all.Where(each => each.Size > Band?.Upper).OrderByDescending(each => each.Size).Take(count);
        return low.Index().Concat(high.Index()).OrderBy(each => each.Index).Select(each => each.Item.Row);
    }

    /// <summary>The p-values of some rows, NaN where there is none.</summary>
    public double[] ProbabilitiesOf(int[] rows)
    {
        double[] results = new double[rows.Length];
        Array.Fill(results, double.NaN);
        if (!HasLaw || rows.Length == 0)
        {
            return results;
        }

        InfluenceDistribution law = Calculator.Law(Cell, Design);
        bool isDirect = rows.Length <= (Measure.IsSlow ? MostDirectSlow : MostDirect);
        double factor = (Cell.Tail == Tail.Both ? 2.0 : 1) * (Cell.Familywise ? Cell.N : 1);
        Func<int, double> value = rows.Length == Cell.N ? Diagnostic.Column(influence) : Value;
        double[] all = Array.ConvertAll(rows, row => Math.Min(double.MaxValue, Math.Abs(value(row))));
        void Fill(Func<double, double> ofLaw, Func<double, bool> isOnThisSide)
        {
            double Beyond(double size)
            {
                Interruption.Check();
                return ofLaw(size);
            }

            int[] places = [.. Enumerable.Range(0, rows.Length).Where(place => isOnThisSide(all[place]))];
            double[] sizes = Array.ConvertAll(places, place => all[place]);
            Array.Sort(sizes, places);
            double[] tails = isDirect ? [.. sizes.Select(Beyond)] : PValues.Interpolate(Beyond, sizes, trustsSmoothness: Measure.IsSlow);
            for (int i = 0; i < places.Length; i++)
            {
                results[places[i]] = Math.Min(1, factor * tails[i]);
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

    private string? Obstacle()
    {
        if (!Exists)
        {
            return $"{Measure.Name} does not exist for {(isDefined ? "a perfect fit" : "this model")}";
        }

        bool isMeanAlone = influence.Fit.Problem.HasIntercept && Cell.Method == Method.Exact && Measure.LeastP == 0;
        if (Cell.P == 0 && Cell.Method != Method.Design && !isMeanAlone)
        {
            return $"{Measure.Name} has no law under {Cell.Method.Name()} for a single coefficient";
        }

        bool isR2Extreme = Cell is { Method: Method.Exact, R2: < Domain.LeastR2 or > Domain.MostR2 };
        return isR2Extreme ? $"{Measure.Name} has no cut-off when R² is within 1e-6 of 0 or 1" : null;
    }

    private double[] ComputeProbabilities()
    {
        if (!Measure.IsSlow || Cell.N <= MostDirectSlow)
        {
            return ProbabilitiesOf([.. Enumerable.Range(0, Cell.N)]);
        }

        double[] results = new double[Cell.N];
        Array.Fill(results, double.NaN);
        foreach ((int row, double pValue) in Flagged.Zip(ProbabilitiesOf(Flagged)))
        {
            results[row] = pValue;
        }

        return results;
    }

    private double? CountByChance()
    {
        if (Band is not { } band)
        {
            return null;
        }

        // The design fixes these flags, whatever the errors are.
        if (Measure.IsOfPredictors)
        {
            return Flagged.Length;
        }

        if (Measure.NeedsR2)
        {
            return DeterminationChance.Count(influence, band);
        }

        double? rate = Cell.Method == Method.Design && !HasOwnBand
            ? Cell.LawAlpha
            : Calculator.FalseAlarmRate(Cell with { Method = Method.Design }, band, Diagnostic.DesignOf(influence));
        return rate * influence.RowsWithResiduals;
    }
}
