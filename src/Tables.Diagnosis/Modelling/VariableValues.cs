using Tables.Catalogue.Wording;
using Tables.Diagnosis.Formulas;
using Tables.Input.Columns;
using Tables.Regression.Fitting;
using Tables.Regression.Numerics;

namespace Tables.Diagnosis.Modelling;

/// <summary>A column of numbers, with its name in the output.</summary>
internal sealed record NamedValues(string Name, double[] Values);

/// <summary>Computes the variables of a formula on the rows that are fitted.</summary>
internal sealed class VariableValues(Variables variables, int[] rows)
{
    /// <summary>An expression as a function of the row in the file.</summary>
    public static Func<int, double> Compile(Variables variables, Expression expression) =>
        new Arithmetic(name => variables[name].Number, name => variables[name].Text, variables.Data.RowCount)
            .Compile(expression);

    public static double[] Usable(double[] values, string title) => Problem.HasUsableScale(values)
        ? values
        : throw new InputException($"the largest value in {title} is outside the limits of 1e-100 to 1e100 in size; change its unit.");

    public double[] Numbers(Expression expression)
    {
        if (expression is Name name && variables[name] is var column)
        {
            return Usable(rows.Length == column.Count ? column.Share() : Array.ConvertAll(rows, column.Number), column.Title);
        }

        double[] values = [.. rows.Select(Compile(variables, expression))];
        int[] failed = [.. rows.Where((_, place) => !double.IsFinite(values[place]))];
        if (failed is [var first, ..]
            && Arithmetic.Failure(expression, part => Compile(variables, part)(first)) is var (culprit, reason))
        {
            string more = failed.Length > 1 ? $" It fails in rows {Plain.List(failed, row => $"{row + 1}")}." : "";
            throw culprit.Place.Fault($"{culprit.Text} has no value in row {first + 1}: {reason}.{more} Change {culprit.Place.Subject ?? Place.OfFormula}, or see --exclude.");
        }

        return Usable(values, Plain.Quote(expression.Text));
    }

    /// <summary>Null if the variable is numeric.</summary>
    public Levels? Levels(Variable variable)
    {
        if (variable is { Inner: Name name, Degree: 0 } && variables[name] is { IsText: true } column)
        {
            Levels levels = variables.LevelsOf(column, rows);
            return variable.IsFactor ? levels.InNumericOrder() : levels;
        }

        if (!variable.IsFactor)
        {
            return null;
        }

        double[] values = Numbers(variable.Inner);
        double[] distinct = [.. values.Distinct().Order()];
        string NameOf(double value) =>
            variable.IsLogical ? (value == 0 ? "FALSE" : "TRUE") : Catalogue.Wording.Numbers.Plain(value);
        return new Levels([.. distinct.Select(NameOf)], Array.ConvertAll(values, value => Array.BinarySearch(distinct, value)));
    }

    public NamedValues[] Columns(Variable variable)
    {
        string name = variables.Show(variable.Whole);
        double[] x = Numbers(variable.Inner);
        if (variable.Degree == 0)
        {
            return [new(name, x)];
        }

        if (!variable.IsRaw && x.Distinct().Take(variable.Degree + 1).Count() <= variable.Degree)
        {
            throw variable.Whole.Place.Fault($"a polynomial of degree {variable.Degree} needs more than {variable.Degree} different values.");
        }

        IEnumerable<double[]> powers = variable.IsRaw
            ? Enumerable.Range(1, variable.Degree).Select(power => Array.ConvertAll(x, value => Math.Pow(value, power)))
            : Orthogonal(variable);
        return [.. powers.Select((values, index) => new NamedValues($"{name}{index + 1}", Usable(values, Plain.Quote(name))))];
    }

    /// <summary>Orthonormal polynomials, by Arnoldi's process: each is x times the last, less what the earlier ones explain.</summary>
    private static IEnumerable<double[]> Orthogonal(double[] x, int degree)
    {
        double mean = x.Average();
        double[] centred = Array.ConvertAll(x, value => value - mean);
        List<double[]> basis = [Array.ConvertAll(x, _ => 1 / Math.Sqrt(x.Length))];
        while (basis.Count <= degree)
        {
            double[] next = Vectors.Product(basis[^1], centred);
            foreach (double[] earlier in basis.Concat(basis))
            {
                Vectors.AddScaled(next, -Vectors.Dot(next, earlier), earlier);
            }

            Vectors.Scale(next, 1 / Vectors.Norm(next));
            basis.Add(next);
        }

        return basis.Skip(1);
    }

    /// <summary>As in R, they are orthogonal over every row that has a value, even one that is dropped for another column.</summary>
    private IEnumerable<double[]> Orthogonal(Variable variable)
    {
        Func<int, double> value = Compile(variables, variable.Inner);
        int[] known = [.. Enumerable.Range(0, variables.Data.RowCount).Where(row => double.IsFinite(value(row)))];
        int[] places = Array.ConvertAll(rows, row => Array.BinarySearch(known, row));
        return Orthogonal([.. known.Select(value)], variable.Degree)
            .Select(column => Array.ConvertAll(places, place => column[place]));
    }
}
