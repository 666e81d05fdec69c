using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Validation.Code;

/// <summary>Reads what stands between two brackets as a list or a map, if it is mostly numbers or further lists.</summary>
internal sealed class Literals
{
    private const int MostRepeats = 1000, MostImplied = 100_000;

    private static readonly string[] Absent =
        ["none", "null", "nil", "nullptr", "undefined", "na", "na_real_", "nothing", "missing", "-", ""];

    // Their first argument is the data, and the others give its shape.
    private static readonly string[] Shapers =
        ["matrix", "array", "asarray", "reshape", "tensor", "structure", "setnames"];

    // These give back the number that they are given.
    private static readonly string[] Casts =
        ["", "c", "float", "float64", "double", "decimal", "bigdecimal", "valueof", "number", "real", "dble"];

    // An array inside code that is none is asked for again at each depth.
    private readonly Dictionary<Token, Element?> known = new(ReferenceEqualityComparer.Instance);

    // How many values the repeats and ranges so far stand for.
    private int implied;

    public static string LastName(Token? word) => word?.Text.Split('.', ':')[^1].ToLowerInvariant() ?? "";

    /// <summary>The value of a group, or null if it is other code.</summary>
    /// <param name="group">The brackets.</param>
    /// <param name="callee">The word before them.</param>
    public Element? Read(Token group, Token? callee)
    {
        if (!known.TryGetValue(group, out Element? element))
        {
            known[group] = element = ReadRows(group, callee);
        }

        return element;
    }

    public Element Value(Token[] tokens) => tokens switch
    {
        [{ Number: { } number } only] => new Scalar(only, only.Text, number),
        [{ Text: "-", Kind: Kind.Mark } sign, { Number: { } number }] =>
            new Scalar(sign, $"-{number.Text}", Numeral.Invariant($"-{number.Text.TrimStart('-')}")),
        [{ Kind: Kind.Group, Inner: [{ Kind: Kind.Word }] }, { Kind: Kind.Number } cast] => Value([cast]),
        [{ Kind: Kind.Word or Kind.Text } word] => Named(word),
        [{ Kind: Kind.Number } from, { Text: ":" }, { Kind: Kind.Number } to] when Range(from, to) is { } range => range,
        [.. var rest, { Text: "'", Kind: Kind.Mark }] when rest.Length > 0 && !rest[^1].Is("'") => Value(rest),
        [.. var type, { Kind: Kind.Group } group] when type.All(MayNameType) && Read(group, type.LastOrDefault()) is { } inner => inner,
        _ => new Scalar(tokens[0], string.Join(' ', tokens.Take(9).Select(token => token.Text)), null),
    };

    /// <summary>As in new double[3], or new List&lt;double&gt;().</summary>
    private static bool MayNameType(Token token) =>
        token is { Kind: Kind.Word } or { Kind: Kind.Mark, Text: "<" or ">" or "&" or "!" } or { Kind: Kind.Group, Text: "[" or "(", Inner.Length: <= 3 };

    /// <summary>R's 3:30, as in data.frame(n = 3:30, …).</summary>
    private Sequence? Range(Token from, Token to)
    {
        double first = from.Number?.Value ?? double.NaN;
        double last = to.Number?.Value ?? double.NaN;
        Scalar Count(double value) => new(from, Numbers.Plain(value), Numeral.Invariant(Numbers.Plain(value)));
        bool isShortRun = double.IsInteger(first) && double.IsInteger(last) && last - first is > 0 and < MostRepeats;
        return isShortRun
            ? new Sequence(from, [.. Enumerable.Range(0, Imply(last - first + 1)).Select(step => Count(first + step))])
            : null;
    }

    private int Imply(double count) => (implied += (int)count) <= MostImplied
        ? (int)count
        : throw new InputException($"repeats and ranges stand for more than the limit of {MostImplied:N0} values.");

    private static Scalar Named(Token word)
    {
        string name = LastName(word);
        Numeral? number = name switch
        {
            _ when word.Kind == Kind.Text && NumberSyntax.ReadPlain(word.Text, '.') is { } quoted => quoted,
            "nan" => new Numeral("NaN", double.NaN),
            "inf" or "infinity" or "positiveinfinity" or "positive_infinity" =>
                new Numeral("inf", double.PositiveInfinity),
            _ => null,
        };
        return new Scalar(word, word.Text, number) { IsAbsent = number is null && Absent.Contains(name) };
    }

