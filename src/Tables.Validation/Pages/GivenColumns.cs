using Tables.Catalogue.Wording;
using Tables.Input.Rows;
using Tables.Validation.Claims;
using Tables.Validation.Headers;

namespace Tables.Validation.Pages;

/// <summary>The header that <c>--columns</c> gives, in place of the file's own.</summary>
internal sealed class GivenColumns
{
    private readonly InputTable table;
    private readonly HashSet<string> textLines = [];
    private bool hasData;

    public GivenColumns(string[] roles, Axis[] axes, InputTable table)
    {
        this.table = table;
        string[] names = Roles.Headings(roles);
        ValueColumn[] values = new HeaderColumns(names, default, chosen: null).Values;
        Header = values.Length > 0
            ? new Header(names, Labelled(values, axes), [], [])
            : throw new InputException("--columns: beside pvalue, the column of the statistic must be called value.");
    }

    public Header Header { get; }

    /// <summary>A row of data has a number for its first key. The file's own headings do not, however often they come again.</summary>
    /// <param name="row">The row.</param>
    /// <param name="isUnderWay">Whether the line above it is data, so that its key may be left out or mistyped.</param>
    public bool IsData(Row row, bool isUnderWay)
    {
        int width = Header.Names.Length;
        bool hasValue = Header.Values.Any(column => DataRows.IsNumeric(row[column.Index]));
        bool isMostlyNumbers = 2 * row.Fields.Count(field => DataRows.IsNumeric(field) || field.IsDash) > row.FilledCount;
        bool isKeyed = DataRows.IsNumeric(row[Header.Stub])
            && row.FilledCount >= Math.Min(2, width)
            && (isMostlyNumbers || !table.IsSpaced);

        // Among spaces, a line of labels is one field short, and rises.
        bool isLabels = !hasData
            && table.IsSpaced
            && row.Fields.Length < width
            && Labels.AreBare(row.Fields.Select(field => field.Text));
        if (isLabels || textLines.Contains(row.Text) || !(isKeyed || (isUnderWay && hasValue && isMostlyNumbers)))
        {
            textLines.Add(row.Text);
            return false;
        }

        bool fits = row.FilledWidth <= width && (hasData || row.Fields.Length >= width);
        hasData = true;
        return fits ? true : throw Roles.Miscount(width, table.Place(row.Number), row.FilledWidth);
    }

    /// <summary>A list in an option labels the columns of values, from left to right.</summary>
    private static ValueColumn[] Labelled(ValueColumn[] values, Axis[] axes)
    {
        Facts[] labels = axes.Aggregate(
            new[] { Facts.None },
            (outer, axis) => outer.Length > values.Length ? outer : [.. outer.SelectMany(facts => axis.Positions.Select(facts.Over))]);
        if (axes.Length > 0 && labels.Length != values.Length)
        {
            string lists = Plain.And([.. axes.Select(axis => $"{axis}")]);
            throw new InputException($"--columns has {Numbers.Count(values.Length, "column")} of values, but {lists}.");
        }

        return [.. values.Select((column, i) => column with { Facts = column.Facts.Over(labels[axes.Length > 0 ? i : 0]) })];
    }
}
