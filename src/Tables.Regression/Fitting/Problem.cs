using System.Runtime.CompilerServices;
using Tables.Catalogue.Cells;
using Tables.Catalogue.Wording;

namespace Tables.Regression.Fitting;

/// <summary>A column of the design matrix.</summary>
/// <param name="Name">Its name in the output.</param>
/// <param name="Predictor">Which predictor it comes from, counting from 1; 0 for the intercept.</param>
/// <param name="Values">Its values, unweighted.</param>
internal sealed record Term(string Name, int Predictor, double[] Values)
{
    /// <summary>Whether it codes a factor's levels, by whichever contrasts.</summary>
    public bool IsCode { get; init; }

    public bool IsIntercept => Predictor == 0;

    public static Term Intercept(int rows) => new("(intercept)", 0, [.. Enumerable.Repeat(1.0, rows)]);
}

/// <summary>The numbers to be fitted. They are finite, and the weights are positive.</summary>
internal record Problem(double[] Response, Term[] Terms, double[]? Weights)
{
    public const int MostTerms = Domain.MostPredictors + 1;

    private const double Largest = 1e100;

    /// <summary>The response, as a formula has it.</summary>
    public string ResponseLabel { get; init; } = "y";

    /// <summary>The weights, as the user gave them.</summary>
    public string WeightsLabel { get; init; } = "weights";

    /// <summary>Each row's place in time, if the rows have an order that means something. No two are equal.</summary>
    public double[]? Times { get; init; }

    /// <summary>That order, to follow "in the order of".</summary>
    public string OrderLabel { get; init; } = "the rows";

    /// <summary>The language that the labels are in.</summary>
    public Notation Notation { get; init; } = Notation.R;

    /// <summary>The terms of the formula. A column's <see cref="Term.Predictor"/> counts them from 1.</summary>
    public Effect[] Effects { get; init; } = [];

    /// <summary>Whether the formula has a factor.</summary>
    public bool HasDummies { get; init; }

    /// <summary>For a view, where its rows stand in the terms.</summary>
    public int[]? TermRows { get; private init; }

    public bool HasIntercept => Terms is [{ IsIntercept: true }, ..];

    /// <summary>The term of the formula that a column, other than the intercept, belongs to.</summary>
    public Effect EffectOf(Term term) => Effects.ElementAtOrDefault(term.Predictor - 1) ?? new Effect(term.Name, EffectKind.Number);

    /// <summary>A number that a row shares with the rest of its level, from its values in a factor's columns.</summary>
    public static double GroupOf(IEnumerable<double> codes) => codes.Select((code, place) => (place + 1) * code).Sum();

    /// <summary>The same model for some of the rows.</summary>
    public virtual Problem OnRows(int[] rows) => this with
    {
        Response = Take(Response, rows),
        Terms = Array.ConvertAll(Terms, term => term with { Values = Take(term.Values, rows) }),
        Weights = Weights is null ? null : Take(Weights, rows),
        Times = Times is null ? null : Take(Times, rows),
    };

    /// <summary>The same without copying the terms, which saves a large fit a third of its memory. Only its fit and influence may be used.</summary>
    public Problem ViewOfRows(int[] rows) =>
        new(Take(Response, rows), Terms, Weights is null ? null : Take(Weights, rows)) { TermRows = rows };

    /// <summary>A copy of a term's values in this problem's rows.</summary>
    public double[] CopyOf(Term term) => TermRows is null ? [.. term.Values] : Take(term.Values, TermRows);

    /// <summary>Whether a column can be squared and summed without overflow or underflow.</summary>
    public static bool HasUsableScale(double[] column)
    {
        double most = 0;
        foreach (double value in column)
        {
            most = double.MaxNative(most, Math.Abs(value));
        }

        return most is 0 or (>= 1 / Largest and <= Largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected static T[] Take<T>(T[] values, int[] rows)
    {
        var taken = new T[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            taken[i] = values[rows[i]];
        }

        return taken;
    }
}

internal enum Degeneracy
{
    TooFewRows,
    ConstantResponse,
    ZeroDesign,
}

/// <summary>A problem has nothing to diagnose.</summary>
internal sealed class DegenerateFitException(Degeneracy kind) : Exception(kind.ToString())
{
    public Degeneracy Kind { get; } = kind;

    /// <summary>The cause, for someone who gave the data and not the arrays.</summary>
    public string Explain(Problem problem, string response) => Kind switch
    {
        Degeneracy.TooFewRows => $"too few rows: a model with {Numbers.Count(problem.Terms.Length, "coefficient")} "
            + $"needs at least {problem.Terms.Length + 2} complete rows for diagnostics, "
            + $"and there {(problem.Response.Length == 1 ? "is" : "are")} {problem.Response.Length}.",
        Degeneracy.ConstantResponse => $"the response {Plain.Quote(response)} is constant, so there is nothing to fit.",
        _ => "every predictor is zero, so there is nothing to fit.",
    };
}
