using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Causes;

/// <summary>A usual way to get a whole table wrong.</summary>
/// <param name="Name">A short name for scripts.</param>
/// <param name="Explanation">What it means.</param>
/// <param name="Apply">What a claim of some kind really answers if this is the cause; null if it cannot be.</param>
internal sealed partial record Mistake(string Name, string Explanation, Func<Slip, Quantity, Slip?> Apply)
{
    // A free α would fit almost any table, so only those that people use are tried.
    private static readonly double[] UsualAlphas = [0.25, 0.2, 0.15, 0.1, 0.05, 0.025, 0.02, 0.01, 0.005, 0.0025, 0.002, 0.001, 0.0005, 0.0001];

    // An array's first index is seldom its first n.
    private static readonly int[] Shifts = [1, -1, 2, -2, 3, -3, 4, -4];

    private static readonly Mistake
        PaperFormula = Law(
            "paper-formula",
            "the values follow the recipe of Jayakumar and Sulthan's tables, which does not give the stated error rate",
            cell => cell with { Method = Method.PaperFormula }).AsFlaw(),
        CountsIntercept = Law("p counts the intercept", "the values are those for one predictor fewer",
            cell => cell.P > 0 ? cell with { P = cell.P - 1 } : null),
        PaperDensity = Law(
            "paper-density",
            "the values follow the densities of Jayakumar and Sulthan's papers, whose leverage law is one degree of freedom out",
            cell => cell with { Method = Method.PaperDensity }).AsFlaw(),
        Bound = new("Bonferroni's bound", "the values are Bonferroni's bound, which is a little above the exact value", BonferroniBound) { IsFlaw = true },
        OneEnd = new("one end for two", "all of α is at one end of the sample, where it should cover both", OneEndForTwo),
        TwoEnds = new("two ends for one", "α is split between the two ends of the sample, where all of it belongs to one end", TwoEndsForOne),
        RatioByN = Law(
            "Dixon's ratio for each n",
            "the values are those of r10 up to n = 7, r11 up to 10, r21 up to 13, and r22 beyond, as Dixon advised",
            AdvisedRatio),
        ChiSquared = new("χ² for Mahalanobis", "the values are those of χ² on p degrees of freedom, which is only the limit as n grows", ChiSquaredLimit) { IsFlaw = true },
        OneTail = Level("one tail for two", "the whole of α is in one tail, where it should be split between two", 2),
        TwoTails = Level("two tails for one", "α is split between two tails, where all of it belongs in this one", 0.5),
        OneSidedGrubbs = Law(
            "the other Grubbs statistic",
            "the values are those of the one-sided table at the same α, grubbs-one-sided, where the two-sided one was asked for",
            cell => cell.Measure == Measure.Grubbs ? cell with { Measure = Measure.GrubbsOneSided } : null),
        TwoSidedGrubbs = Law(
            "the other Grubbs statistic",
            "the values are those of the two-sided table at the same α, grubbs, where the one-sided one was asked for",
            cell => cell.Measure == Measure.GrubbsOneSided ? cell with { Measure = Measure.Grubbs } : null),
        WrongTail = Law(
            "the wrong tail",
            "the values come from the other tail of the law",
            cell => cell.Tail == Tail.Both ? null : cell with { Tail = cell.Tail == Tail.Upper ? Tail.Lower : Tail.Upper }),
        Familywise = Law(
            "a Bonferroni table",
            "the values are for the most extreme of the n rows; check them with --familywise",
            cell => cell.IsForSample ? null : cell with { Familywise = true }),
        NotFamilywise = Law(
            "not a Bonferroni table",
            "the values are for a single row, not for the most extreme of the n",
            cell => cell.IsBonferroni ? cell with { Familywise = false } : null),
        Squared = Scale("squared for unsquared", "the values are those of the square of the statistic", cell => new Transform(cell.Measure, Power: 2)),
        Unsquared = Scale("unsquared for squared", "the values are those of the square root of the statistic", cell => new Transform(cell.Measure, Power: 0.5)),
        Internal = Scale(
            "internal for external residual",
            "the values use the internally studentized residual r in place of t",
            cell => cell.Measure.WithInternalResidual?.Invoke(cell.P)),
        External = Scale(
            "external for internal residual",
            "the values use the externally studentized residual t in place of r",
            cell => cell.Measure.WithExternalResidual?.Invoke(cell.P)),
        Exact = Law("exact", "the values are the exact ones, and not those of the method asked for", cell => cell with { Method = Method.Exact });

