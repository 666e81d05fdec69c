using Tables.Diagnosis.Formulas;
using Tables.Input.Columns;
using Tables.Regression.Fitting;

namespace Tables.Diagnosis.Modelling;

/// <summary>A model's terms as the checks of the model need them, written so that a formula of them can be pasted back.</summary>
internal sealed class ModelEffects(Variables variables, DesignMatrix design, VariableValues values, Model model)
{
    private readonly Expression response = variables.Formula.Response;

    public Model Describe() => FormulaTerm.Describe(
        variables.Weights is { } weights ? model with { WeightsLabel = Write(weights) } : model,
        response is Operation ? $"I({Write(response)})" : Write(response),
        [.. variables.Terms.Terms.Select(TermOf)]);

    private FormulaTerm TermOf(int[] places, int index)
    {
        Variable[] parts = Array.ConvertAll(places, place => variables.Terms.Variables[place]);
        Levels? levels = design.Factors.FirstOrDefault(factor => parts.Contains(factor.Variable)).Levels;
        Term[] columns = [.. model.Terms.Where(term => term.Predictor == index + 1)];
        double Group(int row) => Problem.GroupOf(columns.Select(column => column.Values[row]));
        Level LevelOf(string name, int code) => new(name, Condition(parts[0], name, levels.Spellings), Group(Array.IndexOf(levels.Codes, code)));
        return new FormulaTerm(
            string.Join(':', parts.Select(Label)),
            Write(parts[0].Inner),
            [.. parts.SelectMany(part => part.Inner.Names).Select(Write)],
            HasFactor: levels is not null,
            IsCompound: parts.Length > 1)
        {
            Levels = levels is not null && parts.Length == 1 ? [.. levels.Names.Select(LevelOf)] : [],
            Scaling = parts is [{ Degree: > 0, IsRaw: false } polynomial] ? Scaling(polynomial, columns[0].Values) : (0, 1),
        };
    }

    /// <summary>The line from an orthogonal polynomial's first column to its variable, through the least and the greatest value.</summary>
    private (double Centre, double Unit) Scaling(Variable polynomial, double[] column)
    {
        double[] x = values.Numbers(polynomial.Inner);
        int least = Array.IndexOf(x, x.Min()), most = Array.IndexOf(x, x.Max());
        double unit = (x[most] - x[least]) / (column[most] - column[least]);
        return (x[least] - (unit * column[least]), unit);
    }

    private string Condition(Variable factor, string level, IReadOnlyDictionary<string, string[]> spellings)
    {
        string variable = Notation.Operand(Write(factor.Inner));
        string[] texts = [.. spellings.GetValueOrDefault(level, []).Select(text => new Quotation(default, text).Text)];
        return texts switch
        {
            [] when factor.IsLogical => $"{variable} == {(level == "TRUE" ? 1 : 0)}",
            [] => $"{variable} == {level}",
            [var only] => $"{variable} == {only}",
            _ => $"{variable} %in% c({string.Join(", ", texts)})",
        };
    }

    /// <summary>A column that --factors named is written as a factor, so that the formula holds without that option.</summary>
    private string Label(Variable variable) =>
        variable.Whole is Name name && variables[name].IsDeclaredText
            ? $"factor({Write(name)})"
            : Write(variable.Whole);

    private string Write(Expression expression) => expression.Write(name => FormulaParser.Spell(variables[name].Name));
}
