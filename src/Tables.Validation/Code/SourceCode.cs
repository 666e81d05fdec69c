using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;

namespace Tables.Validation.Code;

/// <summary>A text, seen as source code. Its places are lines and characters, and it has arrays in place of rows.</summary>
internal sealed partial class SourceCode : InputTable
{
    private const int MostListed = 20;

    private readonly string text;
    private readonly Token[] tokens;

    public SourceCode(string text)
    {
        this.text = text.Length <= Scanner.LongestText
            ? text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
            : throw PastLimit("the source code", Scanner.LongestText, "characters");
        tokens = Scanner.Scan(this.text);
        Arrays = ArrayFinder.Find(tokens);
    }

    public NamedArray[] Arrays { get; }

    public string Text => text;

    public override IEnumerable<Row> Rows => [];

    /// <summary>Whether most of its decimal numbers stand in arrays. A caption's "(0.05, 0.01)" does not make a page source code.</summary>
    /// <remarks>Nor does a heading's "(5%)" or "(# of values)", whose closing bracket is lost in what looks like a comment.</remarks>
    public bool IsMostlyArrays => 2 * Arrays.Where(array => !array.Values.Start.IsUnclosed).Sum(array => array.Values.Decimals) > Decimal().Count(text);

    /// <summary>The text before a token, from some lines above its own.</summary>
    public string LinesUpTo(Token token, int count)
    {
        string[] lines = [.. text.Split('\n', token.Line + 1).Take(token.Line).TakeLast(count + 1)];
        return string.Join('\n', [.. lines[..^1], lines[^1][..Math.Min(token.Column, lines[^1].Length)]]);
    }

    /// <summary>The whole text as one array, if it is numbers with no brackets around them.</summary>
    public NamedArray? AsBareNumbers()
    {
        Token whole = new(Kind.Group, "[", 1, 0) { Inner = tokens };
        return new Literals().Read(whole, null) is Sequence { Decimals: > 1 } list ? new NamedArray("", list) : null;
    }

    /// <summary>The one array, or the one that the user chose: by name, by number, or by its key in a map.</summary>
    public NamedArray Choose(string? choice)
    {
        IEnumerable<NamedArray> keyed =
            from array in Arrays
            from item in array.Values.Items.OfType<Sequence>()
            where item.Key == choice
            select new NamedArray($"{array.Name}[{item.Key}]", new Sequence(item.Start, [item]));
        NamedArray[] named = [.. Arrays.Where((array, i) => choice is null || choice == array.Name || choice == $"{i + 1}")];
        NamedArray[] matches = named.Length > 0 ? named : [.. keyed];
        if (matches is [var only])
        {
            return only;
        }

        string fault = (choice, matches.Length) switch
        {
            (null, _) => $"the code holds {Arrays.Length:N0} arrays",
            (_, 0) => $"no array is called {Plain.Quote(choice)}",
            _ => $"several arrays are called {Plain.Quote(choice)}",
        };
        string list = Plain.List([.. Arrays.Index()], each => $"({each.Index + 1}) {Plain.Shorten(each.Item.Title, 60)}", MostListed);
        throw new InputException($"{fault}. Choose one with --array, by name or number: {list}.");
    }

    /// <summary>All the values that are assigned to a name, in the order of the text.</summary>
    public Scalar[] ValuesOf(string name) =>
        Assigned(tokens, name) is { } group ? [.. Flat(group)] : throw new InputException($"the code speaks of {Plain.Quote(name)}, but has no such array.");

    private static Token? Assigned(Token[] tokens, string name)
    {
        int place = Array.FindIndex(tokens, token => token.Kind == Kind.Word && token.Text == name);
        return place < 0
            ? tokens.Select(token => Assigned(token.Inner, name)).FirstOrDefault(found => found is not null)
            : tokens.Skip(place).SkipWhile(token => !token.Is("=") && !token.Is("<-")).FirstOrDefault(token => token.Kind == Kind.Group);
    }

    /// <summary>In R, the values are the first argument of a call.</summary>
    private static IEnumerable<Scalar> Flat(Token group) => group.Inner is [{ Kind: Kind.Word }, { Kind: Kind.Group, Text: "(" } call, ..]
        ? Flat(call)
        : group.Inner.Where(token => !token.Is(",")).SelectMany(token => token.Kind == Kind.Group ? Flat(token) : [(Scalar)new Literals().Value([token])]);

    [GeneratedRegex(@"[0-9]?\.[0-9]+")]
    private static partial Regex Decimal();
}
