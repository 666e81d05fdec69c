using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;
using static System.FormattableString;

namespace Tables.Regression;

/// <summary>Checks a caller's arguments. Each message has the name, the place and the cause.</summary>
internal static class Arguments
{
    public static Problem ToProblem(IReadOnlyList<IReadOnlyList<double>> x, IReadOnlyList<double> y, IReadOnlyList<double>? weights, bool intercept)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        RequireLength(y, x.Count, nameof(y));
        RequireLength(weights, x.Count, nameof(weights));

        double[][] columns = [.. Enumerable.Range(0, Width(x)).Select(j => Column([.. x.Select(row => row[j])], nameof(x), $"[{j}]"))];
        (Term[] terms, Effect[] effects) = BareDesign.Of(columns);
        Term[] all = intercept ? [Term.Intercept(x.Count), .. terms] : terms;
        return new Problem(Column([.. y], nameof(y)), all, weights is null ? null : Weights(weights)) { Effects = effects };
    }

    public static void RequireLevel(double alpha, double least, double most)
    {
        if (!(alpha >= least && alpha <= most))
        {
            throw new ArgumentOutOfRangeException(nameof(alpha), alpha, Invariant($"alpha must be from {least} to {most}, but is {alpha}."));
        }
    }

    public static ArgumentException TooFewRows(string name, int rows, int coefficients) =>
        new($"{name} has too few rows: {rows}, where the diagnostics of {Numbers.Count(coefficients, "coefficient")} need {coefficients + 2}.", name);

    private static void RequireLength(IReadOnlyList<double>? values, int rows, string name)
    {
        if (values is not null && values.Count != rows)
        {
            throw new ArgumentException($"{name} has {Numbers.Count(values.Count, "value")}, but x has {Numbers.Count(rows, "row")}.", name);
        }
    }

    private static int Width(IReadOnlyList<IReadOnlyList<double>> x)
    {
        if (x.Count == 0)
        {
            throw TooFewRows(nameof(x), 0, 1);
        }

        for (int i = 0; i < x.Count; i++)
        {
            if (x[i] is null)
            {
                throw new ArgumentException($"x[{i}] is null.", nameof(x));
            }

            if (x[i].Count != x[0].Count)
            {
                throw new ArgumentException($"x is ragged: x[{i}] has {Numbers.Count(x[i].Count, "value")}, but x[0] has {x[0].Count}.", nameof(x));
            }
        }

        return x[0].Count <= Domain.MostPredictors
            ? x[0].Count
            : throw new ArgumentException($"x has {x[0].Count} columns, more than the limit of {Domain.MostPredictors}.", nameof(x));
    }

    private static double[] Weights(IReadOnlyList<double> weights)
    {
        double[] values = Column([.. weights], nameof(weights));
        int bad = Array.FindIndex(values, weight => weight <= 0);
        return bad < 0 ? values : throw new ArgumentException(Invariant($"weights[{bad}] is {values[bad]}, but must be positive."), nameof(weights));
    }

    private static double[] Column(double[] values, string name, string column = "")
    {
        int bad = Array.FindIndex(values, value => !double.IsFinite(value));
        if (bad >= 0)
        {
            throw new ArgumentException(Invariant($"{name}[{bad}]{column} is {values[bad]}, but must be finite."), name);
        }

        return Problem.HasUsableScale(values)
            ? values
            : throw new ArgumentException($"The largest of {name}[…]{column} is outside 1e-100 to 1e100 in size; change its unit.", name);
    }
}
