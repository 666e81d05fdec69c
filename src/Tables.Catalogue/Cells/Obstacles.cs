using Tables.Catalogue.Statistics;
using Tables.Catalogue.Wording;
using Tables.Distributions;

namespace Tables.Catalogue.Cells;

/// <summary>Why a cell has no answer. Each method gives the reason, or null if there is none.</summary>
internal static class Obstacles
{
    // Millions of cells may share these.
    private static readonly string[] LeastRows =
        ["needs n >= p", "needs n >= p + 1", "needs n >= p + 2", "needs n >= p + 3"];

    /// <summary>Why the question is refused: the method has no cut-offs of this kind, or they lie outside the stated domain.</summary>
    public static string? Unsupported(in this Cell cell, Design? design = null)
    {
        Measure measure = cell.Measure;
        if (measure.IsEveryday && (measure.Exact is ChartConstant || cell.Familywise))
        {
            return cell.Familywise
                ? $"{measure.Name} has no rows, and so no family-wise level; divide α by the number of your tests"
                : $"{measure.Name} has no α or p-value: it is one of the control-chart constants";
        }

        if (cell.Method == Method.Design && design is null)
        {
            return "the method design needs a data set: use it with diagnose or simulate";
        }

        if (measure.Under(cell.Method) is null)
        {
            return WithoutSource(measure, cell.Method);
        }

        if (cell.Method == Method.PaperFormula && cell.Tail != measure.UsualTail)
        {
            return $"the papers' recipe for {measure.Name} is for the {measure.UsualTail.Name()} tail only";
        }

        if (measure.Exact is TestLaw test && (OtherTail(test, cell) ?? Beyond(cell) ?? OtherLevel(test, cell)) is { } reason)
        {
            return $"{measure.Name} {reason}";
        }

        foreach (Parameter parameter in measure.Parameters)
        {
            if (!parameter.IsSize && cell[parameter.Name] is null)
            {
                return $"{measure.Name} needs {parameter.Meaning}: give --{parameter.Name}";
            }
        }

        return null;
    }

    /// <summary>The same for control limits.</summary>
    public static string? UnsupportedLimit(in this Cell cell, Design? design = null)
    {
        if (!cell.Measure.IsOfRows)
        {
            return $"{cell.Measure.Name} has no control limit, only critical values and p-values";
        }

        static bool HasPrintedLimit(Measure measure) => measure.Recipe?.ControlLimit is not null;
        return cell.Method == Method.PaperFormula && !HasPrintedLimit(cell.Measure)
            ? $"the papers have no control limit for {cell.Measure.Name}, only for {Measure.NamesOf(HasPrintedLimit)}"
            : cell.Unsupported(design);
    }

    /// <summary>The same for a constant of control charts.</summary>
    public static string? UnsupportedConstant(in this Cell cell) => (cell.Measure.Exact, Beyond(cell)) switch
    {
        (not ChartConstant, _) => $"{cell.Measure.Name} is no constant",
        (_, { } reason) => $"{cell.Measure.Name} {reason}",
        _ => null,
    };

    /// <summary>Why a supported cell does not exist at its n and p.</summary>
    public static string? OutOfRange(in this Cell cell)
    {
        if (!cell.Measure.TakesP && cell.P > 0)
        {
            return cell.Measure.WhyNoP();
        }

        if (cell.Measure.Exact.SpareRows == 0)
        {
            return cell.Measure.Declared("n")?.Least is { } least && cell.N < least ? $"needs n >= {least}" : null;
        }

        bool isOfPapers = cell.Method is Method.PaperDensity or Method.PaperFormula;
        if (cell.P == 0 && (isOfPapers || (cell.Measure.LeastP > 0 && cell.Method != Method.Design)))
        {
            return "needs p >= 1";
        }

        // Two values are equally far from their mean, so nothing about them has a law.
        int spare = Math.Max(cell.Measure.Under(cell.Method)?.SpareRows ?? 0, cell.P == 0 ? 3 : 0);
        return cell.N - cell.P < spare ? LeastRows[spare] : null;
    }

    public static string WhyNoP(this Measure measure) =>
        measure.IsEveryday ? "has no predictors, so p must be 0" : $"is for {(measure.IsOfGroups ? "groups" : "a plain sample")}, so p must be 0";

    private static string? OtherTail(TestLaw test, in Cell cell) => cell switch
    {
        { Tail: not Tail.Upper } when test is GrubbsLaw => "has an upper tail only; grubbs and grubbs-one-sided are the tests on two sides and on one",
        _ when cell.Tail != cell.Measure.UsualTail =>
            $"has {(cell.Measure.UsualTail == Tail.Upper ? "an upper" : "a lower")} tail only",
        { Familywise: true, Measure.Subject.IsWhole: false } => "is for one group; cochran is the test of the largest variance",
        _ => null,
    };

    private static string? OtherLevel(TestLaw test, in Cell cell) => cell.Alpha > TestLaw.MostAlpha || (cell.Alpha > 0 && cell.Alpha < test.LeastAlpha)
        ? $"is computed for α from {Numbers.Plain(test.LeastAlpha)} to {TestLaw.MostAlpha}"
        : null;

    private static string? Beyond(in Cell cell)
    {
        foreach (Parameter each in cell.Measure.Parameters)
        {
            if (cell[each.Name] is { } value && value > each.Most && !(each.MayBeInfinite && double.IsInfinity(value)))
            {
                return $"is computed for {each.Symbol} {(each.Name == "n" ? $"from {each.Least} to" : "up to")} {each.Most:N0}";
            }
        }

        return null;
    }

    private static string WithoutSource(Measure measure, Method method)
    {
        if (method == Method.Design && measure.IsOfPredictors)
        {
            return $"{measure.Name} has no law under design, which takes the leverages as given";
        }

        if (measure.PaperDensity is null && measure.ForDesign is null)
        {
            return $"{measure.Name} has a law only under exact";
        }

        if (method == Method.PaperDensity)
        {
            return $"the papers have no density for {measure.Name}";
        }

        return $"the papers have no recipe for {measure.Name}, only for {Measure.NamesOf(each => each.Recipe is not null)}";
    }
}
