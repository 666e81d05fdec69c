using System.Numerics;
using Tables.Catalogue.Wording;

namespace Tables.Diagnosis.Formulas;

/// <summary>The terms that the right side of a formula stands for, by the algebra of Wilkinson and Rogers (1973) as R has it.</summary>
internal sealed class TermList
{
    public const int MostTerms = 1000;

    // Products are counted before they are merged, so that no formula can take long to refuse.
    private const int MostProducts = 2_000_000;

    private readonly Func<Name, string> identify;
    private readonly Name[] others;
    private readonly Dictionary<string, int> places = [];
    private long products;

    /// <param name="right">The right side.</param>
    /// <param name="others">What the full stop stands for.</param>
    /// <param name="identify">The same text for all the names of one column.</param>
    public TermList(Expression right, Name[] others, Func<Name, string> identify)
    {
        this.others = others;
        this.identify = identify;
        int[] Members(BigInteger term) =>
            [.. Enumerable.Range(0, (int)term.GetBitLength()).Where(place => !(term >> place).IsEven)];
        Terms = [.. Expand(right, adds: true).Select(Members).OrderBy(term => term.Length)];
    }

    /// <summary>In the order of their first mention, with any that were taken out again.</summary>
    public List<Variable> Variables { get; } = [];

    /// <summary>Each is the places of its variables. Main effects come first, then pairs, and so on.</summary>
    public int[][] Terms { get; }

    public bool HasIntercept { get; private set; } = true;

    /// <summary>Remarks on what probably does not mean what was meant.</summary>
    public List<string> Doubts { get; } = [];

    /// <summary>The variables that are in some term.</summary>
    public IEnumerable<Variable> Used =>
        Terms.SelectMany(term => term).Distinct().Order().Select(place => Variables[place]);

    /// <summary>Whether the rest of a term is there without one of its variables, so that a factor there needs no column for its first level.</summary>
    public bool HasMargin(int term, int variable)
    {
        int[] rest = [.. Terms[term].Where(place => place != variable)];
        return rest.Length == 0 || Terms.Take(term).Any(earlier => rest.All(earlier.Contains));
    }

    /// <summary>Why an operator does not do among the terms what its writer meant. R would drop 1/x without a word.</summary>
    private static string? Misuse(Operation operation)
    {
        static bool IsNumber(Expression? side) =>
            side?.Bare is Literal || (side?.Bare is Operation { Left: null } signed && IsNumber(signed.Right));
        bool multipliesNumber = operation.Symbol is "*" or "/" or ":" or "%in%" or "^" && IsNumber(operation.Left);
        return operation switch
        {
            { Symbol: "|" } => "random effects and mixed models are not fitted.",
            { IsLogical: true } => "a comparison goes inside I(), as in I(x > 2).",
            _ when multipliesNumber || (operation.Symbol is "*" or "/" or ":" or "%in%" && IsNumber(operation.Right)) =>
                $"among the terms a number must be 0 or 1, added or taken away; for arithmetic write I({Plain.Shorten(operation.Text, 60)}).",
            _ => null,
        };
    }

    private static BigInteger Union(BigInteger[] terms) => terms.Aggregate(BigInteger.Zero, (all, term) => all | term);

    /// <summary>A term is a set of variables, with a bit for each.</summary>
    private BigInteger[] Expand(Expression expression, bool adds)
    {
        BigInteger[] terms = expression switch
        {
            Literal number => SetIntercept(number, adds),
            Dot => [.. others.Select(Bit)],
            Call { Function: "", Arguments: [Operation { IsLogical: true, Symbol: not "|" }] } => [Bit(expression)],
            Call { Function: "", Arguments: [var inner] } => Expand(inner, adds),
            Operation operation when Misuse(operation) is { } complaint => throw operation.Place.Fault(complaint),
            Operation { Symbol: "^", Left: { } left } power => Power(Expand(left, adds), power),
            Operation operation =>
                Combine(operation, operation.Left is null ? [] : Expand(operation.Left, adds), Expand(operation.Right, adds ^ (operation.Symbol == "-"))),
            _ => [Bit(expression)],
        };
        return terms.Length <= MostTerms ? terms : throw TooMany(expression);
    }

    private BigInteger[] Combine(Operation operation, BigInteger[] left, BigInteger[] right) => operation.Symbol switch
    {
        "+" => [.. left.Union(right)],
        "-" => [.. left.Except(right)],
        ":" => Products(left, right, operation),
        "%in%" => Products(left, [Union(right)], operation),
        "*" => [.. left.Union(right).Union(Products(left, right, operation))],
        _ => [.. left.Union(Products([Union(left)], right, operation))],
    };

    private BigInteger[] Power(BigInteger[] terms, Operation power)
    {
        if (power.Right is not Literal { Value: >= 1 and var exponent } || !double.IsInteger(exponent))
        {
            throw power.Right.Place.Fault("a power of terms must be a whole number; for arithmetic write I(x^0.5).");
        }

        if (terms.Length == 1 && exponent > 1)
        {
            Doubts.Add($"{power.Text} is only {power.Left?.Text} in a formula; for the power write I({power.Text}).");
        }

        BigInteger[] result = terms;
        for (int step = 1; step < Math.Min(exponent, terms.Length); step++)
        {
            result = Products(terms, result, power);
        }

        return result;
    }

    private BigInteger[] Products(BigInteger[] left, BigInteger[] right, Expression source)
    {
        products += (long)left.Length * right.Length;
        BigInteger[] all = products > MostProducts
            ? throw TooMany(source)
            : [.. left.SelectMany(a => right.Select(b => a | b)).Distinct().Take(MostTerms + 1)];
        return all.Length <= MostTerms ? all : throw TooMany(source);
    }

    private BigInteger[] SetIntercept(Literal number, bool adds)
    {
        HasIntercept = number.Value is 0 or 1
            ? number.Value == 1 == adds
            : throw number.Place.Fault("among the terms a number must be 0 or 1; "
                + "for arithmetic write I(2 * x), and put a name that starts with a digit in backticks.");
        return [];
    }

    private BigInteger Bit(Expression expression)
    {
        string key = expression.Write(identify);
        if (places.TryAdd(key, Variables.Count))
        {
            Variables.Add(Variable.Of(expression));
        }

        return BigInteger.One << places[key];
    }

    private static InputException TooMany(Expression source) =>
        source.Place.Fault($"the model has more terms than the limits allow: {MostTerms:N0} at any step.");
}
