using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Generator.Input.Rows;

namespace Tables.Generator.Validation.Code;

/// <summary>A text, seen as source code. Its places are lines and characters, and it has arrays in place of rows.</summary>
internal sealed partial class SourceCode : InputTable
{
    private const int MostListed = 20;

    private readonly string text;

    public SourceCode(string text)
    {
        this.text = text.Length <= Scanner.LongestText
            ? text.TrimStart('\uFEFF').ReplaceLineEndings("\n")
            : throw PastLimit("the source code", Scanner.LongestText, "characters");
        Arrays = ArrayFinder.Find(Scanner.Scan(this.text));
    }

    public NamedArray[] Arrays { get; }

    public override IEnumerable<Row> Rows => [];

    /// <summary>Whether most of its decimal numbers stand in arrays. A caption's "(0.05, 0.01)" does not make a page source code.</summary>
    /// <remarks>Nor does a heading's "(5%)" or "(# of values)", whose closing bracket is lost in what looks like a comment.</remarks>
    public bool IsMostlyArrays => 2 * Arrays.Where(array => !array.Values.Start.IsUnclosed).Sum(array => array.Values.Decimals) > Decimal().Count(text);

    /// <summary>The whole text as one array, if it is numbers with no brackets around them.</summary>
    public NamedArray? AsBareNumbers()
    {
        Token whole = new(Kind.Group, "[", 1, 0) { Inner = Scanner.Scan(text) };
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

    [GeneratedRegex(@"[0-9]?\.[0-9]+")]
    private static partial Regex Decimal();
}
