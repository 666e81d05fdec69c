using Tables.Generator.Input;
using Tables.Generator.Input.Columns;
using Tables.Generator.Input.Layout;

namespace Tables.Generator.Modelling;

/// <summary>A model read from a file, and what became of the file's other rows.</summary>
/// <param name="Model">The model, with any rows that the user excludes.</param>
/// <param name="Excluded">Those rows, by their places in the model, in ascending order.</param>
/// <param name="Dropped">Why each row that is not in the model is not, by its place among the file's data rows.</param>
/// <param name="Variables">The file's columns.</param>
internal sealed record Study(Model Model, int[] Excluded, IReadOnlyDictionary<int, string> Dropped, Variables Variables)
{
    public Body Body => Variables.Body;

    public static Study Read(InputFile file, ModelRequest request, DataHints hints)
    {
        Variables variables = new(file, request, hints);
        HashSet<int> excluded = RowChoice.Find(request.Excluded, variables);
        CompleteRows complete = new(variables, excluded);
        int[] places = [.. excluded.Select(row => Array.BinarySearch(complete.Rows, row)).Where(place => place >= 0).Order()];
        HiddenCells.Warn(variables.Data, complete.Rows.Where(row => !excluded.Contains(row)), variables.Needed);
        return new Study(ModelBuilder.Build(variables, complete), places, complete.Reasons, variables);
    }
}