    /// <summary>Commas part items, and so do spaces between square brackets. There, a semicolon or a line's end parts rows.</summary>
    private static List<List<Token[]>> Split(Token group)
    {
        List<List<Token[]>> rows = [[]];
        List<Token> item = [];
        void EndItem(bool endsRow)
        {
            rows[^1].AddRange(item.Count > 0 ? [[.. item]] : []);
            rows.AddRange(endsRow ? [[]] : []);
            item.Clear();
        }

        foreach (Token token in group.Inner)
        {
            bool followsValue = group.Text == "[" && item is [var last] && IsValue(last) && IsValue(token);
            if (token.Is(",") || token.Is(";") || followsValue)
            {
                EndItem(endsRow: token.Is(";") || (followsValue && token.StartsLine));
            }

            // Fortran may name the type first.
            item.AddRange(token.Is(",") || token.Is(";") ? [] : [token]);
            item.RemoveRange(0, token.Is("::") ? item.Count : 0);
        }

        EndItem(endsRow: false);
        rows.RemoveAll(row => row.Count == 0);
        return rows;

        static bool IsValue(Token token) => token.Kind == Kind.Number
            || (token.Kind == Kind.Word && (!Named(token).IsExpression || char.IsAsciiDigit(token.Text[0])));
    }

    private static Element? Gather(Token start, Element[] items)
    {
        int expressions = items.Count(item => item is Scalar { IsExpression: true } and not { Start.Kind: Kind.Text });
        int keys = items.Count(item => item.Key is not null);
        if (2 * expressions >= items.Length || (keys > 0 && keys < items.Length))
        {
            return null;
        }

        // Brackets around a single thing add nothing, unless they make it a row of one value.
        bool isRow = start is { Kind: Kind.Group, Text: not "(" } && items is [Scalar];
        return items is [{ Key: null } only] && !isRow ? only : new Sequence(start, items);
    }

    private Element? ReadRows(Token group, Token? callee)
    {
        List<List<Token[]>> rows = Split(group);
        if (group.Text == "("
            && Shapers.Contains(LastName(callee))
            && rows is [[var data, ..]]
            && Item(data) is [Sequence shaped])
        {
            return shaped with { Key = null };
        }

        // Between braces, semicolons end statements.
        if (group.Text != "[" && group.Inner.Any(token => token.Is(";")))
        {
            return null;
        }

        Element?[] read = [.. rows.Select(row => Gather(rows.Count == 1 ? group : row[0][0], [.. row.SelectMany(Item)]))];
        Element? whole = read switch
        {
            [] => group.Text == "(" ? null : new Scalar(group, "", null) { IsAbsent = true },
            [var only] => only,
            _ => read.Contains(null) ? null : Gather(group, [.. read.OfType<Element>()]),
        };
        return whole is Scalar && group.Text == "(" && !Casts.Contains(LastName(callee)) ? null : whole;
    }

    private Element[] Item(Token[] tokens)
    {
        // Python's key for an endless n is float("inf").
        tokens = tokens is [{ Text: "float" }, { Kind: Kind.Group }, { Text: ":" }, ..] ? tokens[1..] : tokens;
        if (tokens is [var key, { Kind: Kind.Mark, Text: ":" or "=" or "=>" or "->" }, _, ..]
            && KeyParts(key) is [_, ..] names)
        {
            // A key of two parts is a map within a map. A switch's last arm is no entry.
            Element inmost = Value(tokens[2..]) with { Key = names[^1] };
            return names is ["_" or "default"]
                ? []
                : [names[..^1].Reverse().Aggregate(inmost, (inner, name) => new Sequence(key, [inner]) { Key = name })];
        }

        bool isRepeat = tokens is [{ Number.Value: >= 1 and <= MostRepeats } count, var sign, { Number: { } value }]
            && count.Text.All(char.IsAsciiDigit)
            && (sign.Is($"{Scanner.Repeat}") || (sign.Is("*") && value.Value == 0 && count.Number?.Value > 1));
        return isRepeat
            ? [.. Enumerable.Repeat(Value(tokens[2..]), Imply(tokens[0].Number?.Value ?? 0))]
            : [Value(tokens)];

        static string[] KeyParts(Token key) => key.Kind switch
        {
            Kind.Group when key.Inner.Length <= 7 => [.. key.Inner.SelectMany(KeyParts)],
            Kind.Group or Kind.Mark => [],
            _ => [(key.Number ?? Named(key).Number)?.Text ?? key.Text],
        };
    }
}
