using System.CommandLine;

namespace Tables.Generator.Commands;

/// <summary>The options that state a model.</summary>
internal static class ModelOptions
{
    public static void AddModel(this Command command)
    {
        command.Text("--formula", "'Y ~ TERMS'", "The model as in R, such as 'log(y) ~ x + I(x^2) + group * dose'");
        command.Text("--response", "COLUMN",
            "The column to explain, in place of a formula (default: the only numeric one)");
        command.Text("--predictors", "A,B", "The predictors that go with --response (default: the other columns)");
        command.Text("--factors", "A,B", "Columns of numeric codes to turn into dummy variables, as text columns are");
        command.Text("--weights", "W", "Weights, inversely proportional to the error variance: a column, or arithmetic such as '1/x^2'");
        command.Text("--label", "COLUMN", "The column that names the rows (default: one whose text differs in every row)");
        command.Text("--order", "COLUMN|file|none",
            "The order in time, in which the errors are checked for dependence (default: a column of dates, or one headed year, month, day, date, time or t)");
        command.Text("--by", "COLUMN", "Repeat the diagnosis within each group of this column");
        command.Flag("--no-intercept", "Fit through the origin");
        command.Text("--exclude", "ROWS", "Refit without these rows, by number or label, such as 3,17..19");
    }
}
