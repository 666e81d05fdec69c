using Tables.Generator.Formulas;
using Tables.Regression.Fitting;

namespace Tables.Generator.Modelling;

/// <summary>A model's terms as the checks of the model need them, written so that a formula of them can be pasted back.</summary>
internal sealed class ModelEffects(Variables variables, DesignMatrix design)
{
    private readonly TermList list = variables.Terms;
    private readonly Expression response = variables.Formula.Response;

    public string ResponseLabel => response is Operation ? $"I({Write(response)})" : Write(response);

    public bool AllowsScale => !HoldsLog(response);

    public Effect[] All() => [.. list.Terms.Select(EffectOf)];

    private static bool HoldsLog(Expression expression) => expression is Call { Function: ['l', 'o', 'g', ..] } || expression.Parts.Any(HoldsLog);

    private Effect EffectOf(int[] term, int index)
    {
        string label = string.Join(':', term.Select(place => Label(list.Variables[place])));
        Variable variable = list.Variables[term[0]];
        HashSet<int> columns = [.. ColumnsOf(term)];

        // In x + I(x^2), only the first is a predictor in its own right.
        if (term.Length > 1 || list.Terms.Take(index).Any(earlier => columns.SetEquals(ColumnsOf(earlier))))
        {
            return new Effect(label, EffectKind.Derived);
        }

        return design.Factors.FirstOrDefault(factor => factor.Variable == variable).Levels is { } levels
            ? new Effect(label, EffectKind.Factor) { Levels = levels.Names }
            : new Effect(label, EffectKind.Number)
            {
                Variable = Write(variable.Inner),
                AllowsLog = variable.Whole is Name && list.Terms.Count(other => columns.Overlaps(ColumnsOf(other))) == 1,
            };
    }

    private IEnumerable<int> ColumnsOf(int[] term) =>
        term.SelectMany(place => list.Variables[place].Inner.Names).Select(name => variables[name].Index);

    /// <summary>A column that --factors named is written as a factor, so that the formula holds without that option.</summary>
    private string Label(Variable variable) =>
        variable.Whole is Name name && variables[name].IsDeclaredText ? $"factor({Write(name)})" : Write(variable.Whole);

    private string Write(Expression expression) => expression.Write(name => FormulaParser.Spell(variables[name].Name));
}
