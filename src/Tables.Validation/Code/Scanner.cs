using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;
using Tables.Input.Syntax;

namespace Tables.Validation.Code;

/// <summary>Parts source code into numbers, words and nested brackets. It knows no language, and runs nothing.</summary>
internal static partial class Scanner
{
    public const int LongestText = 2_000_000, DeepestNesting = 100;

    /// <summary>What the star in Fortran's DATA becomes. There 3*2.5 is three values, and anywhere else it is a product.</summary>
    public const char Repeat = '×';

    private const string Openers = "([{", Closers = ")]}";

    public static Token[] Scan(string code)
    {
        Stack<(Token Opener, List<Token> Outer)> open = [];
        List<Token> tokens = [];
        void Close(bool isAtEnd = false)
        {
            (Token opener, List<Token> outer) = open.Pop();
            outer.Add(opener with { Kind = Kind.Group, Inner = [.. tokens], IsUnclosed = isAtEnd });
            tokens = outer;
        }

        foreach (Token token in Tokens(FortranData().Replace(code, WithBrackets)))
        {
            if (token is { Kind: Kind.Mark, Text: [var opener] } && Openers.Contains(opener, StringComparison.Ordinal))
            {
                open.Push((token, tokens));
                tokens = open.Count <= DeepestNesting
                    ? []
                    : throw new InputException($"line {token.Line}: brackets are nested deeper than the limit of {DeepestNesting}.");
            }
            else if (token is not { Kind: Kind.Mark, Text: [var closer] } || !Closers.Contains(closer, StringComparison.Ordinal))
            {
                tokens.Add(token);
            }
            else if (open.Count > 0)
            {
                Close();
            }
        }

        // A pasted fragment may end before its brackets do.
        while (open.Count > 0)
        {
            Close(isAtEnd: true);
        }

        return [.. tokens];
    }

    private static IEnumerable<Token> Tokens(string code)
    {
        (int line, int lineStart, bool startsLine) = (1, 0, true);
        for (Match match = Piece().Match(code); match.Success; match = match.NextMatch())
        {
            if (Read(match, line, match.Index - lineStart) is { } token)
            {
                yield return token with { StartsLine = startsLine };
                startsLine = false;
            }

            startsLine |= match.ValueSpan is "\n";
            int lastBreak = match.ValueSpan.LastIndexOf('\n');
            line += match.ValueSpan.Count('\n');
            lineStart = lastBreak < 0 ? lineStart : match.Index + lastBreak + 1;
        }
    }

    private static Token? Read(Match match, int line, int column)
    {
        if (match.Groups["number"] is { Success: true } number)
        {
            string digits = number.Value.TrimStart('+').Replace('−', '-').Replace('d', 'e').Replace('D', 'e');
            return new Token(Kind.Number, match.Value, line, column) { Number = Numeral.Invariant(digits) };
        }

        foreach ((string name, Kind kind) in (ReadOnlySpan<(string, Kind)>)[("word", Kind.Word), ("text", Kind.Text), ("mark", Kind.Mark)])
        {
            if (match.Groups[name] is { Success: true } group)
            {
                return new Token(kind, group.Value, line, column);
            }
        }

        return null;
    }

    /// <summary>Fortran's DATA has slashes for brackets, and in fixed form a margin of six columns. Nothing moves.</summary>
    private static string WithBrackets(Match data)
    {
        static string Blanked(string text) => FixedMargin().Replace(text, margin => new string(' ', margin.Length));
        return $"{Blanked(data.Groups["name"].Value)}{{{Blanked(data.Groups["values"].Value).Replace('*', Repeat)}}}";
    }

    [GeneratedRegex(@"^(?<name>[ \t]*data[ \t]+[a-z(][^/;]{0,200})/(?<values>[^/]{1,100000})/", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex FortranData();

    [GeneratedRegex(@"(?<=\n)(?: {5}[^\s0](?![0-9]*\.)|[cC*].*)")]
    private static partial Regex FixedMargin();

    // What has no named group is passed over. % and ! are operators too, so they start a comment only where no operand stands before them.
    [GeneratedRegex(
        """
        /\*[\s\S]*?(?:\*/|\z) | %\{[\s\S]*?(?:%\}|\z) | "{3}[\s\S]*?(?:"{3}|\z) | '{3}[\s\S]*?(?:'{3}|\z)
        | //.* | \#(?!define).* | (?<=(?:^|[0-9,;&\[\]{}/)])[ \t]{0,200})[%!](?!=).*
        | \.\.\..*\n? | [&\\][ \t]*(?:!.*)?\n(?:[ \t]*&)? | \n
        | (?<number>(?:(?<![\w.)\]])[-+−])?(?>[0-9]+(?:\.(?!\.\.)[0-9]*)?|\.[0-9]+)(?>[eEdD][-+]?[0-9]{1,3})?)(?:_\w+|[fFdDmMlL])?(?!\w)
        | (?<word>[\w$]+(?:(?:\.|::)[\w$]+)*)
        | "(?<text>(?:[^"\\\n]|\\.){0,1000})" | (?<![\w.)\]}])'(?<text>(?:[^'\\\n]|\\.){0,1000})' | `(?<text>[^`\n]{1,1000})`
        | (?<mark>\()/(?![/*]) | /(?<mark>\)) | (?<mark><-|:=|=>|->|::|[=!<>]=|\S)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();
}
