using Tables.Input;
using Tables.Input.Columns;
using Tables.Input.Layout;

namespace Tables.Diagnosis.Modelling;

/// <summary>A model read from a file, and what became of the file's other rows and columns. It does not hold on to the columns that were read.</summary>
internal sealed class Study
{
    private Study(Variables variables, HashSet<int> excluded, TimeOrder order)
    {
        CompleteRows complete = new(variables, excluded);
        HiddenCells.Warn(variables.Data, complete.Rows.Where(row => !excluded.Contains(row)), variables.Needed);
        Groups = variables.By is { } by ? (by.Name, variables.LevelsOf(by, complete.Rows).InNumericOrder()) : null;
        Model = order.Apply(ModelBuilder.Build(variables, complete), complete.Rows, Groups?.Levels.Codes);
        Excluded = [.. excluded.Select(row => Array.BinarySearch(complete.Rows, row)).Where(place => place >= 0).Order()];
        Dropped = complete.Reasons;
        Body = variables.Body;
        LeftOut = [.. variables.LeftOut.Select(each => (each.Column.Index, each.Exclusion))];
        NumericColumns = [.. variables.Needed.Where(column => !column.IsText).Select(column => column.Index)];
    }

    /// <summary>The model, with any rows that the user excludes.</summary>
    public Model Model { get; }

    /// <summary>Those rows, by their places in the model, in ascending order.</summary>
    public int[] Excluded { get; }

    /// <summary>The column of --by, with the group of each of the model's rows; or null.</summary>
    public (string Column, Levels Levels)? Groups { get; }

    /// <summary>Why each row that is not in the model is not, by its place among the file's data rows.</summary>
    public IReadOnlyDictionary<int, string> Dropped { get; }

    /// <summary>The file's rows.</summary>
    public Body Body { get; }

    /// <summary>The columns that would have been predictors by default, but do not suit.</summary>
    public (int Column, Exclusion Exclusion)[] LeftOut { get; }

    /// <summary>The columns that were fitted as numbers.</summary>
    public HashSet<int> NumericColumns { get; }

    /// <summary>Why a data row of the file has no results.</summary>
    public string WhyNotDiagnosed(int row) => Dropped.GetValueOrDefault(row)
        ?? (Array.BinarySearch(Excluded, Array.BinarySearch(Model.RowNumbers, row + 1)) >= 0 ? CompleteRows.Excluded : "its group was not diagnosed");

    public static Study Read(InputFile file, ModelRequest request, DataHints hints)
    {
        Variables variables = new(file, request, hints);
        return new Study(variables, RowChoice.Find(request.Excluded, variables), new TimeOrder(request.Order, variables, file, hints.Dates));
    }
}
