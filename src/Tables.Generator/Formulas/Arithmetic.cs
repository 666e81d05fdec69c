using Tables.Catalogue.Wording;

namespace Tables.Generator.Formulas;

/// <summary>The numeric meaning of an expression, as inside <c>I()</c>.</summary>
internal static class Arithmetic
{
    private static readonly Dictionary<string, Func<double, double>> Functions = new()
    {
        ["I"] = x => x,
        ["log"] = Math.Log,
        ["log10"] = Math.Log10,
        ["log2"] = Math.Log2,
        ["exp"] = Math.Exp,
        ["sqrt"] = Math.Sqrt,
        ["abs"] = Math.Abs,
        [""] = x => x,
    };

    /// <summary>Turns an expression into a function of the row, given such a function for each name.</summary>
    public static Func<int, double> Compile(Expression expression, Func<Name, Func<int, double>> column)
    {
        switch (expression)
        {
            case Literal literal:
                return _ => literal.Value;
            case Name name:
                return column(name);
            case Call { Function: "log", Arguments: [var value, var second] }:
                Expression radix = second is NamedArgument { Keyword: "base" } named ? named.Value : second;
                return Combine((x, to) => to > 0 ? Math.Log(x, to) : double.NaN, Compile(value, column), Compile(radix, column));
            case Call { Arguments: [var argument] } call when Functions.TryGetValue(call.Function, out Func<double, double>? function):
                Func<int, double> inner = Compile(argument, column);
                return row => function(inner(row));
            case Operation { Symbol: not ':' } operation:
                return Combine(Operator(operation.Symbol), operation.Left is null ? _ => 0 : Compile(operation.Left, column), Compile(operation.Right, column));
            default:
                throw expression.Place.Fault(Complaint(expression));
        }
    }

    /// <summary>Refuses what is not arithmetic, before any file is read.</summary>
    public static void Check(Expression expression) => Compile(expression, _ => _ => 0);

    /// <summary>The innermost part that has no finite value in a row, and why; or null.</summary>
    public static (Expression Part, string Reason)? Failure(Expression expression, Func<Expression, double> valueOf)
    {
        if (expression is NamedArgument || double.IsFinite(valueOf(expression)))
        {
            return null;
        }

        return expression.Parts.Select(part => Failure(part, valueOf)).FirstOrDefault(found => found is not null) ?? (expression, expression switch
        {
            Call { Function: ['l', 'o', 'g', ..], Arguments: [var x, ..] } when valueOf(x) <= 0 =>
                $"{x.Text} is {Numbers.Plain(valueOf(x))}, and a log needs a positive value",
            Call { Function: "sqrt", Arguments: [var x] } => $"{x.Text} is {Numbers.Plain(valueOf(x))}, and a square root needs a value that is not negative",
            Operation { Symbol: '/' } division when valueOf(division.Right) == 0 => "it divides by 0",
            _ => "it is not a finite number",
        });
    }

    private static Func<int, double> Combine(Func<double, double, double> operation, Func<int, double> left, Func<int, double> right) =>
        row => operation(left(row), right(row));

    private static Func<double, double, double> Operator(char symbol) => symbol switch
    {
        '+' => (a, b) => a + b,
        '-' => (a, b) => a - b,
        '*' => (a, b) => a * b,
        '/' => (a, b) => a / b,
        _ => Math.Pow,
    };

    private static string Complaint(Expression expression) => expression switch
    {
        Call { Function: "poly" or "factor" or "as.factor" } call => $"{call.Function}() must stand by itself, among the terms.",
        Call { Function: "offset" } => "there is no offset(); subtract it from the response, as in I(y - z) ~ x.",
        Call call when Functions.ContainsKey(call.Function) => $"{call.Function}() takes one argument.",
        Call call => $"there is no function {Plain.Quote(call.Function)}. "
            + $"The functions are {string.Join(", ", Functions.Keys.Where(name => name.Length > 0))}, poly and factor.",
        NamedArgument argument => $"there is no argument {Plain.Quote(argument.Keyword)} here.",
        _ => "this is not arithmetic, which has + - * / and ^.",
    };
}
