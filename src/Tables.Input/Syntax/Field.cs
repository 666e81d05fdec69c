using System.Collections.Frozen;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Tables.Input.Syntax;

/// <summary>A cell just as its file holds it.</summary>
/// <param name="Value">Untrimmed text, a workbook's number, boolean or error, or null for an empty cell.</param>
/// <param name="Format">A workbook's number format.</param>
/// <param name="FormatId">Its number there.</param>
internal sealed record Original(object? Value, string? Format = null, int FormatId = 0);

/// <summary>A cell of a user's file.</summary>
/// <param name="Text">Its content, trimmed.</param>
/// <param name="IsTyped">Whether the file stores it as a number, in which case the text is in the invariant culture.</param>
/// <param name="Original">What the text leaves out, if anything. It plays no part in reading, and serves to give the cell back.</param>
internal readonly partial record struct Field(string Text, bool IsTyped = false, Original? Original = null)
{
    /// <summary>The text of a cell whose formula has no saved result. It is read as an error would be.</summary>
    public const string UnsavedFormula = "#NO-RESULT!";

    // Typed tables fill an empty cell to the width of a value.
    private const int LongestDash = 8;

    public static readonly Field Empty = new(""), Missing = new("NA");

    // R, pandas, SQL, SAS and Stata; then SPSS's export to Excel, and Excel's #N/A in its other languages.
    private static readonly FrozenSet<string> MissingCodes = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ["NA", "N/A", "<NA>", "NaN", "-NaN", "NaT", "NULL", @"\N", ".",
        "#NULL!", "#NULO!", "#NUL!", "#¡NULO!", "#N/A", "#NA", "#NV", "#N/D", "#N/B",
            "#N/V", "#I/T", "#Н/Д", "#SAKNAS!", "#PUUTTUU!", "#YOK", "#HIÁNYZIK", "#Δ/Υ"]);

    public bool IsEmpty => Text.Length == 0;

    public bool IsMissing =>
        IsEmpty || (!char.IsAsciiDigit(Text[^1]) && MissingCodes.Contains(Text) && !IsMissingAmongNumbers);

    /// <summary>Minitab's *, Stata's and SAS's .a to .z, Python's None, and codes spelt like names. Among words, each could be a word.</summary>
    public bool IsMissingAmongNumbers =>
        Text is "*" or "None" or "missing" or "Na" or "Nan" or "Nat" or "nat" or "NAT" or "Null"
        or ['.', (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_'];

    public bool IsDash =>
        Text.Length is > 0 and <= LongestDash && Text.All(c => c is '-' or '–' or '—' or '−' or '…' or '*' or '.');

    public bool IsInfinity =>
        Text.Length is 1 or 2 or 3 or 4 or 8 && Text.ToLowerInvariant() is "∞" or "inf" or "+inf" or "infinity" or "oo";

    /// <summary>Whether it is a run of more digits than a double is sure to keep.</summary>
    public bool IsLongCode => Text.Length > 15 && !Text.AsSpan().ContainsAnyExceptInRange('0', '9');

    public bool IsDitto => Text is "\"" or "〃" or "″" or "”" or "„" or "''" or "ditto" or "Ditto";

    /// <summary>Whether it is a spreadsheet's error, such as #DIV/0!, in any language.</summary>
    public bool IsError => Text is ['#' or 'E', ..] && Error().IsMatch(Text);

    /// <summary>Whether it is a number under either decimal mark.</summary>
    public bool IsNumber => IsTyped || NumberSyntax.IsNumber(Text);

    /// <summary>Whether it is a number, perhaps with a unit, or a duration: the sign of a row of data.</summary>
    public bool IsNumeric => IsNumber || UnitSyntax.Split(Text) is not null || TimeSyntax.Duration(Text) is not null;

    /// <summary>Whether it stands where a number should, as ?, &lt;0.5, 9.8* and n.d. do. No heading, unit or note looks like that.</summary>
    public bool StandsForNumber =>
        IsError || (IsMissing && !IsEmpty) || IsMissingAmongNumbers || Marked().IsMatch(Text);

    /// <summary>A cell whose text is what trimming left of the written one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field Of(string text, ReadOnlySpan<char> written) =>
        new(text, Original: text.Length == written.Length ? null : new Original(written.ToString()));

    public bool Equals(Field other) => Text == other.Text && IsTyped == other.IsTyped;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);

    /// <summary>This value, in a cell that held another.</summary>
    public Field InPlaceOf(Field held) => this with { Original = held.Original ?? new Original(held.Text) };

    [GeneratedRegex(@"^(?:#[\p{Lu}¡¿/0-9_-]+[!?]|Err:[0-9]+)$")]
    private static partial Regex Error();

    [GeneratedRegex(
        @"^(?:\?+|[<>≤≥]=?|[<>≤≥~≈*]=?\s?(?:[-−]?[.,]?[0-9].*|[LB]?[OD][DQL])|[-−+]?[0-9.,]*[0-9]\s?(?:[*†‡?!#+]+|±.*|\+/-.*|\([^()]*\))"
        + @"|[-+]?inf(?:inity)?|n\.?d\.?|n\.a\.?|bdl|bl?oq|lo[dq]|trace|unknown)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Marked();
}
