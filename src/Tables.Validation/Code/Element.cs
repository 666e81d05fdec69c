using Tables.Input.Syntax;

namespace Tables.Validation.Code;

/// <summary>A value in source code, or a list or map of them.</summary>
/// <param name="Start">Its first token.</param>
internal abstract record Element(Token Start)
{
    /// <summary>What it is called in a map.</summary>
    public string? Key { get; init; }

    /// <summary>How many numbers in it have decimals. Those without are more often sizes, indices and placeholders.</summary>
    public abstract int Decimals { get; }
}

/// <summary>A number, a placeholder, or an expression that is not worked out.</summary>
/// <param name="Start">Its first token.</param>
/// <param name="Text">As it is written.</param>
/// <param name="Number">Its value, which may be NaN; null if it has none.</param>
internal sealed record Scalar(Token Start, string Text, Numeral? Number) : Element(Start)
{
    /// <summary>Whether it is None, null, NA or the like.</summary>
    public bool IsAbsent { get; init; }

    public bool IsExpression => Number is null && !IsAbsent;

    public bool IsPlaceholder => IsAbsent || Number?.Value is <= 0 or double.NaN;

    /// <summary>Whether it is a positive number that is written without a point.</summary>
    public bool IsCount => Number is { Value: >= 1 } number && number.Text.All(char.IsAsciiDigit);

    public override int Decimals =>
        Number is { } number && double.IsFinite(number.Value) && !double.IsInteger(number.Value) ? 1 : 0;
}

internal sealed record Sequence(Token Start, Element[] Items) : Element(Start)
{
    public override int Decimals { get; } = Items.Sum(item => item.Decimals);

    /// <summary>Whether its keys are the roles that the user gave.</summary>
    public bool IsRow { get; init; }

    public bool IsKeyed => Items is [{ Key: not null }, ..];
}
