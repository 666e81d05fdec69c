using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Input.Columns;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Diagnosis.Modelling;

/// <summary>The columns of a model's terms, with factors coded by R's rules.</summary>
internal sealed class DesignMatrix
{
    private readonly Variables variables;
    private readonly VariableValues values;
    private readonly int rows;
    private readonly Dictionary<Variable, Levels?> levels;

    public DesignMatrix(Variables variables, VariableValues values, int rows)
    {
        this.variables = variables;
        this.values = values;
        this.rows = rows;
        TermList list = variables.Terms;
        levels = list.Used.ToDictionary(variable => variable, values.Levels);
        Terms = list.HasIntercept ? [Term.Intercept(rows)] : [];
        bool spansConstant = list.HasIntercept;
        foreach ((int index, int[] term) in list.Terms.Index())
        {
            List<(Variable Variable, int Skipped)> parts = [];
            foreach (int place in term)
            {
                // The first level is the baseline, unless nothing else stands for the rest of the term, or for the constant.
                Levels? factor = levels[list.Variables[place]];
                bool hasBaseline = spansConstant && factor?.Names.Length > 1 && list.HasMargin(index, place);
                parts.Add((list.Variables[place], hasBaseline ? 1 : 0));
                spansConstant |= factor is not null;
            }

            RequireRoom(parts);
            Terms.AddRange(parts.Select(part => Columns(part.Variable, part.Skipped))
                .Aggregate(Products).Select(column => new Term(column.Name, index + 1, column.Values)));
        }
    }

    public List<Term> Terms { get; }

    /// <summary>The variables that became dummy variables.</summary>
    public IEnumerable<(Variable Variable, Levels Levels)> Factors =>
        from each in levels where each.Value is not null select (each.Key, each.Value);

    public string Title(Variable variable) =>
        variable.Whole is Name name ? variables[name].Title : Plain.Quote(variables.Show(variable.Whole));

    /// <summary>The first variable's columns vary fastest.</summary>
    private static NamedValues[] Products(NamedValues[] left, NamedValues[] right)
    {
        NamedValues Product(NamedValues a, NamedValues b) =>
            new($"{a.Name}:{b.Name}", VariableValues.Usable(Vectors.Product(a.Values, b.Values), Plain.Quote($"{a.Name}:{b.Name}")));
        return [.. right.SelectMany(b => left.Select(a => Product(a, b)))];
    }

    private NamedValues[] Columns(Variable variable, int skipped)
    {
        if (levels[variable] is not { } factor)
        {
            return values.Columns(variable);
        }

        string name = variables.Show(variable.Whole);
        return [.. factor.Names.Index().Skip(skipped)
            .Select(level => new NamedValues($"{name}={level.Item}", Array.ConvertAll(factor.Codes, code => code == level.Index ? 1.0 : 0)))];
    }

    private void RequireRoom(List<(Variable Variable, int Skipped)> parts)
    {
        double total = Terms.Count + parts.Aggregate(1.0,
            (width, part) => width * ((levels[part.Variable]?.Names.Length ?? Math.Max(1, part.Variable.Degree)) - part.Skipped));
        if (total > Problem.MostTerms || total * rows > DataSet.MostValues)
        {
            throw new InputException(
                $"with {string.Join(" by ", parts.Select(part => Title(part.Variable)))} the model has {total:N0} coefficients; "
                + $"the limits are {Problem.MostTerms:N0}, and {DataSet.MostValues:N0} values in all. Choose columns with --predictors, --formula or --label.");
        }
    }
}
