using Tables.Catalogue.Wording;
using Tables.Native.Messages;
using Tables.Regression.Fitting;

namespace Tables.Native.Fits;

/// <summary>The host's model, fitted to its complete rows of positive weight.</summary>
internal sealed class HostModel
{
    private readonly NumberVector x, y;
    private readonly NumberVector? weights;
    private readonly string[] names;

    public HostModel(Arguments arguments)
    {
        (x, y, weights) = (arguments.Numbers("x"), arguments.Numbers("y"), arguments.OptionalNumbers("weights"));
        names = arguments.Texts("column_names");
        Response = arguments.Text("response");
        if (x.Length != (long)y.Length * names.Length || (weights is not null && weights.Length != y.Length))
        {
            throw new InputException($"the response has {Numbers.Count(y.Length, "value")}, and the predictors and weights must have as many rows.");
        }

        if (names.Length >= Problem.MostTerms)
        {
            throw new InputException($"the model has {names.Length:N0} predictors, more than the limit of {Problem.MostTerms - 1:N0}.");
        }

        Rows = [.. Enumerable.Range(0, y.Length).Where(IsUsed)];
        Problem numeric = Numeric(arguments) with { Times = Times(arguments.OptionalNumbers("times")), OrderLabel = "time" };
        Problem problem = arguments.OptionalText("language") is not { } language ? numeric : FormulaTerm.Describe(numeric, Response, FormulaOf(arguments)) with
        {
            Notation = language == "python" ? Notation.Python : Notation.R,
            WeightsLabel = arguments.Text("weights_label"),
        };
        try
        {
            Influence = new Influence(new Fit(problem));
        }
        catch (DegenerateFitException failure)
        {
            throw new InputException(failure.Explain(problem, Response));
        }
    }

    public string Response { get; }

    /// <summary>The number of the host's rows.</summary>
    public int Length => y.Length;

    /// <summary>Those of them that were fitted.</summary>
    public int[] Rows { get; }

    public Influence Influence { get; }

    private FormulaTerm[] FormulaOf(Arguments arguments) =>
    [
        .. arguments.Texts("term_labels").Select((label, term) => new FormulaTerm(
            label,
            arguments.Texts("term_variables")[term],
            arguments.Texts("term_sources")[term].Split('\n'),
            arguments.Numbers("term_factors")[term] != 0,
            arguments.Numbers("term_compounds")[term] != 0)
        {
            Scaling = (arguments.Numbers("term_centres")[term], arguments.Numbers("term_units")[term]),
            Levels = LevelsOf(term + 1, arguments),
        }),
    ];

    private Level[] LevelsOf(int term, Arguments arguments)
    {
        int[] columns = [.. Enumerable.Range(0, names.Length).Where(column => arguments.Numbers("column_terms")[column] == term)];
        double Group(int row) => Problem.GroupOf(columns.Select(column => x.Span[(column * Length) + row]));
        return
        [
            .. from level in arguments.Texts("level_conditions").Index()
               where arguments.Numbers("level_terms")[level.Index] == term
               select new Level(level.Item, level.Item, Group((int)arguments.Numbers("level_rows")[level.Index])),
        ];
    }

    private Problem Numeric(Arguments arguments)
    {
        IEnumerable<Term> terms = names.Select((name, column) =>
            new Term(name, (int)arguments.Numbers("column_terms")[column], Used(x.Span.Slice(column * Length, Length), name)));
        double[]? positive = weights is null ? null : Used(weights.Span, "weights");
        if (positive is not null && Array.Exists(positive, weight => weight < 0))
        {
            throw new InputException("a weight is negative.");
        }

        return new Problem(Used(y.Span, Response), [.. arguments.Flag("intercept") ? terms.Prepend(Term.Intercept(Rows.Length)) : terms], positive);
    }

    private double[]? Times(NumberVector? given)
    {
        double[]? times = given is null ? null : Array.ConvertAll(Rows, row => given.Span[row]);
        return times is null || (Array.TrueForAll(times, double.IsFinite) && times.Distinct().Count() == times.Length)
            ? times
            : throw new InputException("order must have a value for each fitted row, and no two may be the same.");
    }

    private bool IsUsed(int row)
    {
        bool isComplete = !double.IsNaN(y.Span[row]) && weights?.Span[row] is not (0 or double.NaN);
        for (int column = 0; column < names.Length && isComplete; column++)
        {
            isComplete = !double.IsNaN(x.Span[(column * Length) + row]);
        }

        return isComplete;
    }

    private double[] Used(ReadOnlySpan<double> column, string name)
    {
        double[] values = new double[Rows.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = double.IsFinite(column[Rows[i]])
                ? column[Rows[i]]
                : throw new InputException($"{Plain.Quote(name)} holds an infinite value.");
        }

        return Problem.HasUsableScale(values)
            ? values
            : throw new InputException($"the largest value of {Plain.Quote(name)} is outside 1e-100 to 1e100 in size; change its unit.");
    }
}
