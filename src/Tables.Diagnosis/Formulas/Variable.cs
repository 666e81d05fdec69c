using Tables.Catalogue.Wording;

namespace Tables.Diagnosis.Formulas;

/// <summary>A thing that terms are products of: a column, a number computed from columns, a factor or a polynomial.</summary>
/// <param name="Whole">As it was written.</param>
/// <param name="Inner">The column or arithmetic that it is made from.</param>
internal sealed record Variable(Expression Whole, Expression Inner)
{
    public const int MostDegree = 20;

    public bool IsFactor { get; private init; }

    /// <summary>Whether it is true or false, which R makes a factor.</summary>
    public bool IsLogical => Inner.Bare is Operation { IsLogical: true } && Degree == 0;

    /// <summary>The degree of a polynomial, or 0.</summary>
    public int Degree { get; private init; }

    /// <summary>Whether a polynomial has plain powers, in place of orthogonal ones.</summary>
    public bool IsRaw { get; private init; }

    /// <summary>Whether its columns must hold numbers.</summary>
    public bool NeedsNumbers => Inner is not Name || Degree > 0;

    public static Variable Of(Expression expression)
    {
        Variable variable = expression switch
        {
            Call { Function: "factor" or "as.factor", Arguments: [var inner] } =>
                new(expression, inner) { IsFactor = true },
            Call { Function: "factor" or "as.factor" } => throw expression.Place.Fault("factor() takes one argument."),
            Call { Function: "poly" } call => Polynomial(call),
            _ => new(expression, expression) { IsFactor = expression.Bare is Operation { IsLogical: true } },
        };
        Arithmetic.Check(variable.Inner);
        return variable.Inner.Names.Any()
            ? variable
            : throw expression.Place.Fault($"{Plain.Quote(expression.Text)} names no column.");
    }

    private static Variable Polynomial(Call call)
    {
        Variable variable = new(call, call.Arguments[0]);
        foreach (Expression argument in call.Arguments.Skip(1))
        {
            variable = (argument is NamedArgument { Keyword: "degree" } named ? named.Value : argument) switch
            {
                Literal { Value: >= 1 and <= MostDegree and var degree } when double.IsInteger(degree) && variable.Degree == 0 =>
                    variable with { Degree = (int)degree },
                NamedArgument { Keyword: "raw", Flag: { } isRaw } => variable with { IsRaw = isRaw },
                _ => throw argument.Place.Fault($"poly() takes a variable, a whole degree from 1 to the limit of {MostDegree}, and perhaps raw = TRUE."),
            };
        }

        return variable with { Degree = Math.Max(1, variable.Degree) };
    }
}
