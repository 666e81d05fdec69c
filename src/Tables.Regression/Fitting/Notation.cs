namespace Tables.Regression.Fitting;

/// <summary>How advice is written, so that it runs where it is given.</summary>
/// <param name="Prefix">What stands before the name of a function.</param>
/// <param name="PowerSign">The operator for a power.</param>
internal sealed record Notation(string Prefix, string PowerSign)
{
    public static Notation R { get; } = new("", "^");

    /// <summary>A label that an operator can stand beside.</summary>
    public static string Operand(string label)
    {
        string bare = Argument("I", label) ?? label;
        return Outline(bare).AsSpan().ContainsAny(" +-*/^<>=!&|%:") ? $"({bare})" : bare;
    }

    /// <summary>What a function is applied to, if the label is that call and no more; or null.</summary>
    public static string? Argument(string function, string label) =>
        Outline(label) == $"{function}()" ? label[(function.Length + 1)..^1] : null;

    public string Call(string function, string argument) => $"{Prefix}{function}({argument})";

    public string Power(string label, string exponent) => exponent == "1" ? Operand(label) : $"{Operand(label)}{PowerSign}{exponent}";

    /// <summary>A label without whatever is inside brackets or quotes.</summary>
    private static string Outline(string label)
    {
        System.Text.StringBuilder outline = new();
        int depth = 0;
        char? quote = null;
        foreach (char letter in label)
        {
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
