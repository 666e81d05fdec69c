using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Input.Columns;
using Tables.Regression.Wording;

namespace Tables.Diagnosis.Modelling;

/// <summary>Builds a model from the complete rows, and notes what in it may surprise.</summary>
internal static class ModelBuilder
{
    private const int MostCodes = 8, RowsPerCode = 3;

    public static Model Build(Variables variables, CompleteRows complete)
    {
        int[] rows = complete.Rows;
        VariableValues values = new(variables, rows);

        // Distances among the predictors do not depend on the response, so with none, any that varies will do.
        double[] response = variables.Formula.HasResponse
            ? values.Numbers(variables.Formula.Response)
            : Array.ConvertAll(rows, row => Math.Sin(row));
        DesignMatrix design = new(variables, values, rows.Length);
        if (design.Terms.Count == 0)
        {
            throw new InputException("there is no predictor and no intercept, so there is nothing to fit.");
        }

        string name = variables.Show(variables.Formula.Response);
        Array.ForEach([.. Notes(variables, design, rows)], variables.Data.Table.Note);
        Array.ForEach([.. Warnings(variables, design, name, response, rows)], variables.Data.Table.Warn);

        (Variable Variable, Levels Levels)[] wide =
            [.. design.Factors.Where(factor => factor.Levels.Names.Length > 2).OrderByDescending(factor => factor.Levels.Names.Length)];
        Model model = new(
            name,
            response,
            [.. design.Terms],
            variables.Weights is { } weights ? values.Numbers(weights) : null,
            Array.ConvertAll(rows, row => row + 1),
            variables.Label is { } label ? Array.ConvertAll(rows, row => label.Text(row) ?? "") : null)
        {
            Shortage = complete.Blame + (wide is [var widest, ..]
                ? $" {Plain.Capitalise(design.Title(widest.Variable))} has {widest.Levels.Names.Length:N0} levels."
                : ""),
        };
        return new ModelEffects(variables, design, values, model).Describe();
    }

    private static IEnumerable<string> Notes(Variables variables, DesignMatrix design, int[] rows)
    {
        foreach ((Variable variable, Levels levels) in design.Factors)
        {
            DataColumn? column = variable.Whole is Name name ? variables[name] : null;
            string content = column is null or { IsDeclaredText: true }
                ? "is a factor"
                : column.HoldsDigits() ? "holds digits that are not plain numbers" : "is text";
            string names = Plain.List(levels.Names, level => Plain.Shorten(level, 20), 6);
            yield return $"{Plain.Capitalise(design.Title(variable))} {content}, "
                + $"and became dummy variables for its {Numbers.Count(levels.Names.Length, "level")}: {names}.";
        }

        if (variables.Terms.Terms.Length == 0)
        {
            yield return $"There is no predictor, so the {Numbers.Count(rows.Length, "value")} are tested as a plain sample.";
        }
    }

    private static IEnumerable<string> Warnings(Variables variables, DesignMatrix design, string name, double[] response, int[] rows)
    {
        foreach (string doubt in variables.Terms.Doubts)
        {
            yield return doubt;
        }

        if (Remarks.OnResponse(name, response) is { } binary)
        {
            yield return binary;
        }

        // With no response, nothing is fitted as a slope.
        IEnumerable<Variable> slopes = variables.Formula.HasResponse ? variables.Terms.Used : [];
        foreach (Variable variable in slopes.Except(design.Factors.Select(factor => factor.Variable)))
        {
            double[] codes = variable.Whole is Name column
                ? [.. rows.Select(variables[column].Number).Distinct().Take(MostCodes + 1).Order()]
                : [];
            if (codes.Length is > 2 and <= MostCodes
                && rows.Length >= RowsPerCode * codes.Length
                && codes.All(double.IsInteger))
            {
                string shown = variables.Show(variable.Whole);
                yield return $"{design.Title(variable)} holds only the whole numbers {Plain.List(codes, Numbers.Plain)}, "
                    + "and was fitted as a slope. "
                    + "If they are the codes of a factor, "
                    + $"give {(variables.Formula.IsTyped ? $"factor({shown}) in the formula" : $"--factors {Plain.Quote(shown)}")}.";
            }
        }
    }
}
