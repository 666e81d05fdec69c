using Tables.Validation.Headers;

namespace Tables.Validation.Code;

/// <summary>An array of numbers, under the name that the code gives it.</summary>
internal sealed record NamedArray(string Name, Sequence Values)
{
    public string Title =>
        Name.Length > 0 ? $"{Name} at line {Values.Start.Line}" : $"the array at line {Values.Start.Line}";
}

/// <summary>Finds the arrays in source code that could be tables: those with at least two numbers that have decimals.</summary>
internal sealed class ArrayFinder
{
    private const int NameReach = 40;

    private readonly Literals literals = new();
    private readonly List<NamedArray> arrays = [];
    private readonly OrderedDictionary<string, List<Element>> assigned = [];

    public static NamedArray[] Find(Token[] code)
    {
        ArrayFinder finder = new();
        finder.Search(code, "");
        IEnumerable<NamedArray> filled =
            finder.assigned.Select(map => new NamedArray(map.Key, new Sequence(map.Value[0].Start, [.. map.Value])));
        return [.. finder.arrays.Concat(filled).Where(array => array.Values.Decimals > 1).OrderBy(array => array.Values.Start.Line)];
    }

    /// <summary>The name that an assignment gives to what stands at a place, past types and sizes: "x: list[float] = ", "double x[8] = ".</summary>
    private static string? NameAt(Token[] tokens, int place)
    {
        int start = place;
        while (start > Math.Max(0, place - NameReach) && !StartsStatement(tokens, start))
        {
            start--;
        }

        Token[] before = tokens[start..place];
        int end = Array.FindLastIndex(before, IsAssignment);
        int colon = Array.FindIndex(before, token => token.Is(":"));
        bool isTyped = colon > 0
            && (end < 0 || colon < end)
            && before[0].Text is not ("if" or "elif" or "else" or "case");
        Token[] target = isTyped ? before[..colon] : before[..Math.Max(0, end)];
        string? declared = before is [_, .., { Kind: Kind.Word } last] && tokens[place].Text != "[" ? last.Text : null;
        return Array.FindLast(target, token => token.Kind is Kind.Word or Kind.Text)?.Text ?? declared;
    }

    /// <summary>A comma after a word may be one between two types.</summary>
    private static bool StartsStatement(Token[] tokens, int place) =>
        tokens[place - 1].Is(";")
        || (tokens[place - 1].Is(",") && place > 1 && tokens[place - 2].Kind != Kind.Word)
        || (tokens[place].StartsLine && !IsAssignment(tokens[place - 1]) && tokens[place].Text != "{");

    private static bool IsAssignment(Token token) => token is { Kind: Kind.Mark, Text: "=" or "<-" or ":=" or "=>" };

    /// <summary>A map is one table if its keys say what the values are, and otherwise a mere holder of arrays.</summary>
    private static bool IsTable(Element element) =>
        element is not Sequence list || list.Items.All(item => IsKnown(item.Key) && IsTable(item));

    private static bool IsKnown(string? key) =>
        key is null
            || Keys.Of(key) is not null
            || ValueNames.Read(key) is not null
            || Labels.Read(key, new Across(Key.N)) is not null;

    private void Search(Token[] tokens, string outerName)
    {
        for (int i = 0; i < tokens.Length; i++)
        {
            ReadCase(tokens, i);
            if (tokens[i].Kind != Kind.Group || ReadAssignment(tokens, i))
            {
                continue;
            }

            Token? callee = i > 0 && tokens[i - 1].Kind == Kind.Word && !tokens[i].StartsLine ? tokens[i - 1] : null;
            string name = NameAt(tokens, i) ?? outerName;

            // A call with a couple of numbers is no table.
            bool isCall = tokens[i].Text == "("
                && callee is { Text: not "c" }
                && tokens[i].Inner.All(token => token.Kind != Kind.Group);
            if (literals.Read(tokens[i], callee) is Sequence list && IsTable(list) && !(isCall && list.Decimals < 3))
            {
                arrays.Add(new NamedArray(name, list));
            }
            else
            {
                Search(tokens[i].Inner, tokens[i].Text == "(" ? name : "");
            }
        }
    }

    /// <summary>A switch may stand for a map: "case 10: return 2.365".</summary>
    private void ReadCase(Token[] tokens, int place)
    {
        if (tokens.AsSpan(place) is not [{ Text: "case" }, { Number: { } key }, { Text: ":" or "->" }, .. var rest])
        {
            return;
        }

        Token? value = rest switch
        {
            [{ Text: "return" }, var returned, { Text: ";" }, ..] => returned,
            [{ Kind: Kind.Word }, { Text: "=" }, var given, { Text: ";" }, ..] => given,
            [var yielded, { Text: ";" }, ..] => yielded,
            _ => null,
        };
        if (value is not null)
        {
            Assign($"switch{tokens[0].Line}", key.Text, [value]);
        }
    }

    private void Assign(string name, string key, Token[] value)
    {
        assigned.TryAdd(name, []);
        assigned[name].Add(literals.Value(value) with { Key = key });
    }

    /// <summary>A map may be filled one statement at a time: "table[10] = 2.365" or "table.put(10, 2.365)".</summary>
    private bool ReadAssignment(Token[] tokens, int place)
    {
        if (place == 0
            || tokens[place - 1] is not { Kind: Kind.Word } target
            || tokens[place].Inner is not [{ Number: { } key }, ..] inner)
        {
            return false;
        }

        bool isPut = Literals.LastName(target) is "put" or "add" or "set" && inner is [_, { Text: "," }, _, ..];
        bool isIndexed = inner.Length == 1
            && place + 2 < tokens.Length
            && IsAssignment(tokens[place + 1])
            && tokens[place + 2].Kind == Kind.Number;
        if (!isPut && !isIndexed)
        {
            return false;
        }

        string name = isPut ? target.Text[..Math.Max(0, target.Text.LastIndexOf('.'))] : target.Text;
        Assign(name, key.Text, isPut ? inner[2..] : [tokens[place + 2]]);
        return true;
    }
}
