using Tables.Generator.Formulas;
using Tables.Generator.Input.Columns;
using Tables.Regression.Fitting;

namespace Tables.Generator.Modelling;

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
        Level LevelOf(string name, int code) =>
            new(name, Condition(parts[0], name, levels.Spellings), model.GroupOf(index + 1, Array.IndexOf(levels.Codes, code)));
        return new FormulaTerm(
            string.Join(':', parts.Select(Label)),
            Write(parts[0].Inner),
            [.. parts.SelectMany(part => part.Inner.Names).Select(Write)],
            HasFactor: levels is not null,
            IsCompound: parts.Length > 1)
        {
            Levels = levels is not null && parts.Length == 1 ? [.. levels.Names.Select(LevelOf)] : [],
            PlainValues = parts is [{ Degree: > 0, IsRaw: false } polynomial] ? values.Numbers(polynomial.Inner) : null,
        };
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
