using Tables.Catalogue.Wording;
using Tables.Input;
using Tables.Input.Columns;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Modelling;

/// <summary>Finds the order in which the errors are checked for dependence. That of a file proves nothing, so it is taken only when asked for.</summary>
/// <param name="asked">What --order says, or null.</param>
/// <param name="variables">The columns that were read.</param>
/// <param name="file">The file, for a column that was not.</param>
/// <param name="dates">The order of day and month, if the user gave it.</param>
internal sealed class TimeOrder(string? asked, Variables variables, InputFile file, DateOrder? dates)
{
    private const string OfFile = "file", None = "none";

    private static readonly string[] Headings = ["year", "month", "day", "date", "time", "t"];
    private static readonly string[] BesideStudentsT = ["residual", "leverage", "cook"];

    public static bool NamesColumn(string? asked) => asked is not (null or OfFile or None);

    /// <param name="model">The model.</param>
    /// <param name="rows">Its rows in the file.</param>
    /// <param name="groups">Each row's group, if they are diagnosed apart. The times must then differ within each.</param>
    public Model Apply(Model model, int[] rows, int[]? groups)
    {
        if (asked is None or OfFile)
        {
            return asked == None ? model : model with { Times = Array.ConvertAll(rows, row => (double)row), OrderLabel = "the file" };
        }

        foreach (int index in asked is null ? Candidates(rows) : [variables.Body.Headings.Find(asked)])
        {
            try
            {
                DataColumn column = Read(index);
                Model ordered = model with { Times = Times(column, rows, groups), OrderLabel = Plain.Shorten(column.Name, 30) };
                variables.Data.Note(column, $"orders the rows, for the check of independence{(asked is null ? "; --order none turns that off" : "")}");
                return ordered;
            }
            catch (InputException) when (asked is null)
            {
                // A column that was not asked for, and does not suit, is no order.
            }
        }

        return model;
    }

    private IEnumerable<int> Candidates(int[] rows)
    {
        IEnumerable<int> ofDates = variables.Data.Columns.Where(column => TimeSyntax.IsDate(column.Written(rows[0]) ?? "")).Select(column => column.Index);

        // Among diagnostics, as --augment writes them, t is the studentized residual, and any residuals are dependent in its order.
        HashSet<string> names = new(variables.Body.Headings.Names, StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> headings = names.Overlaps(BesideStudentsT) && !names.Contains("influence_t") ? Headings.Except(["t"]) : Headings;
        IEnumerable<int> byHeading = variables.Body.Headings.Columns.Index()
            .Where(column => headings.Contains(column.Item.Text.Trim(), StringComparer.OrdinalIgnoreCase))
            .Select(column => column.Index);
        return ofDates.Order().Union(byHeading).Except(variables.ResponseColumns);
    }

    /// <summary>A column as numbers. It is read afresh unless it is numeric in the model, so that no other role is disturbed.</summary>
    private DataColumn Read(int index)
    {
        if (Array.Find(variables.Needed, column => column.Index == index && !column.IsText) is { } numeric)
        {
            return numeric;
        }

        DataColumn fresh = new(variables.Body.Headings.Columns[index].Text, index, isDeclaredText: false);
        DataSet data = new(variables.Body.Records(), file.Table, file.Numbers, [fresh]);
        data.Settle(fresh, file.Numbers);
        if (fresh.HoldsDates())
        {
            data.ConvertDates(fresh, dates);
        }

        return fresh;
    }

    private static double[] Times(DataColumn column, int[] rows, int[]? groups)
    {
        double[] times = Array.ConvertAll(rows, column.Number);
        Dictionary<(int Group, double Time), int> seen = [];
        foreach ((int place, int row) in rows.Index())
        {
            if (double.IsNaN(times[place]))
            {
                throw new InputException($"--order: {column.Title} has no number or date in row {row + 1}.");
            }

            if (!seen.TryAdd((groups?[place] ?? 0, times[place]), row))
            {
                throw new InputException($"--order: rows {seen[(groups?[place] ?? 0, times[place])] + 1} and {row + 1} have the same value in {column.Title}. "
                    + "For several series give --by, or sort the file and give --order file.");
            }
        }

        return times;
    }
}
