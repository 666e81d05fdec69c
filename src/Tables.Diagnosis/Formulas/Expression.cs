using Tables.Catalogue.Wording;

namespace Tables.Diagnosis.Formulas;

/// <summary>A place in a formula, for showing a mistake. The default is nowhere.</summary>
/// <param name="Text">The whole text.</param>
/// <param name="Index">The place in it.</param>
/// <param name="Subject">What the text is, to the user.</param>
internal readonly record struct Place(string? Text, int Index, string Subject = Place.OfFormula)
{
    public const string OfFormula = "the formula";

    private const int Context = 30;

    public InputException Fault(string complaint)
    {
        if (Text is null)
        {
            return new InputException(complaint);
        }

        string before = Index > Context ? "…" + Text[(Index - Context)..Index] : Text[..Index];
        return new InputException($"in {Subject} at character {Index + 1}, marked ▸ in '{before}▸{Plain.Shorten(Text[Index..], Context)}': {complaint}");
    }
}

/// <summary>A part of a formula, as it was written.</summary>
internal abstract record Expression(Place Place)
{
    public virtual IEnumerable<Expression> Parts => [];

    public IEnumerable<Name> Names => this is Name name ? [name] : Parts.SelectMany(part => part.Names);

    /// <summary>The names that are not merely compared with text.</summary>
    public IEnumerable<Name> NumericNames => this switch
    {
        Name name => [name],
        Operation { ComparesText: true } => [],
        _ => Parts.SelectMany(part => part.NumericNames),
    };

    /// <summary>Without any brackets or I() around it.</summary>
    public Expression Bare => this is Call { Function: "" or "I", Arguments: [var inner] } ? inner.Bare : this;

    /// <summary>As R would print it.</summary>
    public string Text => Write(name => name.Value);

    public abstract string Write(Func<Name, string> show);
}

internal sealed record Literal(Place Place, double Value) : Expression(Place)
{
    public override string Write(Func<Name, string> show) => Value == Math.PI ? "pi" : Numbers.Plain(Value);
}

/// <summary>Text in quotation marks, for comparing a column with.</summary>
internal sealed record Quotation(Place Place, string Value) : Expression(Place)
{
    public override string Write(Func<Name, string> show) =>
        Value.Contains('"', StringComparison.Ordinal) ? $"'{Value}'" : $"\"{Value}\"";
}

/// <param name="Place">Where it stands.</param>
/// <param name="Value">A column's name.</param>
/// <param name="Column">The column, if that is known already. Two may have one name.</param>
internal sealed record Name(Place Place, string Value, int? Column = null) : Expression(Place)
{
    public override string Write(Func<Name, string> show) => show(this);
}

/// <summary>The full stop, which stands for the other columns.</summary>
internal sealed record Dot(Place Place) : Expression(Place)
{
    public override string Write(Func<Name, string> show) => ".";
}

/// <summary>A function, or plain brackets if its name is empty.</summary>
internal sealed record Call(Place Place, string Function, Expression[] Arguments) : Expression(Place)
{
    public override IEnumerable<Expression> Parts => Arguments;

    public override string Write(Func<Name, string> show) =>
        $"{Function}({string.Join(", ", Arguments.Select(argument => argument.Write(show)))})";
}

/// <summary>An argument that is given by name, such as <c>raw = TRUE</c>.</summary>
internal sealed record NamedArgument(Place Place, string Keyword, Expression Value) : Expression(Place)
{
    /// <summary>The value, if it is TRUE or FALSE.</summary>
    public bool? Flag => Value is Name { Value: "TRUE" or "T" or "FALSE" or "F" } name ? name.Value[0] == 'T' : null;

    public override string Write(Func<Name, string> show) => $"{Keyword} = {Value.Text}";
}

/// <summary>An operator. A sign has nothing on its left.</summary>
internal sealed record Operation(Place Place, string Symbol, Expression? Left, Expression Right) : Expression(Place)
{
    public override IEnumerable<Expression> Parts => Left is null ? [Right] : [Left, Right];

    /// <summary>Whether its value is true or false.</summary>
    public bool IsLogical =>
        Symbol is "<" or "<=" or ">" or ">=" or "==" or "!=" or "&" or "|" or "!" || Right is Call { Function: "c" };

    /// <summary>Whether it compares a column with one or more texts.</summary>
    public bool ComparesText =>
        Symbol is "==" or "!=" or "%in%" && Left is Name && Choices.All(choice => choice is Quotation);

    /// <summary>The values on the right: one, or a list in c().</summary>
    public Expression[] Choices => Right is Call { Function: "c" } list && Symbol == "%in%" ? list.Arguments : [Right];

    public override string Write(Func<Name, string> show)
    {
        string space = Left is null || Symbol is "/" or "^" or ":" ? "" : " ";
        return $"{Left?.Write(show)}{space}{Symbol}{space}{Right.Write(show)}";
    }
}
