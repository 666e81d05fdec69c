using Tables.Catalogue.Wording;
using Tables.Regression.Fitting;

namespace Tables.Regression.Faults.Models;

/// <summary>What the errors' spread changes with.</summary>
/// <param name="Predictor">The number of an effect, or 0 for the fitted value.</param>
/// <param name="Bends">Whether the spread may rise and fall along it.</param>
internal readonly record struct SpreadTerm(int Predictor, bool Bends);

/// <summary>A model that may explain the data: the user's own, or one that remedies have made of it.</summary>
internal sealed record Explanation(Problem Problem)
{
    /// <summary>The response before any change of scale.</summary>
    public double[] UserResponse { get; private init; } = Problem.Response;

    /// <summary>The scales that the response may still be put on.</summary>
    public Transformation[] Scales { get; private init; } = [];

    public SpreadTerm[] Spread { get; init; } = [];

    /// <summary>The numbers of the effects that are predictors in their own right.</summary>
    public IEnumerable<int> Predictors =>
        Enumerable.Range(1, Problem.Effects.Length).Where(number => this[number].Kind != EffectKind.Derived);

    /// <summary>What the spread may change with: each predictor, and then the fitted value, if that says more than one predictor does.</summary>
    public int[] SpreadSources => [.. Problem.Effects.Length > 1 && Predictors.Any() ? Predictors.Append(0) : Predictors];

    /// <summary>The model for the mean, in the problem's notation.</summary>
    public string Formula
    {
        get
        {
            string terms = string.Join(" + ", Problem.Effects.Select(effect => effect.Label).DefaultIfEmpty("1"));
            return $"{Problem.ResponseLabel} ~ {terms}{(Problem.HasIntercept ? "" : " - 1")}";
        }
    }

    private double[]? LogSlopes { get; init; }

    public Effect this[int predictor] => Problem.Effects[predictor - 1];

    /// <summary>The user's model, with only those logs and scales allowed that every row has.</summary>
    public static Explanation Of(Problem problem)
    {
        Explanation model = new(problem);
        static bool IsPositive(double[] values) => Array.TrueForAll(values, value => value > 0);
        bool HasLog(int predictor) =>
            model[predictor].AllowsLog && IsPositive(model.Columns(predictor)[0]) && !model.IsGrouping(predictor);
        Effect[] effects = [.. problem.Effects.Select((effect, index) => effect with { AllowsLog = HasLog(index + 1) })];
        return new Explanation(problem with { Effects = effects }) { Scales = Transformation.For(problem) };
    }

    /// <summary>Some rows of a model to which no remedy has been applied.</summary>
    public Explanation OnRows(int[] rows) => new(Problem.OnRows(rows)) { Scales = Scales };

    /// <summary>The log Jacobian of the change of scale at a row.</summary>
    public double LogSlope(int row) => LogSlopes?[row] ?? 0;

    public string SourceOf(SpreadTerm term) => term.Predictor > 0 ? this[term.Predictor].Variable : "the fitted value";

    public double[][] Columns(int predictor) =>
        [.. Problem.Terms.Where(term => term.Predictor == predictor).Select(term => term.Values)];

    /// <summary>Whether a predictor only sorts the rows into groups, as a factor or a number with two values does.</summary>
    public bool IsGrouping(int predictor) =>
        predictor > 0
            && (this[predictor].Kind == EffectKind.Factor || Columns(predictor)[0].Distinct().Take(3).Count() < 3);

    /// <summary>A predictor's value in each row, or the row's <see cref="Problem.GroupOf"/> if it is a factor.</summary>
    public double[] Values(int predictor)
    {
        double[][] columns = Columns(predictor);
        if (this[predictor].Kind != EffectKind.Factor)
        {
            return Array.ConvertAll(columns[0], this[predictor].ValueAt);
        }

        double[] groups = new double[Problem.Response.Length];
        for (int place = 0; place < columns.Length; place++)
        {
            Numerics.Vectors.AddScaled(groups, place + 1, columns[place]);
        }

        return groups;
    }

    /// <summary>The levels of a predictor that is a grouping, where they are known.</summary>
    public Level[] LevelsOf(int predictor)
    {
        if (this[predictor].Kind == EffectKind.Factor)
        {
            return this[predictor].Levels;
        }

        double[] ends = [.. Values(predictor).Distinct().Order()];
        string middle = Numbers.Plain(Numbers.Round(ends.Average(), 12));
        string name = Notation.Operand(this[predictor].Variable);
        return [.. ends.Zip(["<", ">"], (value, side) => new Level(Numbers.Plain(value), $"{name} {side} {middle}", value))];
    }

    public Explanation WithIntercept() => Problem.HasIntercept
        ? this
        : this with { Problem = Problem with { Terms = [Term.Intercept(Problem.Response.Length), .. Problem.Terms] } };

    /// <summary>Adds a term that is made from some predictors.</summary>
    public Explanation With(string label, IEnumerable<double[]> columns, params int[] sources)
    {
        Effect Used(Effect effect, int index) =>
            sources.Contains(index + 1) ? effect with { AllowsLog = false } : effect;
        Effect[] effects = [.. Problem.Effects.Select(Used), new Effect(label, EffectKind.Derived)];
        Term[] terms = [.. Problem.Terms, .. columns.Select(values => new Term(label, effects.Length, values))];
        return this with { Problem = Problem with { Terms = terms, Effects = effects } };
    }

    /// <summary>Puts a predictor on another scale.</summary>
    public Explanation WithScaleOf(int predictor, Transformation scale)
    {
        Effect[] effects = [.. Problem.Effects];
        effects[predictor - 1] = new Effect(scale.Write(Problem.Notation, this[predictor].Label), EffectKind.Number);
        Term Rescaled(Term term) =>
            term.Predictor == predictor ? term with { Values = Array.ConvertAll(term.Values, x => scale.Apply(x)) } : term;

        // A change of unit adds a constant to a log, which only an intercept can take up.
        return (this with { Problem = Problem with { Terms = Array.ConvertAll(Problem.Terms, Rescaled), Effects = effects } }).WithIntercept();
    }

    public Explanation WithScale(Transformation scale)
    {
        // The slope of a square root is infinite at 0, so a zero counts as half of the least positive value.
        double least = Problem.Response.Where(y => y > 0).Min() / 2;
        Problem rescaled = Problem with
        {
            Response = Array.ConvertAll(Problem.Response, y => scale.Apply(y)),
            ResponseLabel = scale.Write(Problem.Notation, Problem.ResponseLabel),
        };
        double[] slopes = Array.ConvertAll(Problem.Response, y => scale.LogSlope(Math.Max(y, least)));
        return (this with { Problem = rescaled, LogSlopes = slopes, Scales = [] }).WithIntercept();
    }
}
