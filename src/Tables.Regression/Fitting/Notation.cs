using System.Buffers;
using System.Text;
using Tables.Catalogue.Wording;

namespace Tables.Regression.Fitting;

/// <summary>How advice is written, so that it runs where it is given.</summary>
/// <param name="Prefix">What stands before the name of a function.</param>
/// <param name="PowerSign">The operator for a power.</param>
internal sealed record Notation(string Prefix, string PowerSign)
{
    private static readonly SearchValues<char> Operators = SearchValues.Create(" +-*/^<>=!&|%:");

    public static Notation R { get; } = new("", "^");

    /// <summary>That of patsy and formulaic, with NumPy imported as np.</summary>
    public static Notation Python { get; } = new("np.", "**");

    /// <summary>A label that an operator can stand beside.</summary>
    public static string Operand(string label)
    {
        string bare = Argument("I", label) ?? label;
        return Outline(bare).AsSpan().ContainsAny(Operators) ? $"({bare})" : bare;
    }

    /// <summary>A label that a formula takes for one variable, and not for a sum or a product of terms.</summary>
    public static string AsVariable(string label) => Operand(label) == $"({label})" ? $"I({label})" : label;

    /// <summary>A variable less a value, which is rounded to a hundredth of the variable's spread.</summary>
    public static string Less(string label, double centre, double spread)
    {
        int digits = (int)Math.Clamp(3 + Math.Log10(Math.Abs(centre) / spread), 1, 15);
        return $"{Operand(label)} {(centre < 0 ? '+' : '-')} {Numbers.Plain(Numbers.Round(Math.Abs(centre), digits))}";
    }

    /// <summary>What a function is applied to, if the label is that call and no more; or null.</summary>
    public static string? Argument(string function, string label) =>
        Outline(label) == $"{function}()" ? label[(function.Length + 1)..^1] : null;

    public string Call(string function, string argument) => $"{Prefix}{function}({argument})";

    public string Power(string label, string exponent) => exponent == "1" ? Operand(label) : $"{Operand(label)}{PowerSign}{exponent}";

    /// <summary>A label without whatever is inside brackets or quotes.</summary>
    private static string Outline(string label)
    {
        StringBuilder outline = new();
        int depth = 0;
        char? quote = null;
        bool isEscaped = false;
        foreach (char letter in label)
        {
            if (isEscaped || (quote is not null && letter == '\\'))
            {
                isEscaped = !isEscaped;
                continue;
            }

            if (quote is not null || letter is '`' or '"' or '\'')
            {
                quote = quote is null ? letter : letter == quote ? null : quote;
                continue;
            }

            depth -= letter is ')' or ']' ? 1 : 0;
            outline.Append(depth == 0 ? $"{letter}" : "");
            depth += letter is '(' or '[' ? 1 : 0;
        }

        return outline.ToString();
    }
}
