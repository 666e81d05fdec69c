using Tables.Generator.Formulas;
using Tables.Generator.Input.Columns;
using Tables.Regression.Fitting;

namespace Tables.Generator.Modelling;

/// <summary>A model's terms as the checks of the model need them, written so that a formula of them can be pasted back.</summary>
internal sealed class ModelEffects(Variables variables, DesignMatrix design)
{
    private readonly Expression response = variables.Formula.Response;

    public Model Describe(Model model) => FormulaTerm.Describe(
        model,
        response is Operation ? $"I({Write(response)})" : Write(response),
        [.. variables.Terms.Terms.Select(TermOf)]);

    private FormulaTerm TermOf(int[] places)
    {
        Variable[] parts = Array.ConvertAll(places, place => variables.Terms.Variables[place]);
        Levels? levels = design.Factors.FirstOrDefault(factor => parts.Contains(factor.Variable)).Levels;
        return new FormulaTerm(
            string.Join(':', parts.Select(Label)),
            Write(parts[0].Inner),
            [.. parts.SelectMany(part => part.Inner.Names).Select(Write)],
            HasFactor: levels is not null,
            IsCompound: parts.Length > 1)
        {
            Levels = levels?.Names ?? [],
        };
    }

    /// <summary>A column that --factors named is written as a factor, so that the formula holds without that option.</summary>
    private string Label(Variable variable) =>
        variable.Whole is Name name && variables[name].IsDeclaredText
            ? $"factor({Write(name)})"
            : Write(variable.Whole);

    private string Write(Expression expression) => expression.Write(name => FormulaParser.Spell(variables[name].Name));
}
