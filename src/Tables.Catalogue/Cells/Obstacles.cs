using Tables.Catalogue.Statistics;
using Tables.Distributions;

namespace Tables.Catalogue.Cells;

/// <summary>Why a cell has no answer. Each method gives the reason, or null if there is none.</summary>
internal static class Obstacles
{
    // Millions of cells may share these.
    private static readonly string[] LeastRows = ["needs n >= p", "needs n >= p + 1", "needs n >= p + 2", "needs n >= p + 3"];

    /// <summary>Why a method has no cut-offs of this kind at any n and p.</summary>
    public static string? Unsupported(in this Cell cell, Design? design = null)
    {
        Measure measure = cell.Measure;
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

        return measure.NeedsR2 && cell.R2 is null ? $"{measure.Name} needs the R² of the fit: give --r2" : null;
    }

    /// <summary>The same for control limits.</summary>
    public static string? UnsupportedLimit(in this Cell cell, Design? design = null)
    {
        static bool HasPrintedLimit(Measure measure) => measure.Recipe?.ControlLimit is not null;
        return cell.Method == Method.PaperFormula && !HasPrintedLimit(cell.Measure)
            ? $"the papers have no control limit for {cell.Measure.Name}, only for {Measure.NamesOf(HasPrintedLimit)}"
            : cell.Unsupported(design);
    }

    /// <summary>Why a supported cell does not exist at its n and p.</summary>
    public static string? OutOfRange(in this Cell cell)
    {
        int spare = cell.Measure.Under(cell.Method)?.SpareRows ?? 0;
        return cell.N - cell.P < spare ? LeastRows[spare] : null;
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

        return $"the papers have no recipe for {measure.Name}, only for {Measure.NamesOf(each => each.Recipe is not null)}";
    }
}
