using Tables.Catalogue.Cells;
using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;
using Tables.Validation.Causes;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Index;

/// <summary>What can be recognised: every entry of the catalogue, at the usual levels and sizes.</summary>
internal static class Families
{
    private const double Infinity = double.PositiveInfinity;
    private const int MostZ = 5;

    // The commonest come first, and win a tie.
    private static readonly double[] FewLevels = [0.05, 0.01, 0.1, 0.025];
    private static readonly double[] SomeLevels = [.. FewLevels, 0.005, 0.001, 0.25];
    private static readonly double[] ManyLevels = [.. SomeLevels, 0.02, 0.2, 0.0025, 0.0005, 0.15, 0.3, 0.4, 0.5, 0.002, 0.0001];

    private static readonly double[] SizesDown =
        [.. UpTo(30), 32, 34, 35, 36, 38, 40, 45, 50, 55, 60, 70, 80, 90, 100, 120, 150, 200, 250, 300, 400, 500, 1000, Infinity];

    private static readonly double[] SizesAcross = [.. UpTo(20), 24, 25, 30, 36, 40, 50, 60, 100, 120, Infinity];
    private static readonly double[] Shares = [0.95, 0.9, 0.99, 0.75, 0.999];

    public static Family[] All { get; } =
    [
        .. Measure.All.Where(HasUsualValues).SelectMany(Of),
        OfAdvisedRatios(),
        .. Everyday.ApproximateTolerance.Select(each => OfApproximation(each.Measure)),
        .. ChartConstant.All.Select(OfConstant),
        .. NormalAreas(),
    ];

    private static IEnumerable<double> UpTo(int last) => Enumerable.Range(0, last + 1).Select(size => (double)size);

    /// <summary>The normal law has no size to run along, and no R² is more usual than another.</summary>
    private static bool HasUsualValues(Measure measure) =>
        measure.Parameters.Length > 0 && measure.Parameters.All(each => each.Most > 1 || each.Examples.Length > 0);

    private static IEnumerable<Family> Of(Measure measure)
    {
        bool hasBothTails = measure.UsualTail == Tail.Both || measure is { Exact: SamplingLaw, IsSymmetric: false };
        foreach (Tail tail in hasBothTails ? [Tail.Upper, Tail.Lower] : new[] { measure.UsualTail })
        {
            Cell cell = new(measure, Method.Exact, 0, 0, 0, tail);

            // One column of |t| is Student's t, which people type far more often.
            yield return OfCell(cell, LevelsOf(cell), rarity: measure == Measure.T ? 12 : measure.IsOfRows ? 2 : 0);
            if (measure.IsOfRows)
            {
                yield return OfCell(cell with { Familywise = true }, FewLevels, rarity: 3);
            }

            if (measure.Recipe is not null)
            {
                yield return OfCell(cell with { Method = Method.PaperFormula }, FewLevels[..2], rarity: 4);
                yield return OfCell(cell with { Method = Method.PaperDensity }, FewLevels[..2], rarity: 5);
            }
        }
    }

    private static double[] LevelsOf(Cell cell) => cell switch
    {
        { Measure.Parameters.Length: 1 } => ManyLevels,
        { Measure.IsEveryday: true, Tail: Tail.Upper } => SomeLevels,

        // ASTM E691 gives Mandel's h and k at 0.5%.
        _ when cell.Measure == Measure.U || cell.Measure == Measure.MandelK => [.. FewLevels, 0.005],
        _ => FewLevels,
    };

    private static Family OfCell(Cell cell, double[] levels, double rarity)
    {
        Dimension[] dimensions = DimensionsOf(cell.Measure, levels);
        string name = $"{cell.Measure} {cell.Method.Name()} {cell.Tail.Name()} {cell.Scope()}";
        return new Family(name, dimensions, point => CutOff(At(cell, dimensions, point)))
        {
            Kin = cell.Measure.Bounded ?? cell.Measure.Name.Split('-')[0],
            Rarity = rarity,
            NeedsRows = cell.Measure == Measure.T && !cell.Familywise,
            IsSlow = cell.Measure.IsSlow,
        };
    }

