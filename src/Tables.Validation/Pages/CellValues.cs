using Tables.Input.Columns;
using Tables.Input.Rows;
using Tables.Input.Syntax;
using Tables.Validation.Claims;
using Tables.Validation.Headers;
using Tables.Validation.Scanning;

namespace Tables.Validation.Pages;

/// <summary>Reads the value in a cell of a page.</summary>
internal sealed class CellValues(NumberReader numbers)
{
    /// <summary>Whether half of a line's fields are numbers, and one looks like a table's value.</summary>
    public static bool IsMostlyValues(Row row) =>
        2 * row.Fields.Count(DataRows.IsNumeric) >= row.FilledCount && row.Fields.Any(field => ValueIn(field) is not null);

    /// <summary>A value to check, or null for an empty cell. NaN is a value, and a wrong one; so is a garbled number.</summary>
    public Numeral? At(Place place, Ledger ledger)
    {
        (Row row, int column) = (place.Row, place.Column.Index);
        Field field = numbers.IsDeclaredMissing(row[column]) ? Field.Missing : row[column];
        if (numbers.Read(DataRows.Plainly(field), row.Number, column) is { } numeral)
        {
            return numeral;
        }

        if (field.IsInfinity)
        {
            return new Numeral("inf", double.PositiveInfinity);
        }

        if (field.Text.StartsWith('<') && !field.IsMissing)
        {
            ledger.Remark("A bound such as <0.001 counts as no value.");
            return null;
        }

        bool isError = field.Text.Equals("NaN", StringComparison.OrdinalIgnoreCase) || (field.Text.StartsWith('#') && !field.IsMissing);
        if (isError || Typing.IsGarbled(field.Text))
        {
            return new Numeral(field.Text, double.NaN);
        }

        return field.IsMissing || field.IsDash || field.Text is "Na" or "Null" ? null : place.Number(column);
    }

    /// <summary>What looks like a value in a row, or in some of its columns.</summary>
    public IEnumerable<UncheckedNumber> NotRead(Row row, int[]? columns = null) =>
        from column in columns ?? [.. Enumerable.Range(0, row.Fields.Length)]
        let value = ValueIn(row[column])
        where value is not null && !numbers.IsDeclaredMissing(row[column])
        select new UncheckedNumber(row.Number, column, value.Value);

    /// <summary>The same in a row of data, where 0.950 under a heading is a value, and not a level.</summary>
    public IEnumerable<UncheckedNumber> NotRead(Row row, Header header) => NotRead(row).UnionBy(
        from column in header.Values
        let value = NumberIn(row[column.Index])
        where value is { Decimals: > 1 } && !numbers.IsDeclaredMissing(row[column.Index])
        select new UncheckedNumber(row.Number, column.Index, value.Value),
        number => number.Column);

    private static Numeral? NumberIn(Field field) => NumberSyntax.ReadPlain(DataRows.Plainly(field).Text, '.') ?? NumberSyntax.ReadPlain(field.Text, ',');

    private static Numeral? ValueIn(Field field) => NumberIn(field) is { } number && TableValue.Looks(number.Value, number.Unit) ? number : null;
}
