using System.Globalization;
using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;

namespace Tables.Generator.Input;

/// <summary>Reads the numbers of one file. Most show their own decimal mark; for one like 1,234 the rest of the file must settle it.</summary>
internal sealed class NumberReader(InputTable table, char? chosen)
{
    private const int SampleRows = 1000;

    private char? inferred;

    /// <summary>Whether a field is a number under either mark.</summary>
    public static bool IsNumber(Field field) => field.IsTyped || Quick(field.Text, '.', out _) || NumberSyntax.IsNumber(field.Text);

    /// <summary>The number in a cell, or null if it holds something else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Numeral? Read(Field field, int row, int column)
    {
        string text = field.Text;
        char? mark = field.IsTyped ? '.' : chosen ?? inferred;
        if (Quick(text, mark ?? '.', out Numeral numeral) && (mark is not null || text.Length < 5 || text[^4] != '.' || text is ['0', ..] or ['-', '0', ..]))
        {
            return numeral;
        }

        if (field.IsTyped || !text.Any(char.IsDigit))
        {
            return null;
        }

        if (chosen is { } given)
        {
            return NumberSyntax.Read(text, given);
        }

        (Numeral? point, Numeral? comma) = (NumberSyntax.Read(text, '.'), NumberSyntax.Read(text, ','));
        bool ambiguous = point is not null && comma is not null && point != comma;
        if (ambiguous || (inferred is null && point is null && comma is not null))
        {
            inferred ??= Infer(text, table.Place(row, column), ambiguous);
        }

        return inferred switch
        {
            '.' when point is null && comma is not null => throw Clash(text, row, column),
            ',' when comma is null && point is not null => throw Clash(text, row, column),
            ',' => comma,
            _ => point ?? comma,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Quick(string text, char mark, out Numeral numeral)
    {
        const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        string invariant = mark == '.' ? text : text.Contains('.', StringComparison.Ordinal) ? "" : text.Replace(',', '.');
        bool read = double.TryParse(invariant, Styles, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value);
        numeral = new Numeral(invariant, value);
        return read;
    }

    private InputException Clash(string text, int row, int column) =>
        new($"{table.Place(row, column)}: {Plain.Quote(text)} has another decimal mark than the rest of the file. Correct it, or give --decimal point or --decimal comma.");

    /// <summary>The mark that the file's unambiguous numbers use. If they use both, or there are none, an ambiguous one is an error.</summary>
    private char? Infer(string text, string place, bool ambiguous)
    {
        (bool points, bool commas, int rows) = (false, false, 0);
        foreach (Row row in table.Rows.TakeWhile(_ => rows++ < SampleRows || !(points || commas)))
        {
            foreach (Field field in row.Fields.Where(field => !field.IsTyped && field.Text.AsSpan().ContainsAny('.', ',')))
            {
                (bool asPoint, bool asComma) = (NumberSyntax.Read(field.Text, '.') is not null, NumberSyntax.Read(field.Text, ',') is not null);
                (points, commas) = (points || (asPoint && !asComma), commas || (asComma && !asPoint));
            }
        }

        // With no sign either way, 1.234 is a decimal, except among the semicolons that go with decimal commas.
        bool hasComma = text.Contains(',', StringComparison.Ordinal);
        char? mark = points != commas ? (points ? '.' : ',') : !commas && !hasComma && table.Separator != ';' ? '.' : null;
        if (mark is null)
        {
            string Under(char each) => NumberSyntax.Read(text, each)?.Text ?? "";
            throw new InputException(ambiguous
                ? $"{place}: {Plain.Quote(text)} could be {Under('.')} or {Under(',')}. Give --decimal point or --decimal comma."
                : $"{place}: {Plain.Quote(text)} has a decimal comma, and other numbers have a decimal point. Correct it, or give --decimal point or --decimal comma.");
        }

        if (ambiguous && (mark == '.') == hasComma)
        {
            table.Notes.Add($"Read {Plain.Quote(text)} at {place}, and any like it, as thousands, since other numbers have a decimal {(mark == '.' ? "point" : "comma")}. --decimal overrides that.");
        }

        return mark;
    }
}
