using Tables.Input.Syntax;

namespace Tables.Validation.Code;

internal enum Kind
{
    Number,
    Word,
    Text,

    /// <summary>A comma, a semicolon, a bracket or an operator.</summary>
    Mark,

    /// <summary>A pair of brackets with all that stands between them.</summary>
    Group,
}

/// <summary>A piece of source code.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">Its text: without quotation marks, and for a group its opening bracket.</param>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Column">Its first character there, from 0.</param>
internal sealed record Token(Kind Kind, string Text, int Line, int Column)
{
    /// <summary>Whether a line ended before it, with no sign that the line goes on.</summary>
    public bool StartsLine { get; init; }

    public Numeral? Number { get; init; }

    /// <summary>What a group holds.</summary>
    public Token[] Inner { get; init; } = [];

    /// <summary>Whether the text ended before a group's closing bracket came.</summary>
    public bool IsUnclosed { get; init; }

    public bool Is(string mark) => Kind == Kind.Mark && Text == mark;
}
