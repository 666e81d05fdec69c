using System.CommandLine;
using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Diagnosis.Modelling;

namespace Tables.Generator.Commands;

/// <summary>The options that state a model.</summary>
internal sealed class ModelOptions(Command command)
{
    private readonly Option<string> formula =
        command.Text("--formula", "'Y ~ TERMS'", "The model as in R, such as 'log(y) ~ x + I(x^2) + group * dose'");
    private readonly Option<string> response = command.Text("--response", "COLUMN",
        "The column to explain, in place of a formula (default: the only numeric one)");
    private readonly Option<string> predictors =
        command.Text("--predictors", "A,B", "The predictors that go with --response (default: the other columns)");
    private readonly Option<string> factors =
        command.Text("--factors", "A,B", "Columns of numeric codes to turn into dummy variables, as text columns are");
    private readonly Option<string> weights =
        command.Text("--weights", "W", "Weights, inversely proportional to the error variance: a column, or arithmetic such as '1/x^2'");
    private readonly Option<string> label = command.Text("--label", "COLUMN", "The column that names the rows (default: one whose text differs in every row)");
    private readonly Option<string> order = command.Text("--order", "COLUMN|file|none",
        "The order in time, in which the errors are checked for dependence (default: a column of dates, or one headed year, month, day, date, time or t)");
    private readonly Option<string> by = command.Text("--by", "COLUMN", "Repeat the diagnosis within each group of this column");
    private readonly Option<bool> noIntercept = command.Flag("--no-intercept", "Fit through the origin");
    private readonly Option<string> exclude =
        command.Text("--exclude", "ROWS", "Refit without these rows, by number or label, such as 3,17..19");

    public ModelRequest Read(ParseResult given, bool needsResponse)
    {
        string[] declared = given.List(factors) ?? [];
        string[]? listed = given.List(predictors);
        Formula? model = (given.GetValue(formula), given.GetValue(response)) switch
        {
            ({ } text, null) when listed is null => Formula.Parse(text),
            ({ }, _) =>
                throw new InputException("--formula replaces --response and --predictors; give one or the other."),
            (null, { } name) => Formula.OfColumns(name, listed is null ? null : [.. listed, .. declared]),
            _ when !needsResponse => Formula.OfColumns(null, listed is null ? null : [.. listed, .. declared]),
            _ when listed is null && declared.Length == 0 && !given.GetValue(noIntercept) => null,
            _ => throw new InputException("name the column to explain with --response, or give --formula."),
        };
        return new ModelRequest(given.GetValue(noIntercept) ? model?.WithoutIntercept() : model)
        {
            Factors = declared,
            Weights = given.GetValue(weights),
            Label = given.GetValue(label),
            Order = given.GetValue(order),
            By = given.GetValue(by),
            Excluded = given.List(exclude) ?? [],
        };
    }
}
