namespace Tables.Diagnosis.Formulas;

/// <summary>A model as R writes it: a response, and an expression for the terms.</summary>
internal sealed record Formula(Expression Response, Expression Right)
{
    public const string Pi = "pi";

    /// <summary>Whether it was typed, and not put together from a list of columns.</summary>
    public bool IsTyped => Response.Place.Text is not null;

    public bool HasResponse => Response is not Literal;

    public bool HasDot => Holds(Right);

    /// <summary>Reads a formula, and finds every mistake that can be found without the file.</summary>
    public static Formula Parse(string text, bool knowsPi = false)
    {
        (Expression response, Expression right) = FormulaParser.Sides(text, knowsPi);
        Arithmetic.Check(response);
        Formula formula = response.Names.Any()
            ? new(response, right)
            : throw response.Place.Fault("the response names no column.");
        formula.Outline();
        return formula;
    }

    /// <param name="response">The response's column, or null for none.</param>
    /// <param name="predictors">The predictors' columns, or null for the others.</param>
    public static Formula OfColumns(string? response, string[]? predictors)
    {
        // Halving keeps the tree shallow, however many columns there are.
        static Expression Sum(string[] names) => names switch
        {
            [] => new Literal(default, 1),
            [var name] => new Name(default, name),
            _ => new Operation(default, "+", Sum(names[..(names.Length / 2)]), Sum(names[(names.Length / 2)..])),
        };
        return new(response is null ? new Literal(default, 0) : new Name(default, response), predictors is null ? new Dot(default) : Sum(predictors));
    }

    public Formula WithoutIntercept() =>
        this with { Right = new Operation(default, "-", Right, new Literal(default, 1)) };

    /// <summary>As in R, pi is the constant unless a column has that name. Only the file can show which.</summary>
    public Formula WithPi(Func<bool> isColumn)
    {
        if (Response.Place.Text is not { } text
            || !Response.Names.Concat(Right.Names).Any(name => name.Value == Pi)
            || isColumn())
        {
            return this;
        }

        bool hadInterceptTakenOut = Right.Place.Text is null;
        return hadInterceptTakenOut ? Parse(text, knowsPi: true).WithoutIntercept() : Parse(text, knowsPi: true);
    }

    /// <summary>The terms as far as they are known without the file. The full stop is a single nameless column.</summary>
    public TermList Outline() => new(Right, [new Name(default, "", Column: -1)], name => $"`{name.Value}`");

    private static bool Holds(Expression expression) => expression is Dot || expression.Parts.Any(Holds);
}
