using MathNet.Numerics.Statistics;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Formulas;

/// <summary>The numeric meaning of an expression, as inside <c>I()</c>. True is 1, and false is 0.</summary>
/// <param name="numbers">A column's numbers, as a function of the row.</param>
/// <param name="texts">Its texts.</param>
/// <param name="rows">The number of rows.</param>
internal sealed class Arithmetic(Func<Name, Func<int, double>> numbers, Func<Name, Func<int, string?>> texts, int rows)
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
        ["sin"] = Math.Sin,
        ["cos"] = Math.Cos,
        [""] = x => x,
    };

    /// <summary>Refuses what is not arithmetic, before any file is read.</summary>
    public static void Check(Expression expression) =>
        new Arithmetic(_ => _ => 0, _ => _ => null, rows: 0).Compile(expression);

    /// <summary>The innermost part that has no finite value in a row, and why; or null.</summary>
    public static (Expression Part, string Reason)? Failure(Expression expression, Func<Expression, double> valueOf)
    {
        if (expression is NamedArgument or Call { Function: "c" } || double.IsFinite(valueOf(expression)))
        {
            return null;
        }

        return expression.Parts.Select(part => Failure(part, valueOf)).FirstOrDefault(found => found is not null) ?? (expression, expression switch
        {
            Call { Function: ['l', 'o', 'g', ..], Arguments: [var x, ..] } when valueOf(x) <= 0 =>
                $"{x.Text} is {Numbers.Plain(valueOf(x))}, and a log needs a positive value",
            Call { Function: "sqrt", Arguments: [var x] } =>
                $"{x.Text} is {Numbers.Plain(valueOf(x))}, and a square root needs a value that is not negative",
            Call { Function: "scale", Arguments: [var x, ..] } => $"{x.Text} has no spread to divide by",
            Operation { Symbol: "/" } division when valueOf(division.Right) == 0 => "it divides by 0",
            _ => "it is not a finite number",
        });
    }

    /// <summary>Turns an expression into a function of the row.</summary>
    public Func<int, double> Compile(Expression expression)
    {
        switch (expression)
        {
            case Literal literal:
                return _ => literal.Value;
            case Name name:
                return numbers(name);
            case Call { Function: "log", Arguments: [var value, var second] }:
                Expression radix = second is NamedArgument { Keyword: "base" } named ? named.Value : second;
                return Combine((x, to) => to > 0 ? Math.Log(x, to) : double.NaN, Compile(value), Compile(radix));
            case Call { Function: "scale" } call:
                return Scale(call);
            case Call { Arguments: [var argument] } call when Functions.TryGetValue(call.Function, out Func<double, double>? function):
                Func<int, double> inner = Compile(argument);
                return row => function(inner(row));
            case Operation { ComparesText: true, Left: Name name } comparison:
                return CompareText(texts(name), comparison);
            case Operation { Symbol: "%in%", Left: { } left, Right: Call { Function: "c" } } test:
                Func<int, double> tested = Compile(left);
                Func<int, double>[] choices = [.. test.Choices.Select(Compile)];
                return row =>
                    double.IsNaN(tested(row)) ? double.NaN : Truth(choices.Any(choice => choice(row) == tested(row)));
            case Operation { Symbol: not (":" or "%in%") } operation:
                return Combine(Operator(operation.Symbol), operation.Left is null ? _ => 0 : Compile(operation.Left), Compile(operation.Right));
            default:
                throw expression.Place.Fault(Complaint(expression));
        }
    }

    private static Func<int, double> Combine(Func<double, double, double> operation, Func<int, double> left, Func<int, double> right) =>
        row => operation(left(row), right(row));

    private static Func<double, double, double> Operator(string symbol) => symbol switch
    {
        "+" => (a, b) => a + b,
        "-" => (a, b) => a - b,
        "*" => (a, b) => a * b,
        "/" => (a, b) => a / b,
        "^" => Math.Pow,
        _ => (a, b) => double.IsNaN(a) || double.IsNaN(b) ? double.NaN : Truth(Holds(symbol, a, b)),
    };

    private static bool Holds(string symbol, double a, double b) => symbol switch
    {
        "<" => a < b,
        "<=" => a <= b,
        ">" => a > b,
        ">=" => a >= b,
        "==" => a == b,
        "!=" => a != b,
        "&" => a != 0 && b != 0,
        "|" => a != 0 || b != 0,
        _ => b == 0,
    };

    private static double Truth(bool holds) => holds ? 1 : 0;

    private static string Complaint(Expression expression) => expression switch
    {
        Call { Function: "poly" or "factor" or "as.factor" } call =>
            $"{call.Function}() must stand by itself, among the terms.",
        Call { Function: "offset" } => "there is no offset(); subtract it from the response, as in I(y - z) ~ x.",
        Call call when Functions.ContainsKey(call.Function) => $"{call.Function}() takes one argument.",
        Call call => $"there is no function {Plain.Quote(call.Function)}. "
            + $"The functions are {string.Join(", ", Functions.Keys.Where(name => name.Length > 0))}, scale, poly and factor.",
        NamedArgument argument => $"there is no argument {Plain.Quote(argument.Keyword)} here.",
        Quotation =>
            "text can only be compared with a column, as in I(site == \"north\"). A column's name goes in backticks.",
        _ => "this is not arithmetic, which has + - * / ^ and comparisons.",
    };

    /// <summary>A text that no row holds is a slip, and would give a constant.</summary>
    private Func<int, double> CompareText(Func<int, string?> column, Operation comparison)
    {
        HashSet<string> wanted = [.. comparison.Choices.OfType<Quotation>().Select(choice => Spelling.Form(choice.Value))];
        bool IsWanted(int row) => wanted.Contains(Spelling.Form(column(row) ?? ""));
        if (rows > 1 && !Enumerable.Range(0, rows).Any(IsWanted))
        {
            throw comparison.Right.Place.Fault($"no row of {comparison.Left?.Text} holds {Plain.Shorten(comparison.Right.Text, 40)}.");
        }

        return row => column(row) is null ? double.NaN : Truth(IsWanted(row) == (comparison.Symbol != "!="));
    }

    /// <summary>As in R, the centre and the spread are those of every row that has a value.</summary>
    private Func<int, double> Scale(Call call)
    {
        Func<int, double> value = Compile(call.Arguments[0]);
        Dictionary<string, bool> steps = new() { ["center"] = true, ["scale"] = true };
        foreach (Expression argument in call.Arguments.Skip(1))
        {
            if (argument is not NamedArgument { Keyword: "center" or "scale", Flag: { } isOn } step)
            {
                throw argument.Place.Fault("scale() takes a variable, and perhaps center = FALSE or scale = FALSE.");
            }

            steps[step.Keyword] = isOn;
        }

        double[] known = [.. Enumerable.Range(0, rows).Select(value).Where(double.IsFinite)];
        double centre = steps["center"] ? known.Mean() : 0;
        double spread = steps["scale"]
            ? Math.Sqrt(known.Sum(x => (x - centre) * (x - centre)) / (known.Length - 1))
            : 1;
        return row => (value(row) - centre) / spread;
    }
}
