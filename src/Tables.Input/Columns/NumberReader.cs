using System.Runtime.CompilerServices;
using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Input.Syntax;

namespace Tables.Input.Columns;

/// <summary>Reads the numbers of one file. Most show their own decimal mark; for one like 1,234 the rest of the file must settle it.</summary>
/// <param name="table">The file.</param>
/// <param name="chosen">The user's decimal mark.</param>
/// <param name="missingCodes">What the user says stands for a missing value.</param>
/// <param name="wordCodes">The usual codes for one that the user says are words.</param>
internal sealed class NumberReader(InputTable table, char? chosen, string[] missingCodes, string[] wordCodes)
{
    private const string Remedy = "give --decimal point or --decimal comma";

    private readonly double[] missingNumbers =
        [.. missingCodes.Select(code => NumberSyntax.Read(code, '.')?.Value).OfType<double>()];
    private readonly Lazy<DecimalMarks> marks = new(() => new DecimalMarks(table));
    private char? inferred;

    /// <summary>Whether 1,234 is a decimal when nothing in the file says. In a table of critical values it is.</summary>
    public bool ExpectsDecimals { get; set; }

    /// <summary>Whether the numbers that have been read have decimal commas.</summary>
    public bool HasDecimalCommas => (chosen ?? inferred) == ',';

    /// <summary>Whether the user has said nothing that changes what a plain number means.</summary>
    public bool TakesNumbersAsWritten => chosen is null or '.' && missingCodes.Length == 0;

    public bool IsDeclaredWord(Field field) => !field.IsEmpty && wordCodes.Contains(field.Text);

    /// <summary>Whether a cell holds one of the user's codes. A number matches however it is written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsDeclaredMissing(Field field) => missingCodes.Length > 0 && IsMissingCode(field);

    /// <summary>The number in a cell, or null if it holds something else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Numeral? Read(Field field, int row, int column)
    {
        char? mark = field.IsTyped ? '.' : chosen ?? inferred;
        if (NumberSyntax.ReadPlain(field.Text, mark ?? '.') is { } plain
            && (mark is not null || !MayGroupThousands(field.Text)))
        {
            return plain;
        }

        if (field.IsTyped || field.IsEmpty)
        {
            return null;
        }

        return chosen is { } given ? NumberSyntax.Read(field.Text, given) : ReadEitherWay(field.Text, row, column);
    }

    private static bool MayGroupThousands(string text) =>
        text is [_, .., '.', _, _, _] and not (['0', ..] or ['-', '0', ..]);

    private bool IsMissingCode(Field field)
    {
        char mark = field.IsTyped ? '.' : chosen ?? inferred ?? '.';
        Numeral? number = NumberSyntax.ReadPlain(field.Text, mark)
            ?? NumberSyntax.Read(field.Text, mark)
            ?? NumberSyntax.Read(field.Text, ',');
        return missingCodes.Contains(field.Text, StringComparer.OrdinalIgnoreCase)
            || (number is { } found && missingNumbers.Contains(found.Value));
    }

    private Numeral? ReadEitherWay(string text, int row, int column)
    {
        Numeral? point = NumberSyntax.Read(text, '.'), comma = NumberSyntax.Read(text, ',');
        if (point == comma)
        {
            return point;
        }

        if (point is null && inferred != ',' && !ExpectsDecimals && marks.Value.IsText(column))
        {
            return null;
        }

        if (comma is not null)
        {
            inferred ??= Infer(text, table.Place(row, column), isAmbiguous: point is not null);
        }

        Numeral? number = inferred == ',' ? comma : point;
        return number is not null || marks.Value.IsText(column)
            ? number
            : throw new InputException($"{table.Place(row, column)}: {Plain.Quote(text)} has another decimal mark than the rest of the file. "
                + $"Correct it, or {Remedy}.");
    }

    /// <summary>The mark that the file's unambiguous numbers use. If they use both, or there are none, an ambiguous one is an error.</summary>
    private char Infer(string text, string place, bool isAmbiguous)
    {
        (bool points, bool commas) = (marks.Value.HasPoints, marks.Value.HasCommas);
        bool hasComma = text.Contains(',', StringComparison.Ordinal);
        if (ExpectsDecimals && !points && !commas)
        {
            return hasComma ? ',' : '.';
        }

        // With no sign either way, 1.234 is a decimal, except among the semicolons that go with decimal commas.
        bool isPointByDefault = !commas && !hasComma && table.Separator != ';';
        if (points == commas && !isPointByDefault)
        {
            string Under(char each) => NumberSyntax.Read(text, each)?.Text ?? "";
            throw new InputException(isAmbiguous
                ? $"{place}: {Plain.Quote(text)} could be {Under('.')} or {Under(',')}. Give --decimal point or --decimal comma."
                : $"{place}: {Plain.Quote(text)} has a decimal comma, and other numbers have a decimal point. Correct it, or {Remedy}.");
        }

        if (isAmbiguous && commas != hasComma)
        {
            table.Note(
                $"Read {Plain.Quote(text)} at {place}, and any like it, as thousands, since other numbers have a decimal {(commas ? "comma" : "point")}. "
                + "--decimal overrides that.");
        }

        return commas ? ',' : '.';
    }
}
