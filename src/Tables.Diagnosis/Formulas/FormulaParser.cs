using System.Globalization;
using System.Text.RegularExpressions;
using Tables.Catalogue.Wording;

namespace Tables.Diagnosis.Formulas;

/// <summary>Reads the syntax of R's formulas, by precedence climbing. Nothing in one is ever executed.</summary>
internal sealed partial class FormulaParser
{
    public const int MostLength = 10_000, MostDepth = 30, MostOperators = 1100;

    private const int NotPrecedence = 2, SignPrecedence = 8;

    private readonly string text, subject;
    private readonly bool knowsPi;
    private int at, depth, operators;

    private FormulaParser(string text, bool knowsPi, string subject = Place.OfFormula)
    {
        this.text = text.Length <= MostLength
            ? text
            : throw new InputException($"{subject} is longer than the limit of {MostLength:N0} characters.");
        this.subject = subject;
        this.knowsPi = knowsPi;
    }

    private Place Here => new(text, at, subject);

    private char Next => at < text.Length ? text[at] : '\0';

    /// <summary>The two sides of <c>response ~ terms</c>.</summary>
    public static (Expression Response, Expression Terms) Sides(string text, bool knowsPi)
    {
        FormulaParser parser = new(text, knowsPi);
        if (parser.Takes('~') || !text.Contains('~', StringComparison.Ordinal))
        {
            throw new Place(text, 0).Fault("a formula needs a response, a ~ and the terms, as in y ~ x.");
        }

        Expression response = parser.Read(0);
        parser.Require('~', "an operator or ~");
        return (response, parser.ReadToEnd());
    }

    public static Expression Alone(string text, string subject = Place.OfFormula, bool knowsPi = true) =>
        new FormulaParser(text, knowsPi, subject).ReadToEnd();

    /// <summary>A column's name as a formula must have it.</summary>
    public static string Spell(string name) =>
        NamePattern().Match(name).Length == name.Length && name is not ("" or ".")
            ? name
            : $"`{name.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("`", @"\`", StringComparison.Ordinal)}`";

    private static int Precedence(string symbol) => symbol switch
    {
        "|" => 1,
        "&" => 2,
        "<" or "<=" or ">" or ">=" or "==" or "!=" => 4,
        "+" or "-" => 5,
        "*" or "/" => 6,
        "%in%" => 7,
        ":" => 8,
        "^" or "**" => 9,
        _ => 0,
    };

    [GeneratedRegex(@"\G(?>\\(?<letter>[`\\])|(?<letter>[^`]))+`")]
    private static partial Regex EscapedName();

    [GeneratedRegex(@"\G(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?L?")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"\G(?:\*\*|%in%|[<>=!]=|[-+*/:^<>&|])")]
    private static partial Regex OperatorPattern();

    [GeneratedRegex(@"\G[\p{L}._][\p{L}\p{M}\p{N}._]*")]
    private static partial Regex NamePattern();

    private Expression ReadToEnd()
    {
        Expression whole = Read(0);
        return at == text.Length ? whole : throw Unexpected("an operator or the end");
    }

    /// <summary>Reads on while the operators bind more tightly than the one before.</summary>
    private Expression Read(int before)
    {
        if (++depth > 3 * MostDepth)
        {
            throw TooDeep();
        }

        Expression left = ReadOperand();
        while (SkipSpace() && Precedence(OperatorPattern().Match(text, at).Value) > before)
        {
            Place place = Here;
            string symbol = Take(OperatorPattern()) is { } written and not "**" ? written : "^";
            if (++operators > MostOperators)
            {
                throw place.Fault($"there are more operators than the limit of {MostOperators:N0}.");
            }

            // A power groups from the right.
            left = new Operation(place, symbol, left, Read(symbol == "^" ? SignPrecedence : Precedence(symbol)));
        }

        depth--;
        return left;
    }

    private Expression ReadOperand()
    {
        SkipSpace();
        Place place = Here;
        if (Takes('-') || Takes('+'))
        {
            return new Operation(place, $"{text[place.Index]}", null, Read(SignPrecedence));
        }

        if (Takes('!'))
        {
            return new Operation(place, "!", null, Read(NotPrecedence));
        }

        if (Takes('"') || Takes('\''))
        {
            return new Quotation(place, ReadUpTo(text[place.Index], place, "text needs a closing quotation mark."));
        }

        if (Takes('('))
        {
            return new Call(place, "", ReadBrackets(isList: false));
        }

        if (Takes('`'))
        {
            return new Name(place, ReadName(place));
        }

        if (Take(NumberPattern()) is { } digits)
        {
            return new Literal(place, double.Parse(digits.TrimEnd('L'), CultureInfo.InvariantCulture));
        }

        string word = Take(NamePattern()) ?? throw Unexpected("a column, a number or a bracket");
        if (Takes('('))
        {
            return new Call(place, word, ReadBrackets(isList: true));
        }

        return word switch
        {
            "." => new Dot(place),
            "pi" when knowsPi => new Literal(place, Math.PI),
            _ => new Name(place, word),
        };
    }

    /// <summary>As in R, a backslash stands before a backtick or a backslash inside a name.</summary>
    private string ReadName(Place opening)
    {
        Match escaped = EscapedName().Match(text, at);
        if (!escaped.Success)
        {
            return ReadUpTo('`', opening, "a name in backticks needs some text and a closing backtick.");
        }

        at += escaped.Length;
        return string.Concat(escaped.Groups["letter"].Captures.Select(letter => letter.Value));
    }

    private string ReadUpTo(char closing, Place opening, string complaint)
    {
        int end = text.IndexOf(closing, at);
        at = end > at ? end + 1 : throw opening.Fault(complaint);
        return text[(opening.Index + 1)..end];
    }

    private Expression[] ReadBrackets(bool isList)
    {
        // A pair of brackets counts as three steps of depth, since a few operators may stand between one pair and the next.
        depth += 2;
        List<Expression> items = [];
        do
        {
            Expression item = Read(0);
            items.Add(isList && item is Name keyword && Takes('=') ? new NamedArgument(item.Place, keyword.Value, Read(0)) : item);
        }
        while (isList && Takes(','));

        Require(')', "an operator or a closing bracket");
        depth -= 2;
        return [.. items];
    }

    private string? Take(Regex pattern)
    {
        Match match = pattern.Match(text, at);
        at += match.Length;
        return match.Success ? match.Value : null;
    }

    private bool SkipSpace()
    {
        while (char.IsWhiteSpace(Next))
        {
            at++;
        }

        return at < text.Length;
    }

    private bool Takes(char symbol)
    {
        bool isNext = SkipSpace() && Next == symbol;
        at += isNext ? 1 : 0;
        return isNext;
    }

    private void Require(char symbol, string expected)
    {
        if (!Takes(symbol))
        {
            throw Unexpected(expected);
        }
    }

    private InputException TooDeep() => Here.Fault($"it is nested more deeply than the limit of {MostDepth} brackets.");

    private InputException Unexpected(string expected)
    {
        string advice = Next switch
        {
            '\0' when at == text.Length => "",
            '=' => " A test for equality is ==.",
            '|' => " Random effects and mixed models are not fitted.",
            ')' or '~' or ',' or '*' or ':' or '^' or '/' => "",
            _ => " A name with spaces or signs goes in backticks, as in `body mass`.",
        };
        return Here.Fault($"expected {expected}{(at == text.Length ? ", but it ends" : "")}.{advice}");
    }
}