    public static Mistake Confidence { get; } = Law(
        "confidence for α",
        "the levels are confidence levels, 1 − α; give --confidence in place of --alpha",
        cell => cell.Alpha > 0.5 ? cell with { Alpha = Levels.Complement(cell.Alpha) } : null);

    /// <summary>The single mistakes. Where two come about as near, the earlier is named.</summary>
    public static IEnumerable<Mistake> Singles =>
    [
        PaperFormula, CountsIntercept, PaperDensity, Bound, ChiSquared, OneSidedGrubbs, TwoSidedGrubbs, OneEnd, TwoEnds, RatioByN,
        .. OfSides(), .. OfEverydayLaws(), OneTail, TwoTails,
        Confidence, WrongTail, Familywise, NotFamilywise, Squared, Unsquared, Internal, External, Exact,
        .. Shifts.Select(Shifted), .. Shifts.Select(ShiftedDf), .. UsualAlphas.Select(OtherAlpha),
    ];

    /// <summary>Whether its values are wrong for any question. The others give a right table, for a question that was not asked.</summary>
    public bool IsFlaw { get; private init; }

    /// <summary>Whether it is the values that are at fault, so that they may be rewritten. Behind a misprinted key, they are not.</summary>
    public bool MayBeUndone { get; init; } = true;

    /// <summary>Whether it is of some rows or columns, and not of the whole table.</summary>
    public bool IsOfPart { get; init; }

    /// <summary>For a cause that a table's own values show, what each of its cells really answers.</summary>
    public Func<Claim, Claim?>? Instead { get; init; }

    /// <summary>Two mistakes together, from two different kinds.</summary>
    public static IEnumerable<Mistake> Pairs()
    {
        Mistake[][] kinds =
        [
            [Familywise, NotFamilywise],
            [CountsIntercept, .. Shifts.Select(Shifted), .. Shifts.Select(ShiftedDf)],
            [OneEnd, TwoEnds, .. OfSides(), OneTail, TwoTails, Confidence, WrongTail, .. UsualAlphas.Select(OtherAlpha)],
            [Squared, Unsquared],
            [Internal, External, OneSidedGrubbs, TwoSidedGrubbs, Bound, ChiSquared, RatioByN, .. OfEverydayLaws()],
        ];
        return from kind in kinds.Index()
               from first in kind.Item
               from second in kinds.Skip(kind.Index + 1).SelectMany(later => later)
               select new Mistake(
                   $"{first.Name} and {second.Name}",
                   $"{first.Explanation}; and {second.Explanation}",
                   (slip, quantity) => first.Apply(slip, quantity) is { } slipped ? second.Apply(slipped, quantity) : null)
               {
                   IsFlaw = first.IsFlaw || second.IsFlaw,
               };
    }

    /// <summary>The question that a claim really answers if this is the cause.</summary>
    public Slip? For(Claim claim) => Apply(new Slip(claim.Cell) { Instead = Instead?.Invoke(claim) }, claim.Quantity);

    private Mistake AsFlaw() => this with { IsFlaw = true };

    private static Slip? BonferroniBound(Slip slip, Quantity quantity)
    {
        if (slip.Cell.Measure == Measure.Cochran)
        {
            // One group's share of the variances is k²/n.
            Cell group = slip.Cell with { Measure = Measure.MandelK, Familywise = false, Alpha = slip.Cell.Alpha / slip.Cell.N };
            return new Slip(group, 2 * slip.Power, slip.Factor * Math.Pow(group.N, -slip.Power), slip.Share * group.N);
        }

        if (slip.Cell.Measure.Exact is not GrubbsLaw law)
        {
            return null;
        }

        // One row's deviation on one side is half as likely as on either.
        Cell row = slip.Cell with { Measure = Measure.U, Familywise = true, Alpha = slip.Cell.Alpha * 2 / law.Sides };
        return slip with { Cell = row, Share = slip.Share * law.Sides / 2 };
    }

