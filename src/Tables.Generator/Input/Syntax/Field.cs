using System.Collections.Frozen;

namespace Tables.Generator.Input.Syntax;

/// <summary>A cell of a user's file.</summary>
/// <param name="Text">Its content, trimmed.</param>
/// <param name="IsTyped">Whether the file stores it as a number, in which case the text is in the invariant culture.</param>
internal readonly record struct Field(string Text, bool IsTyped = false)
{
    public static readonly Field Empty = new(""), Missing = new("NA");

    // R, pandas, SQL, SAS and Stata; then SPSS's export to Excel, and Excel's #N/A in its other languages.
    private static readonly FrozenSet<string> MissingCodes = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ["NA", "N/A", "<NA>", "NaN", "-NaN", "NaT", "NULL", @"\N", ".",
        "#NULL!", "#NULO!", "#NUL!", "#¡NULO!", "#N/A", "#NA", "#NV", "#N/D", "#N/B",
            "#N/V", "#I/T", "#Н/Д", "#SAKNAS!", "#PUUTTUU!", "#YOK", "#HIÁNYZIK", "#Δ/Υ"]);

    public bool IsEmpty => Text.Length == 0;

    public bool IsMissing => IsEmpty || (!char.IsAsciiDigit(Text[0]) && MissingCodes.Contains(Text));

    /// <summary>Minitab's *, Stata's and SAS's .a to .z, and Python's None. Among words, each could be a word.</summary>
    public bool IsMissingAmongNumbers => Text is "*" or "None" or "missing" or ['.', (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_'];

    public bool IsDash => Text.Length is > 0 and <= 3 && Text.All(c => c is '-' or '–' or '—' or '−' or '…' or '*' or '.');

    public bool IsDitto => Text is "\"" or "〃" or "″" or "”" or "„" or "''" or "ditto" or "Ditto";

    /// <summary>Whether it is a number under either decimal mark.</summary>
    public bool IsNumber => IsTyped || NumberSyntax.IsNumber(Text);

    /// <summary>Whether it is a number, perhaps with a unit, or a duration: the sign of a row of data.</summary>
    public bool IsNumeric => IsNumber || UnitSyntax.Split(Text) is not null || TimeSyntax.Duration(Text) is not null;
}
