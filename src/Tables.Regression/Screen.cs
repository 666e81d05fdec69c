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
    private readonly Lazy<Func<int, double, double>> pValues;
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
        Cell = new Cell(measure, method, fit.N, fit.P, alpha, measure.UsualTail, familywise).With(Measure.RSquared.Name, fit.RSquared);

        string reason = Obstacle() ?? "";
        using Spare.Loan loan = diagnostic.Multipliers(influence);
        double[]? multipliers = loan.Column;
        Design? DesignOfLaw() => method == Method.Design ? diagnostic.DesignOf(influence, multipliers) : null;
        Band? lawful = reason.Length > 0 ? null : Calculator.CutOffs(Cell, DesignOfLaw(), out reason);
        HasOwnBand = own is not null && Exists;
        Band = HasOwnBand ? own : lawful;
        Reason = Band is null ? reason : "";
        Flagged = Band is { } band ? Outside(band, multipliers) : [];
        HasLaw = lawful is not null && method != Method.PaperFormula;
        pValues = new(PrepareProbabilities);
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

    /// <summary>A p-value for each row, NaN where there is none. They are computed afresh each time.</summary>
    public double[] Probabilities => [.. Enumerable.Range(0, Cell.N).Select(row => Probability(row, Value(row)))];

    /// <summary>The mean number of rows that the cut-offs flag on this design when the errors are clean.</summary>
    public double? ByChance => byChance.Value;

    private bool Exists => (Measure.IsOfPredictors || !influence.Fit.IsPerfect) && isDefined;

    public double Value(int row) => isDefined ? Diagnostic.Value(influence, row) : double.NaN;

    /// <summary>Null if there is no cut-off, or the value is NaN.</summary>
    public bool? Flags(double value) => Band is { } band && !double.IsNaN(value) ? band.Flags(value) : null;

    /// <summary>The p-value of a row that has this value, or NaN if there is none.</summary>
    public double Probability(int row, double value) => pValues.Value(row, value);

    public int[] Outside(Band band, double[]? multipliers = null) => Diagnostic.Outside(influence, band, multipliers);

    /// <summary>The flagged rows that lie furthest out, at most so many on each side, the furthest first.</summary>
    public IEnumerable<int> MostExtreme(int count)
    {
        double[] sizes = Array.ConvertAll(Flagged, row => Math.Abs(Value(row)));
        IEnumerable<int> Furthest(Func<double, bool> isOnThisSide, double sign) =>
            Selection.Least(Flagged.Length, place => isOnThisSide(sizes[place]) ? sign * sizes[place] : double.NaN, count)
                .Select(place => Flagged[place]);
        IEnumerable<int> low = Furthest(size => size < Band?.Lower, 1), high = Furthest(size => size > Band?.Upper, -1);
        return low.Index().Concat(high.Index()).OrderBy(each => each.Index).Select(each => each.Item);
    }

    /// <summary>The p-values of some rows, NaN where there is none.</summary>
    public double[] ProbabilitiesOf(int[] rows)
    {
        Func<double, double> ofValue = HasLaw && rows.Length > 0 ? TailOver(rows.Length, place => Value(rows[place])) : _ => double.NaN;
        return Array.ConvertAll(rows, row => ofValue(Value(row)));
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

        bool isR2Extreme = Cell.Method == Method.Exact && (Cell.R2 < Measure.RSquared.Least || Cell.R2 > Measure.RSquared.Most);
        return isR2Extreme ? $"{Measure.Name} has no cut-off when R² is within 1e-6 of 0 or 1" : null;
    }

    private Func<int, double, double> PrepareProbabilities()
    {
        if (!HasLaw)
        {
            return (_, _) => double.NaN;
        }

        if (Measure.IsSlow && Cell.N > MostDirectSlow)
        {
            double[] ofFlagged = ProbabilitiesOf(Flagged);
            return (row, value) => Flags(value) == true ? ofFlagged[Array.BinarySearch(Flagged, row)] : double.NaN;
        }

        if (Cell.N <= MostDirect)
        {
            double[] all = ProbabilitiesOf([.. Enumerable.Range(0, Cell.N)]);
            return (row, _) => all[row];
        }

        Func<double, double> ofValue = TailOver(Cell.N, Value);
        return (_, value) => ofValue(value);
    }

    private Func<double, double> TailOver(int count, Func<int, double> value)
    {
        PValues direct = new(Cell, Calculator.Law(Cell, Design));
        return count <= (Measure.IsSlow ? MostDirectSlow : MostDirect) ? direct.Of : direct.Tabulated(count, value);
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