    /// <summary>Textbooks print one column that changes its ratio with n.</summary>
    private static Family OfAdvisedRatios()
    {
        Cell cell = Cell.Usual(Measure.DixonRatios[0].Measure, Method.Exact, 0, 0, 0);
        Dimension[] dimensions = DimensionsOf(cell.Measure, ManyLevels);
        return new Family("dixon as advised", dimensions, point => CutOff(Mistake.AdvisedRatio(At(cell, dimensions, point)) ?? cell))
        {
            Kin = "dixon",
            Rarity = 1,
            IsSlow = true,
        };
    }

    private static Family OfApproximation(Measure measure)
    {
        Family family = OfCell(Cell.Usual(measure, Method.Exact, 0, 0, 0), SomeLevels, 0);
        return new Family(family.Name, family.Dimensions, family.Ask)
        {
            Rarity = 1,
            Meant = claim => claim with { Cell = claim.Cell with { Measure = Everyday.Tolerance } },
        };
    }

    private static Family OfConstant(Measure constant)
    {
        Dimension[] dimensions = [Dimension.Of(ChartConstant.Size, SizesDown)];
        Claim Ask(double[] point) => new(0, 0, Cell.Usual(constant, Method.Exact, (int)point[0], 0, 0), Quantity.Constant, default);
        return new Family(constant.Name, dimensions, Ask) { Kin = "constants", IsSlow = true };
    }

    /// <summary>Each kind of area, as a grid of tenths and hundredths of z, and as one list.</summary>
    private static IEnumerable<Family> NormalAreas()
    {
        Dimension hundredths = new("hundredths", [.. UpTo(9)]) { Meaning = "the second decimal of z" };
        Dimension tenths = new("z", [.. UpTo(10 * MostZ)]) { Meaning = "to one decimal", IsSize = true, SizesPerKey = 10 };
        Dimension steps = new("z", [.. UpTo(100 * MostZ)]) { Meaning = "to two decimals", IsSize = true, SizesPerKey = 100 };
        (Tail Tail, bool IsFromZero)[] kinds = [(Tail.Lower, false), (Tail.Upper, false), (Tail.Lower, true), (Tail.Both, false), (Tail.Both, true)];
        foreach ((Tail tail, bool isFromZero) in kinds)
        {
            Claim Area(double z) => new(0, 0, new Cell(Everyday.Normal, Method.Exact, 0, 0, 0, tail), Quantity.PValue, default, Numeral.Invariant(Numbers.Fixed(z / 100, 2)))
            {
                IsFromZero = isFromZero,
            };
            string name = $"area {tail.Name()}{(isFromZero ? " from 0" : "")}";
            yield return new Family(name, [hundredths, tenths], point => Area((10 * point[1]) + point[0]));
            yield return new Family(name + " in a list", [steps], point => Area(point[0])) { Kin = name, Rarity = 4 };
        }
    }

    private static Dimension[] DimensionsOf(Measure measure, double[] levels)
    {
        Dimension Across(Parameter parameter) => parameter switch
        {
            { Name: "p" } => new Dimension("p", [.. UpTo(measure.IsTest ? 20 : 10)]) { Meaning = parameter.Meaning },
            { Most: <= 1 } => Dimension.Of(parameter, Shares),
            _ => Dimension.Of(parameter, SizesAcross),
        };
        return
        [
            new(Dimension.Level, levels) { Meaning = "the level" },
            .. measure.Parameters.Skip(1).Select(Across),
            Dimension.Of(measure.Parameters[0], SizesDown),
        ];
    }

    private static Cell At(Cell cell, Dimension[] dimensions, double[] point) =>
        Enumerable.Range(1, point.Length - 1).Aggregate(cell with { Alpha = point[0] }, (each, i) => each.With(dimensions[i].Name, point[i]));

    private static Claim CutOff(Cell cell) => new(0, 0, cell, Quantity.CutOff, default);
}
