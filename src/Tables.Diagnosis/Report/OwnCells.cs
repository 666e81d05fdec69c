using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;
using Tables.Catalogue.Wording;
using Tables.Documents;
using Tables.Input.Columns;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Diagnosis.Report;

/// <summary>Gives a user's cell back: the same text from text, and the same type, value and format from a workbook.</summary>
internal static partial class OwnCells
{
    // A spreadsheet keeps so many digits. A longer run of them is a code.
    private const int MostDigits = 15;

    public static string AsText(Field field) => field.Original?.Value switch
    {
        string written => written,
        bool truth => truth ? "TRUE" : "FALSE",
        null when field.Original is not null => "",
        _ => field.Text,
    };

    /// <param name="row">The row.</param>
    /// <param name="column">The cell's column.</param>
    /// <param name="reader">What read that column's numbers, if it was fitted as numbers.</param>
    public static OwnCell AsCell(Row row, int column, NumberReader? reader)
    {
        Field field = row[column];
        if (field.Original is { Format: { } format } stored)
        {
            return new OwnCell(stored.Value is CellError ? new SheetError(field.Text) : stored.Value, format, stored.FormatId);
        }

        // Only the reader knows whether 1,234 in a fitted column has a decimal comma.
        string text = AsText(field);
        bool isFitted = reader is not null && text == field.Text && FittedNumber().IsMatch(text);
        string digits = isFitted ? reader?.Read(field, row.Number, column)?.Text ?? text : text;
        return Number(digits.Length == text.Length ? digits : text, allowsExponent: isFitted || field.IsTyped)
            ?? new OwnCell(text);
    }

    /// <summary>Text becomes a number only if the cell can show the same digits.</summary>
    private static OwnCell? Number(string text, bool allowsExponent)
    {
        Match match = PlainNumber().Match(text);
        if (!match.Success || (match.Groups["exponent"].Success && !allowsExponent))
        {
            return null;
        }

        double value = double.Parse(text, CultureInfo.InvariantCulture);
        int decimals = match.Groups["decimals"].Length;
        bool isShort = text.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count() <= MostDigits;
        if (match.Groups["exponent"].Success)
        {
            return double.IsFinite(value) && (value != 0 || text[0] == '0') ? new OwnCell(value) : null;
        }

        bool isKept = (isShort && decimals <= 30 && (value != 0 || text[0] != '-'))
            || (decimals > 0 && Numbers.Plain(value) == text);
        return isKept ? new OwnCell(value, Format(text, decimals)) : null;
    }

    /// <summary>The general format drops trailing zeros, and shows more than eleven digits with an exponent.</summary>
    private static string? Format(string text, int decimals) => decimals switch
    {
        0 => text.Length > 11 ? "0" : null,
        _ => text[^1] == '0' ? "0." + new string('0', decimals) : null,
    };

    [GeneratedRegex(@"^-?(?:0|[1-9][0-9]*)(?:\.(?<decimals>[0-9]+))?(?<exponent>[eE][-+]?[0-9]{1,3})?\z")]
    private static partial Regex PlainNumber();

    [GeneratedRegex(@"^-?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]{1,3})?\z")]
    private static partial Regex FittedNumber();
}
