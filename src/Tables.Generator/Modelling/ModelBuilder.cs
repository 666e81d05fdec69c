using Tables.Catalogue.Wording;
using Tables.Generator.Input.Columns;
using Tables.Regression.Fitting;

namespace Tables.Generator.Modelling;

/// <summary>Builds the design matrix from the complete rows, with factors turned into dummy variables.</summary>
internal static class ModelBuilder
{
    public static Model Build(Variables variables, bool hasIntercept)
    {
        if (variables.Predictors.Length == 0)
        {
            string reasons = string.Concat(variables.LeftOut.Take(3).Select(each => $" {Plain.Capitalise(each.Column.Title)} {each.Reason}; naming it in --predictors makes it one."));
            throw new InputException($"there is no predictor: the file needs another column besides {Plain.Quote(variables.Response.Name)}.{reasons}");
        }

        CompleteRows complete = new(variables.Data, [variables.Response, .. variables.Predictors], variables.Weights);
        int[] rows = complete.Rows;
        List<Term> terms = hasIntercept ? [Term.Intercept(rows.Length)] : [];
        bool spansConstant = hasIntercept;
        (int Levels, string Title) widest = (0, "");
        foreach ((int index, DataColumn column) in variables.Predictors.Index())
        {
            if (!column.IsText)
            {
                RequireRoom(column, terms.Count + 1, rows.Length);
                terms.Add(new Term(column.Name, index + 1, Values(column, rows)));
                continue;
            }

            // As in R, the first level is the baseline, unless nothing else stands for the constant yet.
            Levels levels = variables.LevelsOf(column, rows);
            int first = spansConstant && levels.Names.Length > 1 ? 1 : 0;
            RequireRoom(column, terms.Count + levels.Names.Length - first, rows.Length);
            terms.AddRange(levels.Names.Index().Skip(first).Select(level =>
                new Term($"{column.Name}={level.Item}", index + 1, Array.ConvertAll(levels.Codes, code => code == level.Index ? 1.0 : 0))));
            spansConstant = true;
            widest = levels.Names.Length > widest.Levels ? (levels.Names.Length, column.Title) : widest;
            NoteFactor(variables.Data, column, levels);
        }

        return new Model(
            variables.Response.Name,
            Values(variables.Response, rows),
            [.. terms],
            variables.Weights is { } weights ? Values(weights, rows) : null,
            Array.ConvertAll(rows, row => row + 1),
            variables.Label is { } label ? Array.ConvertAll(rows, row => label.Text(row) ?? "") : null)
        {
            HasDummies = widest.Levels > 0,
            Shortage = complete.Blame + (widest.Levels > 2 ? $" {Plain.Capitalise(widest.Title)} has {widest.Levels:N0} levels." : ""),
        };
    }

    private static void NoteFactor(DataSet data, DataColumn column, Levels levels)
    {
        string content = column.IsDeclaredText ? "is a factor" : column.HoldsDigits() ? "holds digits that are not plain numbers" : "is text";
        string names = Plain.List(levels.Names, level => Plain.Shorten(level, 20), 6);
        data.Note(column, $"{content}, and became dummy variables for its {Numbers.Count(levels.Names.Length, "level")}: {names}");
    }

    private static void RequireRoom(DataColumn column, int terms, int rows)
    {
        if (terms > Problem.MostTerms || (double)terms * rows > DataSet.MostValues)
        {
            throw new InputException(
                $"with {column.Title} the model has {terms:N0} coefficients; the limits are {Problem.MostTerms:N0}, and {DataSet.MostValues:N0} values in all. "
                + "Choose columns with --predictors or --label.");
        }
    }

    private static double[] Values(DataColumn column, int[] rows)
    {
        double[] values = Array.ConvertAll(rows, column.Number);
        return Problem.HasUsableScale(values)
            ? values
            : throw new InputException($"the largest value in {column.Title} is outside the limits of 1e-100 to 1e100 in size; change its unit.");
    }
}