    private static Slip? OneEndForTwo(Slip slip, Quantity quantity) =>
        slip.Cell.Measure == Measure.Dixon
            ? slip with { Cell = slip.Cell with { Measure = Measure.DixonRatios[0].Measure } }
            : slip.Cell.Measure.IsForOneEnd ? OneTail.Apply(slip, quantity) : null;

    private static Slip? TwoEndsForOne(Slip slip, Quantity quantity) =>
        slip.Cell.Measure.IsForOneEnd ? TwoTails.Apply(slip, quantity) : null;

    /// <summary>The ratio that Dixon advised at a cell's n.</summary>
    public static Cell? AdvisedRatio(Cell cell)
    {
        Measure ratio = Measure.DixonRatios[cell.N switch { <= 7 => 0, <= 10 => 1, <= 13 => 4, _ => 5 }].Measure;
        if (cell.Measure == Measure.Dixon)
        {
            return cell with { Measure = ratio, Alpha = cell.Alpha / 2 };
        }

        return Measure.DixonRatios.Any(each => each.Measure == cell.Measure) ? cell with { Measure = ratio } : null;
    }

    private static Mistake Shifted(int shift) => Law(
        "a shifted n",
        $"each value is the one for n {(shift > 0 ? '+' : '−')} {Math.Abs(shift)}",
        cell => cell.Measure.Parameters is [{ Name: "n" }, ..] ? Moved(cell, shift) : null);

    /// <summary>The cell some rows further down its table.</summary>
    private static Cell? Moved(Cell cell, int shift) =>
        cell.Measure.Parameters is [var down, ..] && cell[down.Name] + shift is >= 1 and <= Domain.MostRows and double value ? cell.With(down.Name, value) : null;

    private static Slip? ChiSquaredLimit(Slip slip, Quantity quantity) => slip.Cell.Measure.Limit is ChiSquaredLimit
        ? slip with { Cell = slip.Cell with { N = Cell.Infinite, Alpha = slip.Cell.LawAlpha, Familywise = false } }
        : null;

    private static Mistake OtherAlpha(double alpha) => new(
        "another α",
        $"the values are those for α = {Numbers.Plain(alpha)} in their tail",
        (slip, quantity) => quantity == Quantity.CutOff ? slip with { Cell = slip.Cell with { Alpha = alpha } } : null);

    private static Mistake Law(string name, string explanation, Func<Cell, Cell?> change) => new(name, explanation, (slip, quantity) =>
        change(slip.Cell) is { } cell && !(quantity == Quantity.PValue && cell.Method == Method.PaperFormula) ? slip with { Cell = cell } : null);

    private static Mistake Scale(string name, string explanation, Func<Cell, Transform?> change) => new(name, explanation, (slip, quantity) =>
    {
        // Moments do not follow a power.
        if (change(slip.Cell) is not { } to
            || (quantity is not (Quantity.CutOff or Quantity.PValue) && to is not { Power: 1, Factor: 1 }))
        {
            return null;
        }

        return slip with
        {
            Cell = slip.Cell with { Measure = to.Measure },
            Power = slip.Power * to.Power,
            Factor = slip.Factor * Math.Pow(to.Factor, slip.Power)
        };
    });

    private static Mistake Level(string name, string explanation, double factor) => new(name, explanation, (slip, quantity) => quantity switch
    {
        Quantity.CutOff when factor * slip.Cell.Alpha < 1 =>
            slip with { Cell = slip.Cell with { Alpha = factor * slip.Cell.Alpha } },
        Quantity.PValue => slip with { Share = slip.Share / factor },
        _ => null,
    });
}
